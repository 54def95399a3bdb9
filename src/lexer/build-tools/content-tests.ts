import { afterHashComments, comesFirst } from "../signs.js";

export function isDockerfile(head: string): boolean {
  return /^(?:FROM +\S|ARG +\w|from +(?:--\S+ +)?\S+(?: +as +\S+)?[ \t]*(?:\n|$))/.test(afterHashComments(head));
}

/** A rule with its recipe, or an assignment that only Make has. */
const MAKE = /^[\w$(){}%./ -]+:.*\n\t\S|^[A-Z_]+ *[:?+]= /m;
const MAKE_START = /^(?:-?include |ifn?(?:def|eq)\b|\.[A-Z]+:|(?:export )?[A-Z_]\w* *[:?+]?=|\S+:.*\n\t)/;

/** It must begin as one too: a page about Make holds such lines further down, and so does code with tabs. */
export function isMakefile(head: string): boolean {
  return !head.startsWith("#!") && MAKE_START.test(afterHashComments(head)) && MAKE.test(head);
}

/** Autoconf quotes with brackets, where plain m4 has a backtick and an apostrophe. */
export function isAutoconf(head: string): boolean {
  return comesFirst(head, /\b_?(?:A[CHMSTUX]|LT|PHP|PKG)_[A-Z]|\w\(\[/, /^\w+\(`|changequote\(`?\[/m);
}

export function isRpmSpec(head: string): boolean {
  return /^(?:(?:Name|Summary)[ \t]*:|%(?:define|global|description|prep|build|install|files)\b)/m.test(head);
}
