import type { Lexer } from "../base.js";
import {
  byteSet,
  CLOSE_BRACE,
  COLON,
  COMMA,
  DIGITS,
  DOUBLE_QUOTE,
  EOF,
  EQUALS,
  GREATER_THAN,
  has,
  LESS_THAN,
  OPEN_BRACE,
  OPEN_PAREN,
  SINGLE_QUOTE,
  SLASH,
  WHITESPACE,
} from "../bytes.js";
import { readSlashComment } from "../constructs/code.js";
import { IDENTIFIER } from "./javascript-context.js";

const TAG_STOPS = byteSet("<>{/\"'");
const TEXT_STOPS = byteSet("<{");
const AFTER_ATTRIBUTE_NAME = byteSet("=>/");

/** Outlives a script, so that a page of many expressions is searched only once. */
const closingTagsByRegionEnd = new WeakMap<Lexer, Map<number, Set<string>>>();

/** Lexes the JSX elements of one script. */
export class JsxLexer {
  /** `skipExpression` is called with a `{` consumed, and consumes the matching `}`. */
  constructor(
    private readonly lexer: Lexer,
    private readonly skipExpression: () => void,
  ) {}

  /** On a `<` where an operand may begin: whether it opens an element, and not TypeScript's or Flow's type parameters. */
  atElement(): boolean {
    const { lexer } = this;
    const nameStart = this.triviaEnd(lexer.pos + 1);
    const first = lexer.byteAt(nameStart);
    if (first === GREATER_THAN) return true;
    if (!has(IDENTIFIER, first) || has(DIGITS, first) || lexer.at("const ", nameStart)) return false;

    const nameEnd = lexer.runEnd(IDENTIFIER, nameStart);
    const next = this.triviaEnd(nameEnd);
    switch (lexer.byteAt(next)) {
      case COMMA:
      case EQUALS:
        return false;
      case COLON:
        return has(IDENTIFIER, lexer.byteAt(next + 1));
      case GREATER_THAN:
        // `<T>(x: T) => T` and `<b>(optional)</b>` differ only in what comes later.
        return (
          lexer.byteAt(lexer.runEnd(WHITESPACE, next + 1)) !== OPEN_PAREN ||
          closingTags(lexer).has(lexer.text(nameStart, nameEnd))
        );
      default:
        return !lexer.atWord("extends", next) || has(AFTER_ATTRIBUTE_NAME, lexer.byteAt(next + "extends".length));
    }
  }

  skipElement(): void {
    const { lexer } = this;
    const start = lexer.pos;
    lexer.enter();
    let depth = this.skipTag();
    while (depth > 0 && lexer.skipUntil(TEXT_STOPS) !== EOF) {
      if (lexer.peek() === LESS_THAN) depth += this.skipTag();
      else this.skipChildExpression();
    }
    if (depth > 0) lexer.warnUnclosed("JSX element", start);
    lexer.leave();
  }

  /** Returns how the tag changes the count of open elements. */
  private skipTag(): number {
    const { lexer } = this;
    lexer.advance();
    const nameStart = this.triviaEnd(lexer.pos);
    let change = 1;
    for (let angles = 1; angles > 0;) {
      const byte = lexer.skipUntil(TAG_STOPS);
      const afterEquals = lexer.peek(-1) === EQUALS;
      if (byte === EOF) return 1;
      if (byte === SLASH && readSlashComment(lexer, "flat")) continue;
      if (byte === LESS_THAN && afterEquals) {
        this.skipElement();
        continue;
      }
      const offset = lexer.pos++;
      if (byte === SLASH) change = offset === nameStart ? -1 : 0;
      else if (byte === OPEN_BRACE) this.skipExpression();
      else if (byte === DOUBLE_QUOTE) lexer.skipRaw('"', offset);
      else if (byte === SINGLE_QUOTE) lexer.skipRaw("'", offset);
      // Further angle brackets are type arguments, as in `<List<() => void>>`.
      else if (byte === LESS_THAN) angles++;
      else if (!afterEquals) angles--;
    }
    return change;
  }

  private skipChildExpression(): void {
    const { lexer } = this;
    lexer.advance();
    readJsxComment(lexer);
    this.skipExpression();
  }

  /** Where the white space and comments that begin at `offset` end. Does not move. */
  private triviaEnd(offset: number): number {
    const { lexer } = this;
    for (;;) {
      offset = lexer.runEnd(WHITESPACE, offset);
      if (lexer.at("//", offset)) offset = lexer.lineEnd(offset);
      else if (lexer.at("/*", offset)) {
        const close = lexer.find("*/", offset + 2);
        offset = close < 0 ? lexer.end : close + 2;
      } else return offset;
    }
  }
}

/** The `{` of a child is already consumed. Reads a block comment if that is all there is before the `}`. */
export function readJsxComment(lexer: Lexer): void {
  lexer.skipWhile(WHITESPACE);
  const close = lexer.at("/*") ? lexer.find("*/", lexer.pos + 2) : -1;
  if (close >= 0 && lexer.byteAt(lexer.runEnd(WHITESPACE, close + 2)) === CLOSE_BRACE) {
    lexer.readBlockComment("/*", "*/", "jsx");
  }
}

/** The names that the rest of the region closes. */
function closingTags(lexer: Lexer): Set<string> {
  const regions = closingTagsByRegionEnd.get(lexer) ?? new Map<number, Set<string>>();
  closingTagsByRegionEnd.set(lexer, regions);
  let names = regions.get(lexer.end);
  if (!names) {
    names = new Set();
    for (let tag = lexer.find("</"); tag >= 0; tag = lexer.find("</", tag + 2)) {
      names.add(lexer.text(tag + 2, lexer.runEnd(IDENTIFIER, tag + 2)));
    }
    regions.set(lexer.end, names);
  }
  return names;
}
