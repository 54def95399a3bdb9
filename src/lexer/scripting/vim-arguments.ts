import type { Lexer } from "../base.js";
import {
  AT,
  BACKSLASH,
  BLANKS,
  byteSet,
  CLOSE_BRACKET,
  DOUBLE_QUOTE,
  EOF,
  has,
  HASH,
  NEWLINE,
  OPEN_BRACE,
  OPEN_BRACKET,
  PIPE,
  SINGLE_QUOTE,
  WORD,
} from "../bytes.js";

/** How a command reads the rest of its line. */
export type Arguments =
  /** Words, which any double quote ends. */
  | "plain"
  /** One expression: a double quote after an operand opens a comment. */
  | "expression"
  /** Anything: a double quote is taken for a comment's only if it is set apart and never closed. */
  | "unknown"
  /** Keys up to a bar, with no comment. */
  | "keys"
  /** The whole line, with no comment. */
  | "text"
  /** Options of `:syntax`, some of which hold patterns. */
  | "syntax"
  /** The same, while the pattern of `:syntax match` is still to come. */
  | "match";

const STOPS = byteSet("\"'#|\\\n");
const KEY_STOPS = byteSet("|\\\n\x16");
const OPERAND_ENDS = byteSet(")]}'\"", WORD);
const SYNTAX_WORD_ENDS = byteSet('="|\n', BLANKS);
const PATTERN_OPTIONS = ["start", "skip", "end"];

/** Stops on a comment, on a bar, or at the line's end. Returns how a continuation line is to be read. */
export function skipArguments(lexer: Lexer, kind: Arguments, vim9: boolean): Arguments {
  if (kind === "syntax" || kind === "match") return skipSyntaxOptions(lexer, kind, vim9);
  if (kind === "text") lexer.skipToLineEnd();
  else if (kind === "keys") skipKeys(lexer);
  else skipWords(lexer, kind, vim9);
  return kind;
}

/** `#{` is a dictionary in legacy script and an error in Vim9, but for the fold marker `#{{`. */
export function atVim9Comment(lexer: Lexer): boolean {
  if (lexer.peek() !== HASH || (lexer.peek(1) === OPEN_BRACE && lexer.peek(2) !== OPEN_BRACE)) return false;
  return lexer.atLineStart() || has(BLANKS, lexer.peek(-1));
}

/** Starts on the delimiter, and consumes the pattern with its closer. The end of the command closes it too. */
export function skipPattern(lexer: Lexer): void {
  const delimiter = lexer.next();
  let magic = true;
  while (continues(lexer)) {
    if (lexer.at("\\V")) magic = false;
    const byte = lexer.next();
    if (byte === delimiter) return;
    if (byte === BACKSLASH) skipEscaped(lexer);
    else if (byte === OPEN_BRACKET && magic) skipCollection(lexer);
  }
}

/** The opener is already consumed. Returns whether the command held the closer. */
export function skipPastCloser(lexer: Lexer, closer: number, escapes: boolean): boolean {
  while (continues(lexer)) {
    const byte = lexer.next();
    if (byte === closer) return true;
    if (escapes && byte === BACKSLASH) skipEscaped(lexer);
  }
  return false;
}

/** Whether the command goes on. At a line's end, moves past the backslash of a continuation line below. */
function continues(lexer: Lexer): boolean {
  while (lexer.atLineEnd()) {
    const first = lexer.runEnd(BLANKS, lexer.pos + 1);
    if (lexer.byteAt(first) !== BACKSLASH) return false;
    lexer.pos = first + 1;
  }
  return true;
}

function skipEscaped(lexer: Lexer): void {
  if (!lexer.atLineEnd()) lexer.pos++;
}

/** A delimiter means nothing in `[…]`. The bracket is already consumed. */
function skipCollection(lexer: Lexer): void {
  lexer.accept("^");
  lexer.accept("]");
  skipPastCloser(lexer, CLOSE_BRACKET, true);
}

function skipKeys(lexer: Lexer): void {
  for (;;) {
    const byte = lexer.skipUntil(KEY_STOPS);
    if (byte === PIPE || byte === NEWLINE || byte === EOF) return;
    lexer.pos++;
    lexer.accept("|");
  }
}

function skipWords(lexer: Lexer, kind: Arguments, vim9: boolean): void {
  const hasStrings = vim9 || kind !== "plain";
  for (let byte = lexer.skipUntil(STOPS); byte !== NEWLINE && byte !== EOF; byte = lexer.skipUntil(STOPS)) {
    if (lexer.accept("||")) continue;
    if (byte === PIPE || (vim9 && atVim9Comment(lexer))) return;
    if (byte === DOUBLE_QUOTE && lexer.peek(-1) !== AT) {
      if (!hasStrings || (!vim9 && kind === "expression" && followsOperand(lexer))) return;
      if (acceptString(lexer)) continue;
      if (!vim9 && (kind === "expression" || has(BLANKS, lexer.peek(-1)))) return;
    } else if (byte === SINGLE_QUOTE && hasStrings && acceptString(lexer)) continue;
    lexer.pos++;
    if (byte === BACKSLASH) skipEscaped(lexer);
  }
}

/** The word operators, and the command's own name, are not operands. */
function followsOperand(lexer: Lexer): boolean {
  const end = lexer.runStart(BLANKS);
  const wordStart = lexer.runStart(WORD, end);
  if (wordStart === end) return has(OPERAND_ENDS, lexer.byteAt(end - 1));
  return !["in", "is", "isnot"].some((word) => lexer.atWord(word, wordStart));
}

/** Skips the string that opens here if it is closed, and otherwise does not move. */
export function acceptString(lexer: Lexer): boolean {
  const start = lexer.pos;
  const quote = lexer.next();
  const closed = skipPastCloser(lexer, quote, quote === DOUBLE_QUOTE);
  if (!closed) lexer.pos = start;
  return closed;
}

function skipSyntaxOptions(lexer: Lexer, kind: Arguments, vim9: boolean): Arguments {
  for (lexer.skipWhile(BLANKS); !lexer.atLineEnd(); lexer.skipWhile(BLANKS)) {
    const byte = lexer.peek();
    if (kind === "match" && !has(WORD, byte)) {
      skipPattern(lexer);
      kind = "syntax";
    } else if (byte === PIPE || (vim9 ? atVim9Comment(lexer) : byte === DOUBLE_QUOTE)) break;
    else skipSyntaxOption(lexer);
  }
  return kind;
}

function skipSyntaxOption(lexer: Lexer): void {
  const holdsPattern = PATTERN_OPTIONS.some((name) => lexer.atWord(name));
  lexer.pos++;
  lexer.skipUntil(SYNTAX_WORD_ENDS);
  lexer.skipWhile(BLANKS);
  if (!lexer.accept("=")) return;
  lexer.skipWhile(BLANKS);
  if (lexer.atLineEnd()) return;
  if (holdsPattern) skipPattern(lexer);
  else lexer.pos++;
}
