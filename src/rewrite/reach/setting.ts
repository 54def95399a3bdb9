import { noDetails } from "../../comments/details.js";
import { endsSentence } from "../../comments/prose.js";
import { readOptionLine } from "../../comments/references.js";
import type { LocatedTodo } from "../../comments/todo.js";
import type { ParsedFile } from "../../scan/parser.js";
import { oncePerFile } from "../guards/guard.js";
import { firstWordsOf } from "./code.js";
import { type Row, rowIndexAt, rowsOf } from "./rows.js";
import { listMarkOf, startsSentence, termsOf } from "./wording.js";

/** What the signs know of a TODO's surroundings. */
export interface Setting {
  /** The row of the tag. */
  first: Row;
  /** No words follow the tag on its line. */
  isBare: boolean;
  isOneWord: boolean;
  /** The column of lines that are not indented. */
  margin: number;
  /** The column at which the file's comments are wrapped. */
  width: number;
  /** The column of the marks, if the TODO stands in a list. */
  listColumn: number | undefined;
  /** The column of the line above, if the TODO is indented under it. */
  headingColumn: number | undefined;
  /** How many lines of its description are items of a list. */
  itemsAfter: number;
  /** The last line of its description that sets an option, such as `labels: a`, or 0. */
  lastOptionLine: number;
  /** Other words lead up to it on its line, and the lines below may go on from those. */
  isRemark: boolean;
  isDocComment: boolean;
  /** No other text comes before it in its comment. */
  opensComment: boolean;
  /** It opens a plain block comment, and not one that may document a function or hold a licence. */
  fillsBlock: boolean;
  /** It opens a comment that no code follows directly. */
  standsAlone: boolean;
  /** The words of the declaration below the comment. */
  declared: readonly string[];
  /** The words of the two lines below the comment. */
  termsBelow: ReadonlySet<string>;
  /** The rows of its description whose sentence ends with a full stop, there or further down. */
  leadsToFullStop: ReadonlySet<Row>;
  firstWords: ReadonlySet<string>;
}

/** How many rows above the TODO, and how many bytes after its comment, are looked at. */
const ROWS_ABOVE = 20;
const BYTES_AFTER = 200;
const WIDTHS = { least: 72, most: 100 };
const LICENCE = /\b(?:licen[cs]ed?|copyright)\b/i;
const DOC_OPENER = /^(?:\/\*[*!]|\/\/[/!]|"""|'''|#'|\{-\||--\s?\|)/;

export function settingOf(file: ParsedFile, { todo, extent }: LocatedTodo, index: number, first: Row): Setting {
  const { text } = file.source;
  const rows = rowsOf(file);
  const { comment, run } = first;
  const above = rows.slice(Math.max(0, index - ROWS_ABOVE), index).filter((row) => row.run === run);
  const description = rows.slice(index + 1, rowIndexAt(rows, extent.end) + 1);
  const heading = above.at(-1);
  const opensComment = above.every((row) => row.text === "") && extent.start === first.start;
  const isDoc = comment.kind === "docstring" || DOC_OPENER.test(text.toString("latin1", comment.start, first.start));
  const runEnd = run.at(-1)?.end ?? comment.end;
  const [, below = "", further = ""] = text.toString("utf8", runEnd, runEnd + BYTES_AFTER).split("\n");
  const isFileHeader = rows[0]?.run === run && first.line <= 2;
  const documents = /^\w+ [\w\s*&:<>]+\(/.test(below) || description.some((row) => LICENCE.test(row.text));
  // In `#TODO`, the space that the next line has after its `#` is no indentation.
  const lacksSpace = first.start > 0 && /\S/.test(text.toString("latin1", first.start - 1, first.start));
  return {
    first,
    isBare: extent.lines[0]?.start === extent.lines[0]?.end,
    isOneWord: /^\w+$/.test(todo.title),
    margin: first.left + (lacksSpace ? 1 : 0),
    width: widthOf(file),
    listColumn: listColumnOf([...above, first]),
    headingColumn: heading?.text && heading.left + 1 < first.left ? heading.left : undefined,
    itemsAfter: description.filter((row) => listMarkOf(row.text)).length,
    lastOptionLine: description.findLast((row) => readOptionLine(row.text, noDetails()))?.line ?? 0,
    isRemark: extent.lead !== "line" && extent.lead !== "sentence",
    isDocComment: isDoc,
    opensComment,
    fillsBlock: opensComment && !isDoc && comment.kind !== "line" && !documents,
    standsAlone: opensComment && !isDoc && !isFileHeader && /^\s*(?:[)\]}]|$)/.test(below),
    declared: /^[^(={]*(?:\([^()]*\) \w+)?/.exec(below)?.[0].match(/\w+/g) ?? [],
    termsBelow: new Set(termsOf(`${below} ${further}`)),
    leadsToFullStop: rowsBeforeFullStop(description),
    firstWords: firstWordsOf(file),
  };
}

function rowsBeforeFullStop(rows: readonly Row[]): Set<Row> {
  const found = new Set<Row>();
  let goesOnToStop = false;
  for (const row of rows.toReversed()) {
    if (goesOnToStop || endsSentence(row.text)) found.add(row);
    goesOnToStop = found.has(row) && !startsSentence(row.text);
  }
  return found;
}

function listColumnOf(rows: readonly Row[]): number | undefined {
  const item = rows.findLast((row) => row.text === "" || listMarkOf(row.text));
  const isInItem = item?.text && (item === rows.at(-1) || item.left < (rows.at(-1)?.left ?? 0));
  return isInItem ? item.left : undefined;
}

/** The width that nine in ten of the lines keep to that another line of their comment follows. */
const widthOf = oncePerFile((file) => {
  const widths = rowsOf(file)
    .filter(({ run, text }, index, rows) => text !== "" && rows[index + 1]?.run === run)
    .map(({ right }) => right)
    .sort((a, b) => a - b);
  return Math.min(Math.max(widths[Math.floor(widths.length * 0.9)] ?? 0, WIDTHS.least), WIDTHS.most);
});
