// Ada, and VHDL, which took its syntax.
import type { Lexer } from "../base.js";
import { has, OPEN_PAREN, SINGLE_QUOTE, WORD } from "../bytes.js";
import { skipIfPaired } from "../constructs/doubtful.js";
import { type Row, rowLexer, SLASH_STAR } from "../row.js";

const ADA: Row = {
  lineComments: ["--"],
  strings: [{ open: '"', escape: null, doubled: true }],
  constructs: { "'": skipTickOrCharacter },
};

export const lexAda = rowLexer(ADA);

export const lexVhdl = rowLexer({
  ...ADA,
  blockComments: [SLASH_STAR],
  // An extended identifier, `\a--b\`.
  constructs: { ...ADA.constructs, "\\": skipIfPaired },
});

/** In `Character'('"')`, the first `'` is a tick, although a character seems to follow. */
function skipTickOrCharacter(lexer: Lexer): void {
  const isQualifier = has(WORD, lexer.peek(-1)) && lexer.peek(1) === OPEN_PAREN;
  lexer.advance(!isQualifier && lexer.peek(2) === SINGLE_QUOTE ? 3 : 1);
}
