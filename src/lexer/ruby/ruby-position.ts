import {
  BLANKS,
  byteSet,
  CLOSE_PAREN,
  COLON,
  DIGITS,
  DOT,
  EOF,
  has,
  HASH,
  OPEN_PAREN,
  UPPER_CASE,
  WORD,
} from "../bytes.js";
import { previousTokenEnd } from "../constructs/look-behind.js";
import { WordTable } from "../constructs/word-table.js";
import type { Cursor } from "../cursor.js";

/** What may stand at a place in Ruby code, which decides whether `/`, `%`, `?` and `<<` open a literal. */
export type Position =
  | "value"
  | "operator"
  /** After a method's name, where spacing decides: `puts /a/` against `size / 2`. */
  | "argument"
  /** Where an operator is a method's name: `def /(other)`, `:%`, `list.<<(item)`. */
  | "name";

const KEYWORDS = new WordTable<Exclude<Position, "argument">>({
  value: `and begin break case do else elsif ensure if in next not or rescue return then unless until when while`,
  operator: "class end false nil self true __FILE__ __LINE__",
  name: "alias def undef",
});

const CLOSERS = byteSet(")]}");
const VARIABLE_SIGILS = byteSet("@$");
const METHOD_SUFFIXES = byteSet("?!");
const BEFORE_PLAIN_COLON = byteSet("\"'?!", WORD, CLOSERS);
const PARAMETER_LIST_LIMITS = byteSet("()\n");
const AFTER_BOUND_NAME = byteSet("=,|)");

/** Works out the position by looking behind the cursor, so that ordinary tokens cost nothing. */
export class RubyPositions {
  private literalEnd = -1;
  private readonly locals = new Set<string>();
  private localsReadUpTo: number;

  constructor(private readonly cursor: Cursor) {
    this.localsReadUpTo = cursor.pos;
  }

  /** Notes that a literal ends at the cursor: its last byte alone would not tell. */
  endLiteral(): void {
    this.literalEnd = this.cursor.pos;
  }

  current(): Position {
    const { cursor } = this;
    const end = previousTokenEnd(cursor);
    if (this.literalEnd >= end && this.literalEnd <= cursor.pos) return "operator";

    const last = cursor.byteAt(end - 1);
    if (last === CLOSE_PAREN && this.endsParameters(end - 1)) return "value";
    if (has(CLOSERS, last)) return "operator";
    if (has(WORD, last)) return this.afterWord(end);
    if (has(METHOD_SUFFIXES, last) && has(WORD, cursor.byteAt(end - 2))) {
      return this.isSymbolColon(cursor.runStart(WORD, end - 1) - 1) ? "operator" : "argument";
    }
    if (this.isCallDot(end - 1) || (end === cursor.pos && this.isSymbolColon(end - 1))) return "name";
    return "value";
  }

  /** Whether the word before the cursor looks like a local variable, which takes no arguments: `total /2`. */
  followsLocal(): boolean {
    const { cursor } = this;
    const end = cursor.runStart(BLANKS);
    const start = cursor.runStart(WORD, end);
    if (start === end || this.isCallDot(start - 1) || has(UPPER_CASE, cursor.byteAt(start))) return false;
    this.readLocals(start);
    return this.locals.has(cursor.text(start, end));
  }

  private afterWord(end: number): Position {
    const { cursor } = this;
    const start = cursor.runStart(WORD, end);
    if (has(DIGITS, cursor.byteAt(start)) || has(VARIABLE_SIGILS, cursor.byteAt(start - 1))) return "operator";
    if (this.isSymbolColon(start - 1)) return "operator";
    if (this.isCallDot(start - 1)) return "argument";
    if (cursor.atWord("alias", cursor.runStart(BLANKS, start) - "alias".length)) return "name";
    return KEYWORDS.kindOf(cursor, start, end) ?? "argument";
  }

  private isCallDot(offset: number): boolean {
    return this.cursor.byteAt(offset) === DOT && this.cursor.byteAt(offset - 1) !== DOT;
  }

  /** As against the colon of a label, of `::` or of a ternary. */
  private isSymbolColon(offset: number): boolean {
    const before = this.cursor.byteAt(offset - 1);
    return this.cursor.byteAt(offset) === COLON && before !== COLON && !has(BEFORE_PLAIN_COLON, before);
  }

  /** Whether a parenthesis is the last of `def name(…)`, after which the body may begin on the same line. */
  private endsParameters(close: number): boolean {
    const { cursor } = this;
    let open = close - 1;
    while (cursor.byteAt(open) !== EOF && !has(PARAMETER_LIST_LIMITS, cursor.byteAt(open))) open--;
    return cursor.byteAt(open) === OPEN_PAREN && cursor.at("def ", cursor.runStart(WORD, open) - "def ".length);
  }

  /** Collects the names that the current method assigns or takes, from where the last call left off. */
  private readLocals(limit: number): void {
    const { cursor, locals } = this;
    let offset = this.localsReadUpTo;
    while (offset < limit) {
      const end = cursor.runEnd(WORD, offset);
      if (end > offset) {
        if (cursor.atWord("def", offset)) locals.clear();
        else if (this.isBinding(offset, end)) locals.add(cursor.text(offset, end));
      }
      offset = cursor.byteAt(end) === HASH ? cursor.lineEnd(end) : end + 1;
    }
    this.localsReadUpTo = offset;
  }

  private isBinding(start: number, end: number): boolean {
    const { cursor } = this;
    const before = cursor.byteAt(start - 1);
    if (before === DOT || before === COLON || has(VARIABLE_SIGILS, before)) return false;
    return has(AFTER_BOUND_NAME, cursor.byteAt(cursor.runEnd(BLANKS, end)));
  }
}
