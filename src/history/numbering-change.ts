// Recognises a change that only gave a TODO its number. It goes by the lines, not by the commit's author or message,
// because people also run `report` by hand and squash the result into other work.
import { groupBy } from "../groups.js";

interface ChangedLine {
  line: number;
  hunk: number;
  /** Without its issue numbers. */
  text: string;
}

/** As in `TODO(#12, ann)`, `TODO: #12 - text` and `TODO: text, https://…/issues/12`. */
const REFERENCE = /(?<![\w./&-])(?:(?:[\w.-]{1,100}\/[\w.-]{1,100})?#\d+|https?:\/\/\S{1,300}\/issues\/\d+)/g;
/** The blanks and marks that are written along with a number. */
const PUNCTUATION = /[\t\r (),:#-]/g;

/** UTF-16 puts a zero byte beside each ASCII character. */
export function withoutZeros(line: string): string {
  return line.replaceAll("\0", "");
}

export function holdsNumber(line: string): boolean {
  return withoutZeros(line).search(REFERENCE) >= 0;
}

function withoutNumbers(line: string): string {
  return withoutZeros(line).replace(REFERENCE, "").replace(PUNCTUATION, "");
}

/** From the diff of one file: for each line that differs from a removed one only by a number, that line's number. */
export function linesBeforeNumbering(diff: Buffer): Map<number, number> {
  const { removed, added } = parseDiff(diff);
  const earlier = new Map<number, number>();
  const taken = new Set<ChangedLine>();
  // First in place, then lines that also moved.
  for (const keyOf of [({ hunk, text }: ChangedLine) => `${hunk} ${text}`, ({ text }: ChangedLine) => text]) {
    const waiting = groupBy(removed.filter((line) => !taken.has(line)).reverse(), keyOf);
    for (const line of added.filter(({ line }) => !earlier.has(line))) {
      const match = waiting.get(keyOf(line))?.pop();
      if (!match) continue;
      taken.add(match);
      earlier.set(line.line, match.line);
    }
  }
  return earlier;
}

function parseDiff(diff: Buffer): Record<"removed" | "added", ChangedLine[]> {
  const removed: ChangedLine[] = [];
  const added: ChangedLine[] = [];
  let [hunk, oldLine, newLine] = [0, 0, 0];
  for (const row of diff.toString("latin1").split("\n")) {
    const header = /^@@ -(\d+)\S* \+(\d+)/.exec(row);
    if (header) [hunk, oldLine, newLine] = [hunk + 1, Number(header[1]), Number(header[2])];
    else if (hunk === 0 || row.startsWith("\\")) continue;
    else if (row.startsWith("-")) removed.push({ line: oldLine++, hunk, text: withoutNumbers(row.slice(1)) });
    else if (row.startsWith("+")) added.push({ line: newLine++, hunk, text: withoutNumbers(row.slice(1)) });
    else [oldLine, newLine] = [oldLine + 1, newLine + 1];
  }
  return { removed, added };
}
