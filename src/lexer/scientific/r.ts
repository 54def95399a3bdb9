import type { Lexer } from "../base.js";
import { byteSet, DOUBLE_QUOTE, has, WORD } from "../bytes.js";
import { closerOf } from "../constructs/delimited.js";
import type { TargetLexer } from "../language.js";
import { DOUBLE_QUOTED_MULTILINE, SINGLE_QUOTED_MULTILINE } from "../quote.js";
import { rowLexer } from "../row.js";

const RAW_PREFIXES = byteSet("rR");
const RAW_BRACKETS = byteSet("([{");
const DASHES = byteSet("-");

export const lexR: TargetLexer = rowLexer({
  lineComments: ["#"],
  // Quoted names and operators such as `%#%` hide a hash just as strings do.
  strings: [
    { open: "`", multiline: true },
    { open: "%", escape: null },
  ],
  constructs: { '"': skipString, "'": skipString },
});

/** A raw string, `r"--(…)--"`, closes with the mirror image of its opener. */
function skipString(lexer: Lexer): void {
  const start = lexer.pos;
  const bracket = lexer.runEnd(DASHES, start + 1);
  const isRaw =
    has(RAW_PREFIXES, lexer.peek(-1)) && !has(WORD, lexer.peek(-2)) && has(RAW_BRACKETS, lexer.byteAt(bracket));
  if (isRaw) {
    const closingBracket = String.fromCharCode(closerOf(lexer.byteAt(bracket)));
    lexer.pos = bracket + 1;
    lexer.skipRaw(closingBracket + lexer.text(start + 1, bracket) + lexer.text(start, start + 1), start);
  } else lexer.skipQuoted(lexer.peek() === DOUBLE_QUOTE ? DOUBLE_QUOTED_MULTILINE : SINGLE_QUOTED_MULTILINE);
}
