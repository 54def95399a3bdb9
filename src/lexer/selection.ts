import { BLANKS, EOF, has, NEWLINE } from "./bytes.js";
import type { CommentKind } from "./tokens.js";

export type Verdict = "keep" | "skip" | "stop";

/** Whether only one line break and blanks lie between two offsets. */
export function isDirectlyBelow(bytes: Uint8Array, previousEnd: number, start: number): boolean {
  if (bytes[previousEnd] !== NEWLINE) return false;
  let offset = previousEnd + 1;
  while (offset < start && has(BLANKS, bytes[offset] ?? EOF)) offset++;
  return offset === start;
}

/** Picks the comments that hold one of some offsets, and the line comments that run on below those. */
export class Selection {
  private index = 0;
  /** The end of the latest comment, if it was a line comment and was kept. */
  private runEnd = -1;

  /** `offsets` ascend. */
  constructor(
    private readonly bytes: Uint8Array,
    private readonly offsets: readonly number[],
  ) {}

  judge(kind: CommentKind, start: number, end: number): Verdict {
    const { offsets } = this;
    while (this.index < offsets.length && (offsets[this.index] ?? 0) < start) this.index++;
    const exhausted = this.index === offsets.length;
    const keep =
      (!exhausted && (offsets[this.index] ?? 0) < end) ||
      (kind === "line" && this.runEnd >= 0 && isDirectlyBelow(this.bytes, this.runEnd, start));
    this.runEnd = keep && kind === "line" ? end : -1;
    if (keep) return "keep";
    return exhausted ? "stop" : "skip";
  }
}
