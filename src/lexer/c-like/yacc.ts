import type { Lexer } from "../base.js";
import { headOf } from "../constructs/doubtful.js";
import { lexC } from "./c.js";

/** A grammar has C's comments and literals throughout, except that goyacc's has Go's raw strings too. */
export function lexYacc(lexer: Lexer): void {
  if (/^package \w+$/m.test(headOf(lexer))) lexer.embed("go", lexer.end);
  else lexC(lexer);
}
