import type { Lexer } from "../base.js";
import {
  BACKSLASH,
  BACKTICK,
  BLANKS,
  byteSet,
  DOLLAR,
  DOUBLE_QUOTE,
  EOF,
  has,
  HASH,
  OPEN_BRACE,
  OPEN_BRACKET,
  QUESTION,
  SINGLE_QUOTE,
  UNDERSCORE,
  WORD,
} from "../bytes.js";
import { bracketedCode, type Code, codeLexer } from "../constructs/code.js";
import { skipHeredocBody } from "../constructs/heredoc.js";
import type { TargetLexer } from "../language.js";
import { SINGLE_QUOTED_MULTILINE } from "../quote.js";

const PHP: Code = { openers: "#/\"'`<", step };
const TAG_STOPS = byteSet(`${PHP.openers}?_`);
const LINE_COMMENT_STOPS = byteSet("?\n");
const STRING_STOPS = byteSet('"`\\{$');
const lexHeredocText = codeLexer({ openers: "\\{$", step: skipStringPart });
const HALT = "__halt_compiler";
const skipExpression = bracketedCode(PHP, "{}");

/** Code whose end is already known. */
export const lexPhpFragment: TargetLexer = codeLexer(PHP);
/** The opening parenthesis is already consumed. */
export const skipPhpArguments: TargetLexer = bracketedCode(PHP, "()");

/** Lexes code whose opening tag is already consumed, up to and including `?>`, which the last tag may leave out. */
export function lexPhpCode(lexer: Lexer): void {
  for (let byte = lexer.skipUntil(TAG_STOPS); byte !== EOF; byte = lexer.skipUntil(TAG_STOPS)) {
    if (byte === QUESTION && lexer.accept("?>")) return;
    if (byte === UNDERSCORE && atHalt(lexer)) lexer.pos = lexer.end;
    else step(lexer, byte);
  }
}

function step(lexer: Lexer, byte: number): void {
  if (byte === SINGLE_QUOTE) lexer.skipQuoted(SINGLE_QUOTED_MULTILINE);
  else if (byte === DOUBLE_QUOTE || byte === BACKTICK) skipInterpolatedString(lexer);
  else if (byte === HASH && lexer.peek(1) !== OPEN_BRACKET) readLineComment(lexer, 1);
  else if (lexer.at("//")) readLineComment(lexer, 2);
  else if (lexer.at("/*")) lexer.readBlockComment("/*", "*/");
  else if (lexer.at("<<<")) skipHeredoc(lexer);
  else lexer.pos++;
}

/** All that follows `__halt_compiler();` is data. */
function atHalt(lexer: Lexer): boolean {
  if (!lexer.atAnyCase(HALT) || has(WORD, lexer.peek(-1))) return false;
  return lexer.at("(", lexer.runEnd(BLANKS, lexer.pos + HALT.length));
}

/** It ends with its line or at `?>`. */
function readLineComment(lexer: Lexer, openerLength: number): void {
  const start = lexer.pos;
  while (lexer.skipUntil(LINE_COMMENT_STOPS) === QUESTION && !lexer.at("?>")) lexer.pos++;
  lexer.emit("line", start, start + openerLength);
}

function skipInterpolatedString(lexer: Lexer): void {
  const start = lexer.pos;
  const quote = lexer.next();
  for (let byte = lexer.skipUntil(STRING_STOPS); byte !== quote; byte = lexer.skipUntil(STRING_STOPS)) {
    if (byte === EOF) return lexer.warnUnclosed("string", start);
    skipStringPart(lexer, byte);
  }
  lexer.pos++;
}

/** Skips an escape, `{$…}` or `${…}`, or else one byte. */
function skipStringPart(lexer: Lexer, byte: number): void {
  if (byte === BACKSLASH) return lexer.advance(2);
  const next = lexer.peek(1);
  if (!(byte === OPEN_BRACE && next === DOLLAR) && !(byte === DOLLAR && next === OPEN_BRACE)) return lexer.advance();
  lexer.pos += 2;
  lexer.descend(skipExpression);
}

/** The closing tag may be indented, and code may follow it on its line. */
function skipHeredoc(lexer: Lexer): void {
  const start = lexer.pos;
  lexer.pos = lexer.runEnd(BLANKS, start + "<<<".length);
  const raw = lexer.accept("'");
  const quoted = raw || lexer.accept('"');
  const tagStart = lexer.pos;
  lexer.skipWhile(WORD);
  const tag = lexer.text(tagStart);
  if (quoted) lexer.advance();
  if (tag === "" || !lexer.atLineEnd()) return;
  lexer.advance();
  skipHeredocBody(lexer, {
    start,
    delimiter: tag,
    indent: BLANKS,
    closesAt: endsWord,
    lexBody: raw ? undefined : lexHeredocText,
  });
}

function endsWord(lexer: Lexer, offset: number): boolean {
  return !has(WORD, lexer.byteAt(offset));
}
