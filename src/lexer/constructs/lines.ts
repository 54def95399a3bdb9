import { byteSet, has, WHITESPACE } from "../bytes.js";
import type { Cursor } from "../cursor.js";

const BACKSLASHES = byteSet("\\");

/** Where the line at `offset` ends, when an unescaped backslash at a line's end joins the next one to it. */
export function continuedLineEnd(cursor: Cursor, offset = cursor.pos): number {
  let end = cursor.lineEnd(offset);
  while (end < cursor.end && (end - cursor.runStart(BACKSLASHES, end)) % 2 === 1) end = cursor.lineEnd(end + 1);
  return end;
}

/** Whether white space, or the start of the text, comes just before `offset`. */
export function startsWord(cursor: Cursor, offset = cursor.pos): boolean {
  return offset <= cursor.start || has(WHITESPACE, cursor.byteAt(offset - 1));
}
