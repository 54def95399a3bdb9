import type { Lexer } from "../base.js";
import type { Interpolation } from "../quote.js";

/** For a literal that `skipQuoted` cannot describe: consumes the interpolation that opens here, if one does. */
export function acceptInterpolation(lexer: Lexer, { open, skip }: Interpolation): boolean {
  if (!lexer.accept(open)) return false;
  lexer.descend(skip);
  return true;
}
