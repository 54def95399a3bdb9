// What C's preprocessor changes about comments and strings.
import type { Lexer } from "../base.js";
import { BACKSLASH, BLANKS, byteSet, has, HASH, LESS_THAN, WHITESPACE, WORD } from "../bytes.js";

const HEADER_NAME_STOPS = byteSet("<>", WHITESPACE);
const MAX_HEADER_NAME = 256;
const INCLUDES = ["include", "import"];
const MESSAGES = ["error", "warning", "pragma", "define"];

/** A backslash joins the next line to its own, and compilers allow blanks after it. */
export function splicedLineEnd(lexer: Lexer, offset: number): number {
  let end = lexer.lineEnd(offset);
  while (end + 1 < lexer.end && lexer.byteAt(lexer.runStart(BLANKS, end) - 1) === BACKSLASH) {
    end = lexer.lineEnd(end + 1);
  }
  return end;
}

/** Nothing in `#include <a//b>` is a comment. */
export function inHeaderName(lexer: Lexer): boolean {
  const limit = Math.max(lexer.start, lexer.pos - MAX_HEADER_NAME);
  let opener = lexer.pos - 1;
  while (opener > limit && !has(HEADER_NAME_STOPS, lexer.byteAt(opener))) opener--;
  if (lexer.byteAt(opener) !== LESS_THAN) return false;
  const name = lexer.runStart(WORD, lexer.runStart(BLANKS, opener));
  const hash = lexer.runStart(BLANKS, name) - 1;
  return INCLUDES.some((word) => lexer.at(word, name)) && lexer.byteAt(hash) === HASH && lexer.firstOnLine(hash);
}

/** Where the preprocessor lets through text that is not code, so that a lone quote is no mistake. */
export class Prose {
  /** The end of the last line that was read. */
  private lineEnd: number;
  /** Whether that line is an `#error` or the like. */
  private isMessage = false;
  /** How many conditionals are open, counted from an `#if 0`. */
  private disabledDepth = 0;

  constructor(private readonly lexer: Lexer) {
    this.lineEnd = lexer.pos - 1;
  }

  /** Reads on as far as `offset`, which is never less than it was at the call before. */
  holds(offset: number): boolean {
    while (this.lineEnd < offset) this.readLine(this.lineEnd + 1);
    return this.isMessage || this.disabledDepth > 0;
  }

  private readLine(start: number): void {
    const { lexer } = this;
    const hash = lexer.runEnd(BLANKS, start);
    const isDirective = (word: string): boolean =>
      lexer.byteAt(hash) === HASH && lexer.at(word, lexer.runEnd(BLANKS, hash + 1));
    this.lineEnd = splicedLineEnd(lexer, start);
    this.isMessage = MESSAGES.some(isDirective);
    if (isDirective(this.disabledDepth === 0 ? "if 0" : "if")) this.disabledDepth++;
    else if (this.disabledDepth === 1 && isDirective("el")) this.disabledDepth = 0;
    else if (this.disabledDepth > 0 && isDirective("endif")) this.disabledDepth--;
  }
}
