import type { Lexer } from "../base.js";
import { BACKSLASH, BACKTICK, byteSet, DASH, EOF, NEWLINE, OPEN_BRACKET, WHITESPACE } from "../bytes.js";
import { bracketedCode, type Code, codeLexer, skipShebang } from "../constructs/code.js";
import { readLongOrLineComment, skipLongString } from "../constructs/long-bracket.js";
import { quote } from "../quote.js";

const STRING_STOPS = byteSet("\"'\\\n");
const LUA: Code = { openers: "-[\"'`", step };
const lexCode = codeLexer(LUA);
/** Only Luau has these, but its files are often named `.lua`, and a backtick means nothing to Lua. */
const INTERPOLATED = quote({ open: "`", interpolation: { open: "{", skip: bracketedCode(LUA, "{}") } });

/** For Lua in another language. The `{` is already consumed. */
export const skipLuaBlock: (lexer: Lexer) => boolean = bracketedCode(LUA, "{}");

export function lexLua(lexer: Lexer): void {
  skipShebang(lexer);
  lexCode(lexer);
}

function step(lexer: Lexer, byte: number): void {
  if (byte === OPEN_BRACKET) skipLongString(lexer);
  else if (byte === BACKTICK) lexer.skipQuoted(INTERPOLATED);
  else if (byte !== DASH) skipString(lexer);
  else if (lexer.peek(1) === DASH) readLongOrLineComment(lexer, 2);
  else lexer.pos++;
}

/** `\z` swallows the white space after it, line breaks included. */
function skipString(lexer: Lexer): void {
  const start = lexer.pos;
  const closer = lexer.next();
  for (let byte = lexer.skipUntil(STRING_STOPS); byte !== closer; byte = lexer.skipUntil(STRING_STOPS)) {
    if (byte === EOF || byte === NEWLINE) return lexer.warnUnclosed("string", start);
    if (lexer.accept("\\z")) lexer.skipWhile(WHITESPACE);
    else lexer.advance(byte === BACKSLASH ? 2 : 1);
  }
  lexer.pos++;
}
