import type { Lexer } from "../base.js";
import {
  BLANKS,
  byteOf,
  byteSet,
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COLON,
  DIGITS,
  DOUBLE_QUOTE,
  EOF,
  GREATER_THAN,
  has,
  HASH,
  NEWLINE,
  OPEN_BRACE,
  OPEN_BRACKET,
  PIPE,
  SINGLE_QUOTE,
  WHITESPACE,
} from "../bytes.js";
import { nextFilledLine } from "../constructs/indentation.js";
import { DOUBLE_QUOTED_MULTILINE, quote } from "../quote.js";
import type { Span } from "../tokens.js";

const SINGLE_QUOTED = quote({ open: "'", escape: null, doubled: true, multiline: true });

const SPACES = byteSet(" ");
const ENTRY_INDICATORS = byteSet("-?:");
/** An anchor, an alias or a tag. */
const NAME_SIGILS = byteSet("&*!");
const BLOCK_HEADER = byteSet("+-", DIGITS);
const FLOW_SEPARATORS = byteSet(",[]{}", WHITESPACE);
const PLAIN_STOPS = byteSet(":#\n");
const FLOW_PLAIN_STOPS = byteSet(",[]{}:#");
const ZERO = byteOf("0");

/** The parent column of a document's root node. */
const ROOT = -1;

/** Hears of the nodes outside flow collections, in order. Offsets are those of the lexer that reads them. */
export interface YamlListener {
  /** A key, or `-` for an item of a list. */
  entry: (column: number, key: string) => void;
  /** A scalar or a flow collection that is not a key, as written. */
  value: (span: Span) => void;
  /** The lines of a `|` scalar, each of which begins with `indent` spaces unless it is blank. */
  literal: (span: Span, indent: number) => void;
}

export function lexYaml(lexer: Lexer, listener?: YamlListener): void {
  let parent = ROOT;
  for (; !lexer.done(); lexer.skipLine()) {
    const lineStart = lexer.pos;
    if (atDocumentMarker(lexer, lineStart)) {
      lexer.advance("---".length);
      parent = ROOT;
    }
    parent = readLine(lexer, lineStart, parent, listener);
  }
}

/**
 * Reads a line's nodes, with the further lines that they take in, and stops at the end of a line.
 * `parent` is the column of the latest key or dash, which a scalar's lines must exceed. Returns its new value.
 */
function readLine(lexer: Lexer, lineStart: number, parent: number, listener?: YamlListener): number {
  let keyColumn: number | undefined;
  let node: Span | undefined;
  for (lexer.skipWhile(BLANKS); !lexer.atLineEnd(); lexer.skipWhile(BLANKS)) {
    const byte = lexer.peek();
    const start = lexer.pos;
    keyColumn ??= start - lineStart;
    if (byte === HASH) lexer.readLineComment(1);
    else if (has(ENTRY_INDICATORS, byte) && isSeparation(lexer.peek(1))) {
      listener?.entry(keyColumn, node ? lexer.text(node.start, node.end) : String.fromCharCode(byte));
      parent = keyColumn;
      keyColumn = node = undefined;
      lexer.advance();
    } else if (has(NAME_SIGILS, byte)) skipName(lexer);
    else if (byte === PIPE || byte === GREATER_THAN) readBlockScalar(lexer, parent, listener);
    else {
      if (byte === OPEN_BRACKET || byte === OPEN_BRACE) readFlowCollection(lexer);
      else if (!skipQuotedScalar(lexer)) skipPlainScalar(lexer, parent);
      node = listener && { start, end: lexer.pos };
    }
  }
  if (node) listener?.value(node);
  return parent;
}

function isSeparation(byte: number): boolean {
  return byte === EOF || has(WHITESPACE, byte);
}

function atDocumentMarker(lexer: Lexer, lineStart: number): boolean {
  return (lexer.at("---", lineStart) || lexer.at("...", lineStart)) && isSeparation(lexer.byteAt(lineStart + 3));
}

function spacesAt(lexer: Lexer, lineStart: number): number {
  return lexer.runEnd(SPACES, lineStart) - lineStart;
}

/** Leaves the colon of `*alias: value`, which most parsers take for a key's. */
function skipName(lexer: Lexer): void {
  lexer.skipUntil(WHITESPACE);
  if (lexer.peek(-1) === COLON) lexer.pos--;
}

function skipQuotedScalar(lexer: Lexer): boolean {
  const byte = lexer.peek();
  if (byte !== DOUBLE_QUOTE && byte !== SINGLE_QUOTE) return false;
  lexer.skipQuoted(byte === DOUBLE_QUOTE ? DOUBLE_QUOTED_MULTILINE : SINGLE_QUOTED);
  return true;
}

/** Stops on a key's colon, on a comment, or at the end of the scalar's last line. Quotes in it are text. */
function skipPlainScalar(lexer: Lexer, parent: number): void {
  for (;;) {
    lexer.advance();
    const byte = lexer.skipUntil(PLAIN_STOPS);
    if (byte === EOF) return;
    if (byte === COLON && isSeparation(lexer.peek(1))) return;
    if (byte === HASH && isSeparation(lexer.peek(-1))) return;
    if (byte === NEWLINE) {
      const line = nextFilledLine(lexer);
      if (line >= lexer.end || spacesAt(lexer, line) <= parent || atDocumentMarker(lexer, line)) return;
      lexer.pos = line - 1;
    }
  }
}

/** Reads the header, `|` or `>` with its comment, and skips the text below it. */
function readBlockScalar(lexer: Lexer, parent: number, listener?: YamlListener): void {
  const isLiteral = lexer.peek() === PIPE;
  let indent: number | undefined;
  for (lexer.advance(); has(BLOCK_HEADER, lexer.peek()); lexer.advance()) {
    if (has(DIGITS, lexer.peek())) indent = Math.max(parent, 0) + lexer.peek() - ZERO;
  }
  lexer.skipWhile(BLANKS);
  if (lexer.peek() === HASH) lexer.readLineComment(1);
  lexer.skipToLineEnd();

  const start = lexer.pos + 1;
  for (let line = nextFilledLine(lexer); line < lexer.end; line = nextFilledLine(lexer)) {
    const spaces = spacesAt(lexer, line);
    indent ??= Math.max(spaces, parent + 1);
    if (spaces < indent || atDocumentMarker(lexer, line)) break;
    lexer.pos = lexer.lineEnd(line);
  }
  if (isLiteral && lexer.pos > start) listener?.literal({ start, end: lexer.pos }, indent ?? 0);
}

function readFlowCollection(lexer: Lexer): void {
  const start = lexer.pos;
  let depth = 0;
  do {
    lexer.skipWhile(WHITESPACE);
    const byte = lexer.peek();
    if (byte === EOF) return lexer.warnUnclosed("flow collection", start);
    if (byte === OPEN_BRACKET || byte === OPEN_BRACE) depth++;
    else if (byte === CLOSE_BRACKET || byte === CLOSE_BRACE) depth--;

    if (byte === HASH) lexer.readLineComment(1);
    else if (has(FLOW_SEPARATORS, byte) || atFlowIndicator(lexer)) lexer.advance();
    else if (has(NAME_SIGILS, byte)) lexer.skipUntil(FLOW_SEPARATORS);
    else if (!skipQuotedScalar(lexer)) skipFlowPlainScalar(lexer);
  } while (depth > 0);
}

/** As in JSON, a colon needs no space after it when a quoted string follows. */
function atFlowIndicator(lexer: Lexer): boolean {
  const next = lexer.peek(1);
  if (lexer.peek() === COLON && (next === DOUBLE_QUOTE || next === SINGLE_QUOTE)) return true;
  return has(ENTRY_INDICATORS, lexer.peek()) && has(FLOW_SEPARATORS, next);
}

function skipFlowPlainScalar(lexer: Lexer): void {
  for (;;) {
    lexer.advance();
    const byte = lexer.skipUntil(FLOW_PLAIN_STOPS);
    if (byte === COLON && !has(FLOW_SEPARATORS, lexer.peek(1))) continue;
    if (byte !== HASH || isSeparation(lexer.peek(-1))) return;
  }
}
