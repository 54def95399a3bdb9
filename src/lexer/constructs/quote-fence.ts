import type { Lexer } from "../base.js";
import { BLANKS } from "../bytes.js";
import { restIsBlank } from "./indentation.js";
import type { Quote } from "../quote.js";

/**
 * Starts on a run of quote marks, in Erlang or Delphi. Three or more that end their line are a fence, closed by the
 * first line that starts with as many. Any other odd run opens a `plain` string.
 */
export function skipPlainOrFencedString(lexer: Lexer, plain: Quote): void {
  const start = lexer.pos;
  const mark = lexer.peek();
  const length = lexer.skipRun(mark);
  const isOdd = length % 2 === 1;
  // Where a doubled mark stands for itself, four of them are a whole string.
  const isFence = length >= 3 && (isOdd || !plain.doubled) && restIsBlank(lexer);
  if (!isOdd && !isFence) return;
  const closed = isFence ? skipPastFence(lexer, mark, length) : lexer.skipQuotedRest(plain);
  if (!closed) lexer.warnUnclosed("string", start);
}

function skipPastFence(lexer: Lexer, mark: number, length: number): boolean {
  while (!lexer.done()) {
    lexer.skipLine();
    lexer.skipWhile(BLANKS);
    if (lexer.skipRun(mark) >= length) return true;
  }
  return false;
}
