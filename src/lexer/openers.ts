import { EOF } from "./bytes.js";
import type { Cursor } from "./cursor.js";

/**
 * `skipUntil` for a few bytes that stand far apart, such as C's slash and quotes. It remembers where each comes next,
 * so the text between is only ever read by the native search. It serves one region, and the cursor never moves back.
 */
export class SparseOpeners {
  private readonly nextOffsets: number[];

  constructor(
    private readonly cursor: Cursor,
    private readonly openers: readonly number[],
  ) {
    this.nextOffsets = openers.map(() => -1);
  }

  /** Stops on the next opener and returns it, or `EOF`. */
  skipToNext(): number {
    const { cursor, openers, nextOffsets } = this;
    let nearest = cursor.end;
    for (let index = 0; index < openers.length; index++) {
      let offset = nextOffsets[index] ?? -1;
      if (offset < cursor.pos) offset = nextOffsets[index] = cursor.findByte(openers[index] ?? EOF);
      if (offset < nearest) nearest = offset;
    }
    cursor.pos = nearest;
    return cursor.peek();
  }
}
