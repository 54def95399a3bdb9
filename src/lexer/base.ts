import { CARRIAGE_RETURN, EOF, NEWLINE } from "./bytes.js";
import { Cursor } from "./cursor.js";
import type { Language, TargetLexer } from "./language.js";
import type { Quote } from "./quote.js";
import type { Selection } from "./selection.js";
import type { Comment, CommentKind, LexResult, LexWarning } from "./tokens.js";

export const MAX_NESTING = 200;
const MAX_WARNINGS = 20;

/** Unwinds every target at once. It is made ahead of time, so throwing it captures no stack. */
const STOP = new Error("lexing stopped");

export interface LexOptions {
  /** Finds the language of embedded code, by id or by extension without the dot. */
  findLanguage: (name: string) => Language | undefined;
  /** Keeps only some comments, and ends the pass after the last of them. */
  selection?: Selection;
}

/**
 * The base lexer: a cursor, plus the constructs that languages share and the record of what was found.
 * `skip…` yields no token and `read…` yields one. Both start on the opener unless they say otherwise.
 */
export class Lexer extends Cursor {
  private readonly comments: Comment[] = [];
  private readonly warnings: LexWarning[] = [];
  private depth = 0;

  private constructor(
    bytes: Buffer,
    /** What comments are marked with. */
    public language: Language,
    private readonly options: LexOptions,
    private readonly hasCarriageReturns: boolean,
  ) {
    super(bytes);
  }

  static lex(bytes: Buffer, language: Language, options: LexOptions): LexResult {
    return new Lexer(bytes, language, options, bytes.includes(CARRIAGE_RETURN)).run(language.lex);
  }

  private run(lex: TargetLexer): LexResult {
    try {
      lex(this);
    } catch (error) {
      if (error !== STOP) throw error;
    }
    return { comments: this.comments, warnings: this.warnings };
  }

  /** Records a comment that ends at the cursor. Comments are emitted in order and never overlap. */
  emit(kind: CommentKind, start: number, textStart: number, textEnd = this.pos): void {
    if (this.hasCarriageReturns && kind === "line") textEnd = this.backToCarriageReturn(textStart, textEnd);
    if (this.keeps(kind, start, this.pos)) {
      this.comments.push({ kind, start, end: this.pos, textStart, textEnd, language: this.language });
    }
  }

  /** A stray CR starts no new line, but most languages end a line comment at it and read on. */
  private backToCarriageReturn(textStart: number, textEnd: number): number {
    const length = this.bytes.subarray(textStart, textEnd).indexOf(CARRIAGE_RETURN);
    return length < 0 ? textEnd : (this.pos = textStart + length);
  }

  /** As `emit`, for a comment that `lexApart` found. */
  adopt(comment: Comment): void {
    if (this.keeps(comment.kind, comment.start, comment.end)) this.comments.push(comment);
  }

  private keeps(kind: CommentKind, start: number, end: number): boolean {
    const verdict = this.options.selection?.judge(kind, start, end) ?? "keep";
    if (verdict === "stop") throw STOP;
    return verdict === "keep";
  }

  warn(offset: number, message: string): void {
    if (this.warnings.length < MAX_WARNINGS) this.warnings.push({ offset, message });
    else if (this.warnings.length === MAX_WARNINGS) {
      this.warnings.push({ offset, message: "further warnings for this file are left out" });
    }
  }

  /** `offset` is where the construct opened. */
  warnUnclosed(construct: string, offset: number): void {
    this.warn(offset, `${construct} is never closed`);
  }

  /** Goes with `leave` around every step that can recurse, so that no input overflows the stack. */
  enter(): void {
    if (++this.depth <= MAX_NESTING) return;
    const message = `nesting is deeper than ${MAX_NESTING} levels, so the rest of the file was not scanned`;
    this.warnings.push({ offset: this.pos, message });
    throw STOP;
  }

  leave(): void {
    this.depth--;
  }

  /** Runs a step between `enter` and `leave`. */
  descend(step: (lexer: Lexer) => void): void {
    this.enter();
    step(this);
    this.leave();
  }

  /** Runs `lex` as if the file were only the bytes from the cursor to `end`, then moves to `end`. */
  within(end: number, lex: (lexer: Lexer) => void): void {
    const { bytes, start } = this;
    this.start = this.pos;
    this.bytes = bytes.subarray(0, Math.max(end, this.pos));
    this.descend(lex);
    this.pos = this.bytes.length;
    this.bytes = bytes;
    this.start = start;
  }

  /** Hands the bytes from the cursor to `end` to another language. An unknown language's bytes are skipped. */
  embed(name: string | Language, end: number): void {
    const outer = this.language;
    const language = typeof name === "string" ? this.options.findLanguage(name) : name;
    this.language = language ?? outer;
    this.within(end, (lexer) => language?.lex(lexer));
    this.language = outer;
  }

  /**
   * Runs `lex` over `bytes`, which stand in for the text from the cursor on, and does not move.
   * Warnings are recorded. Comments are only returned, with this lexer's offsets, which `place` works out.
   */
  lexApart(bytes: Buffer, lex: TargetLexer, place = (offset: number): number => this.pos + offset): Comment[] {
    const apart = new Lexer(bytes, this.language, { findLanguage: this.options.findLanguage }, this.hasCarriageReturns);
    apart.depth = this.depth;
    const { comments, warnings } = apart.run(lex);
    for (const { offset, message } of warnings) this.warn(place(offset), message);
    for (const comment of comments) {
      comment.start = place(comment.start);
      comment.end = place(comment.end);
      comment.textStart = place(comment.textStart);
      comment.textEnd = place(comment.textEnd);
    }
    return comments;
  }

  readLineComment(openerLength: number): void {
    const start = this.pos;
    this.skipToLineEnd();
    this.emit("line", start, Math.min(start + openerLength, this.pos));
  }

  readBlockComment(open: string, close: string, kind: CommentKind = "block"): void {
    const start = this.pos;
    this.advance(open.length);
    const textStart = this.pos;
    this.finishComment(kind, start, textStart, this.skipPast(close) ? close : undefined);
  }

  readNestedComment(open: string, close: string, kind: CommentKind = "block"): void {
    const start = this.pos;
    this.advance(open.length);
    const textStart = this.pos;
    this.finishComment(kind, start, textStart, this.skipNested(open, close) ? close : undefined);
  }

  /** Emits a comment whose `closer` was just consumed. Without one, it also warns that the comment is open. */
  finishComment(kind: CommentKind, start: number, textStart: number, closer: string | undefined): void {
    if (closer === undefined) this.warnUnclosed("block comment", start);
    this.emit(kind, start, textStart, this.pos - (closer?.length ?? 0));
  }

  /** Returns whether the string was closed. An unclosed one-line string ends with its line, and is warned of. */
  skipQuoted(quote: Quote): boolean {
    const start = this.pos;
    this.advance(quote.open.length);
    const closed = this.skipQuotedRest(quote);
    if (!closed) this.warnUnclosed("string", start);
    return closed;
  }

  /** As `skipQuoted`, but the opener is already consumed and no warning is given. */
  skipQuotedRest(quote: Quote): boolean {
    const { close, interpolation } = quote;
    for (;;) {
      const byte = this.skipUntil(quote.stops);
      if (byte === EOF) return false;
      if (this.accept(close)) {
        if (!quote.doubled || !this.accept(close)) return true;
      } else if (interpolation && this.accept(interpolation.open)) this.descend(interpolation.skip);
      else if (byte === quote.escape) this.advance(2);
      else if (byte === NEWLINE) return false;
      else this.pos++;
    }
  }

  /** For a string with no escapes, whose opener at `start` is already consumed. */
  skipRaw(close: string, start: number): void {
    if (!this.skipPast(close)) this.warnUnclosed("string", start);
  }
}
