// C, and the languages that share its preprocessor and literals: C++, Objective-C, CUDA and the shading languages.
import type { Lexer } from "../base.js";
import {
  byteOf,
  byteSet,
  DIGITS,
  DOUBLE_QUOTE,
  EOF,
  has,
  OPEN_PAREN,
  SINGLE_QUOTE,
  SLASH,
  STAR,
  WORD,
} from "../bytes.js";
import { SparseOpeners } from "../openers.js";
import { DOUBLE_QUOTED, SINGLE_QUOTED } from "../quote.js";
import { inHeaderName, Prose, splicedLineEnd } from "./c-preprocessor.js";

const OPENERS = [SLASH, DOUBLE_QUOTE, SINGLE_QUOTE];
const NUMBER = byteSet("'", WORD);
const RAW_DELIMITER_ENDS = byteSet("()\\ \t\n");
const RAW_PREFIXES = new Set(["R", "LR", "uR", "UR", "u8R"]);
const RAW_PREFIX_END = byteOf("R");
const MAX_RAW_DELIMITER = 16;

/** Directives are read only by looking back, and only on need: some headers hold little else. */
export function lexC(lexer: Lexer): void {
  const prose = new Prose(lexer);
  const openers = new SparseOpeners(lexer, OPENERS);
  for (let byte = openers.skipToNext(); byte !== EOF; byte = openers.skipToNext()) {
    if (byte === SLASH) readSlash(lexer);
    else if (byte === DOUBLE_QUOTE) skipString(lexer, prose);
    else skipApostrophe(lexer);
  }
}

function readSlash(lexer: Lexer): void {
  const start = lexer.pos;
  const second = lexer.peek(1);
  if ((second !== STAR && second !== SLASH) || inHeaderName(lexer)) lexer.advance();
  else if (second === STAR) lexer.readBlockComment("/*", "*/");
  else {
    lexer.pos = splicedLineEnd(lexer, start);
    lexer.emit("line", start, start + 2);
  }
}

function skipString(lexer: Lexer, prose: Prose): void {
  const start = lexer.pos;
  if (lexer.peek(-1) === RAW_PREFIX_END && skipRawString(lexer)) return;
  lexer.advance();
  if (!lexer.skipQuotedRest(DOUBLE_QUOTED) && !prose.holds(start)) lexer.warnUnclosed("string", start);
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
