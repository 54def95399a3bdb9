import type { Lexer } from "../base.js";
import {
  AT,
  BLANKS,
  byteSet,
  DOLLAR,
  DOUBLE_QUOTE,
  EOF,
  has,
  HASH,
  NEWLINE,
  SINGLE_QUOTE,
  STAR,
  WORD,
} from "../bytes.js";
import { bracketedCode } from "../constructs/code.js";
import { type Heredoc, skipHeredocBodies } from "../constructs/heredoc.js";
import { restIsBlank } from "../constructs/indentation.js";
import { SlashRegexes } from "../constructs/slash-regex.js";
import { WordTable } from "../constructs/word-table.js";
import { quote, SINGLE_QUOTED_MULTILINE } from "../quote.js";

const STOPS = byteSet("#\"'/@\n");
const OPERAND_ENDS = byteSet(")]\"'");
const TAG_ENDS = byteSet(":/)\n");
const END_MARGIN = byteSet("|-", BLANKS);
const KEYWORDS = new WordTable({ beforeOperand: "and case elsif if in node or unless" });
const DOUBLE_QUOTED = quote({
  open: '"',
  multiline: true,
  interpolation: { open: "${", skip: bracketedCode({ openers: "\"'", step: skipString }, "{}") },
});

export function lexPuppet(lexer: Lexer): void {
  const regexes = new SlashRegexes(lexer, false);
  const heredocs: Heredoc[] = [];
  for (let byte = lexer.skipUntil(STOPS); byte !== EOF; byte = lexer.skipUntil(STOPS)) {
    if (byte === HASH) lexer.readLineComment(1);
    else if (byte === DOUBLE_QUOTE || byte === SINGLE_QUOTE) skipString(lexer, byte);
    else if (byte === AT) skipHeredocOpener(lexer, heredocs);
    else if (byte === NEWLINE) skipLineBreak(lexer, heredocs);
    else if (lexer.peek(1) === STAR) lexer.readBlockComment("/*", "*/");
    else if (expectsOperand(lexer)) regexes.skip();
    else lexer.pos++;
  }
}

function skipString(lexer: Lexer, byte: number): void {
  lexer.skipQuoted(byte === DOUBLE_QUOTE ? DOUBLE_QUOTED : SINGLE_QUOTED_MULTILINE);
}

function expectsOperand(lexer: Lexer): boolean {
  const end = lexer.runStart(BLANKS);
  const start = lexer.runStart(WORD, end);
  if (start === end) return !has(OPERAND_ENDS, lexer.byteAt(end - 1));
  return lexer.byteAt(start - 1) !== DOLLAR && KEYWORDS.kindOf(lexer, start, end) !== undefined;
}

/** `@("TAG":syntax/escapes)`, in which only the tag is required. */
function skipHeredocOpener(lexer: Lexer, heredocs: Heredoc[]): void {
  const start = lexer.pos;
  if (!lexer.accept("@(")) return lexer.advance();
  lexer.skipUntil(TAG_ENDS);
  const tag = lexer.text(start + "@(".length).replaceAll('"', "");
  heredocs.push({ start, delimiter: tag.trim(), indent: END_MARGIN, closesAt: restIsBlank });
  while (!lexer.atLineEnd() && !lexer.accept(")")) lexer.pos++;
}

function skipLineBreak(lexer: Lexer, heredocs: Heredoc[]): void {
  if (heredocs.length > 0) skipHeredocBodies(lexer, heredocs);
  else lexer.pos++;
}
