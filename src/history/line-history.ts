import { addedBy, type Change, growthOf, removedBy } from "./changes.js";

/** One line's past in its file. */
export interface LineHistory {
  /** The change that brought it, whatever edits and moves came later. */
  arrival: Change;
  /** What it has said, newest first. */
  versions: string[];
  /** The file already had such a line when it came. */
  isCopy: boolean;
  /** The other such lines that came with it. */
  companions: string[];
  /** When it was taken out, if its arrival brought it back. */
  removedAt: number | undefined;
}

/**
 * Follows a line back through `changes`, which are newest first, and which leave `count` such lines in the file.
 * Undefined if none of them brought it.
 */
export function traceLine(line: string, count: number, changes: readonly Change[]): LineHistory | undefined {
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
    // Counted back from now, because two branches may each have added the one line.
    const isCopy = count > growthOf(...changes.slice(0, index + 1));
    const companions = addedBy(change);
    companions.splice(companions.indexOf(text), 1);
    const removal = older.find((other) => growthOf(other) < 0 && (!isCopy || removedBy(other).includes(text)));
    return { arrival: change, versions, isCopy, companions, removedAt: removal?.time };
  }
  return undefined;
}
