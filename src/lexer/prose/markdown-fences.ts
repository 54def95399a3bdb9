import type { Lexer } from "../base.js";
import { BACKTICK, TILDE } from "../bytes.js";
import { restIsBlank } from "../constructs/indentation.js";

export interface Fence {
  mark: number;
  length: number;
  /** The rest of the opening line. */
  info: string;
}

const MIN_FENCE_LENGTH = 3;

/** How many times the byte at `start` stands there in a row. */
export function runLength(lexer: Lexer, start = lexer.pos): number {
  let end = start;
  while (end < lexer.end && lexer.byteAt(end) === lexer.byteAt(start)) end++;
  return end - start;
}

/** The fence that opens at the cursor, if one does. Does not move. */
export function openingFence(lexer: Lexer): Fence | undefined {
  const mark = lexer.peek();
  if (mark !== BACKTICK && mark !== TILDE) return undefined;
  const length = runLength(lexer);
  if (length < MIN_FENCE_LENGTH) return undefined;
  const info = lexer.text(lexer.pos + length, lexer.lineEnd());
  return mark === BACKTICK && info.includes("`") ? undefined : { mark, length, info };
}

export function closesFence(lexer: Lexer, fence: Fence): boolean {
  if (lexer.peek() !== fence.mark) return false;
  const length = runLength(lexer);
  return length >= fence.length && restIsBlank(lexer, lexer.pos + length);
}

/** Reads YAML between `---` lines or TOML between `+++` lines, if the text begins with either. */
export function readFrontMatter(lexer: Lexer): void {
  if (!readFencedHeader(lexer, "---", "yaml")) readFencedHeader(lexer, "+++", "toml");
}

/** Hands what lies between two `fence` lines to `language`, if the first is at the cursor and there is a second. */
export function readFencedHeader(lexer: Lexer, fence: string, language: string): boolean {
  const isFence = (line: number): boolean => lexer.at(fence, line) && restIsBlank(lexer, line + fence.length);
  if (!isFence(lexer.pos)) return false;
  for (let line = lexer.lineEnd() + 1; line < lexer.end; line = lexer.lineEnd(line) + 1) {
    if (!isFence(line)) continue;
    lexer.skipLine();
    lexer.embed(language, line);
    lexer.skipLine();
    return true;
  }
  return false;
}
