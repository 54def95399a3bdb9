import type { Lexer } from "../base.js";
import { AMPERSAND, BANG, BLANKS, byteSet, DIGITS, EOF, has, HASH, NEWLINE, TAB, WHITESPACE } from "../bytes.js";
import { headOf, skipIfPaired } from "../constructs/doubtful.js";
import { restIsBlank } from "../constructs/indentation.js";
import { rowLexer, SLASH_STAR } from "../row.js";

/** Free form in a file named as fixed: a statement that starts before column 7. */
const FREE_FORM_SIGNS = /^ {0,4}(?:program|module|subroutine|function|use|implicit|end|integer|real|print)\b/im;
/** Compiler directives look like comments, but the program depends on them. */
const DIRECTIVES = ["$", "dir$", "dec$", "gcc$", "hpf$", "f2py"];

const QUOTES = byteSet("'\"");
const FREE_STOPS = byteSet("!#", QUOTES);
const FIXED_STOPS = byteSet("!\nHh", QUOTES);
const STRING_STOPS = byteSet("&\n", QUOTES);
const DIRECTIVE_STOPS = byteSet("!\n");
const FIXED_COMMENT_MARKERS = byteSet("Cc*");
const BEFORE_HOLLERITH = byteSet(",(/=");
const LABEL = byteSet(" ", DIGITS);
const CONTINUATION_COLUMN = 5;

export function lexFreeFormFortran(lexer: Lexer): void {
  for (let byte = lexer.skipUntil(FREE_STOPS); byte !== EOF; byte = lexer.skipUntil(FREE_STOPS)) {
    if (byte === BANG) readComment(lexer);
    else if (byte !== HASH) skipString(lexer, continueFreeFormString);
    else if (lexer.firstOnLine()) readPreprocessorLine(lexer);
    else lexer.advance();
  }
}

export function lexFixedFormFortran(lexer: Lexer): void {
  if (FREE_FORM_SIGNS.test(headOf(lexer))) {
    lexFreeFormFortran(lexer);
    return;
  }
  readMargin(lexer);
  for (let byte = lexer.skipUntil(FIXED_STOPS); byte !== EOF; byte = lexer.skipUntil(FIXED_STOPS)) {
    if (byte === NEWLINE) {
      lexer.advance();
      readMargin(lexer);
    } else if (byte === BANG) readComment(lexer);
    else if (has(QUOTES, byte)) skipString(lexer, continueFixedFormString);
    else skipHollerith(lexer);
  }
}

/** Starts on the comment's one-byte marker. */
function readComment(lexer: Lexer): void {
  if (atDirective(lexer)) {
    lexer.advance();
    lexer.skipUntil(DIRECTIVE_STOPS);
  } else lexer.readLineComment(1);
}

function atDirective(lexer: Lexer): boolean {
  for (const directive of DIRECTIVES) if (lexer.atAnyCase(directive, lexer.pos + 1)) return true;
  return false;
}

const lexPreprocessorLine = rowLexer({
  blockComments: [SLASH_STAR],
  constructs: { '"': skipIfPaired, "! ": (lexer) => lexer.readLineComment(1) },
});

/** Here `!defined(X)` is an operator, and C's comments count. */
function readPreprocessorLine(lexer: Lexer): void {
  lexer.within(lexer.lineEnd(), lexPreprocessorLine);
}

/** Starts on the quote. `continues` is called on each `&` and line end, and moves on if the string goes on. */
function skipString(lexer: Lexer, continues: (lexer: Lexer) => boolean): void {
  const start = lexer.pos;
  const mark = lexer.next();
  for (let byte = lexer.skipUntil(STRING_STOPS); byte !== EOF; byte = lexer.skipUntil(STRING_STOPS)) {
    if (has(QUOTES, byte)) {
      if (lexer.next() === mark) return;
    } else if (!continues(lexer)) break;
  }
  lexer.warnUnclosed("string", start);
}

/** An `&` that ends the line carries the string over any comment lines to the next line of code. */
function continueFreeFormString(lexer: Lexer): boolean {
  if (lexer.peek() !== AMPERSAND) return false;
  lexer.advance();
  if (!restIsBlank(lexer)) return true;
  for (lexer.skipWhile(WHITESPACE); lexer.peek() === BANG; lexer.skipWhile(WHITESPACE)) readComment(lexer);
  return true;
}

/** The string goes on if the next line of code is marked as a continuation. */
function continueFixedFormString(lexer: Lexer): boolean {
  if (lexer.next() === AMPERSAND) return true;
  while (!readMargin(lexer)) {
    lexer.skipWhile(BLANKS);
    if (lexer.peek() === BANG) readComment(lexer);
    if (!lexer.accept("\n")) return false;
  }
  return true;
}

/** Starts a fixed-form line: reads a comment line, or passes the mark of a continuation and returns true. */
function readMargin(lexer: Lexer): boolean {
  const start = lexer.pos;
  if (has(FIXED_COMMENT_MARKERS, lexer.peek())) readComment(lexer);
  else if (lexer.peek() === HASH) readPreprocessorLine(lexer);
  else if (lexer.peek() === TAB && has(DIGITS, lexer.peek(1))) {
    lexer.advance(2);
    return true;
  } else if (
    lexer.runEnd(LABEL) >= start + CONTINUATION_COLUMN &&
    isContinuationMark(lexer.peek(CONTINUATION_COLUMN))
  ) {
    lexer.advance(CONTINUATION_COLUMN + 1);
    return true;
  }
  return false;
}

function isContinuationMark(byte: number): boolean {
  return byte !== EOF && !has(WHITESPACE, byte);
}

/** Starts on an `H`. In `5HIT'S!`, the count says how many characters of text follow. */
function skipHollerith(lexer: Lexer): void {
  const countStart = lexer.runStart(DIGITS);
  const before = lexer.runStart(BLANKS, countStart) - 1;
  const opensItem = has(BEFORE_HOLLERITH, lexer.byteAt(before)) || lexer.atLineStart(before - CONTINUATION_COLUMN);
  let count = countStart < lexer.pos && opensItem ? Number(lexer.text(countStart)) : 0;
  lexer.advance();
  while (count-- > 0 && !lexer.atLineEnd()) lexer.advance();
}
