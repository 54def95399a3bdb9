// C, and the languages that share its preprocessor and literals: C++, Objective-C, CUDA and the shading languages.
import type { Lexer } from "../base.js";
import {
  BACKSLASH,
  BLANKS,
  byteSet,
  DIGITS,
  DOUBLE_QUOTE,
  EOF,
  has,
  HASH,
  LESS_THAN,
  OPEN_PAREN,
  SLASH,
  STAR,
  WORD,
  byteOf,
} from "../bytes.js";
import { DOUBLE_QUOTED, SINGLE_QUOTED } from "../quote.js";

const OPENERS = byteSet("/\"'#");
const NUMBER = byteSet("'", WORD);
const HEADER_NAME_ENDS = byteSet(">\n");
const RAW_DELIMITER_ENDS = byteSet("()\\ \t\n");
const RAW_PREFIXES = new Set(["R", "LR", "uR", "UR", "u8R"]);
const RAW_PREFIX_END = byteOf("R");
const MAX_RAW_DELIMITER = 16;

/** Where the preprocessor lets through text that is not code, so that a lone quote is no mistake. */
interface Prose {
  /** The start of the latest `#error`'s message or the like, or -1. */
  messageStart: number;
  /** How many conditionals are open, counted from an `#if 0`. */
  disabledDepth: number;
}

export function lexC(lexer: Lexer): void {
  const prose: Prose = { messageStart: -1, disabledDepth: 0 };
  for (let byte = lexer.skipUntil(OPENERS); byte !== EOF; byte = lexer.skipUntil(OPENERS)) {
    if (byte === SLASH) readSlash(lexer);
    else if (byte === HASH) skipDirectiveHead(lexer, prose);
    else if (byte === DOUBLE_QUOTE) skipString(lexer, prose);
    else skipApostrophe(lexer);
  }
}

function readSlash(lexer: Lexer): void {
  const start = lexer.pos;
  const second = lexer.peek(1);
  if (second === STAR) lexer.readBlockComment("/*", "*/");
  else if (second === SLASH) {
    lexer.pos = splicedLineEnd(lexer, start);
    lexer.emit("line", start, start + 2);
  } else lexer.advance();
}

/** A backslash joins the next line to its own, and compilers allow blanks after it. */
function splicedLineEnd(lexer: Lexer, offset: number): number {
  let end = lexer.lineEnd(offset);
  while (end + 1 < lexer.end && lexer.byteAt(lexer.runStart(BLANKS, end) - 1) === BACKSLASH) {
    end = lexer.lineEnd(end + 1);
  }
  return end;
}

function skipDirectiveHead(lexer: Lexer, prose: Prose): void {
  const isDirective = lexer.firstOnLine();
  lexer.advance();
  if (!isDirective) return;
  lexer.skipWhile(BLANKS);
  if (lexer.at("include") || lexer.at("import")) skipHeaderName(lexer);
  else if (prose.disabledDepth > 0) prose.disabledDepth += conditionalDepthChange(lexer, prose.disabledDepth);
  else if (lexer.at("if 0")) prose.disabledDepth = 1;
  else if (lexer.at("error") || lexer.at("warning") || lexer.at("pragma") || lexer.at("define")) {
    prose.messageStart = lexer.pos;
  }
}

function conditionalDepthChange(lexer: Lexer, depth: number): number {
  if (lexer.at("if")) return 1;
  return lexer.at("endif") || (depth === 1 && lexer.at("el")) ? -1 : 0;
}

/** Starts on the directive's name. Nothing in `<a//b>` is a comment. */
function skipHeaderName(lexer: Lexer): void {
  lexer.skipWhile(WORD);
  lexer.skipWhile(BLANKS);
  if (lexer.peek() === LESS_THAN) lexer.skipUntil(HEADER_NAME_ENDS);
}

function skipString(lexer: Lexer, prose: Prose): void {
  const start = lexer.pos;
  if (lexer.peek(-1) === RAW_PREFIX_END && skipRawString(lexer)) return;
  lexer.advance();
  if (lexer.skipQuotedRest(DOUBLE_QUOTED)) return;
  const inMessage = prose.messageStart >= 0 && splicedLineEnd(lexer, prose.messageStart) > start;
  prose.messageStart = -1;
  if (!inMessage && prose.disabledDepth === 0) lexer.warnUnclosed("string", start);
}

/** On the quote of `R"x(…)x"`. Returns false, without moving, if the string is not raw. */
function skipRawString(lexer: Lexer): boolean {
  const start = lexer.pos;
  if (!RAW_PREFIXES.has(lexer.text(lexer.runStart(WORD)))) return false;
  let paren = start + 1;
  while (paren <= start + MAX_RAW_DELIMITER && !has(RAW_DELIMITER_ENDS, lexer.byteAt(paren))) paren++;
  if (lexer.byteAt(paren) !== OPEN_PAREN) return false;
  lexer.pos = paren + 1;
  lexer.skipRaw(`)${lexer.text(start + 1, paren)}"`, start);
  return true;
}

/**
 * A digit separator or a character literal. As in the compilers, a lone one takes the rest of its line.
 * That is no fault: any conditional may hide prose.
 */
function skipApostrophe(lexer: Lexer): void {
  const inNumber = has(DIGITS, lexer.byteAt(lexer.runStart(WORD))) && has(WORD, lexer.peek(1));
  if (inNumber) lexer.skipWhile(NUMBER);
  else {
    lexer.advance();
    lexer.skipQuotedRest(SINGLE_QUOTED);
  }
}
