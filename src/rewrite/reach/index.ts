// Decides how far a TODO reaches. Its description is a guess that suits an issue's body; a purge needs evidence.
import { isBoundary } from "../../comments/boundaries.js";
import type { LocatedTodo } from "../../comments/todo.js";
import type { ParsedFile } from "../../scan/parser.js";
import { oncePerFile } from "../guards/guard.js";
import { bracketEnd, startWithLabel } from "./mid-line.js";
import { type Row, rowIndexAt, rowsOf, withoutNumber } from "./rows.js";
import { type Setting, settingOf } from "./setting.js";
import { type Finding, FOREIGN, weighLine, weighParagraph, weighStray } from "./signs.js";
import type { Step } from "./step.js";

export interface Reach {
  /** The TODO, with the extent that a purge takes. */
  located: LocatedTodo;
  /** Why that extent is only a guess, if it is. */
  doubt: string | undefined;
}

const QUOTE_LENGTH = 60;
/** A tag that this run may not be looking for. */
const OTHER_TODO = /^\W{0,8}(?:TODO|FIXME)\b/i;

export function reachOf(file: ParsedFile, { todo, extent }: LocatedTodo): Reach {
  const { text } = file.source;
  const rows = rowsOf(file);
  const index = rowIndexAt(rows, extent.tagEnd);
  const first = rows[index];
  if (!first) throw new RangeError("a TODO lies in no comment");
  // Where a directive or another TODO has the rest of the line, nothing below is the TODO's.
  const knownEnd = bracketEnd(text, first, extent) ?? (extent.end < first.end ? extent.end : undefined);
  const { end, doubt } =
    knownEnd === undefined
      ? follow(file, index, settingOf(file, { todo, extent }, index, withoutNumber(text, first, extent)), extent.end)
      : { end: knownEnd, doubt: undefined };
  const comments = [...new Set(rows.slice(index, rowIndexAt(rows, end) + 1).map(({ comment }) => comment))];
  return { located: { todo, extent: { ...extent, start: startWithLabel(text, first, extent), end, comments } }, doubt };
}

/** Weighs the rows below the one at `index`, up to the first that is not the TODO's. */
function follow(
  file: ParsedFile,
  index: number,
  setting: Setting,
  descriptionEnd: number,
): { end: number; doubt: string | undefined } {
  const rows = rowsOf(file);
  const { first } = setting;
  const taken: Row[] = [];
  let doubt: string | undefined;
  for (let next = index + 1, previous = first; ; next++) {
    const row = rows[next];
    if (row?.line !== (rows[next - 1]?.line ?? 0) + 1) break;
    const isGap = row.text === "" || (setting.isBare && previous === first && !hasWords(row));
    if (isGap && row.run === previous.run) continue;
    const step = { row, previous, taken, setting };
    const finding =
      row.start < descriptionEnd ? weighLine(step) : weighBeyond(step, rows[next + 1], file, descriptionEnd);
    if (finding.doubt) doubt ??= `line ${row.line} ("${quote(row.text)}") ${finding.doubt}`;
    if (!finding.belongs) break;
    taken.push((previous = row));
    if (row.start < descriptionEnd && descriptionEnd < row.end) return { end: descriptionEnd, doubt };
  }
  return { end: (taken.at(-1) ?? first).end, doubt };
}

/** A line past the description is not in the TODO's issue, so it is at best unsure. */
function weighBeyond(step: Step, after: Row | undefined, file: ParsedFile, descriptionEnd: number): Finding {
  const { row, previous } = step;
  const isSameKind = row.comment.kind === previous.comment.kind;
  if (!isSameKind || !hasWords(row) || holdsTodo(row, file)) return FOREIGN;
  if (row.run !== previous.run) {
    const between = file.source.text.toString("latin1", previous.comment.end, row.comment.start);
    return /^[ \t]*\n[ \t]*$/.test(between) && row.line === previous.line + 1 ? weighStray(step) : FOREIGN;
  }
  if (row.line > previous.line + 1) return weighParagraph(step, after?.run === row.run && hasWords(after));
  // The rest of a paragraph goes the way of its first line.
  return previous.start >= descriptionEnd && !isBoundary(row.text) ? { belongs: true } : weighStray(step);
}

function hasWords({ text }: Row): boolean {
  return /[\p{L}\p{N}]/u.test(text);
}

function holdsTodo(row: Row, file: ParsedFile): boolean {
  return todoLinesOf(file).has(row.line) || OTHER_TODO.test(row.text);
}

const todoLinesOf = oncePerFile(({ todos }) => new Set(todos.map(({ todo }) => todo.line)));

function quote(text: string): string {
  const characters = Array.from(text.slice(0, 2 * QUOTE_LENGTH + 2));
  return characters.length > QUOTE_LENGTH ? `${characters.slice(0, QUOTE_LENGTH).join("").trimEnd()}…` : text;
}
