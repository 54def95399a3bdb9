import type { Lexer } from "../base.js";
import { byteSet, has, SLASH } from "../bytes.js";
import { FAMILY_STOPS, RubyFamilyLexer } from "./ruby-family.js";

const STOPS = byteSet(FAMILY_STOPS);
const ALL_STOPS = byteSet("{}\n", STOPS);
const PERCENT_DELIMITERS = byteSet("([{<|");

export function lexCrystal(lexer: Lexer): void {
  new CrystalLexer(lexer, STOPS, ALL_STOPS).lexCode();
}

class CrystalLexer extends RubyFamilyLexer {
  protected isPercentDelimiter(byte: number): boolean {
    return has(PERCENT_DELIMITERS, byte);
  }

  /** `//` is floor division or an empty regex, and holds nothing either way. */
  protected override skipSlash(): void {
    if (this.lexer.peek(1) === SLASH) this.lexer.advance(2);
    else super.skipSlash();
  }
}
