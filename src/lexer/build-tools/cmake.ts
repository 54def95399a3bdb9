import type { Lexer } from "../base.js";
import { byteSet, has, WHITESPACE } from "../bytes.js";
import { readLongOrLineComment, skipLongString } from "../constructs/long-bracket.js";
import type { TargetLexer } from "../language.js";
import { rowLexer } from "../row.js";

const BEFORE_ARGUMENT = byteSet("()", WHITESPACE);

export const lexCMake: TargetLexer = rowLexer({
  strings: [{ open: '"', multiline: true }],
  constructs: {
    "#": (lexer) => readLongOrLineComment(lexer, "#".length),
    "[": skipBracketArgument,
    "\\": (lexer) => lexer.advance(2),
  },
});

/** Within an unquoted argument, as in `a[[b`, brackets are text. */
function skipBracketArgument(lexer: Lexer): void {
  if (has(BEFORE_ARGUMENT, lexer.peek(-1))) skipLongString(lexer);
  else lexer.advance();
}
