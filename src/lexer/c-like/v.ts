import type { Lexer } from "../base.js";
import { BACKTICK, HASH, SINGLE_QUOTE, SLASH } from "../bytes.js";
import { bracketedCode, type Code, codeLexer, readSlashComment } from "../constructs/code.js";
import { type Interpolation, quote } from "../quote.js";

const CODE: Code = { openers: "/\"'`#", step };
const INTERPOLATION: Interpolation = { open: "${", skip: bracketedCode(CODE, "{}") };
const SINGLE_QUOTED = quote({ open: "'", multiline: true, interpolation: INTERPOLATION });
const DOUBLE_QUOTED = quote({ open: '"', multiline: true, interpolation: INTERPOLATION });
const RUNE = quote({ open: "`" });

export const lexV = codeLexer(CODE);

function step(lexer: Lexer, byte: number): void {
  if (byte === HASH) skipDirective(lexer);
  else if (byte === BACKTICK) lexer.skipQuoted(RUNE);
  else if (byte !== SLASH) skipString(lexer);
  else if (!readSlashComment(lexer, "nested")) lexer.advance();
}

function skipString(lexer: Lexer): void {
  const string = lexer.peek() === SINGLE_QUOTE ? SINGLE_QUOTED : DOUBLE_QUOTED;
  if (lexer.atWord("r", lexer.pos - 1)) {
    lexer.advance();
    lexer.skipRaw(string.close, lexer.pos - 1);
  } else lexer.skipQuoted(string);
}

/** `#flag` and `#include` hold free text, up to a line comment. */
function skipDirective(lexer: Lexer): void {
  const isDirective = lexer.firstOnLine();
  lexer.advance();
  while (isDirective && !lexer.atLineEnd() && !lexer.at(" //")) lexer.advance();
}
