// Reads git's diffs, in which a file's lines are still in the file's encoding.
import { isUtf8 } from "node:buffer";
import { UTF8 } from "../files/encoding.js";
import { iconv } from "../files/lazy.js";

/** Lines that took the place of others, and those around them, without the white space at their ends. */
export interface Hunk {
  removed: string[];
  added: string[];
  context: string[];
}

const SIDES: Partial<Record<string, keyof Hunk>> = { "-": "removed", "+": "added", " ": "context" };

/** Git's output as `hunksIn` takes it. Latin-1 keeps each byte until its line is decoded. */
export function diffText(output: Buffer, encoding: string): string {
  return output.toString(encoding === UTF8 ? "utf8" : "latin1");
}

/** The hunks that have a line to `keep`, with only such lines. */
export function hunksIn(diff: string, keep: RegExp, encoding: string): Hunk[] {
  const hunks = new Set<Hunk>();
  let hunk: Hunk | undefined;
  for (const row of diff.split("\n")) {
    if (row.startsWith("@@")) hunk = { removed: [], added: [], context: [] };
    else if (row.startsWith("diff ")) hunk = undefined;
    const side = SIDES[row.charAt(0)];
    if (!hunk || !side) continue;
    const line = encoding === UTF8 ? row.slice(1) : decodeLine(Buffer.from(row.slice(1), "latin1"), encoding);
    if (!keep.test(line)) continue;
    hunk[side].push(line.trim());
    hunks.add(hunk);
  }
  return [...hunks];
}

function decodeLine(bytes: Buffer, encoding: string): string {
  // The file may have been converted since, or git may be told to store it as UTF-8.
  if (!bytes.includes(0) && isUtf8(bytes)) return bytes.toString();
  // Git splits a wide line feed at its first byte, which leaves the rest at the start of the next line.
  const width = { "utf-16le": 2, "utf-32le": 4 }[encoding] ?? 1;
  return iconv().decode(bytes.subarray(bytes.length % width), encoding);
}
