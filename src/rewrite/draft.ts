import { BLANKS, type ByteSet, EOF, has, NEWLINE } from "../lexer/bytes.js";
import type { Edit } from "./edit.js";

/** How far a look along a line goes, in bytes. It keeps the time linear when one huge line holds many TODOs. */
export const SIGHT = 2000;

/**
 * A text that is being shortened from its top to its bottom, so that each removal is judged in the light of those
 * before it. Offsets after the latest edit are those of the original text; earlier ones count back from there.
 */
export class Draft {
  /** The edits so far, in offsets of the original text. */
  readonly edits: Edit[] = [];
  /** The offset of the text's first byte. It grows by all that is removed. */
  start = 0;
  readonly end: number;
  /** The edited text up to `cursor`, a gap of `start` bytes, then the rest of the original. */
  private readonly bytes: Buffer;
  private cursor = 0;

  constructor(original: Buffer) {
    this.bytes = Buffer.from(original);
    this.end = original.length;
  }

  byteAt(offset: number): number {
    return this.bytes[offset < this.cursor ? offset - this.start : offset] ?? EOF;
  }

  slice(from: number, to: number): string {
    const { bytes, cursor, start } = this;
    const edited = bytes.toString("utf8", Math.max(from - start, 0), Math.min(to, cursor) - start);
    return edited + bytes.toString("utf8", Math.max(from, cursor), to);
  }

  /** The start of the run of a set's bytes that ends at `offset`. */
  runStart(set: ByteSet, offset: number, limit = this.start): number {
    while (offset > limit && has(set, this.byteAt(offset - 1))) offset--;
    return offset;
  }

  runEnd(set: ByteSet, offset: number, limit = this.end): number {
    while (offset < limit && has(set, this.byteAt(offset))) offset++;
    return offset;
  }

  /** The start of the line, or the end of sight. Blanks do not count toward that, so a line that looks blank is. */
  lineStart(offset: number): number {
    let at = this.runStart(BLANKS, offset);
    const limit = Math.max(this.start, at - SIGHT);
    while (at > limit && this.byteAt(at - 1) !== NEWLINE) at--;
    return at;
  }

  /** The offset of the line break, or the end of sight. */
  lineEnd(offset: number): number {
    let at = this.runEnd(BLANKS, offset);
    const limit = Math.min(this.end, at + SIGHT);
    while (at < limit && this.byteAt(at) !== NEWLINE) at++;
    return at;
  }

  nextLineStart(offset: number): number {
    return Math.min(this.lineEnd(offset) + 1, this.end);
  }

  /** The lines above the one that holds `offset`, nearest first. */
  *linesAbove(offset: number): Generator<string, undefined> {
    for (let start = this.lineStart(offset); this.byteAt(start - 1) === NEWLINE;) {
      const end = start - 1;
      start = this.lineStart(end);
      yield this.slice(start, end);
    }
  }

  *linesBelow(offset: number): Generator<string, undefined> {
    for (let end = this.lineEnd(offset); this.byteAt(end) === NEWLINE && end + 1 < this.end;) {
      const start = end + 1;
      end = this.lineEnd(start);
      yield this.slice(start, end);
    }
  }

  /** The edit must end after all earlier ones, and its text must be ASCII and no longer than what it replaces. */
  apply(edit: Edit): void {
    const { start, end, text } = edit;
    if (start > this.cursor) this.bytes.copy(this.bytes, this.cursor - this.start, this.cursor, start);
    this.bytes.write(text, start - this.start);
    this.start += end - start - text.length;
    this.cursor = end;
    this.record(edit);
  }

  /** Merges an edit with the earlier ones that it reaches back to. */
  private record(edit: Edit): void {
    let { start, text } = edit;
    for (let last = this.edits.at(-1); last && start <= last.end; last = this.edits.at(-1)) {
      const survivingText = last.text.length - (last.end - start);
      text = last.text.slice(0, Math.max(survivingText, 0)) + text;
      start = last.start + Math.min(survivingText, 0);
      this.edits.pop();
    }
    this.edits.push({ start, end: edit.end, text });
  }
}
