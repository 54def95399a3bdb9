import type { Lexer } from "../base.js";
import { BACKSLASH, byteSet, EOF, has, NEWLINE, SINGLE_QUOTE, WORD } from "../bytes.js";

const UTF8_CONTINUATIONS = byteSet("").fill(1, 0x80, 0xc0);
/** What follows the first byte of an escape such as `\x41`, `\u{1F600}`, `\^A` or `\&amp;`. */
const ESCAPE_TAIL = byteSet("{};", WORD);

/**
 * On a `'`: consumes a literal of one character or one escape.
 * Any other quote, such as a lifetime's, a label's or a symbol's, is consumed alone.
 */
export function skipCharacterLiteral(lexer: Lexer): void {
  const first = lexer.peek(1);
  let end = lexer.pos + 2;
  if (first === BACKSLASH) end = lexer.runEnd(ESCAPE_TAIL, end + 1);
  else while (has(UTF8_CONTINUATIONS, lexer.byteAt(end))) end++;
  const closed = first !== NEWLINE && first !== EOF && lexer.byteAt(end) === SINGLE_QUOTE;
  lexer.pos = closed ? end + 1 : lexer.pos + 1;
}

/** On a `'` in a language whose names may hold primes, as `x'` does. */
export function skipPrimeOrCharacter(lexer: Lexer): void {
  if (has(WORD, lexer.peek(-1))) lexer.skipRun(SINGLE_QUOTE);
  else skipCharacterLiteral(lexer);
}
