// Typst has three modes: markup, code after a `#`, and mathematics. Only the last two have strings.
import type { Lexer } from "../base.js";
import {
  BACKSLASH,
  BACKTICK,
  BLANKS,
  byteSet,
  CLOSE_BRACKET,
  DOLLAR,
  DOT,
  DOUBLE_QUOTE,
  EOF,
  has,
  HASH,
  NEWLINE,
  OPEN_BRACE,
  OPEN_BRACKET,
  OPEN_PAREN,
  SEMICOLON,
  SLASH,
  WORD,
} from "../bytes.js";
import { BRACKETS, bracketedCode, type Code, depthChange, skipShebang } from "../constructs/code.js";
import { WordTable } from "../constructs/word-table.js";
import { DOUBLE_QUOTED_MULTILINE } from "../quote.js";

const MARKUP_STOPS = byteSet("/\\`#$[]");
const MATH_STOPS = byteSet('/\\"#$');
const CODE: Code = { openers: '/"`$[', step: stepCode };
const STATEMENT_STOPS = byteSet(`${CODE.openers};\n`, BRACKETS);
const NAME = byteSet("-", WORD);
const LINK = byteSet("!#$%&*+,-./:;=?@~'", WORD);
const KEYWORDS = new WordTable({ statement: "let set show import include return", control: "if for while" });
const skipParens = bracketedCode(CODE, "()");
const skipBraces = bracketedCode(CODE, "{}");

export function lexTypst(lexer: Lexer): void {
  skipShebang(lexer);
  while (!lexer.done()) skipMarkup(lexer);
}

/** Consumes markup, up to and with a `]` that it did not open. Returns false if the file ends first. */
function skipMarkup(lexer: Lexer): boolean {
  for (let depth = 1; depth > 0;) {
    const byte = lexer.skipUntil(MARKUP_STOPS);
    if (byte === EOF) return false;
    if (byte === OPEN_BRACKET || byte === CLOSE_BRACKET) depth += depthChange(lexer.next());
    else if (lexer.at("http://", lexer.pos - 5) || lexer.at("https://", lexer.pos - 6)) skipLink(lexer);
    else if (byte === BACKTICK || byte === DOLLAR) stepCode(lexer, byte);
    else stepText(lexer, byte);
  }
  return true;
}

function skipLink(lexer: Lexer): void {
  for (let depth = 0; ; lexer.advance()) {
    lexer.skipWhile(LINK);
    if (lexer.at("(") || lexer.at("[")) depth++;
    else if (depth-- === 0 || !(lexer.at(")") || lexer.at("]"))) return;
  }
}

/** The opening `$` is already consumed. */
function skipMath(lexer: Lexer): boolean {
  for (let byte = lexer.skipUntil(MATH_STOPS); byte !== EOF; byte = lexer.skipUntil(MATH_STOPS)) {
    if (lexer.accept("$")) return true;
    if (byte === DOUBLE_QUOTE) lexer.skipQuoted(DOUBLE_QUOTED_MULTILINE);
    else stepText(lexer, byte);
  }
  return false;
}

/** What markup and mathematics share. */
function stepText(lexer: Lexer, byte: number): void {
  if (byte === BACKSLASH) lexer.advance(2);
  else if (byte === HASH) skipEmbeddedCode(lexer);
  else readSlash(lexer, "markup");
}

function readSlash(lexer: Lexer, kind: "block" | "markup"): void {
  if (lexer.at("//")) lexer.readLineComment(2);
  else if (lexer.at("/*")) lexer.readNestedComment("/*", "*/", kind);
  else lexer.advance();
}

/** Starts on a slash, or on what opens a literal or a group. */
function stepCode(lexer: Lexer, byte: number): void {
  if (byte === SLASH) readSlash(lexer, "block");
  else if (byte === DOUBLE_QUOTE) lexer.skipQuoted(DOUBLE_QUOTED_MULTILINE);
  else if (byte === BACKTICK) skipRawText(lexer);
  else if (byte === DOLLAR) skipGroup(lexer, skipMath, "equation");
  else if (byte === OPEN_BRACKET) skipGroup(lexer, skipMarkup, "content block");
  else skipGroup(lexer, byte === OPEN_BRACE ? skipBraces : skipParens, "bracket");
}

function skipGroup(lexer: Lexer, skipRest: (lexer: Lexer) => boolean, construct: string): void {
  const start = lexer.pos;
  lexer.advance();
  lexer.enter();
  if (!skipRest(lexer)) lexer.warnUnclosed(construct, start);
  lexer.leave();
}

/** Two backticks are an empty raw text. Any other run is closed by as many. */
function skipRawText(lexer: Lexer): void {
  const start = lexer.pos;
  const length = lexer.skipRun(BACKTICK);
  if (length === 2) return;
  while (!lexer.done()) {
    lexer.pos = lexer.findByte(BACKTICK);
    const run = lexer.skipRun(BACKTICK);
    if (run < length) continue;
    lexer.pos -= run - length;
    return;
  }
  lexer.warnUnclosed("raw text", start);
}

/** Starts on the `#`. Without a keyword, the code is one term with its calls and fields. */
function skipEmbeddedCode(lexer: Lexer): void {
  lexer.advance();
  while (lexer.accept("context ")) lexer.skipWhile(BLANKS);
  const start = lexer.pos;
  lexer.skipWhile(NAME);
  const keyword = KEYWORDS.kindOf(lexer, start);
  if (keyword) return skipStatement(lexer, keyword === "control");
  if (lexer.pos === start) {
    if (!lexer.at('"') && depthChange(lexer.peek()) <= 0) return;
    stepCode(lexer, lexer.peek());
  }
  for (let byte = lexer.peek(); ; byte = lexer.peek()) {
    if (byte === OPEN_PAREN || byte === OPEN_BRACKET) stepCode(lexer, byte);
    else if (byte === DOT && has(WORD, lexer.peek(1))) lexer.pos = lexer.runEnd(NAME, lexer.pos + 1);
    else return;
  }
}

/** A statement ends with its line. `if`, `for` and `while` end sooner, with a block that no `else` follows. */
function skipStatement(lexer: Lexer, endsWithBlock: boolean): void {
  for (;;) {
    const byte = lexer.skipUntil(STATEMENT_STOPS);
    if (byte === EOF || byte === NEWLINE || byte === SEMICOLON || depthChange(byte) < 0) return;
    stepCode(lexer, byte);
    const isBlock = byte === OPEN_BRACKET || byte === OPEN_BRACE;
    if (endsWithBlock && isBlock && !lexer.atWord("else", lexer.runEnd(BLANKS))) return;
  }
}
