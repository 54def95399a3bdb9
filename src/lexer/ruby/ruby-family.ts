import type { Lexer } from "../base.js";
import {
  BACKSLASH,
  BACKTICK,
  BLANKS,
  type ByteSet,
  byteSet,
  CLOSE_BRACE,
  DOLLAR,
  DOUBLE_QUOTE,
  EOF,
  EQUALS,
  has,
  HASH,
  LESS_THAN,
  LETTERS,
  NEWLINE,
  OPEN_BRACE,
  PERCENT,
  SINGLE_QUOTE,
  SLASH,
  WHITESPACE,
  WORD,
} from "../bytes.js";
import { Delimited } from "../constructs/delimited.js";
import { acceptInterpolation } from "../constructs/interpolation.js";
import type { Interpolation } from "../quote.js";
import { RubyPositions } from "./ruby-position.js";

/** Its body is read from the top, since an interpolation in it may open another with the same tag. */
interface Heredoc {
  start: number;
  tag: string;
  indented: boolean;
  interpolated: boolean;
}

/** The bytes that every member of the family stops on. */
export const FAMILY_STOPS = "#\"'`/%<$";
export const GLOBAL_PUNCTUATION: ByteSet = byteSet("~*$?!@/\\;,.=:<>\"&`'+");

const QUOTES = byteSet("\"'`");
const HEREDOC_MODIFIERS = byteSet("-~");
const HEREDOC_STOPS = byteSet("\\#\n");
const PERCENT_TYPES = byteSet("qQwWiIrsx");
const RAW_PERCENT_TYPES = byteSet("qwis");
const LITERALS = new Delimited("#\n");

/** What Ruby and Crystal share: strings, regexes, percent literals, heredocs and interpolation. */
export abstract class RubyFamilyLexer {
  protected readonly positions: RubyPositions;
  /** Heredocs whose bodies begin at the next line break. */
  private heredocs: Heredoc[] = [];
  private readonly interpolation: Interpolation = { open: "#{", skip: () => this.lexCode(true) };

  /** `stops` holds `FAMILY_STOPS` and the bytes for `step`; `allStops` adds braces and the line break. */
  constructor(
    protected readonly lexer: Lexer,
    private readonly stops: ByteSet,
    private readonly allStops: ByteSet,
  ) {
    this.positions = new RubyPositions(lexer);
  }

  /** In an interpolation, stops after its closing brace. */
  lexCode(interpolated = false): void {
    const { lexer } = this;
    let depth = 0;
    for (;;) {
      const byte = lexer.skipUntil(interpolated || this.heredocs.length > 0 ? this.allStops : this.stops);
      if (byte === EOF) break;
      if (byte === OPEN_BRACE || byte === CLOSE_BRACE) {
        lexer.pos++;
        depth += byte === OPEN_BRACE ? 1 : -1;
        if (interpolated && depth < 0) return;
      } else this.step(byte);
    }
    if (!interpolated && this.heredocs[0]) lexer.warnUnclosed("heredoc", this.heredocs[0].start);
  }

  /** Whether `byte` may follow `%` or `%w` as the literal's delimiter. */
  protected abstract isPercentDelimiter(byte: number): boolean;

  /** Consumes the construct that `byte` opens, or else that byte. */
  protected step(byte: number): void {
    const { lexer } = this;
    if (byte === HASH) lexer.readLineComment(1);
    else if (byte === DOUBLE_QUOTE || byte === SINGLE_QUOTE) this.skipLiteral(0, byte === DOUBLE_QUOTE);
    else if (byte === NEWLINE) this.skipLineBreak();
    else if (byte === SLASH) this.skipSlash();
    else if (byte === PERCENT) this.skipPercent();
    else if (byte === LESS_THAN) this.skipLessThan();
    else if (byte === DOLLAR && has(GLOBAL_PUNCTUATION, lexer.peek(1))) this.skipValue(2);
    else if (byte === BACKTICK && this.positions.current() !== "name") this.skipLiteral(0, true);
    else lexer.pos++;
  }

  protected skipValue(length: number): void {
    this.lexer.advance(length);
    this.positions.endLiteral();
  }

  protected skipSlash(): void {
    const { lexer } = this;
    if (!this.opensLiteral()) return lexer.advance();
    this.skipLiteral(0, true);
    this.skipValue(lexer.runEnd(LETTERS) - lexer.pos);
  }

  /** Starts on a `#` inside a literal that interpolates. */
  protected skipInterpolation(): void {
    const { lexer } = this;
    if (!acceptInterpolation(lexer, this.interpolation)) lexer.advance();
  }

  /** Whether the `/` or `%` at the cursor opens a literal. */
  protected opensLiteral(): boolean {
    const { lexer, positions } = this;
    const position = positions.current();
    if (position !== "argument") return position === "value";
    const next = lexer.peek(1);
    if (!has(BLANKS, lexer.peek(-1)) || has(WHITESPACE, next) || next === EQUALS) return false;
    return this.looksLikeLiteral() || !positions.followsLocal();
  }

  /** Block scopes are not followed, so what is plainly a literal outweighs a local of the method's name. */
  private looksLikeLiteral(): boolean {
    const { lexer } = this;
    if (lexer.peek() === PERCENT) return has(PERCENT_TYPES, lexer.peek(1));
    let offset = lexer.pos + 1;
    while (!lexer.atLineEnd(offset) && lexer.byteAt(offset) !== SLASH && !lexer.at(" # ", offset)) offset++;
    return lexer.byteAt(offset) === SLASH;
  }

  /** The delimiter stands `prefixLength` bytes after the cursor. */
  private skipLiteral(prefixLength: number, interpolated: boolean): void {
    const { lexer } = this;
    const start = lexer.pos;
    lexer.advance(prefixLength);
    if (!LITERALS.skip(lexer, lexer.next(), interpolated ? this.visitInterpolated : this.visitRaw)) {
      lexer.warnUnclosed("string", start);
    }
    this.positions.endLiteral();
  }

  /** A heredoc's body begins at the next line break even when that is inside a string. */
  private readonly visitRaw = (): void => {
    if (this.lexer.peek() === NEWLINE) this.skipLineBreak();
    else this.lexer.pos++;
  };

  private readonly visitInterpolated = (): void => {
    if (this.lexer.peek() === NEWLINE) this.skipLineBreak();
    else this.skipInterpolation();
  };

  private skipPercent(): void {
    const { lexer } = this;
    const type = lexer.peek(1);
    const prefixLength = has(PERCENT_TYPES, type) ? 2 : 1;
    if (this.isPercentDelimiter(lexer.peek(prefixLength)) && this.opensLiteral()) {
      this.skipLiteral(prefixLength, !has(RAW_PERCENT_TYPES, type));
    } else lexer.pos++;
  }

  private skipLessThan(): void {
    const { lexer } = this;
    if (lexer.peek(1) !== LESS_THAN) return lexer.advance();
    const start = lexer.pos;
    const indented = has(HEREDOC_MODIFIERS, lexer.peek(2));
    const quote = lexer.peek(indented ? 3 : 2);
    const opensHeredoc = (has(QUOTES, quote) || has(WORD, quote)) && this.allowsHeredoc(indented);
    lexer.pos += 2;
    if (!opensHeredoc) return;
    if (indented) lexer.pos++;
    this.heredocs.push({ start, tag: this.readHeredocTag(), indented, interpolated: quote !== SINGLE_QUOTE });
    this.positions.endLiteral();
  }

  private allowsHeredoc(indented: boolean): boolean {
    const position = this.positions.current();
    if (position !== "argument") return position === "value";
    return has(BLANKS, this.lexer.peek(-1)) && (indented || !this.positions.followsLocal());
  }

  private readHeredocTag(): string {
    const { lexer } = this;
    const start = lexer.pos;
    if (lexer.skipWhile(WORD) > 0) return lexer.text(start);
    const quote = lexer.next();
    while (!lexer.atLineEnd() && lexer.peek() !== quote) lexer.pos++;
    const tag = lexer.text(start + 1);
    if (lexer.peek() === quote) lexer.pos++;
    return tag;
  }

  private skipLineBreak(): void {
    const { heredocs } = this;
    this.lexer.pos++;
    if (heredocs.length === 0) return;
    this.heredocs = [];
    for (const heredoc of heredocs) this.skipHeredocBody(heredoc);
  }

  private skipHeredocBody({ start, tag, indented, interpolated }: Heredoc): void {
    const { lexer } = this;
    while (!lexer.done()) {
      if (indented) lexer.skipWhile(BLANKS);
      if (lexer.at(tag) && lexer.atLineEnd(lexer.pos + tag.length)) return lexer.skipLine();
      if (interpolated) this.skipInterpolatedLine();
      else lexer.skipLine();
    }
    lexer.warnUnclosed("heredoc", start);
  }

  private skipInterpolatedLine(): void {
    const { lexer } = this;
    for (let byte = lexer.skipUntil(HEREDOC_STOPS); byte !== EOF; byte = lexer.skipUntil(HEREDOC_STOPS)) {
      if (byte === NEWLINE) return this.skipLineBreak();
      if (byte === BACKSLASH) lexer.advance(2);
      else this.skipInterpolation();
    }
  }
}
