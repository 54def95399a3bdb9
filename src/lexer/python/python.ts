// Python, and its dialects Starlark and Cython.
import type { Lexer } from "../base.js";
import {
  BACKSLASH,
  BLANKS,
  byteSet,
  CLOSE_BRACE,
  COLON,
  EOF,
  has,
  HASH,
  NEWLINE,
  OPEN_BRACE,
  WHITESPACE,
  WORD,
} from "../bytes.js";
import { BRACKETS, depthChange } from "../constructs/code.js";
import { continuedLineEnd } from "../constructs/lines.js";
import { quoteAt, quoteFamily } from "../constructs/triple-quotes.js";
import type { TargetLexer } from "../language.js";
import type { Quote } from "../quote.js";

const QUOTES = byteSet("\"'");
const OPENERS = byteSet("#\n", QUOTES);
const CLAUSE_STOPS = byteSet(":\\", OPENERS, BRACKETS);
const TEMPLATE_STOPS = byteSet("{}\\\n", QUOTES);
const STATEMENT_ENDS = byteSet("\n;#");
const DOCSTRING_PREFIXES = byteSet("rRuU");
const RAW_PREFIXES = byteSet("rR");
const TEMPLATE_PREFIXES = byteSet("fFtT");

const DEFINERS = ["def", "async def", "class"];
const COMMAND = /^(?:[\w, ]+= *)?(?:!(?!=)|%%?(?!time|prun|debug|memit)[a-z]\w*(?= |$))/;
const COMMAND_REACH = 80;

const STRINGS = quoteFamily();

/** `definers` are the words that begin a statement whose body may have a docstring. */
function pythonLexer(definers: readonly string[], skipStatement = skipRestOfLine): TargetLexer {
  const initials = byteSet(definers.map((word) => word.charAt(0)).join(""));
  const atDefinition = (lexer: Lexer): boolean =>
    has(initials, lexer.peek()) && definers.some((word) => lexer.atWord(word));

  return (lexer) => {
    readDocstring(lexer);
    while (!lexer.done()) {
      lexer.skipWhile(WHITESPACE);
      if (!atDefinition(lexer)) skipStatement(lexer);
      else if (skipClause(lexer, NEWLINE) === COLON) readDocstring(lexer);
    }
  };
}

export const lexPython: TargetLexer = pythonLexer(DEFINERS);
export const lexIPython: TargetLexer = pythonLexer(DEFINERS, readCommandOrStatement);
export const lexCython: TargetLexer = pythonLexer([...DEFINERS, "cdef", "cpdef", "property"]);

/** IPython's `!command` and `%magic` take words as a shell does, but for the magics that run a statement. */
function readCommandOrStatement(lexer: Lexer): void {
  const command = COMMAND.exec(lexer.text(lexer.pos, Math.min(lexer.lineEnd(), lexer.pos + COMMAND_REACH)));
  if (!command) return skipRestOfLine(lexer);
  lexer.advance(command[0].length);
  lexer.embed("shell", continuedLineEnd(lexer));
}

function skipRestOfLine(lexer: Lexer): void {
  for (let byte = lexer.skipUntil(OPENERS); byte !== NEWLINE && byte !== EOF; byte = lexer.skipUntil(OPENERS)) {
    if (byte === HASH) lexer.readLineComment(1);
    else skipString(lexer);
  }
}

/** Lexes code up to a colon or `closer` outside brackets. Consumes and returns that byte, or `EOF`. */
function skipClause(lexer: Lexer, closer: number): number {
  for (let depth = 0; ;) {
    const byte = lexer.skipUntil(CLAUSE_STOPS);
    if (byte === EOF || (depth <= 0 && (byte === COLON || byte === closer))) return lexer.next();
    if (byte === HASH) lexer.readLineComment(1);
    else if (has(QUOTES, byte)) skipString(lexer);
    else {
      depth += depthChange(byte);
      lexer.advance(byte === BACKSLASH ? 2 : 1);
    }
  }
}

/** Starts where a body does. Its docstring is a plain string that makes up the whole first statement. */
function readDocstring(lexer: Lexer): void {
  for (lexer.skipWhile(WHITESPACE); lexer.peek() === HASH; lexer.skipWhile(WHITESPACE)) lexer.readLineComment(1);
  const start = lexer.pos;
  const opener = has(DOCSTRING_PREFIXES, lexer.peek()) ? start + 1 : start;
  if (!has(QUOTES, lexer.byteAt(opener))) return;
  lexer.pos = opener;
  const style = quoteAt(lexer, STRINGS);
  if (!lexer.skipQuoted(style)) return;
  const following = lexer.byteAt(lexer.runEnd(BLANKS));
  if (following === EOF || has(STATEMENT_ENDS, following)) {
    lexer.emit("docstring", start, opener + style.open.length, lexer.pos - style.close.length);
  }
}

/** A raw string needs no rule of its own: a backslash keeps a quote from closing it too. */
function skipString(lexer: Lexer): void {
  const start = lexer.pos;
  const style = quoteAt(lexer, STRINGS);
  if (hasTemplatePrefix(lexer)) {
    lexer.advance(style.open.length);
    if (!skipTemplateText(lexer, style)) lexer.warnUnclosed("string", start);
  } else lexer.skipQuoted(style);
}

/** Whether the quote at the cursor opens an f-string or a t-string. */
function hasTemplatePrefix(lexer: Lexer): boolean {
  const last = lexer.peek(-1);
  if (!has(WORD, last)) return false;
  const first = lexer.peek(-2);
  if (!has(WORD, first)) return has(TEMPLATE_PREFIXES, last);
  if (has(WORD, lexer.peek(-3))) return false;
  return has(RAW_PREFIXES, first)
    ? has(TEMPLATE_PREFIXES, last)
    : has(TEMPLATE_PREFIXES, first) && has(RAW_PREFIXES, last);
}

/** The opening quote is already consumed. Returns whether the string was closed. */
function skipTemplateText(lexer: Lexer, style: Quote): boolean {
  for (;;) {
    const byte = lexer.skipUntil(TEMPLATE_STOPS);
    if (byte === EOF || (byte === NEWLINE && has(style.stops, NEWLINE))) return false;
    if (lexer.accept(style.close)) return true;
    lexer.advance();
    if (byte === BACKSLASH && lexer.peek() !== OPEN_BRACE) lexer.advance();
    else if (byte === OPEN_BRACE && !lexer.accept("{")) skipField(lexer, style);
  }
}

/** The `{` is already consumed. Since Python 3.12 a field may hold any code, comments and the string's own quote too. */
function skipField(lexer: Lexer, style: Quote): void {
  lexer.enter();
  if (skipClause(lexer, CLOSE_BRACE) === COLON) skipFormatSpec(lexer, style);
  lexer.leave();
}

/** The text after a field's colon, which may hold fields of its own. */
function skipFormatSpec(lexer: Lexer, style: Quote): void {
  while (lexer.skipUntil(TEMPLATE_STOPS) !== EOF && !lexer.at(style.close)) {
    const byte = lexer.next();
    if (byte === CLOSE_BRACE) return;
    if (byte === OPEN_BRACE) skipField(lexer, style);
  }
}
