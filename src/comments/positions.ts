import { NEWLINE } from "../lexer/bytes.js";

const FOUR_NEWLINES = 0x0a0a0a0a;
const LOW_BITS = 0x7f7f7f7f;

export interface Position {
  line: number;
  column: number;
}

/** How many characters some UTF-8 holds. */
export function countCharacters(bytes: Uint8Array, start: number, end: number): number {
  let count = 0;
  for (let offset = start; offset < end; offset++) if (((bytes[offset] ?? 0) & 0xc0) !== 0x80) count++;
  return count;
}

/** Turns ascending offsets into lines and columns, in one pass over the text. */
export class Positions {
  private offset = 0;
  private line = 1;
  private column = 1;

  constructor(private readonly bytes: Buffer) {}

  at(offset: number): Position {
    const breaks = countLineBreaks(this.bytes, this.offset, offset);
    if (breaks > 0) {
      this.line += breaks;
      this.column = 1;
      this.offset = this.bytes.lastIndexOf(NEWLINE, offset - 1) + 1;
    }
    this.column += countCharacters(this.bytes, this.offset, offset);
    this.offset = offset;
    return { line: this.line, column: this.column };
  }
}

/** Takes four bytes at a time: byte by byte, counting lines costs a large scan as much as lexing does. */
function countLineBreaks(bytes: Uint8Array, start: number, end: number): number {
  const words = new DataView(bytes.buffer, bytes.byteOffset, end);
  let count = 0;
  let offset = start;
  for (; offset + 4 <= end; offset += 4) {
    // Each LF becomes a zero byte, then each zero byte a 1 and all others 0; multiplying adds the four up.
    const word = words.getInt32(offset, true) ^ FOUR_NEWLINES;
    const flags = ~(((word & LOW_BITS) + LOW_BITS) | word | LOW_BITS) >>> 7;
    count += Math.imul(flags, 0x01010101) >>> 24;
  }
  for (; offset < end; offset++) if (bytes[offset] === NEWLINE) count++;
  return count;
}
