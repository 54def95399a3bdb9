import type { Lexer } from "../base.js";
import { BLANKS, DOUBLE_QUOTE, has, WHITESPACE } from "../bytes.js";
import { DOUBLE_QUOTED, type Quote, quote } from "../quote.js";

/** These take the next word as a name or a character, whatever it would mean otherwise. */
const QUOTING_WORDS = [":", "'", "[']", "char", "[char]", "postpone", "[compile]"];
const PLAIN_TEXT = quote({ open: '"', escape: null });
const PRINTED_TEXT = quote({ open: ".(", close: ")", escape: null });

/** Forth has no punctuation: a comment or a string is opened by a whole word between white space. */
export function lexForth(lexer: Lexer): void {
  for (lexer.skipWhile(WHITESPACE); !lexer.done(); lexer.skipWhile(WHITESPACE)) {
    if (atWholeWord(lexer, "\\")) lexer.readLineComment(1);
    else if (atWholeWord(lexer, "\\g") || atWholeWord(lexer, "#!")) lexer.readLineComment(2);
    else if (atWholeWord(lexer, "(")) lexer.readBlockComment("(", ")");
    else if (atQuotingWord(lexer)) skipWordPair(lexer);
    else skipWord(lexer);
  }
}

function atWholeWord(lexer: Lexer, word: string): boolean {
  const end = lexer.pos + word.length;
  return lexer.atAnyCase(word) && (lexer.atLineEnd(end) || has(BLANKS, lexer.byteAt(end)));
}

function atQuotingWord(lexer: Lexer): boolean {
  for (const word of QUOTING_WORDS) if (atWholeWord(lexer, word)) return true;
  return false;
}

function skipWordPair(lexer: Lexer): void {
  lexer.skipUntil(WHITESPACE);
  lexer.skipWhile(BLANKS);
  lexer.skipUntil(WHITESPACE);
}

/** Text that a word parses ends with its line at the latest, which is not an error. */
function skipWord(lexer: Lexer): void {
  const text = skipTextOpener(lexer);
  if (text) lexer.skipQuotedRest(text);
}

/** Passes a word, and returns the kind of text that it opens: `s"`, `abort"`, `s\"`, `.(` or a leading `"`. */
function skipTextOpener(lexer: Lexer): Quote | undefined {
  const start = lexer.pos;
  if (lexer.accept('"')) return DOUBLE_QUOTED;
  lexer.skipUntil(WHITESPACE);
  if (lexer.at(".(", start)) return lexer.pos === start + 2 ? PRINTED_TEXT : undefined;
  if (lexer.peek(-1) !== DOUBLE_QUOTE || lexer.at("'", start)) return undefined;
  return lexer.at('\\"', lexer.pos - 2) ? DOUBLE_QUOTED : PLAIN_TEXT;
}
