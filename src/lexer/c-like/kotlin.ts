import type { Lexer } from "../base.js";
import { BACKTICK, byteSet, DOLLAR, DOUBLE_QUOTE, EOF, NEWLINE, BACKSLASH, SINGLE_QUOTE } from "../bytes.js";
import { skipCharacterLiteral } from "../constructs/character.js";
import { bracketedCode, type Code, codeLexer, readSlashComment } from "../constructs/code.js";
import { acceptInterpolation } from "../constructs/interpolation.js";
import type { TargetLexer } from "../language.js";
import { quote } from "../quote.js";

const CODE: Code = { openers: "/\"'`", step };
const DOLLARS = byteSet("$");
const STRING_STOPS = byteSet('"$\\\n');
const RAW_STRING_STOPS = byteSet('"$');
const QUOTED_NAME = quote({ open: "`", escape: null });

/** It follows the dollars. */
const INTERPOLATION = { open: "{", skip: bracketedCode(CODE, "{}") };

export const lexKotlin: TargetLexer = codeLexer(CODE);

function step(lexer: Lexer, byte: number): void {
  if (byte === DOUBLE_QUOTE) skipString(lexer);
  else if (byte === SINGLE_QUOTE) skipCharacterLiteral(lexer);
  else if (byte === BACKTICK) lexer.skipQuoted(QUOTED_NAME);
  else if (!readSlashComment(lexer, "nested")) lexer.advance();
}

/** Starts on the quote. A prefix such as `$$` says how many dollars open an interpolation. */
function skipString(lexer: Lexer): void {
  const start = lexer.pos;
  const dollars = start - lexer.runStart(DOLLARS);
  const raw = lexer.at('"""');
  lexer.advance(raw ? 3 : 1);
  for (;;) {
    const byte = lexer.skipUntil(raw ? RAW_STRING_STOPS : STRING_STOPS);
    if (byte === EOF || byte === NEWLINE) return lexer.warnUnclosed("string", start);
    if (byte === BACKSLASH) lexer.advance(2);
    else if (byte === DOLLAR) {
      if (lexer.skipRun(DOLLAR) >= dollars) acceptInterpolation(lexer, INTERPOLATION);
    } else if (!raw) return lexer.advance();
    else if (lexer.skipRun(DOUBLE_QUOTE) >= 3) return;
  }
}
