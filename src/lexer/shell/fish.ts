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
  else if (byte === BACKSLASH) skipEscape(lexer);
  else if (lexer.atLineStart() || has(WORD_BREAKS, lexer.peek(-1))) lexer.readLineComment(1);
  else lexer.pos++;
}

/** An escaped space is part of a word, and so is a hash after it. */
function skipEscape(lexer: Lexer): void {
  lexer.advance(2);
  if (!lexer.atLineStart()) lexer.accept("#");
}
