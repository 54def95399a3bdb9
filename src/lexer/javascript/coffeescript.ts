import type { Lexer } from "../base.js";
import {
  BACKSLASH,
  BACKTICK,
  BLANKS,
  byteSet,
  DIGITS,
  DOUBLE_QUOTE,
  EOF,
  has,
  HASH,
  SLASH,
  WHITESPACE,
  WORD,
} from "../bytes.js";
import { bracketedCode, type Code, codeLexer } from "../constructs/code.js";
import { acceptInterpolation } from "../constructs/interpolation.js";
import { SlashRegexes } from "../constructs/slash-regex.js";
import { WordTable } from "../constructs/word-table.js";
import { type Interpolation, type Quote, quote, SINGLE_QUOTED_MULTILINE } from "../quote.js";

const NAME = byteSet("$", WORD);
const CALLABLE_ENDS = byteSet(")]@?");
const OTHER_OPERAND_ENDS = byteSet("}\"'`");
const PROPERTY_MARKS = byteSet(".@");
const BLOCK_REGEX_STOPS = byteSet("/\\#");
const KEYWORDS = new WordTable({
  beforeOperand:
    "and await by else if in is isnt not of or return switch then throw typeof unless until when while yield",
});
const SINGLE_QUOTED_BLOCK = quote({ open: "'''", multiline: true });
const JAVASCRIPT = quote({ open: "`", multiline: true });
const JAVASCRIPT_BLOCK = quote({ open: "```", multiline: true });

export function lexCoffeeScript(lexer: Lexer): void {
  codeLexer(new CoffeeScriptLexer(lexer).code)(lexer);
}

class CoffeeScriptLexer {
  readonly code: Code = { openers: "#\"'`/", step: (_, byte) => this.step(byte) };
  private readonly interpolation: Interpolation = { open: "#{", skip: bracketedCode(this.code, "{}") };
  private readonly string: Quote = quote({ open: '"', multiline: true, interpolation: this.interpolation });
  private readonly blockString: Quote = quote({ open: '"""', multiline: true, interpolation: this.interpolation });
  private readonly regexes: SlashRegexes;

  constructor(private readonly lexer: Lexer) {
    this.regexes = new SlashRegexes(lexer, true);
  }

  private step(byte: number): void {
    const { lexer } = this;
    if (byte === HASH) this.readComment();
    else if (byte === SLASH) this.skipSlash();
    else if (byte === DOUBLE_QUOTE) lexer.skipQuoted(lexer.at('"""') ? this.blockString : this.string);
    else if (byte === BACKTICK) lexer.skipQuoted(lexer.at("```") ? JAVASCRIPT_BLOCK : JAVASCRIPT);
    else lexer.skipQuoted(lexer.at("'''") ? SINGLE_QUOTED_BLOCK : SINGLE_QUOTED_MULTILINE);
  }

  /** Three hashes open a block comment; four or more are a ruler. */
  private readComment(): void {
    const { lexer } = this;
    if (lexer.at("###") && lexer.peek(3) !== HASH) lexer.readBlockComment("###", "###");
    else lexer.readLineComment(1);
  }

  private skipSlash(): void {
    const { lexer, regexes } = this;
    if (lexer.at("///")) this.skipBlockRegex();
    else if (lexer.at("//")) lexer.advance(2);
    else if (!regexes.isBehind() && this.opensRegex()) regexes.skip();
    else lexer.pos++;
  }

  /** After something callable, spacing decides: `f /a/` is a call, `f / a` and `f/a` divide. */
  private opensRegex(): boolean {
    const { lexer } = this;
    const end = lexer.runStart(BLANKS);
    const start = lexer.runStart(NAME, end);
    const last = lexer.byteAt(end - 1);
    if (start === end && !has(CALLABLE_ENDS, last)) {
      return !has(OTHER_OPERAND_ENDS, last) && !lexer.at("++", end - 2) && !lexer.at("--", end - 2);
    }
    if (has(DIGITS, lexer.byteAt(start))) return false;
    if (!has(PROPERTY_MARKS, lexer.byteAt(start - 1)) && KEYWORDS.kindOf(lexer, start, end)) return true;
    return end < lexer.pos && !has(WHITESPACE, lexer.peek(lexer.at("/=") ? 2 : 1));
  }

  /** In `///…///`, a hash after white space opens a comment. */
  private skipBlockRegex(): void {
    const { lexer } = this;
    const start = lexer.pos;
    lexer.pos += "///".length;
    for (let byte = lexer.skipUntil(BLOCK_REGEX_STOPS); byte !== EOF; byte = lexer.skipUntil(BLOCK_REGEX_STOPS)) {
      if (lexer.accept("///")) return;
      if (acceptInterpolation(lexer, this.interpolation)) continue;
      if (byte === HASH && has(WHITESPACE, lexer.peek(-1)) && !lexer.at("\\ ", lexer.pos - 2)) {
        lexer.readLineComment(1);
      } else lexer.advance(byte === BACKSLASH ? 2 : 1);
    }
    lexer.warnUnclosed("regex", start);
  }
}
