import { addedBy, type Change, growthOf, removedBy } from "./changes.js";

/** One line's past in its file. */
export interface LineHistory {
  /** The change that brought it, whatever edits and moves came later. */
  arrival: Change;
  /** What it has said, newest first. */
  versions: string[];
  /** The file already had such a line when it came. */
  isCopy: boolean;
  /** When it was taken out, if its arrival brought it back. */
  removedAt: number | undefined;
}

/** Follows a line back through `changes`, which are newest first. Undefined if none of them brought it. */
export function traceLine(line: string, changes: readonly Change[]): LineHistory | undefined {
  let text = line.trim();
  const versions = [text];
  for (const [index, change] of changes.entries()) {
    const hunk = change.hunks.find(({ added }) => added.includes(text));
    if (!hunk || removedBy(change).includes(text)) continue;
    const replaced = hunk.removed.filter((old) => !addedBy(change).includes(old));
    const written = hunk.added.filter((now) => !removedBy(change).includes(now));
    const earlier = replaced.length === written.length ? replaced[written.indexOf(text)] : undefined;
    if (earlier !== undefined) {
      versions.push((text = earlier));
      continue;
    }
    const older = changes.slice(index + 1);
    const isCopy = older.reduce((count, other) => count + growthOf(other), 0) > 0;
    const removal = older.find((other) => growthOf(other) < 0 && (!isCopy || removedBy(other).includes(text)));
    return { arrival: change, versions, isCopy, removedAt: removal?.time };
  }
  return undefined;
}
