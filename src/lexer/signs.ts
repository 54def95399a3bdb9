// Which language a file with a shared extension is in. The first sign of either side decides, because a later one may
// be inside a string or a comment. Unbounded patterns are anchored to a line's start, which keeps the search linear.

import type { ContentTest } from "./language.js";

/** Makes a pattern that matches any of `starts` at the beginning of a line, or any of `anywhere`. */
export function signs(starts: readonly RegExp[], anywhere: readonly RegExp[] = []): RegExp {
  const atLineStart = `^[ \\t]*(?:${starts.map(({ source }) => source).join("|")})`;
  return new RegExp([atLineStart, ...anywhere.map(({ source }) => source)].join("|"), "m");
}

export function comesFirst(head: string, ours: RegExp, theirs: RegExp): boolean {
  const ourOffset = head.search(ours);
  if (ourOffset < 0) return false;
  const theirOffset = head.search(theirs);
  return theirOffset < 0 || ourOffset < theirOffset;
}

/** Passes a file unless a sign of another language comes before any of `ours`. */
export function unless(theirs: RegExp, ours = /(?!)/): ContentTest {
  return (head) => !comesFirst(head, theirs, ours);
}

/** Passes a file that is blank, or whose text after any white space matches `start`, which is anchored. */
export function opensWith(start: RegExp): ContentTest {
  return (head) => {
    const text = head.trimStart();
    return text === "" || start.test(text);
  };
}

/** The text from the first line that is neither blank nor a `#` comment, without that line's indentation. */
export function afterHashComments(head: string): string {
  const start = head.search(/^[ \t]*[^#\s]/m);
  return start < 0 ? "" : head.slice(start).trimStart();
}

/** One test for several extensions, as `confirms` takes it. */
export function sameTest(extensions: readonly string[], test: ContentTest): Record<string, ContentTest> {
  return Object.fromEntries(extensions.map((extension) => [extension, test]));
}

export const isNotXml: ContentTest = (head) => !/^\s*<(?:\?xml|!DOCTYPE|!--|\w+ (?:xmlns|version))/.test(head);

export const C_COMMENT = /\/[/*]/;

/** Coq and V share `.v` with Verilog. */
export const VERILOG = signs([
  /`\w/,
  /module\s+[\w$\\]+\s*(?:[(;]|#\s*\()/,
  /(?:endmodule|input|output|wire|reg|always|assign|parameter|localparam|primitive)\b/,
]);
