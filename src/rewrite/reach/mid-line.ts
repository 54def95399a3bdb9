// A TODO among other words: in brackets, or after a label.
import type { Extent } from "../../comments/todo.js";
import type { Row } from "./rows.js";

/** How many bytes before the TODO are looked at. */
const REACH = 200;

/** Where the bracket closes that the TODO opens or stands in, if it does so within the extent. */
export function bracketEnd(text: Buffer, row: Row, { lead, start, end, lines }: Extent): number | undefined {
  if (lead === "aside") return (lines.at(-1)?.end ?? end) < end ? end : undefined;
  if (!/\([^()]*$/.test(textBefore(text, row, start))) return undefined;
  const words = text.toString("latin1", start, end);
  let depth = 0;
  for (const { 0: bracket, index } of words.matchAll(/[()]/g)) {
    depth += bracket === "(" ? 1 : -1;
    if (depth < 0) return start + index;
  }
  return undefined;
}

/** Takes in a label such as `XXX` or `MARK: -`, which would be left with nothing to say. */
export function startWithLabel(text: Buffer, row: Row, { lead, start }: Extent): number {
  return lead === "directive" && /^(?:MARK|XXX|HACK|BUG|NOTE)\W*$/.test(textBefore(text, row, start))
    ? row.start
    : start;
}

function textBefore(text: Buffer, row: Row, offset: number): string {
  return text.toString("latin1", Math.max(row.start, offset - REACH), offset);
}
