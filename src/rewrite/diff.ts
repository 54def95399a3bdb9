import { lineStartsOf, Positions } from "../comments/positions.js";
import type { Span } from "../lexer/tokens.js";
import { printable } from "../text/printable.js";
import type { ParsedFile } from "../scan/parser.js";
import { type Edit, editedText, inOrder } from "./edit.js";

const CONTEXT_LINES = 3;
const MAX_REGION_EDITS = 100;

/** A unified diff to read, in UTF-8 with LF whatever the file has. Its text cannot move a terminal's cursor. */
export async function unifiedDiff({ path, source }: ParsedFile, edits: readonly Edit[]): Promise<string> {
  if (edits.length === 0) return "";
  const { structuredPatch } = await import("diff");
  const lines = [`--- a/${path}`, `+++ b/${path}`];
  let growth = 0;
  for (const region of regionsOf(source.text, edits)) {
    const before = source.text.subarray(region.start, region.end);
    const after = editedText(before, region.edits);
    const { hunks } = structuredPatch("", "", before.toString(), after.toString(), "", "", { context: CONTEXT_LINES });
    for (const { oldStart, oldLines, newLines, lines: body } of hunks) {
      const line = region.linesAbove + oldStart;
      lines.push(`@@ -${range(line, oldLines)} +${range(line + growth, newLines)} @@`);
      for (const text of body) lines.push(text);
      growth += newLines - oldLines;
    }
  }
  return lines.map((line) => `${line.split("\t").map(printable).join("\t")}\n`).join("");
}

function range(start: number, count: number): string {
  return `${count === 0 ? start - 1 : start},${count}`;
}

/** Whole lines around some edits, whose offsets count from `start`. */
interface Region extends Span {
  linesAbove: number;
  edits: Edit[];
}

/** Comparing takes time by the square of the changes, so each cluster of edits is compared on its own. */
function regionsOf(text: Buffer, edits: readonly Edit[]): Region[] {
  const positions = new Positions(text);
  const lineStarts = lineStartsOf(text);
  const regions: Region[] = [];
  let lastEditedLine = -1;
  for (const edit of inOrder(edits)) {
    const editLine = positions.at(edit.start).line - 1;
    const after = positions.at(edit.end);
    const end = lineStarts[after.line + CONTEXT_LINES] ?? text.length;
    let region = regions.at(-1);
    const isFull = region !== undefined && region.edits.length >= MAX_REGION_EDITS && editLine > lastEditedLine;
    const linesAbove = isFull ? editLine : Math.max(0, editLine - CONTEXT_LINES);
    const start = lineStarts[linesAbove] ?? 0;
    if (region && isFull) region.end = Math.min(region.end, start);
    if (!region || region.end <= start) regions.push((region = { start, end, linesAbove, edits: [] }));
    lastEditedLine = after.line - (after.column === 1 ? 2 : 1);
    region.end = end;
    region.edits.push({ ...edit, start: edit.start - region.start, end: edit.end - region.start });
  }
  return regions;
}
