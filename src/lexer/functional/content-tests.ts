import { C_COMMENT, comesFirst, opensWith, signs, unless, VERILOG } from "../signs.js";

const PROLOG = signs(
  [/%(?![\w$]+ *=|[${])/, /\/\*/, /[:?]-/, /#!.*\b(?:swipl|gprolog|yap)\b/],
  [/^[a-z]\w*(?:\(.*\))? *(?::-|-->)/, /^[a-z]\w*\(.*\)\.(?:$|[ \t]+(?:%|\/\*))/],
);
const PERL = signs([/#(?!!.*\b(?:swipl|gprolog|yap)\b)/, /(?:use|package|my|our|sub|require|print) [^:]/, /[$@=]\w/]);

export function isProlog(head: string): boolean {
  return comesFirst(head, PROLOG, PERL);
}

const VERILOG_OR_C_COMMENT = signs([C_COMMENT], [VERILOG]);
const COQ = signs([
  /(?:Require|From|Import|Export|Theorem|Lemma|Definition|Inductive|Fixpoint|Section|Module|Notation|Ltac) /,
  /(?:Example|Axiom|Record|Class|Instance|Variable|Parameter|Check|Compute|Goal|Declare|Set|Open|Local) /,
  /(?:Proof|Qed)\./,
]);

/** `(*` opens an attribute in Verilog, so it counts only in a file with no sign of that. */
export function isCoq(head: string): boolean {
  return head.trimStart().startsWith("(*")
    ? COQ.test(head) || !VERILOG.test(head)
    : comesFirst(head, COQ, VERILOG_OR_C_COMMENT);
}

/** SilverStripe's templates, SPSS's syntax and XML styles begin in other ways. */
export const isLisp = opensWith(/^(?:[;([']|#[!|;]|#lang )/);
export const isNotNewLisp = unless(
  /^#!.*newlisp|^\((?:define \(|module "|context ')/m,
  /^\((?:def[a-hj-z]|in-package)/m,
);
export const isNotEuphoria = unless(
  /^(?:--|include \S+\.e\b|with(?:out)? \w+$|(?:global |public )?(?:procedure|function|constant)\s)/m,
  /^[ \t]*(?:#|(?:defmodule|defimpl|defprotocol|def|use|import) )/m,
);
/** Filterscript, and shaders that give no sign of GLSL. */
export const isFsharp = unless(
  /^(?:\/\*|#(?:pragma|include|define) )/m,
  /^(?:\(\*|(?:let|open|module|namespace|type) )/m,
);
