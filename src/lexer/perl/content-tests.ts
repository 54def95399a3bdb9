import { comesFirst, unless } from "../signs.js";

const RAKU =
  /^#!.*(?:perl6|raku)|^[ \t]*(?:use v6\b|(?:unit |my )?(?:module|class|role|grammar) [\w:]+(?:;| +(?:is|does) | *\{)|=begin pod|multi (?:sub|method) )/m;
const PERL_5 =
  /^#!.*perl(?!6)|^[ \t]*(?:package [\w:]+|print |open\b|use (?:strict|warnings|v?5|feature|experimental|Object::Pad|MooseX))/m;
const PERL_STATEMENT =
  /^#!.*perl|^[ \t]*(?:(?:use|require|package) [\w:.'"]+.*;|use \w+::|(?:my|our) [$@%(]|[$@]\w+ *=.*;|sub \w|BEGIN *\{|print .*;|(?:ok|is|plan)\b.*;)/m;

const isNotRaku = unless(RAKU, PERL_5);

export function isPerl(head: string): boolean {
  return isNotRaku(head) && !head.startsWith("/* XPM */");
}

/** Many tools name their tests `.t`, and Turing and Terra their programs. */
export function isPerlTest(head: string): boolean {
  const isOnlyComments = !/^#!|^[ \t]*[^#\s]/m.test(head);
  return isNotRaku(head) && (isOnlyComments || comesFirst(head, PERL_STATEMENT, /^ {2}(?:\$|>>>) /m));
}

export const isNotRakuPod = unless(/^=(?:begin pod|comment|TITLE)\b/m, /^=(?:head1|pod|encoding)\b/m);
