// Formats with a setting on each line.
import type { Lexer } from "../base.js";
import {
  BANG,
  BLANKS,
  byteOf,
  byteSet,
  DOUBLE_QUOTE,
  EQUALS,
  has,
  HASH,
  EOF,
  SINGLE_QUOTE,
  BACKTICK,
} from "../bytes.js";
import { forEachLine } from "../constructs/indentation.js";
import { continuedLineEnd, startsWord } from "../constructs/lines.js";
import type { TargetLexer } from "../language.js";
import { DOUBLE_QUOTED_MULTILINE, quote } from "../quote.js";
import { rowLexer } from "../row.js";

const ENV_STOPS = byteSet("=#\n");
const ENV_VALUE_STOPS = byteSet("#\n");
const ENV_QUOTES = new Map([
  [DOUBLE_QUOTE, DOUBLE_QUOTED_MULTILINE],
  [SINGLE_QUOTE, quote({ open: "'", escape: null, multiline: true })],
  [BACKTICK, quote({ open: "`", escape: null, multiline: true })],
]);

/** Reads a `#` comment if the cursor is where `allowed` says that one may begin. */
function hashComments(allowed: (lexer: Lexer) => boolean): TargetLexer {
  return rowLexer({ constructs: { "#": (lexer) => (allowed(lexer) ? lexer.readLineComment(1) : lexer.advance()) } });
}

/** A pattern may hold a `#` anywhere but in the first column. */
export const lexIgnoreFile: TargetLexer = hashComments((lexer) => lexer.atLineStart());

/** A comment begins at any word, and there are no strings. */
export const lexWordComments: TargetLexer = hashComments(startsWord);

/** For formats whose comments are whole lines, which begin with one of `openers`. */
export function wholeLineLexer(openers: string): TargetLexer {
  const set = byteSet(openers);
  return (lexer) =>
    forEachLine(lexer, () => {
      if (has(set, lexer.peek())) lexer.readLineComment(1);
    });
}

export function lexProperties(lexer: Lexer): void {
  forEachLine(lexer, () => {
    if (lexer.peek() === HASH || lexer.peek() === BANG) lexer.readLineComment(1);
    else lexer.pos = continuedLineEnd(lexer);
  });
}

/** INI has no one parser. This takes what most accept. */
export const lexIni: TargetLexer = wordCommentLexer("#;", '"');

export const lexPlainConfig: TargetLexer = wordCommentLexer("#", "\"'");

/** A comment opens at the start of a word, outside quotes. A quote that its line does not close is text. */
function wordCommentLexer(openers: string, marks: string): TargetLexer {
  const stops = byteSet(openers + marks);
  const quotes = new Map(Array.from(marks, (open) => [byteOf(open), quote({ open, escape: null })]));
  return (lexer) => {
    for (let byte = lexer.skipUntil(stops); byte !== EOF; byte = lexer.skipUntil(stops)) {
      const quoted = quotes.get(byte);
      if (!quoted && startsWord(lexer)) lexer.readLineComment(1);
      else {
        const after = ++lexer.pos;
        if (quoted && !lexer.skipQuotedRest(quoted)) lexer.pos = after;
      }
    }
  };
}

/** Quotes count only at the start of a value, where they may hold many lines. */
export function lexDotenv(lexer: Lexer): void {
  for (; !lexer.done(); lexer.skipLine()) {
    if (lexer.skipUntil(ENV_STOPS) === EQUALS) skipDotenvValue(lexer);
    if (lexer.peek() === HASH) lexer.readLineComment(1);
  }
}

/** Starts on the `=`, and stops on a comment or at the end of a line. */
function skipDotenvValue(lexer: Lexer): void {
  lexer.advance();
  lexer.skipWhile(BLANKS);
  const quoted = ENV_QUOTES.get(lexer.peek());
  if (quoted) lexer.skipQuoted(quoted);
  while (lexer.skipUntil(ENV_VALUE_STOPS) === HASH && !startsWord(lexer)) lexer.advance();
}
