import type { Lexer } from "../base.js";
import {
  AT,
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
  WHITESPACE,
  WORD,
} from "../bytes.js";
import { bracketedCode, type Code, codeLexer } from "../constructs/code.js";
import { closerOf } from "../constructs/delimited.js";
import { acceptInterpolation } from "../constructs/interpolation.js";
import { restIsBlank } from "../constructs/indentation.js";
import type { TargetLexer } from "../language.js";
import type { Comment, Span } from "../tokens.js";

const DOC_ATTRIBUTE = /^@(?:module|type)?doc +(?:~[sS](?=[/|"'([{<])|(?="))/;
const TEMPLATE_SIGILS = new Map(Object.entries({ "~H": "heex", "~L": "eex", "~E": "eex" }));
const SIGIL_NAME = byteSet("", LETTERS, DIGITS);
const SIGIL_DELIMITERS = byteSet("/|\"'([{<");
const HEREDOC_DELIMITERS = ['"""', "'''"];
const LITERAL_STOPS = byteSet("/|\"')]}>\\#\n");
const ELIXIR: Code = { openers: "#\"'?~@", step };
const INTERPOLATION = { open: "#{", skip: bracketedCode(ELIXIR, "{}") };

export const lexElixir: TargetLexer = codeLexer(ELIXIR);

function step(lexer: Lexer, byte: number): void {
  if (byte === HASH) lexer.readLineComment(1);
  else if (byte === QUESTION) skipQuestionMark(lexer);
  else if (byte === AT) readAttribute(lexer);
  else if (byte === TILDE) skipSigil(lexer);
  else skipLiteral(lexer, lexer.pos, true);
}

/** It ends a name (`empty?`) or makes a code point of the next character (`?#`). */
function skipQuestionMark(lexer: Lexer): void {
  if (has(WORD, lexer.peek(-1))) lexer.pos++;
  else lexer.advance(lexer.peek(1) === BACKSLASH ? 3 : 2);
}

/** A doc comment takes in its attribute, which cannot stand without it. */
function readAttribute(lexer: Lexer): void {
  const start = lexer.pos;
  const opener = lexer.firstOnLine() ? DOC_ATTRIBUTE.exec(lexer.text(start, start + 32))?.[0] : undefined;
  if (opener === undefined) return lexer.advance();
  lexer.advance(opener.length);
  const { text, end, comments } = literalAt(lexer, !opener.endsWith("S"));
  const next = lexer.runEnd(WHITESPACE, end);
  const endsLine = restIsBlank(lexer, end) || lexer.byteAt(next) === HASH;
  lexer.pos = end;
  if (text && endsLine && !lexer.at("<>", next) && !lexer.at("|>", next))
    lexer.emit("docstring", start, text.start, text.end);
  else for (const comment of comments) lexer.adopt(comment);
}

function skipSigil(lexer: Lexer): void {
  const start = lexer.pos++;
  if (lexer.skipWhile(SIGIL_NAME) === 0 || !has(SIGIL_DELIMITERS, lexer.peek())) return;
  const template = TEMPLATE_SIGILS.get(lexer.text(start));
  if (template === undefined) {
    skipLiteral(lexer, start, !has(UPPER_CASE, lexer.byteAt(start + 1)));
    return;
  }
  const { text, end } = literalAt(lexer, false);
  if (text) {
    lexer.pos = text.start;
    lexer.embed(template, text.end);
  }
  lexer.pos = end;
}

/** The literal whose delimiter is at the cursor, which does not move. One that is never closed has no `text`. */
function literalAt(lexer: Lexer, interpolated: boolean): { text?: Span; end: number; comments: Comment[] } {
  const width = HEREDOC_DELIMITERS.find((delimiter) => lexer.at(delimiter))?.length ?? 1;
  let text: Span | undefined;
  const comments = lexer.lexApart(lexer.bytes.subarray(lexer.pos), (apart) => {
    if (skipLiteral(apart, 0, interpolated)) text = { start: lexer.pos + width, end: lexer.pos + apart.pos - width };
  });
  return { text, end: text ? text.end + width : lexer.end, comments };
}

/** Starts on the delimiter, and returns whether it was closed. Brackets do not nest, and a heredoc's closer is first on its line. */
function skipLiteral(lexer: Lexer, start: number, interpolated: boolean): boolean {
  const heredocCloser = HEREDOC_DELIMITERS.find((delimiter) => lexer.at(delimiter));
  const closer = heredocCloser ? EOF : closerOf(lexer.peek());
  lexer.advance(heredocCloser?.length ?? 1);
  for (let byte = lexer.skipUntil(LITERAL_STOPS); byte !== EOF; byte = lexer.skipUntil(LITERAL_STOPS)) {
    if (byte === closer) return lexer.next() === closer;
    if (interpolated && acceptInterpolation(lexer, INTERPOLATION)) continue;
    if (byte === NEWLINE && heredocCloser) {
      lexer.pos = lexer.runEnd(BLANKS, lexer.pos + 1);
      if (lexer.accept(heredocCloser)) return true;
    } else lexer.advance(byte === BACKSLASH && lexer.peek(1) !== NEWLINE ? 2 : 1);
  }
  lexer.warnUnclosed("string", start);
  return false;
}
