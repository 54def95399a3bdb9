import type { Lexer } from "../base.js";
import { DOUBLE_QUOTE, has, WORD } from "../bytes.js";
import { skipCharacterLiteral } from "../constructs/character.js";
import type { TargetLexer } from "../language.js";
import { DOUBLE_QUOTED, quote } from "../quote.js";
import { rowLexer } from "../row.js";

const RAW_STRING = quote({ open: '"', escape: null, doubled: true });

export const lexNim: TargetLexer = rowLexer({
  lineComments: ["#"],
  blockComments: [
    { open: "#[", close: "]#", nested: true },
    { open: "##[", close: "]##", nested: true },
  ],
  strings: [{ open: "`", escape: null }],
  constructs: { '"""': skipLongString, '"': skipString, "'": skipCharacterLiteral },
});

/** It ends at the last three quotes of a run. */
function skipLongString(lexer: Lexer): void {
  const start = lexer.pos;
  lexer.advance(3);
  lexer.skipRaw('"""', start);
  lexer.skipRun(DOUBLE_QUOTE);
}

/** Any name before the quote makes the string raw: `r"…"`, `re"…"`. */
function skipString(lexer: Lexer): void {
  lexer.skipQuoted(has(WORD, lexer.peek(-1)) ? RAW_STRING : DOUBLE_QUOTED);
}
