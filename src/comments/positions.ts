import { NEWLINE } from "../lexer/bytes.js";

/** How many line feeds lie between two offsets of a text. */
export type LineCounter = (start: number, end: number) => number;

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

export function lineStartsOf(bytes: Buffer): number[] {
  const starts = [0];
  for (let end = bytes.indexOf(NEWLINE); end >= 0; end = bytes.indexOf(NEWLINE, end + 1)) starts.push(end + 1);
  return starts;
}

/** Turns ascending offsets into lines and columns, in one pass over the text. */
export class Positions {
  private offset = 0;
  private line = 1;
  private column = 1;

  constructor(
    private readonly bytes: Buffer,
    private readonly countLineBreaks = plainCounter(bytes),
  ) {}

  at(offset: number): Position {
    const breaks = this.countLineBreaks(this.offset, offset);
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

function plainCounter(bytes: Buffer): LineCounter {
  return (start, end) => {
    const span = bytes.subarray(start, end);
    let count = 0;
    for (let at = span.indexOf(NEWLINE); at >= 0; at = span.indexOf(NEWLINE, at + 1)) count++;
    return count;
  };
}
