import type { Lexer } from "../base.js";
import { byteSet, CLOSE_PAREN, DOUBLE_QUOTE, EOF, has, HASH, OPEN_PAREN, SLASH, WORD } from "../bytes.js";
import { previousTokenEnd } from "../constructs/look-behind.js";
import { SlashRegexes } from "../constructs/slash-regex.js";
import { WordTable } from "../constructs/word-table.js";
import { DOUBLE_QUOTED } from "../quote.js";

const STOPS = byteSet('#"/()');
const OPERAND_ENDS = byteSet(')]".');
const KEYWORDS = new WordTable({
  beforeOperand: "case do else in print printf return",
  beforeCondition: "for if while",
});

export function lexAwk(lexer: Lexer): void {
  const regexes = new SlashRegexes(lexer, true);
  /** For each open parenthesis, whether it holds a condition: a statement follows those, not an operator. */
  const parentheses: boolean[] = [];
  let conditionEnd = -1;
  for (let byte = lexer.skipUntil(STOPS); byte !== EOF; byte = lexer.skipUntil(STOPS)) {
    if (byte === HASH) lexer.readLineComment(1);
    else if (byte === DOUBLE_QUOTE) lexer.skipQuoted(DOUBLE_QUOTED);
    else if (byte === SLASH && !regexes.isBehind() && expectsOperand(lexer, conditionEnd)) regexes.skip();
    else {
      if (byte === OPEN_PAREN) parentheses.push(keywordBefore(lexer, previousTokenEnd(lexer)) === "beforeCondition");
      else if (byte === CLOSE_PAREN && parentheses.pop()) conditionEnd = lexer.pos + 1;
      lexer.pos++;
    }
  }
}

function expectsOperand(lexer: Lexer, conditionEnd: number): boolean {
  const end = previousTokenEnd(lexer);
  const last = lexer.byteAt(end - 1);
  if (has(WORD, last)) return keywordBefore(lexer, end) === "beforeOperand";
  return end === conditionEnd || !(has(OPERAND_ENDS, last) || lexer.at("++", end - 2) || lexer.at("--", end - 2));
}

function keywordBefore(lexer: Lexer, end: number): "beforeOperand" | "beforeCondition" | undefined {
  return KEYWORDS.kindOf(lexer, lexer.runStart(WORD, end), end);
}
