// Constructs whose meaning depends on a dialect or a context that the file does not state.
import type { Lexer } from "../base.js";
import { BACKSLASH, byteSet, EOF, has, LETTERS, NEWLINE, SINGLE_QUOTE } from "../bytes.js";
import type { Quote } from "../quote.js";
import type { BlockRule } from "../row.js";

/** How much of a file is searched for signs of its dialect. */
const HEAD_BYTES = 65_536;
/** Bounds `findOnLine`, so that a line of unclosed openers takes linear time. */
const SEARCH_BYTES = 256;
const QUOTES = byteSet("'\"");

/** The start of the region being lexed. */
export function headOf(lexer: Lexer): string {
  return lexer.text(lexer.start, lexer.start + HEAD_BYTES);
}

/** The offset of a nearby `byte` on the line, or -1. */
export function findOnLine(lexer: Lexer, byte: number, from: number): number {
  for (let offset = from; offset < from + SEARCH_BYTES && !lexer.atLineEnd(offset); offset++) {
    if (lexer.byteAt(offset) === byte) return offset;
  }
  return -1;
}

/** Starts on a quote mark that opens a string only if another follows on its line. There are no escapes. */
export function skipIfPaired(lexer: Lexer): void {
  const mark = lexer.next();
  let offset = lexer.pos;
  while (!lexer.atLineEnd(offset) && lexer.byteAt(offset) !== mark) offset++;
  if (lexer.byteAt(offset) === mark) lexer.pos = offset + 1;
}

/**
 * Skips a string in which a backslash is probably plain (`'C:\'`), unless the string shows otherwise by going
 * straight on after a `\'` (`'it\'s'`). `escaping` is how it is read from there.
 */
export function skipProbablyPlainString(lexer: Lexer, escaping: Quote): void {
  const start = lexer.pos;
  const mark = lexer.next();
  for (;;) {
    const byte = lexer.skipUntil(escaping.stops);
    if (byte === EOF || byte === NEWLINE) break;
    lexer.advance();
    if (byte === mark) {
      if (lexer.peek() !== mark) return;
      lexer.advance();
    } else if (lexer.peek() === BACKSLASH) lexer.advance();
    else if (lexer.peek() === mark && has(LETTERS, lexer.peek(1))) {
      lexer.advance();
      if (lexer.skipQuotedRest(escaping)) return;
      break;
    }
  }
  lexer.warnUnclosed("string", start);
}

/**
 * Reads a block comment as a nested one, if it balances that way. Otherwise it returns false without moving, and the
 * caller should take it that this file's comments don't nest.
 */
export function readCommentIfBalanced(lexer: Lexer, { open, close }: BlockRule): boolean {
  const start = lexer.pos;
  const textStart = start + open.length;
  const firstEnd = lexer.find(close, textStart) + close.length;
  lexer.pos = textStart;
  // A later closer that touches a quote mark is more likely part of a string, such as '}'.
  const balanced =
    lexer.skipNested(open, close) &&
    (lexer.pos === firstEnd || (lexer.peek(-close.length - 1) !== SINGLE_QUOTE && !has(QUOTES, lexer.peek())));
  if (balanced) lexer.finishComment("block", start, textStart, close);
  else lexer.pos = start;
  return balanced;
}
