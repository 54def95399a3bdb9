import type { Lexer } from "../base.js";
import { byteOf, byteSet, DIGITS, EOF, has, HEX_DIGITS, WORD } from "../bytes.js";
import { rowLexer } from "../row.js";

const SYMBOLS = byteSet("#$&*+-./:<=>?@\\^~");
const QUOTED_STOPS = byteSet("'\"`\\");
const ZERO = byteOf("0");

export const lexProlog = rowLexer({
  lineComments: ["%"],
  // The text of a quasi-quotation, `{|html||…|}`.
  strings: [{ open: "{|", close: "|}", escape: null, multiline: true }],
  constructs: { "/*": readBlockComment, "'": skipApostrophe, '"': skipQuoted, "`": skipQuoted },
});

/** After a symbol, the opener is part of an atom made of symbols. */
function readBlockComment(lexer: Lexer): void {
  const followsSymbol = has(SYMBOLS, lexer.peek(-1));
  if (followsSymbol) lexer.skipWhile(SYMBOLS);
  else {
    do lexer.readBlockComment("/*", "*/");
    while (lexer.at("/*"));
  }
}

/** A quoted atom, a character code (`0'%`) or a radix (`16'FF`). */
function skipApostrophe(lexer: Lexer): void {
  const number = lexer.runStart(DIGITS);
  if (number === lexer.pos || has(WORD, lexer.byteAt(number - 1))) {
    skipQuoted(lexer);
    return;
  }
  const isCharacterCode = number === lexer.pos - 1 && lexer.byteAt(number) === ZERO;
  lexer.advance();
  if (!isCharacterCode) return;
  if (lexer.accept("\\")) skipEscapeRest(lexer);
  else if (!lexer.accept("''")) lexer.advance();
}

/** A doubled quote needs no rule: it reads as two quoted items side by side. */
function skipQuoted(lexer: Lexer): void {
  const start = lexer.pos;
  const mark = lexer.next();
  while (lexer.skipUntil(QUOTED_STOPS) !== EOF) {
    if (lexer.accept("\\")) skipEscapeRest(lexer);
    else if (lexer.next() === mark) return;
  }
  lexer.warnUnclosed("string", start);
}

/** A numeric escape may end in a backslash of its own: `\x41\`, `\101\`. */
function skipEscapeRest(lexer: Lexer): void {
  const digits = lexer.accept("x") ? HEX_DIGITS : DIGITS;
  if (lexer.skipWhile(digits) > 0) lexer.accept("\\");
  else if (digits === DIGITS) lexer.advance();
}
