import type { Lexer } from "../base.js";
import { byteOf, EOF } from "../bytes.js";

/**
 * For an opener at `start` that is mere text unless it is closed: the offset of its closer, or -1.
 * The search gives up at the next such opener, which keeps a file full of them linear.
 */
export function findCloser(lexer: Lexer, open: string, close: string, start = lexer.pos): number {
  const openByte = byteOf(open);
  const closeByte = byteOf(close);
  for (let offset = start + open.length; ; offset++) {
    const byte = lexer.byteAt(offset);
    if (byte === closeByte && lexer.at(close, offset)) return offset;
    if (byte === EOF || (byte === openByte && lexer.at(open, offset))) return -1;
  }
}
