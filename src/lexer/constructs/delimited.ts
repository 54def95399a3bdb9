import {
  BACKSLASH,
  type ByteSet,
  byteSet,
  CLOSE_BRACE,
  CLOSE_BRACKET,
  CLOSE_PAREN,
  EOF,
  GREATER_THAN,
  LESS_THAN,
  OPEN_BRACE,
  OPEN_BRACKET,
  OPEN_PAREN,
} from "../bytes.js";
import type { Cursor } from "../cursor.js";

const CLOSING_BRACKETS = new Map([
  [OPEN_PAREN, CLOSE_PAREN],
  [OPEN_BRACKET, CLOSE_BRACKET],
  [OPEN_BRACE, CLOSE_BRACE],
  [LESS_THAN, GREATER_THAN],
]);

/** What ends a literal that `open` began: a bracket's partner, or else the same byte. */
export function closerOf(open: number): number {
  return CLOSING_BRACKETS.get(open) ?? open;
}

/** Skips literals whose writer picks the delimiter, such as `q{…}` and `%w(…)`. Brackets nest. */
export class Delimited {
  private readonly stopsByOpener: (ByteSet | undefined)[] = [];

  /** `triggers` are the bytes that `skip` hands to its `visit`. */
  constructor(private readonly triggers = "") {}

  /** The opener is already consumed. Returns whether the literal was closed. `visit` consumes at least a byte. */
  skip(cursor: Cursor, open: number, visit?: () => void): boolean {
    const close = closerOf(open);
    const stops = (this.stopsByOpener[open] ??= byteSet(String.fromCharCode(open, close, BACKSLASH) + this.triggers));
    let depth = 1;
    for (let byte = cursor.skipUntil(stops); byte !== EOF; byte = cursor.skipUntil(stops)) {
      if (byte === close || byte === open) {
        cursor.pos++;
        depth += byte === close ? -1 : 1;
        if (depth === 0) return true;
      } else if (byte === BACKSLASH) cursor.advance(2);
      else if (visit) visit();
      else cursor.pos++;
    }
    return false;
  }
}
