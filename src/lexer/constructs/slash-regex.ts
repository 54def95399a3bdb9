import { BACKSLASH, BLANKS, byteSet, CLOSE_BRACKET, EOF, NEWLINE, OPEN_BRACKET, SLASH } from "../bytes.js";
import type { Cursor } from "../cursor.js";

const REGEX_STOPS = byteSet("/\\[]\n");

/** Skips one-line `/…/` literals, and remembers a line on which none closes so as not to read it again. */
export class SlashRegexes {
  private unclosedUpTo = -1;
  private latestEnd = -1;

  /** With `classes`, a slash between square brackets does not close the literal. */
  constructor(
    private readonly cursor: Cursor,
    private readonly classes: boolean,
  ) {}

  /** Starts on a slash. Skips the regex that it opens, or the slash alone if the line holds no closer. */
  skip(): void {
    const { cursor } = this;
    const start = cursor.pos++;
    if (start < this.unclosedUpTo) return;
    if (this.skipBody()) this.latestEnd = cursor.pos;
    else {
      this.unclosedUpTo = cursor.pos;
      cursor.pos = start + 1;
    }
  }

  /** Whether a regex is the token before the cursor. */
  isBehind(): boolean {
    return this.cursor.runStart(BLANKS) === this.latestEnd;
  }

  private skipBody(): boolean {
    const { cursor } = this;
    let inClass = false;
    for (;;) {
      const byte = cursor.skipUntil(REGEX_STOPS);
      if (byte === EOF || byte === NEWLINE) return false;
      cursor.advance(byte === BACKSLASH ? 2 : 1);
      if (byte === SLASH && !inClass) return true;
      if (byte === OPEN_BRACKET) inClass = this.classes;
      else if (byte === CLOSE_BRACKET) inClass = false;
    }
  }
}
