import { comesFirst } from "../signs.js";

/** The first line that is neither blank nor a comment. */
function firstStatement(head: string): string {
  return /^[ \t]*[^#\s].*/m.exec(head)?.[0] ?? "";
}

export function isDockerfile(head: string): boolean {
  return /^\s*(?:FROM +\S|ARG +\w|from +(?:--\S+ +)?\S+(?: +as +\S+)?\s*$)/.test(firstStatement(head));
}

/** A rule with its recipe, or an assignment that only Make has. */
export function isMakefile(head: string): boolean {
  const isScript =
    head.startsWith("#!") || /^\s*(?:\/[/*]|<|['"]|(?:use|import|package|require)\b)/.test(firstStatement(head));
  return !isScript && /^[\w$(){}%./ -]+:.*\n\t\S|^[A-Z_]+ *[:?+]= /m.test(head);
}

/** Autoconf quotes with brackets, where plain m4 has a backtick and an apostrophe. */
export function isAutoconf(head: string): boolean {
  return comesFirst(head, /\b_?(?:A[CHMSTUX]|LT|PHP|PKG)_[A-Z]|\w\(\[/, /^\w+\(`|changequote\(`?\[/m);
}

export function isRpmSpec(head: string): boolean {
  return /^(?:(?:Name|Summary)[ \t]*:|%(?:define|global|description|prep|build|install|files)\b)/m.test(head);
}
