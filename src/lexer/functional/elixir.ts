import type { Lexer } from "../base.js";
import {
  BACKSLASH,
  BLANKS,
  byteSet,
  DIGITS,
  EOF,
  has,
  HASH,
  LETTERS,
  NEWLINE,
  QUESTION,
  TILDE,
  UPPER_CASE,
  WORD,
} from "../bytes.js";
import { bracketedCode, type Code, codeLexer } from "../constructs/code.js";
import { closerOf } from "../constructs/delimited.js";
import { acceptInterpolation } from "../constructs/interpolation.js";
import type { TargetLexer } from "../language.js";

const SIGIL_NAME = byteSet("", LETTERS, DIGITS);
const SIGIL_DELIMITERS = byteSet("/|\"'([{<");
const HEREDOC_DELIMITERS = ['"""', "'''"];
const LITERAL_STOPS = byteSet("/|\"')]}>\\#\n");
const ELIXIR: Code = { openers: "#\"'?~", step };
const INTERPOLATION = { open: "#{", skip: bracketedCode(ELIXIR, "{}") };

export const lexElixir: TargetLexer = codeLexer(ELIXIR);

function step(lexer: Lexer, byte: number): void {
  if (byte === HASH) lexer.readLineComment(1);
  else if (byte === QUESTION) skipQuestionMark(lexer);
  else if (byte === TILDE) skipSigil(lexer);
  else skipLiteral(lexer, lexer.pos, true);
}

/** It ends a name (`empty?`) or makes a code point of the next character (`?#`). */
function skipQuestionMark(lexer: Lexer): void {
  if (has(WORD, lexer.peek(-1))) lexer.pos++;
  else lexer.advance(lexer.peek(1) === BACKSLASH ? 3 : 2);
}

function skipSigil(lexer: Lexer): void {
  const start = lexer.pos++;
  if (lexer.skipWhile(SIGIL_NAME) > 0 && has(SIGIL_DELIMITERS, lexer.peek())) {
    skipLiteral(lexer, start, !has(UPPER_CASE, lexer.byteAt(start + 1)));
  }
}

/** Starts on the delimiter. Brackets do not nest, and a heredoc's closer is first on its line. */
function skipLiteral(lexer: Lexer, start: number, interpolated: boolean): void {
  const heredocCloser = HEREDOC_DELIMITERS.find((delimiter) => lexer.at(delimiter));
  const closer = heredocCloser ? EOF : closerOf(lexer.peek());
  lexer.advance(heredocCloser?.length ?? 1);
  for (let byte = lexer.skipUntil(LITERAL_STOPS); byte !== EOF; byte = lexer.skipUntil(LITERAL_STOPS)) {
    if (byte === closer) return lexer.advance();
    if (interpolated && acceptInterpolation(lexer, INTERPOLATION)) continue;
    if (byte === NEWLINE && heredocCloser) {
      lexer.pos = lexer.runEnd(BLANKS, lexer.pos + 1);
      if (lexer.accept(heredocCloser)) return;
    } else lexer.advance(byte === BACKSLASH && lexer.peek(1) !== NEWLINE ? 2 : 1);
  }
  lexer.warnUnclosed("string", start);
}
