import type { Lexer } from "../base.js";
import { DOUBLE_QUOTE } from "../bytes.js";
import { type Quote, quote, type QuoteRule } from "../quote.js";

/** Strings in either quote: once for one line, three times for many. */
export interface QuoteFamily {
  single: Quote;
  double: Quote;
  tripleSingle: Quote;
  tripleDouble: Quote;
}

/** `singleRule` is for languages whose two quotes differ. */
export function quoteFamily(rule: Partial<QuoteRule> = {}, singleRule = rule): QuoteFamily {
  return {
    single: quote({ ...singleRule, open: "'" }),
    double: quote({ ...rule, open: '"' }),
    tripleSingle: quote({ ...singleRule, open: "'''", multiline: true }),
    tripleDouble: quote({ ...rule, open: '"""', multiline: true }),
  };
}

/** The member of the family that opens at the cursor, which is on a quote. */
export function quoteAt(lexer: Lexer, family: QuoteFamily): Quote {
  const byte = lexer.peek();
  const triple = lexer.peek(1) === byte && lexer.peek(2) === byte;
  if (byte === DOUBLE_QUOTE) return triple ? family.tripleDouble : family.double;
  return triple ? family.tripleSingle : family.single;
}
