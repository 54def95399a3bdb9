// The Bourne shell and its heirs: bash, ksh and zsh.
import type { Lexer } from "../base.js";
import {
  BACKSLASH,
  BACKTICK,
  BLANKS,
  byteSet,
  CLOSE_BRACE,
  CLOSE_PAREN,
  DOLLAR,
  DOUBLE_QUOTE,
  EOF,
  has,
  HASH,
  LESS_THAN,
  LETTERS,
  NEWLINE,
  OPEN_PAREN,
  SINGLE_QUOTE,
  TILDE,
  WHITESPACE,
  WORD,
} from "../bytes.js";
import { type Heredoc, skipHeredocBodies } from "../constructs/heredoc.js";
import { SINGLE_QUOTED_MULTILINE } from "../quote.js";
import { atComment, atKeyword, readHeredocOperator } from "./shell-words.js";

/** What quotes or expands in the middle of a word. */
const QUOTING = byteSet("\\'\"`$");
const COMMAND_STOPS = byteSet("#<(~", QUOTING);
/** A substitution ends at a `)`, so there it matters where `case` and `esac` stand. */
const SUBSTITUTION_STOPS = byteSet(")ce\n", COMMAND_STOPS);
const HEREDOC_LINE_STOPS = byteSet("\n", COMMAND_STOPS);
const GROUP_STOPS = byteSet("()#", QUOTING);
const REGEX_STOPS = byteSet("();&", QUOTING, WHITESPACE);
const PARAMETER_STOPS = byteSet("}", QUOTING);
const DOUBLE_QUOTED_STOPS = byteSet('\\"`$');
const HEREDOC_BODY_STOPS = byteSet("\\`$");
const APOSTROPHE_STOPS = byteSet("'}\n");
const BACKTICK_STOPS = byteSet("\\`");
/** Before a `(`, these make it arithmetic or an extended glob. */
const BEFORE_GROUP = byteSet("(?*+@!");
const DEFAULT_OPERATORS = byteSet(":-=+?");

export function lexShell(lexer: Lexer): void {
  const heredocs: Heredoc[] = [];
  for (;;) {
    const byte = lexer.skipUntil(heredocs.length > 0 ? HEREDOC_LINE_STOPS : COMMAND_STOPS);
    if (byte === EOF) break;
    if (byte === OPEN_PAREN) skipOpenParen(lexer);
    else stepCommand(lexer, byte, heredocs);
  }
  skipHeredocBodies(lexer, heredocs);
}

/** The `$(` is already consumed. Returns whether its `)` was found. */
function skipSubstitution(lexer: Lexer): boolean {
  const heredocs: Heredoc[] = [];
  const open: ("paren" | "case")[] = ["paren"];
  while (open.length > 0) {
    const byte = lexer.skipUntil(SUBSTITUTION_STOPS);
    if (byte === EOF) return false;
    if (byte === OPEN_PAREN) {
      if (skipOpenParen(lexer)) open.push("paren");
    } else if (byte === CLOSE_PAREN) {
      // Directly inside a `case`, it ends a pattern and closes nothing.
      if (open.at(-1) === "paren") open.pop();
      lexer.advance();
    } else if (has(LETTERS, byte)) {
      if (atKeyword(lexer, "case")) open.push("case");
      else if (open.at(-1) === "case" && atKeyword(lexer, "esac")) open.pop();
      lexer.skipWhile(WORD);
    } else stepCommand(lexer, byte, heredocs);
  }
  return true;
}

function stepCommand(lexer: Lexer, byte: number, heredocs: Heredoc[]): void {
  switch (byte) {
    case HASH:
      if (atComment(lexer)) lexer.readLineComment(1);
      else lexer.advance();
      break;
    case NEWLINE:
      if (heredocs.length > 0) skipHeredocBodies(lexer, heredocs);
      else lexer.advance();
      break;
    case LESS_THAN: {
      const heredoc = readHeredocOperator(lexer, lexHeredocBody);
      if (heredoc) heredocs.push(heredoc);
      break;
    }
    case TILDE:
      lexer.advance();
      if (lexer.at(" =~ ", lexer.pos - 3)) skipRegex(lexer);
      break;
    default:
      skipWordPart(lexer, byte);
  }
}

/** Consumes a whole group, or else a `(` that holds commands, and then returns true. */
function skipOpenParen(lexer: Lexer): boolean {
  const isGroup = has(BEFORE_GROUP, lexer.peek(-1));
  if (isGroup) skipGroup(lexer);
  else lexer.advance();
  return !isGroup;
}

/** Parentheses around arithmetic or a pattern, where `<<` and `#` are ordinary. */
function skipGroup(lexer: Lexer): void {
  const start = lexer.pos++;
  for (let depth = 1; depth > 0;) {
    const byte = lexer.skipUntil(GROUP_STOPS);
    if (byte === EOF) return lexer.warnUnclosed("parenthesis", start);
    if (has(QUOTING, byte)) skipWordPart(lexer, byte);
    // `((` and `!(` may also open subshells, and only there does a `#` stand apart.
    else if (byte === HASH && has(WHITESPACE, lexer.peek(-1)) && has(BLANKS, lexer.peek(1))) lexer.readLineComment(1);
    else {
      if (byte !== HASH) depth += byte === OPEN_PAREN ? 1 : -1;
      lexer.advance();
    }
  }
}

/** The word after `=~`, in which parentheses may hold blanks. */
function skipRegex(lexer: Lexer): void {
  lexer.skipWhile(BLANKS);
  if (lexer.peek() === HASH) return;
  for (let depth = 0; ;) {
    const byte = lexer.skipUntil(REGEX_STOPS);
    if (has(QUOTING, byte)) skipWordPart(lexer, byte);
    else if (byte === EOF || byte === NEWLINE || (depth === 0 && byte !== OPEN_PAREN)) return;
    else {
      if (byte === OPEN_PAREN) depth++;
      else if (byte === CLOSE_PAREN) depth--;
      lexer.advance();
    }
  }
}

/** Starts on one of `QUOTING`, outside double quotes. */
function skipWordPart(lexer: Lexer, byte: number): void {
  const start = lexer.pos;
  if (byte === SINGLE_QUOTE) {
    lexer.advance();
    lexer.skipRaw("'", start);
  } else if (byte === DOUBLE_QUOTE) skipDoubleQuoted(lexer);
  else if (byte === DOLLAR && lexer.peek(1) === SINGLE_QUOTE) {
    lexer.advance();
    lexer.skipQuoted(SINGLE_QUOTED_MULTILINE);
  } else skipExpansion(lexer, byte, false);
  // The word goes on after `$(a)` or `\ `, though their last bytes would otherwise end it.
  if (lexer.peek() !== HASH) return;
  const continuesLine = byte === BACKSLASH && lexer.atLineStart();
  if (!continuesLine || has(WORD, lexer.byteAt(start - 1))) lexer.advance();
}

function skipDoubleQuoted(lexer: Lexer): void {
  const start = lexer.pos++;
  for (
    let byte = lexer.skipUntil(DOUBLE_QUOTED_STOPS);
    byte !== DOUBLE_QUOTE;
    byte = lexer.skipUntil(DOUBLE_QUOTED_STOPS)
  ) {
    if (byte === EOF) return lexer.warnUnclosed("string", start);
    skipExpansion(lexer, byte, true);
  }
  lexer.advance();
}

function lexHeredocBody(lexer: Lexer): void {
  for (let byte = lexer.skipUntil(HEREDOC_BODY_STOPS); byte !== EOF; byte = lexer.skipUntil(HEREDOC_BODY_STOPS)) {
    // The shell parses a body only when it runs, so a lone backtick in one is no syntax error.
    if (byte === BACKTICK) skipBackticks(lexer, true);
    else skipExpansion(lexer, byte, true);
  }
}

/** Starts on a backslash, a backtick or a `$`. */
function skipExpansion(lexer: Lexer, byte: number, quoted: boolean): void {
  const start = lexer.pos;
  if (byte === BACKSLASH) return lexer.advance(2);
  let closed = true;
  lexer.enter();
  if (byte === BACKTICK) closed = skipBackticks(lexer, quoted);
  else if (lexer.accept("${")) closed = skipParameter(lexer, quoted);
  else if (lexer.accept("$(")) closed = skipSubstitution(lexer);
  else lexer.advance(lexer.peek(1) === DOLLAR ? 2 : 1);
  lexer.leave();
  if (!closed) lexer.warnUnclosed("substitution", start);
}

/** The `${` is already consumed. Returns whether its `}` was found. */
function skipParameter(lexer: Lexer, quoted: boolean): boolean {
  lexer.skipWhile(WORD);
  // In `"${a:-it's}"` an apostrophe is text, while in a pattern, as in `"${a#'}'}"`, it quotes.
  const apostropheIsText = quoted && has(DEFAULT_OPERATORS, lexer.peek());
  for (let byte = lexer.skipUntil(PARAMETER_STOPS); byte !== CLOSE_BRACE; byte = lexer.skipUntil(PARAMETER_STOPS)) {
    if (byte === EOF) return false;
    if (!apostropheIsText || byte === DOUBLE_QUOTE) skipWordPart(lexer, byte);
    else if (byte === SINGLE_QUOTE) skipApostrophe(lexer);
    else skipExpansion(lexer, byte, true);
  }
  lexer.advance();
  return true;
}

/** Bash pairs the apostrophes in `"${a-'"b'}"` when it looks for the end, though it prints them. */
function skipApostrophe(lexer: Lexer): void {
  const after = ++lexer.pos;
  if (lexer.skipUntil(APOSTROPHE_STOPS) === SINGLE_QUOTE) lexer.advance();
  else lexer.pos = after;
}

/** Returns whether they were closed. The first unescaped backtick does that, even in a string or a comment. */
function skipBackticks(lexer: Lexer, quoted: boolean): boolean {
  const body = ++lexer.pos;
  // The shell strips a level of backslashes before it parses the body. Where that moves quotes, the body stays unread.
  let readable = true;
  while (lexer.skipUntil(BACKTICK_STOPS) === BACKSLASH) {
    if (lexer.at('\\\\"') || lexer.at("\\\\'") || (quoted && lexer.at('\\"'))) readable = false;
    lexer.advance(2);
  }
  if (lexer.done()) return false;
  const end = lexer.pos;
  if (readable && lexer.bytes.subarray(body, end).includes(HASH)) {
    lexer.pos = body;
    lexer.within(end, lexShell);
  }
  lexer.advance();
  return true;
}
