import { BACKSLASH, BLANKS, NEWLINE } from "../bytes.js";
import type { Cursor } from "../cursor.js";

/** Where the token before the cursor ends, on this line or on one that a backslash joins to it. */
export function previousTokenEnd(cursor: Cursor): number {
  const end = cursor.runStart(BLANKS);
  const joined = cursor.byteAt(end - 1) === NEWLINE && cursor.byteAt(end - 2) === BACKSLASH;
  return joined ? cursor.runStart(BLANKS, end - 2) : end;
}
