import type { Lexer } from "../base.js";
import { byteSet, WHITESPACE } from "../bytes.js";
import { rowLexer, SLASH_STAR } from "../row.js";

const MACRO_STRING_STOPS = byteSet("`\\\n");

export const lexVerilog = rowLexer({
  lineComments: ["//"],
  blockComments: [SLASH_STAR],
  strings: [{ open: '"' }, { open: '"""', multiline: true }],
  constructs: { "\\": skipEscapedName, '`"': skipMacroString },
});

/** `\bus//2` is a name that runs to the next white space. */
function skipEscapedName(lexer: Lexer): void {
  lexer.skipUntil(WHITESPACE);
}

/** A macro's text makes a string with `"…`", in which `\`" is a quote mark. */
function skipMacroString(lexer: Lexer): void {
  lexer.advance(2);
  for (lexer.skipUntil(MACRO_STRING_STOPS); !lexer.atLineEnd(); lexer.skipUntil(MACRO_STRING_STOPS)) {
    if (lexer.accept('`"')) return;
    lexer.advance(lexer.at("\\") ? 2 : 1);
  }
}
