import { NEWLINE } from "../lexer/bytes.js";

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

function countLineBreaks(bytes: Uint8Array, start: number, end: number): number {
  let count = 0;
  for (let offset = start; offset < end; offset++) if (bytes[offset] === NEWLINE) count++;
  return count;
}
