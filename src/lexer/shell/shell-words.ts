// Where the shell's words begin and end, which decides what a `#`, a keyword or a `<<` means.
import type { Lexer } from "../base.js";
import {
  BACKSLASH,
  BLANKS,
  byteSet,
  CLOSE_BRACKET,
  CLOSE_PAREN,
  EOF,
  has,
  LESS_THAN,
  WHITESPACE,
  WORD,
} from "../bytes.js";
import type { Heredoc } from "../constructs/heredoc.js";

const WORD_BREAKS = byteSet(";&|()<>", WHITESPACE);
const PATTERN_PUNCTUATION = byteSet("(|)");
const PATTERN_ENDS = byteSet("", PATTERN_PUNCTUATION, WHITESPACE);
const COMMENT_TEXT = byteSet("", WORD, BLANKS);
const BEFORE_COMMAND = byteSet("\n;&|(){}!");
const KEYWORDS_BEFORE_COMMAND = new Set("if then elif else fi while until do done in esac time".split(" "));
const QUOTES = byteSet("'\"");
const TABS = byteSet("\t");

/** On an unquoted `#`: it opens a comment only at the start of a word. */
export function atComment(lexer: Lexer): boolean {
  const before = lexer.peek(-1);
  if (before === EOF) return true;
  // In zsh, `(a)##` repeats a group.
  if (before === CLOSE_PAREN) return lexer.atLineEnd(lexer.pos + 1) || has(COMMENT_TEXT, lexer.peek(1));
  if (!has(PATTERN_PUNCTUATION, before)) return has(WORD_BREAKS, before);
  // zsh's patterns have flags and alternatives, as in `(#i)a` and `(a|#b)`.
  let end = lexer.pos;
  while (end < lexer.end && !has(PATTERN_ENDS, lexer.byteAt(end))) end++;
  return !has(PATTERN_PUNCTUATION, lexer.byteAt(end));
}

/** Whether `word` stands here alone, and where a command may begin. */
export function atKeyword(lexer: Lexer, word: string): boolean {
  if (!lexer.at(word) || !has(WORD_BREAKS, lexer.peek(-1)) || !has(WORD_BREAKS, lexer.peek(word.length))) return false;
  const previousEnd = lexer.runStart(BLANKS);
  return (
    has(BEFORE_COMMAND, lexer.byteAt(previousEnd - 1)) ||
    KEYWORDS_BEFORE_COMMAND.has(lexer.text(lexer.runStart(WORD, previousEnd), previousEnd))
  );
}

/** On a `<`: consumes the operator, and for a heredoc its delimiter. `lexBody` is for a body that is expanded. */
export function readHeredocOperator(lexer: Lexer, lexBody: (lexer: Lexer) => void): Heredoc | undefined {
  const start = lexer.pos;
  if (lexer.skipRun(LESS_THAN) !== 2) return undefined;
  const indent = lexer.accept("-") ? TABS : undefined;
  lexer.skipWhile(BLANKS);
  const wordStart = lexer.pos;
  const delimiter = readDelimiter(lexer);
  const quoted = delimiter.length < lexer.pos - wordStart;
  // A shift in a subscript, as in `a[1<<2]=b`, has the same look.
  const isShift = delimiter.includes("]") || lexer.byteAt(lexer.runEnd(BLANKS)) === CLOSE_BRACKET;
  if (!quoted && (delimiter === "" || isShift)) return undefined;
  return { start, delimiter, indent, closesAt, lexBody: quoted ? undefined : lexBody };
}

/** Consumes a word, and returns it without its quoting. */
function readDelimiter(lexer: Lexer): string {
  let delimiter = "";
  let openQuote: number | undefined;
  while (!lexer.atLineEnd() && (openQuote !== undefined || !has(WORD_BREAKS, lexer.peek()))) {
    const byte = lexer.next();
    if (byte === openQuote) openQuote = undefined;
    else if (openQuote !== undefined) delimiter += String.fromCharCode(byte);
    else if (has(QUOTES, byte)) openQuote = byte;
    else if (byte !== BACKSLASH) delimiter += String.fromCharCode(byte);
    else if (!lexer.accept("\n") && !lexer.done()) delimiter += String.fromCharCode(lexer.next());
  }
  return delimiter;
}

/** bash lets the `)` of a substitution follow the delimiter. */
function closesAt(lexer: Lexer, offset: number): boolean {
  return lexer.atLineEnd(offset) || lexer.byteAt(offset) === CLOSE_PAREN;
}
