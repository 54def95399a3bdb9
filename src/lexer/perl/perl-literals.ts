import type { Lexer } from "../base.js";
import {
  BACKSLASH,
  BLANKS,
  byteOf,
  byteSet,
  EOF,
  GREATER_THAN,
  has,
  HASH,
  LETTERS,
  NEWLINE,
  TILDE,
  WHITESPACE,
  WORD,
} from "../bytes.js";
import { closerOf, Delimited } from "../constructs/delimited.js";
import { type Heredoc, skipHeredocBodies } from "../constructs/heredoc.js";
import { restIsBlank } from "../constructs/indentation.js";

const QUOTES = byteSet("\"'`");
const ANGLE_STOPS = byteSet("<>\n");
const EVALUATE_FLAG = byteOf("e");
const LITERALS = new Delimited("\n");

/** Perl's quoting. It finds a literal's end before it looks inside, so interpolation plays no part. */
export class PerlLiterals {
  /** Heredocs whose bodies begin at the next line break. */
  private readonly heredocs: Heredoc[] = [];
  private inReplacement = false;

  constructor(
    private readonly lexer: Lexer,
    private readonly lexCode: () => void,
  ) {}

  /** Starts on the delimiter. `start` is where the literal began, with any word such as `qq`. */
  skipString(start: number): void {
    this.skipRest(this.lexer.next(), start);
  }

  skipMatch(start: number): void {
    this.skipString(start);
    this.lexer.skipWhile(LETTERS);
  }

  /** `s` and `tr`, from the first delimiter on. With the flag `e`, the replacement is code. */
  skipSubstitution(start: number): void {
    const { lexer } = this;
    let open = lexer.next();
    if (!this.skipRest(open, start)) return;
    if (closerOf(open) !== open) {
      this.skipToDelimiter();
      open = lexer.next();
    }
    const replacementStart = lexer.pos;
    const hadHeredocs = this.heredocs.length > 0;
    if (!this.skipRest(open, start)) return;
    const replacementEnd = lexer.pos - 1;
    const end = lexer.runEnd(LETTERS);
    if (!hadHeredocs && this.isPlainCode(replacementStart, replacementEnd, end)) {
      this.lexReplacement(replacementStart, replacementEnd);
    }
    lexer.pos = end;
  }

  /** A `#` is a delimiter when it touches the operator, and a comment after white space. */
  skipToDelimiter(): void {
    const { lexer } = this;
    if (!has(WHITESPACE, lexer.peek())) return;
    for (;;) {
      lexer.skipWhile(BLANKS);
      if (lexer.peek() === HASH) lexer.readLineComment(1);
      else if (lexer.peek() === NEWLINE) this.skipLineBreak();
      else return;
    }
  }

  /** Skips `<STDIN>` or `<*.c>` if one stands here, and otherwise does not move. */
  acceptAngles(): boolean {
    const { lexer } = this;
    const start = lexer.pos++;
    const closed = lexer.skipUntil(ANGLE_STOPS) === GREATER_THAN;
    lexer.pos = closed ? lexer.pos + 1 : start;
    return closed;
  }

  /** Starts on `<<`. Skips a heredoc's opener if one stands here, and otherwise does not move. */
  acceptHeredoc(): boolean {
    const { lexer } = this;
    const start = lexer.pos;
    const indented = lexer.peek(2) === TILDE;
    lexer.advance(indented ? 3 : 2);
    const tag = this.readHeredocTag();
    if (tag === undefined) lexer.pos = start;
    else this.heredocs.push({ start, delimiter: tag, indent: indented ? BLANKS : undefined });
    return tag !== undefined;
  }

  /** Consumes a line break, and the bodies of the heredocs that were opened on its line. */
  skipLineBreak(): void {
    if (this.heredocs.length > 0) skipHeredocBodies(this.lexer, this.heredocs);
    this.lexer.advance();
  }

  /** Starts after the word `format`. A picture of the output follows, up to a line with one dot. */
  acceptFormat(start: number): boolean {
    const { lexer } = this;
    const equals = lexer.runEnd(BLANKS, lexer.runEnd(WORD, lexer.runEnd(BLANKS)));
    if (!lexer.at("=", equals) || !restIsBlank(lexer, equals + 1)) return false;
    for (lexer.skipLine(); !lexer.done(); lexer.skipLine()) {
      if (lexer.peek() === HASH) lexer.readLineComment(1);
      else if (lexer.accept(".") && restIsBlank(lexer)) return true;
    }
    lexer.warnUnclosed("format", start);
    return true;
  }

  private skipRest(open: number, start: number): boolean {
    const closed = open !== EOF && LITERALS.skip(this.lexer, open, this.visitLineBreak);
    if (!closed) this.lexer.warnUnclosed("string", start);
    return closed;
  }

  private readonly visitLineBreak = (): void => this.skipLineBreak();

  /** Code in which the delimiter is escaped reads differently once Perl has taken those backslashes out. */
  private isPlainCode(start: number, end: number, flagsEnd: number): boolean {
    const { bytes } = this.lexer;
    if (this.inReplacement || !bytes.subarray(end + 1, flagsEnd).includes(EVALUATE_FLAG)) return false;
    return !bytes.subarray(start, end).includes(`\\${this.lexer.text(end, end + 1)}`, 0, "latin1");
  }

  private lexReplacement(start: number, end: number): void {
    this.inReplacement = true;
    this.lexer.pos = start;
    this.lexer.within(end, this.lexCode);
    this.inReplacement = false;
  }

  private readHeredocTag(): string | undefined {
    const { lexer } = this;
    if (lexer.peek() === BACKSLASH) lexer.pos++;
    const start = lexer.pos;
    if (lexer.skipWhile(WORD) > 0) return lexer.text(start);

    lexer.skipWhile(BLANKS);
    const quote = lexer.next();
    if (!has(QUOTES, quote)) return undefined;
    const tagStart = lexer.pos;
    while (!lexer.atLineEnd() && lexer.peek() !== quote) lexer.pos++;
    return lexer.next() === quote ? lexer.text(tagStart, lexer.pos - 1) : undefined;
  }
}
