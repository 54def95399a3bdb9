// Readers for the kinds of tag that several template languages have.
import type { Lexer } from "../base.js";
import { byteSet, has, WHITESPACE } from "../bytes.js";
import { DOUBLE_QUOTED_MULTILINE, type Quote, SINGLE_QUOTED_MULTILINE } from "../quote.js";
import type { TagReader } from "../constructs/template.js";

/** Just inside a tag's delimiters, these trim the white space around it. */
const TRIM_MARKS = byteSet("-~+");
export const PADDING = byteSet("", TRIM_MARKS, WHITESPACE);

export const EITHER_QUOTE: readonly Quote[] = [DOUBLE_QUOTED_MULTILINE, SINGLE_QUOTED_MULTILINE];

/** Reads a tag that is a comment. */
export function commentTag(open: string, close: string): TagReader {
  return (lexer) => {
    const start = lexer.pos;
    lexer.advance(open.length);
    const textStart = has(TRIM_MARKS, lexer.peek()) && !lexer.at(close) ? lexer.pos + 1 : lexer.pos;
    if (lexer.skipPast(close))
      lexer.emit("markup", start, textStart, trimmedEnd(lexer, textStart, lexer.pos - close.length));
    else lexer.finishComment("markup", start, textStart, undefined);
    return "statement";
  };
}

/** Where a tag's content ends, given where its closer begins. */
export function trimmedEnd(lexer: Lexer, contentStart: number, closer: number): number {
  return closer > contentStart && has(TRIM_MARKS, lexer.byteAt(closer - 1)) ? closer - 1 : closer;
}

/** Moves past the first `close`, for the tag that opened at `start`. */
export function finishTag(lexer: Lexer, close: string, start: number): void {
  if (!lexer.skipPast(close)) lexer.warnUnclosed("template tag", start);
}

/** As `finishTag`, but a closer does not count within a string in one of `quotes`. */
export function finishTagWithStrings(lexer: Lexer, close: string, start: number, quotes: readonly Quote[]): void {
  while (!lexer.accept(close)) {
    if (lexer.done()) return lexer.warnUnclosed("template tag", start);
    if (!acceptString(lexer, quotes)) lexer.advance();
  }
}

/** Skips a string in one of `quotes`, if one opens at the cursor. */
export function acceptString(lexer: Lexer, quotes: readonly Quote[]): boolean {
  for (const quote of quotes) {
    if (!lexer.at(quote.open)) continue;
    lexer.skipQuoted(quote);
    return true;
  }
  return false;
}
