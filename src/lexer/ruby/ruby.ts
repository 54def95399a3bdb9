import type { Lexer } from "../base.js";
import {
  BACKSLASH,
  BLANKS,
  byteSet,
  DASH,
  DIGITS,
  DOLLAR,
  EOF,
  EQUALS,
  has,
  LETTERS,
  NON_ASCII,
  QUESTION,
  UNDERSCORE,
  WHITESPACE,
  WORD,
} from "../bytes.js";
import { FAMILY_STOPS, GLOBAL_PUNCTUATION, RubyFamilyLexer } from "./ruby-family.js";

const STOPS = byteSet(`${FAMILY_STOPS}?=_`);
const ALL_STOPS = byteSet("{}\n", STOPS);
const KEY_MODIFIERS = byteSet("CM");

export function lexRuby(lexer: Lexer): void {
  new RubyLexer(lexer, STOPS, ALL_STOPS).lexCode();
}

class RubyLexer extends RubyFamilyLexer {
  protected override step(byte: number): void {
    const { lexer } = this;
    if (byte === QUESTION && this.opensCharacter()) this.skipCharacter();
    else if (byte === EQUALS && atMarker(lexer, "=begin")) readEmbeddedDocument(lexer);
    else if (byte === UNDERSCORE && atDataMarker(lexer)) lexer.pos = lexer.end;
    else super.step(byte);
  }

  protected isPercentDelimiter(byte: number): boolean {
    return byte !== EOF && !has(LETTERS, byte) && !has(DIGITS, byte) && !has(NON_ASCII, byte);
  }

  /** A global needs no braces, so the second quote of `"#$""` is part of its name. */
  protected override skipInterpolation(): void {
    const { lexer } = this;
    if (lexer.peek(1) === DOLLAR && has(GLOBAL_PUNCTUATION, lexer.peek(2))) lexer.advance(3);
    else super.skipInterpolation();
  }

  /** `?#` is a character, unless the mark ends a method's name or belongs to a ternary. */
  private opensCharacter(): boolean {
    const { lexer, positions } = this;
    const next = lexer.peek(1);
    if (has(WHITESPACE, next) || has(WORD, next) || has(WORD, lexer.peek(-1))) return false;
    const position = positions.current();
    return position === "value" || (position === "argument" && !positions.followsLocal());
  }

  private skipCharacter(): void {
    const { lexer } = this;
    lexer.pos++;
    while (lexer.peek() === BACKSLASH && has(KEY_MODIFIERS, lexer.peek(1)) && lexer.peek(2) === DASH) lexer.pos += 3;
    this.skipValue(lexer.peek() === BACKSLASH ? 2 : 1);
  }
}

function atMarker(lexer: Lexer, marker: string): boolean {
  const end = lexer.pos + marker.length;
  return lexer.atLineStart() && lexer.at(marker) && (lexer.atLineEnd(end) || has(BLANKS, lexer.byteAt(end)));
}

function atDataMarker(lexer: Lexer): boolean {
  return lexer.atLineStart() && lexer.at("__END__") && lexer.atLineEnd(lexer.pos + "__END__".length);
}

function readEmbeddedDocument(lexer: Lexer): void {
  const start = lexer.pos;
  lexer.skipLine();
  const textStart = lexer.pos;
  while (!lexer.done() && !atMarker(lexer, "=end")) lexer.skipLine();
  if (lexer.done()) lexer.warnUnclosed("block comment", start);
  const textEnd = lexer.pos;
  lexer.skipToLineEnd();
  lexer.emit("section", start, textStart, textEnd);
}
