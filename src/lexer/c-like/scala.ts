import type { Lexer } from "../base.js";
import {
  BACKSLASH,
  BACKTICK,
  byteSet,
  DOLLAR,
  DOUBLE_QUOTE,
  EOF,
  GREATER_THAN,
  has,
  LESS_THAN,
  LETTERS,
  NEWLINE,
  OPEN_BRACE,
  SINGLE_QUOTE,
  SLASH,
  WHITESPACE,
  WORD,
} from "../bytes.js";
import { skipCharacterLiteral } from "../constructs/character.js";
import { bracketedCode, type Code, codeLexer, readSlashComment } from "../constructs/code.js";
import type { TargetLexer } from "../language.js";
import { quote } from "../quote.js";

const CODE: Code = { openers: "/\"'`<", step };
const STRING_STOPS = byteSet('"$\\\n');
const MULTILINE_STRING_STOPS = byteSet('"$');
const QUOTED_NAME = quote({ open: "`", escape: null });
/** Keywords that a string may touch without their being its interpolator. */
const KEYWORDS = new Set(["case", "else", "return", "then", "yield", "if", "do"]);
const BEFORE_XML = byteSet("({", WHITESPACE);
const XML_TEXT_STOPS = byteSet("<{");
const XML_TAG_STOPS = byteSet(">{\"'");

const skipBlock = bracketedCode(CODE, "{}");

export const lexScala: TargetLexer = codeLexer(CODE);

function step(lexer: Lexer, byte: number): void {
  if (byte === DOUBLE_QUOTE) skipString(lexer);
  else if (byte === SINGLE_QUOTE) skipCharacterLiteral(lexer);
  else if (byte === BACKTICK) lexer.skipQuoted(QUOTED_NAME);
  else if (byte === LESS_THAN && atXml(lexer)) skipXml(lexer);
  else if (byte !== SLASH || !readSlashComment(lexer, "nested")) lexer.advance();
}

/** Starts on the quote. Any name that touches it is an interpolator. */
function skipString(lexer: Lexer): void {
  const start = lexer.pos;
  const interpolated = has(WORD, lexer.peek(-1)) && !KEYWORDS.has(lexer.text(lexer.runStart(WORD)));
  const multiline = lexer.at('"""');
  lexer.advance(multiline ? 3 : 1);
  for (;;) {
    const byte = lexer.skipUntil(multiline ? MULTILINE_STRING_STOPS : STRING_STOPS);
    if (byte === EOF || byte === NEWLINE) return lexer.warnUnclosed("string", start);
    if (byte === BACKSLASH) lexer.advance(lexer.peek(1) === DOLLAR ? 1 : 2);
    else if (byte === DOLLAR) {
      lexer.advance();
      if (interpolated && lexer.next() === OPEN_BRACE) lexer.descend(skipBlock);
    } else if (!multiline) return lexer.advance();
    else if (lexer.skipRun(DOUBLE_QUOTE) >= 3) return;
  }
}

function atXml(lexer: Lexer): boolean {
  return has(BEFORE_XML, lexer.peek(-1)) && (has(LETTERS, lexer.peek(1)) || lexer.at("<!--") || lexer.at("<!["));
}

/** An XML literal is a value, its comments included. Only the code between its braces is lexed. */
function skipXml(lexer: Lexer): void {
  const start = lexer.pos;
  let depth = skipXmlTag(lexer);
  while (depth > 0 && lexer.skipUntil(XML_TEXT_STOPS) !== EOF) {
    if (lexer.peek() === LESS_THAN) depth += skipXmlTag(lexer);
    else if (lexer.skipRun(OPEN_BRACE) % 2 === 1) lexer.descend(skipBlock);
  }
  if (depth > 0) lexer.warnUnclosed("XML literal", start);
}

/** Returns how the tag changes the count of open elements. */
function skipXmlTag(lexer: Lexer): number {
  if (lexer.accept("<!--")) return lexer.skipPast("-->") ? 0 : 1;
  if (lexer.accept("<![")) return lexer.skipPast("]]>") ? 0 : 1;
  if (lexer.accept("<?")) return lexer.skipPast("?>") ? 0 : 1;
  const closing = lexer.at("</");
  while (lexer.skipUntil(XML_TAG_STOPS) !== EOF) {
    const byte = lexer.next();
    if (byte === GREATER_THAN) return closing ? -1 : Number(lexer.peek(-2) !== SLASH);
    if (byte === OPEN_BRACE) lexer.descend(skipBlock);
    else lexer.skipPast(String.fromCharCode(byte));
  }
  return 1;
}
