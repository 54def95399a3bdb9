import { isAscii } from "node:buffer";
import { mayFollowLowerCaseTag } from "../comments/tags.js";
import { BLANKS, byteSet, DIGITS, EOF, has, LETTERS, NON_ASCII, toLowerCase } from "../lexer/bytes.js";
import type { SearchSpace } from "./search-space.js";

const ASCII_WORD = byteSet("_", LETTERS, DIGITS);
/** What can follow a tag that is not in upper case. The full-width colon and Chinese text are outside ASCII, or escaped in a notebook. */
const COLON_OR_LIST = byteSet(":(\\", NON_ASCII);
/** What marks a tag in any case: `@todo`, `\todo`, `[todo]`, and the last byte of `【`. */
const MARKS = byteSet("@\\[", NON_ASCII);
const LONGEST_FIRST_WORD = 20;

/** What a search found out about a text. */
export interface Leads {
  /** Where tags may be, ascending. */
  offsets: number[];
  /** Valid until the next search. */
  countLineBreaks: SearchSpace["countLineBreaks"];
}

interface Word {
  upper: Buffer;
  lower: Buffer;
}

/** Finds where tags may be, on raw bytes. It may name too many places, but never too few. */
export class CandidateFinder {
  /** A tag outside ASCII has other bytes in each encoding and letter case, so only a full lex can find it. */
  readonly usable: boolean;
  private readonly words: Word[];

  constructor(
    tags: readonly string[],
    private readonly space: SearchSpace,
  ) {
    this.words = tags.map((tag) => ({ upper: Buffer.from(tag), lower: Buffer.from(tag.toLowerCase()) }));
    this.usable = this.words.every(({ upper }) => isAscii(upper));
  }

  /** As `find`, for bytes that lie elsewhere. */
  findInCopy(bytes: Buffer): Leads {
    return this.find(bytes.copy(this.space.reserve(bytes.length)));
  }

  /** Searches the first `length` bytes of the search space. */
  find(length: number): Leads {
    const bytes = this.space.reserve(length);
    const offsets: number[] = [];
    for (const word of this.words) {
      const end = length - word.lower.length + 1;
      if (end <= 0) continue;
      for (let at = this.space.find(word.lower, 0, end); at >= 0; at = this.space.find(word.lower, at + 1, end)) {
        if (mayBeTag(bytes, at, length, word)) offsets.push(at);
      }
    }
    if (offsets.length > 1) offsets.sort((a, b) => a - b);
    return { offsets, countLineBreaks: this.space.countLineBreaks };
  }
}

/** A letter before the tag rules nothing out: it may be a code page's trail byte, or Fortran's `C`. */
function mayBeTag(bytes: Buffer, start: number, length: number, { upper, lower }: Word): boolean {
  let isUpperCase = true;
  for (let index = 0; index < lower.length; index++) {
    const byte = bytes[start + index] ?? EOF;
    if (toLowerCase(byte) !== lower[index]) return false;
    isUpperCase &&= byte === upper[index];
  }
  let after = start + lower.length;
  if (after < length && has(ASCII_WORD, bytes[after] ?? EOF)) return false;
  if (isUpperCase || has(MARKS, bytes[start - 1] ?? EOF)) return true;
  const end = after;
  while (after < length && has(BLANKS, bytes[after] ?? EOF)) after++;
  if (after < length && has(COLON_OR_LIST, bytes[after] ?? EOF)) return true;
  return mayFollowLowerCaseTag(bytes.toString("latin1", end, Math.min(end + LONGEST_FIRST_WORD, length)));
}
