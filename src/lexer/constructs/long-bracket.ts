import type { Lexer } from "../base.js";
import { byteSet, OPEN_BRACKET } from "../bytes.js";

const EQUALS_SIGNS = byteSet("=");

/** The closer of the long bracket (`[[`, `[==[`) that opens at `offset`, if one does. It is as long as the opener. */
function closerAt(lexer: Lexer, offset: number): string | undefined {
  if (lexer.byteAt(offset) !== OPEN_BRACKET) return undefined;
  const end = lexer.runEnd(EQUALS_SIGNS, offset + 1);
  return lexer.byteAt(end) === OPEN_BRACKET ? `]${lexer.text(offset + 1, end)}]` : undefined;
}

/** Starts on a `[`. Skips the long string that it opens, or else the bracket alone. */
export function skipLongString(lexer: Lexer): void {
  const start = lexer.pos;
  const closer = closerAt(lexer, start);
  lexer.advance(closer?.length ?? 1);
  if (closer) lexer.skipRaw(closer, start);
}

/** Reads a line comment, or a block comment where a long bracket follows the opener. */
export function readLongOrLineComment(lexer: Lexer, openerLength: number): void {
  const start = lexer.pos;
  const closer = closerAt(lexer, start + openerLength);
  if (!closer) return lexer.readLineComment(openerLength);
  lexer.advance(openerLength + closer.length);
  const textStart = lexer.pos;
  lexer.finishComment("block", start, textStart, lexer.skipPast(closer) ? closer : undefined);
}
