import { comesFirst, isNotXml, signs, unless, VERILOG } from "../signs.js";

const V = signs([
  /(?:pub )?(?:fn [\w(]|(?:struct|enum|interface) [\w.]+ \{)/,
  /module main$/,
  /import [a-z][\w.]*(?:$| \{| as )/,
  /(?:mut )?\w+ := /,
  /(?:pub )?const (?:\(|\w+ = )/,
  /println\(/,
]);

export function isV(head: string): boolean {
  return comesFirst(head, V, VERILOG);
}

const C_DIRECTIVE = /^[ \t]*#[ \t]*(?:include|define|if|pragma|version)/m;

/** The brace tells it from VBA's `Public Enum A`. */
const APEX = /^[ \t]*@isTest\b|^(?:[ \t]*[@\w].{0,200}[ \t]|[ \t]*)(?:class|interface|enum) [\w\s,.<>]{1,300}\{/im;
const NOT_APEX = /^[ \t]*[%\\']|^(?:VERSION \d|Attribute VB_|USING |CLASS |Class [\w%]+(?:\.| Extends ))/m;

export const isNotHack = unless(/^\s*<\?hh/);
export const isNotSmalltalk = unless(/^'From |^!.{1,200} methodsFor: /m, /^[ \t]*(?:\/[/*]|using |namespace )/m);
export const isNotCoffeeScript = unless(/^(?:# |task ['"]|[\w{}, ]{1,80} = require\b)|->$/m, /\/\/|;$|^#\w/m);
export const isNotDTraceOrMake = unless(
  /^#!.*dtrace|^#(?:pragma D|include|define)|^(?:provider \w+ \{|(?:BEGIN|END)\n?\{|[\w$*-]*:[\w$*.-]*:[\w*]*:|(?!\/[/*])\S+\.\w+(?: \S+)?:(?:\s|$))/m,
  /^(?:\/\+|(?:module|import|void|class|struct) )/m,
);
export const isNotJavaScript = unless(
  /^[ \t]*(?:\(?function\b|var |\}\)\()/m,
  /^#version|\b(?:uniform|vec[234]|void)\b/m,
);
export const isNotFluxOrJavaFx = unless(/\) *=> *\(|^source \w+ *=>|^(?:package|import) [\w.]+;/m, C_DIRECTIVE);
export const isNotGerber = unless(/^(?:G0?4|[DGM]\d\d\*|%[A-Z]{2})/m, /^(?:\/[/*]|pragma )/m);
export const isNotSuperCollider = unless(
  /^[ \t]*(?:classvar |var <|\*\w+ *\{|~\w+ *=|SynthDef\b|s\.(?:boot|waitForBoot))|^(?:\+ *)?[A-Z]\w* *(?:: *[A-Z]\w* *)?\{/m,
  /^[ \t]*(?:import|package|val|def|object|class) /m,
);

const isNotRenderScript = unless(/^#pragma (?:version|rs)\b/m, /^[ \t]*(?:#!?\[|(?:use|fn|pub|mod|impl|const|let) )/m);

export function isRust(head: string): boolean {
  return isNotXml(head) && isNotRenderScript(head);
}

/** LaTeX, VBA, OpenEdge ABL and ObjectScript have classes in `.cls` files too. */
export function isApex(head: string): boolean {
  return comesFirst(head, APEX, NOT_APEX);
}

export function isApexTrigger(head: string): boolean {
  return /^[ \t]*trigger\s+\w+\s+on\b/im.test(head) || isApex(head);
}

const GRAMMAR = /^[ \t]*%(?:%|\{|(?:token|union|start|type|left|define|code|require|name|include)\b)/m;
/** Happy's grammars hold Haskell, and Racc's Ruby. */
const OTHER_GRAMMAR = /^(?:> |\{-|-- |module [A-Z]|%tokentype|class [A-Z][\w:]*\s+(?:token|prechigh|rule)\b)/m;

export function isYacc(head: string): boolean {
  return comesFirst(head, GRAMMAR, OTHER_GRAMMAR);
}

/** JLex has the same marks, with its parts in another order. */
export function isLex(head: string): boolean {
  return /^%(?:%|\{|top\{|option |[sx] )/m.test(head) && !/^%(?:class|cup|implements|function|type)\b/m.test(head);
}
