import type { Lexer } from "../base.js";
import { BACKSLASH, byteSet, DOUBLE_QUOTE, has, SINGLE_QUOTE, WHITESPACE } from "../bytes.js";
import { bracketedCode, type Code, codeLexer } from "../constructs/code.js";
import type { TargetLexer } from "../language.js";
import { quote, SINGLE_QUOTED_MULTILINE } from "../quote.js";

const WORD_BREAKS = byteSet(";|&(", WHITESPACE);
const FISH: Code = { openers: "#\"'\\", step };
const DOUBLE_QUOTED = quote({
  open: '"',
  multiline: true,
  interpolation: { open: "$(", skip: bracketedCode(FISH, "()") },
});

export const lexFish: TargetLexer = codeLexer(FISH);

function step(lexer: Lexer, byte: number): void {
  if (byte === DOUBLE_QUOTE) lexer.skipQuoted(DOUBLE_QUOTED);
  else if (byte === SINGLE_QUOTE) lexer.skipQuoted(SINGLE_QUOTED_MULTILINE);
  else if (byte === BACKSLASH) lexer.advance(2);
  else if (startsWord(lexer)) lexer.readLineComment(1);
  else lexer.pos++;
}

function startsWord(lexer: Lexer): boolean {
  return lexer.atLineStart() || (has(WORD_BREAKS, lexer.peek(-1)) && lexer.peek(-2) !== BACKSLASH);
}
