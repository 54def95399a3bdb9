import type { Lexer } from "../base.js";
import { byteSet, DOUBLE_QUOTE, has, HASH, OPEN_BRACE, SINGLE_QUOTE, WHITESPACE } from "../bytes.js";
import { DOUBLE_QUOTED_MULTILINE, SINGLE_QUOTED_MULTILINE } from "../quote.js";
import { skipLuaBlock } from "../scripting/lua.js";

const PUNCTUATION = byteSet(";{}");
const WORD_STOPS = byteSet(";{\\$", WHITESPACE);
const LUA_DIRECTIVE = "_by_lua_block";

/** A `#` or a quote counts only where a word may begin. OpenResty's `*_by_lua_block` directives hold Lua. */
export function lexNginx(lexer: Lexer): void {
  let takesLua = false;
  for (lexer.skipWhile(WHITESPACE); !lexer.done(); lexer.skipWhile(WHITESPACE)) {
    const start = lexer.pos;
    const byte = lexer.peek();
    if (byte === HASH) lexer.readLineComment(1);
    else if (byte === DOUBLE_QUOTE) lexer.skipQuoted(DOUBLE_QUOTED_MULTILINE);
    else if (byte === SINGLE_QUOTE) lexer.skipQuoted(SINGLE_QUOTED_MULTILINE);
    else if (has(PUNCTUATION, byte)) {
      lexer.advance();
      if (byte === OPEN_BRACE && takesLua && !skipLuaBlock(lexer)) lexer.warnUnclosed("Lua block", start);
      takesLua = false;
    } else {
      skipWord(lexer);
      takesLua ||= lexer.at(LUA_DIRECTIVE, lexer.pos - LUA_DIRECTIVE.length);
    }
  }
}

function skipWord(lexer: Lexer): void {
  for (;;) {
    lexer.skipUntil(WORD_STOPS);
    if (lexer.at("\\") || lexer.at("${")) lexer.advance(2);
    else if (!lexer.accept("$")) return;
  }
}
