import { afterHashComments, opensWith, unless } from "../signs.js";

export const isTexClass = opensWith(/^[%\\]/);
export const isNotMachineDescription = unless(/^\s*(?:;;|\((?:define_|include "))/);

/** `.asc` is also a PGP key or signature, an AGS script, and a table of numbers. */
export function isAsciiDoc(head: string): boolean {
  return (
    !/^-----BEGIN /.test(head.trimStart()) && /^(?:=+ \S|\w.*\n={3,}$|\[\[[\w-]+\]\]$|:[\w-]+:(?: |$))/m.test(head)
  );
}

/** `.typ` is also XML, an Oracle type, and the types of a PLC program. */
export const isTypst = unless(/^[ \t]*(?:<\?xml|<\w+ \w+=|(?:CREATE|create) (?:OR|or|TYPE|type) |TYPE\b)/m, /^[#=]/m);

/** In any spoken language, the first line that is no comment holds tags, or a keyword and a colon. */
export function isGherkin(head: string): boolean {
  return /^(?:$|@|[^<>={}\n]{1,40}:)/.test(afterHashComments(head));
}
