import type { Lexer } from "../base.js";
import {
  AT,
  BACKSLASH,
  BLANKS,
  byteSet,
  CLOSE_BRACE,
  COLON,
  DOLLAR,
  DOUBLE_QUOTE,
  EOF,
  HASH,
  NEWLINE,
  OPEN_BRACE,
  SINGLE_QUOTE,
  SLASH,
  WORD,
} from "../bytes.js";
import { skipCharacterLiteral } from "../constructs/character.js";
import { BRACKETS, type Code, codeLexer, depthChange, readSlashComment } from "../constructs/code.js";
import type { TargetLexer } from "../language.js";

export const CSHARP_CODE: Code = { openers: "/\"'#", step };
const STRING_PREFIX = byteSet("$@");
const STRING_STOPS = byteSet('"\\{\n');
const HOLE_STOPS = byteSet(`${CSHARP_CODE.openers}:`, BRACKETS);
const FORMAT_ENDS = byteSet('}"');
/** The rest of such a directive's line is free text. `#!` and `#:` have no name. */
const MESSAGE_DIRECTIVES = new Set(["region", "endregion", "error", "warning", ""]);

export const lexCSharp: TargetLexer = codeLexer(CSHARP_CODE);

function step(lexer: Lexer, byte: number): void {
  if (byte === DOUBLE_QUOTE) skipString(lexer);
  else if (byte === SINGLE_QUOTE) skipCharacterLiteral(lexer);
  else if (byte === HASH) skipDirectiveMessage(lexer);
  else if (byte !== SLASH || !readSlashComment(lexer, "flat")) lexer.advance();
}

function skipDirectiveMessage(lexer: Lexer): void {
  const isDirective = lexer.firstOnLine();
  lexer.advance();
  if (!isDirective) return;
  lexer.skipWhile(BLANKS);
  const name = lexer.pos;
  lexer.skipWhile(WORD);
  if (!MESSAGE_DIRECTIVES.has(lexer.text(name))) return;
  lexer.skipWhile(BLANKS);
  if (!lexer.at("//")) lexer.skipToLineEnd();
}

/** Starts on the quote, and looks behind for `$` and `@`. */
function skipString(lexer: Lexer): void {
  const start = lexer.pos;
  let dollars = 0;
  let verbatim = false;
  for (let offset = lexer.runStart(STRING_PREFIX); offset < start; offset++) {
    if (lexer.byteAt(offset) === DOLLAR) dollars++;
    else verbatim ||= lexer.byteAt(offset) === AT;
  }
  const raw = !verbatim && lexer.at('"""');
  const closed = raw ? skipRawString(lexer, dollars) : skipQuotedString(lexer, verbatim, dollars > 0);
  if (!closed) lexer.warnUnclosed("string", start);
}

function skipQuotedString(lexer: Lexer, verbatim: boolean, interpolated: boolean): boolean {
  lexer.advance();
  for (;;) {
    const byte = lexer.skipUntil(STRING_STOPS);
    if (byte === EOF || (byte === NEWLINE && !verbatim)) return false;
    lexer.advance();
    if (byte === DOUBLE_QUOTE && !(verbatim && lexer.accept('"'))) return true;
    if (byte === BACKSLASH && !verbatim) lexer.advance();
    else if (byte === OPEN_BRACE && interpolated && !lexer.accept("{")) skipHole(lexer);
  }
}

/** It closes with as many quotes as it opened with, and a hole opens with as many braces as there are `dollars`. */
function skipRawString(lexer: Lexer, dollars: number): boolean {
  const quotes = lexer.skipRun(DOUBLE_QUOTE);
  for (let byte = lexer.skipUntil(STRING_STOPS); byte !== EOF; byte = lexer.skipUntil(STRING_STOPS)) {
    const run = lexer.skipRun(byte);
    if (byte === DOUBLE_QUOTE && run >= quotes) return true;
    if (byte === OPEN_BRACE && dollars > 0 && run >= dollars) skipHole(lexer);
  }
  return false;
}

/** The `{` is already consumed. Stops on the `}`. What follows a colon is a format, as in `{date:dd//MM}`. */
function skipHole(lexer: Lexer): void {
  lexer.enter();
  let depth = 0;
  for (let byte = lexer.skipUntil(HOLE_STOPS); byte !== EOF; byte = lexer.skipUntil(HOLE_STOPS)) {
    if (depth <= 0 && (byte === CLOSE_BRACE || byte === COLON)) break;
    depth += depthChange(byte);
    step(lexer, byte);
  }
  lexer.skipUntil(FORMAT_ENDS);
  lexer.leave();
}
