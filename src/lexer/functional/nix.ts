import type { Lexer } from "../base.js";
import { byteSet, DOUBLE_QUOTE, EOF, has, HASH, SLASH, WORD } from "../bytes.js";
import { bracketedCode, type Code, codeLexer } from "../constructs/code.js";

const STRING_STOPS = byteSet('"\\$');
const INDENTED_STRING_STOPS = byteSet("'$");
const NAME = byteSet("'-", WORD);
const URI = byteSet("%/?:@&=+$,.!~*", NAME);

const CODE: Code = { openers: "#/\"'", step };
const skipInterpolation = bracketedCode(CODE, "{}");

export const lexNix = codeLexer(CODE);

function step(lexer: Lexer, byte: number): void {
  if (byte === HASH) lexer.readLineComment(1);
  else if (byte === SLASH) readSlash(lexer);
  else if (byte === DOUBLE_QUOTE) skipString(lexer);
  else if (lexer.at("''") && !has(WORD, lexer.peek(-1))) skipIndentedString(lexer);
  else lexer.skipWhile(NAME);
}

function readSlash(lexer: Lexer): void {
  if (lexer.at("/*")) lexer.readBlockComment("/*", "*/");
  else if (lexer.at("://", lexer.pos - 1)) lexer.skipWhile(URI);
  else if (!lexer.accept("//")) lexer.advance();
}

function skipString(lexer: Lexer): void {
  const start = lexer.pos;
  lexer.advance();
  while (lexer.skipUntil(STRING_STOPS) !== EOF) {
    if (lexer.accept('"')) return;
    if (lexer.accept("\\")) lexer.advance();
    else skipDollar(lexer);
  }
  lexer.warnUnclosed("string", start);
}

/** In `''…''`, the escapes are `'''`, `''$` and `''\x`. */
function skipIndentedString(lexer: Lexer): void {
  const start = lexer.pos;
  lexer.advance(2);
  while (lexer.skipUntil(INDENTED_STRING_STOPS) !== EOF) {
    if (lexer.at("$")) skipDollar(lexer);
    else if (!lexer.accept("''") || lexer.accept("\\")) lexer.advance();
    else if (!lexer.accept("'") && !lexer.accept("$")) return;
  }
  lexer.warnUnclosed("string", start);
}

/** `${` opens an interpolation, and `$${` does not. */
function skipDollar(lexer: Lexer): void {
  if (lexer.accept("${")) lexer.descend(skipInterpolation);
  else if (!lexer.accept("$$")) lexer.advance();
}
