import type { Lexer } from "../base.js";
import { BACKSLASH, byteSet, EOF, has, HASH, NEWLINE, SLASH } from "../bytes.js";
import { bracketedCode, type Code, codeLexer } from "../constructs/code.js";
import { restIsBlank } from "../constructs/indentation.js";
import type { TargetLexer } from "../language.js";

const QUOTES = byteSet("\"'");
const STRING_STOPS = byteSet("\\\n", QUOTES);
const CUE: Code = { openers: "/#\"'", step };
const skipInterpolation = bracketedCode(CUE, "()");

export const lexCue: TargetLexer = codeLexer(CUE);

function step(lexer: Lexer, byte: number): void {
  if (lexer.at("//")) return lexer.readLineComment(2);
  if (byte === SLASH) return lexer.advance();
  const start = lexer.pos;
  const hashes = lexer.skipRun(HASH);
  if (has(QUOTES, lexer.peek()) && !skipString(lexer, hashes)) lexer.warnUnclosed("string", start);
}

/** Starts on the quote. The hashes before it must also follow the closer and the backslash of each escape. */
function skipString(lexer: Lexer, hashes: number): boolean {
  const mark = lexer.text(lexer.pos, lexer.pos + 1);
  const isMultiline = lexer.at(mark.repeat(3)) && restIsBlank(lexer, lexer.pos + 3);
  const quotes = mark.repeat(isMultiline ? 3 : 1);
  const padding = "#".repeat(hashes);
  const closer = quotes + padding;
  lexer.advance(quotes.length);
  while (!lexer.accept(closer)) {
    const byte = lexer.next();
    if (byte === EOF || (byte === NEWLINE && !isMultiline)) return false;
    if (byte === BACKSLASH && lexer.accept(padding)) {
      if (lexer.accept("(")) lexer.descend(skipInterpolation);
      else lexer.advance();
    }
    lexer.skipUntil(STRING_STOPS);
  }
  return true;
}
