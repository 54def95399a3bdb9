// Decides how far a TODO reaches. Its description is a guess that suits an issue's body; a purge needs evidence.
import { isBoundary } from "../../comments/boundaries.js";
import type { LocatedTodo } from "../../comments/todo.js";
import type { ParsedFile } from "../../scan/parser.js";
import { oncePerFile } from "../guards/guard.js";
import { type Row, rowIndexAt, rowsOf } from "./rows.js";
import { settingOf } from "./setting.js";
import { type Finding, FOREIGN, type Step, weighLine, weighParagraph, weighStray } from "./signs.js";

export interface Reach {
  /** The TODO, with the extent that a purge takes. */
  located: LocatedTodo;
  /** Why that extent is only a guess, if it is. */
  doubt: string | undefined;
}

const QUOTE_LENGTH = 60;
/** A tag that this run may not be looking for. */
const OTHER_TODO = /^\W{0,8}(?:TODO|FIXME)\b/i;

export function reachOf(file: ParsedFile, located: LocatedTodo): Reach {
  const { extent } = located;
  const rows = rowsOf(file);
  const index = rowIndexAt(rows, extent.tagEnd);
  const first = rows[index];
  if (!first || first.end > extent.end || rows[index + 1] === undefined) return { located, doubt: undefined };

  const setting = settingOf(file, located, index, first);
  const taken: Row[] = [];
  let doubt: string | undefined;
  for (let next = index + 1, previous = first; ; next++) {
    const row = rows[next];
    if (row?.line !== (rows[next - 1]?.line ?? 0) + 1) break;
    const isGap = row.text === "" || (setting.isBare && previous === first && !hasWords(row));
    if (isGap && row.run === previous.run) continue;
    const step = { row, previous, taken, setting };
    const finding = row.start < extent.end ? weighLine(step) : weighBeyond(step, rows[next + 1], file, extent.end);
    if (finding.doubt) doubt ??= `line ${row.line} ("${quote(row.text)}") ${finding.doubt}`;
    if (!finding.belongs) break;
    taken.push((previous = row));
    // A directive or another TODO has the rest of this line.
    if (row.start < extent.end && extent.end < row.end) return { located, doubt };
  }
  const comments = [...new Set([first, ...taken].map(({ comment }) => comment))];
  return { located: { ...located, extent: { ...extent, end: (taken.at(-1) ?? first).end, comments } }, doubt };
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
