import { BLANKS, type ByteSet, EOF, has, NEWLINE, toLowerCase, WORD } from "./bytes.js";

/**
 * A position in UTF-8 bytes whose lines end in LF, and the verbs that move it.
 * Every `text` argument is ASCII, or holds one character for each byte as `text()` returns it.
 */
export class Cursor {
  pos = 0;
  /** Where the region being lexed begins: 0, except in embedded code. */
  start = 0;

  /** `bytes` ends where the region being lexed ends. */
  constructor(public bytes: Buffer) {}

  get end(): number {
    return this.bytes.length;
  }

  done(): boolean {
    return this.pos >= this.bytes.length;
  }

  byteAt(offset: number): number {
    return offset >= this.start && offset < this.bytes.length ? (this.bytes[offset] ?? EOF) : EOF;
  }

  /** A negative distance looks behind the cursor. */
  peek(distance = 0): number {
    return this.byteAt(this.pos + distance);
  }

  next(): number {
    return this.pos < this.bytes.length ? (this.bytes[this.pos++] ?? EOF) : EOF;
  }

  /** Never moves past the end. */
  advance(count = 1): void {
    this.pos = Math.min(this.pos + count, this.bytes.length);
  }

  at(text: string, offset = this.pos): boolean {
    for (let index = 0; index < text.length; index++) {
      if (this.byteAt(offset + index) !== text.charCodeAt(index)) return false;
    }
    return true;
  }

  /** `text` is lower case. */
  atAnyCase(text: string, offset = this.pos): boolean {
    for (let index = 0; index < text.length; index++) {
      if (toLowerCase(this.byteAt(offset + index)) !== text.charCodeAt(index)) return false;
    }
    return true;
  }

  /** Whether `word` stands here with no identifier byte on either side. */
  atWord(word: string, offset = this.pos): boolean {
    return (
      this.at(word, offset) && !has(WORD, this.byteAt(offset - 1)) && !has(WORD, this.byteAt(offset + word.length))
    );
  }

  atLineStart(offset = this.pos): boolean {
    return offset <= this.start || this.bytes[offset - 1] === NEWLINE;
  }

  atLineEnd(offset = this.pos): boolean {
    return offset >= this.bytes.length || this.bytes[offset] === NEWLINE;
  }

  /** Whether only blanks come before `offset` on its line. */
  firstOnLine(offset = this.pos): boolean {
    return this.atLineStart(this.runStart(BLANKS, offset));
  }

  /** Where the run of `set` that begins at `offset` ends. Does not move. */
  runEnd(set: ByteSet, offset = this.pos): number {
    const { bytes } = this;
    while (offset < bytes.length && set[bytes[offset] ?? EOF] === 1) offset++;
    return offset;
  }

  /** Where the run of `set` that ends at `offset` begins. Does not move. */
  runStart(set: ByteSet, offset = this.pos): number {
    while (has(set, this.byteAt(offset - 1))) offset--;
    return offset;
  }

  /** The offset of the line's LF, or the end. Does not move. */
  lineEnd(offset = this.pos): number {
    return this.findByte(NEWLINE, offset);
  }

  /** The offset of the next such byte, or the end. Does not move. */
  findByte(byte: number, offset = this.pos): number {
    const found = this.bytes.indexOf(byte, offset);
    return found < 0 ? Math.max(offset, this.bytes.length) : found;
  }

  /** The offset of the next `text`, or -1. Does not move. */
  find(text: string, offset = this.pos): number {
    const { bytes } = this;
    // A closer's last byte is its rarest: a comment has many more stars than slashes.
    const toLast = text.length - 1;
    const last = text.charCodeAt(toLast);
    for (let at = bytes.indexOf(last, offset + toLast); at >= 0; at = bytes.indexOf(last, at + 1)) {
      if (this.at(text, at - toLast)) return at - toLast;
    }
    return -1;
  }

  /** One character for each byte: for delimiters and keywords, not for display. */
  text(start: number, end = this.pos): string {
    return this.bytes.toString("latin1", start, end);
  }

  accept(text: string): boolean {
    if (!this.at(text)) return false;
    this.pos += text.length;
    return true;
  }

  /** Returns how many bytes it passed. */
  skipWhile(set: ByteSet): number {
    const from = this.pos;
    this.pos = this.runEnd(set);
    return this.pos - from;
  }

  /** Consumes a run of one byte, and returns its length. */
  skipRun(byte: number): number {
    const from = this.pos;
    while (this.peek() === byte) this.pos++;
    return this.pos - from;
  }

  /** Stops on the next member of `set` and returns it, or `EOF`. This is most targets' inner loop. */
  skipUntil(set: ByteSet): number {
    const { bytes } = this;
    const end = bytes.length;
    for (let pos = this.pos; pos < end; pos++) {
      const byte = bytes[pos] ?? EOF;
      if (set[byte] === 1) {
        this.pos = pos;
        return byte;
      }
    }
    this.pos = end;
    return EOF;
  }

  /** Moves past the next `text`; without one, moves to the end and returns false. */
  skipPast(text: string): boolean {
    const found = this.find(text);
    this.pos = found < 0 ? this.bytes.length : found + text.length;
    return found >= 0;
  }

  /** Stops on the LF. */
  skipToLineEnd(): void {
    this.pos = this.lineEnd();
  }

  /** Stops after the LF. */
  skipLine(): void {
    this.skipToLineEnd();
    this.advance();
  }

  /** The opener is already consumed. Moves past its matching `close`; without one, to the end, returning false. */
  skipNested(open: string, close: string): boolean {
    let depth = 1;
    while (!this.done()) {
      if (this.accept(close)) {
        if (--depth === 0) return true;
      } else if (this.accept(open)) depth++;
      else this.pos++;
    }
    return false;
  }
}
