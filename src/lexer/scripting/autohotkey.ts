import type { Lexer } from "../base.js";
import { BLANKS, byteSet, CLOSE_PAREN, has, OPEN_PAREN, SEMICOLON } from "../bytes.js";
import { restIsBlank } from "../constructs/indentation.js";

const LINE_STOPS = byteSet(";\n");
const COMMENTS_OPTION = /(?:^|\s)(?:c|com|comments?)(?:\s|$)/i;
const JOIN_OPTION = /\bjoin\S*/i;

/** AutoHotkey takes comments out line by line before it reads any string, so quotes hide nothing. */
export function lexAutoHotkey(lexer: Lexer): void {
  while (!lexer.done()) {
    lexer.skipWhile(BLANKS);
    if (lexer.at("/*")) readBlockComment(lexer);
    else if (lexer.peek() === OPEN_PAREN) skipContinuationSection(lexer);
    lexRestOfLine(lexer);
  }
}

function lexRestOfLine(lexer: Lexer): void {
  skipToComment(lexer);
  if (lexer.peek() === SEMICOLON) lexer.readLineComment(1);
  lexer.advance();
}

/** Stops on a semicolon that begins the line or follows a blank, or else at the line's end. */
function skipToComment(lexer: Lexer): void {
  while (lexer.skipUntil(LINE_STOPS) === SEMICOLON && !lexer.atLineStart() && !has(BLANKS, lexer.peek(-1))) lexer.pos++;
}

/** The closer counts at the start or the end of a line. The last comment of a file needs none. */
function readBlockComment(lexer: Lexer): void {
  const start = lexer.pos;
  const textStart = start + "/*".length;
  lexer.pos = textStart;
  while (lexer.skipPast("*/")) {
    if (lexer.firstOnLine(lexer.pos - 2) || restIsBlank(lexer)) {
      return lexer.emit("block", start, textStart, lexer.pos - 2);
    }
  }
  lexer.emit("block", start, textStart);
}

/** The lines between `(` and `)` are text, unless the opening line is an expression or asks for comments. */
function skipContinuationSection(lexer: Lexer): void {
  const start = lexer.pos;
  skipToComment(lexer);
  const options = lexer.text(start + 1).replace(JOIN_OPTION, "");
  if (options.includes(")") || options.includes("(") || options.startsWith("::")) return;
  const allowsComments = COMMENTS_OPTION.test(options);
  lexRestOfLine(lexer);
  while (!lexer.done()) {
    lexer.skipWhile(BLANKS);
    if (lexer.peek() === CLOSE_PAREN) return;
    if (allowsComments) lexRestOfLine(lexer);
    else lexer.skipLine();
  }
  lexer.warnUnclosed("continuation section", start);
}
