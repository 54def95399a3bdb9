import type { Lexer } from "../base.js";
import { has, SINGLE_QUOTE, WORD } from "../bytes.js";
import { skipCharacterLiteral } from "./character.js";

/** On a `'` in a language whose names may hold primes, as `x'` does. */
export function skipPrimeOrCharacter(lexer: Lexer): void {
  if (has(WORD, lexer.peek(-1))) lexer.skipRun(SINGLE_QUOTE);
  else skipCharacterLiteral(lexer);
}
