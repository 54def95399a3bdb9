// A file's comment lines, with the places at which an editor shows them.
import { linesOf, runsOf } from "../../comments/lines.js";
import { endsSentence } from "../../comments/prose.js";
import type { Extent } from "../../comments/todo.js";
import { EOF, NEWLINE } from "../../lexer/bytes.js";
import type { Comment, Span } from "../../lexer/tokens.js";
import { oncePerFile } from "../guards/guard.js";

/** One line of a comment. The span is that of its words, without delimiters or margins. */
export interface Row extends Span {
  /** This and `right` leave out a link that `report` may have added. */
  text: string;
  comment: Comment;
  /** A block alone, or line comments stacked in one column. */
  run: readonly Comment[];
  /** From 1. */
  line: number;
  /** The columns at which its words start and end, from 0. */
  left: number;
  right: number;
}

const TAB = 0x09;
const TAB_WIDTH = 4;
/** In UTF-8, Chinese, Japanese and Korean characters start with this byte or a greater one. They take two columns. */
const FIRST_WIDE_BYTE = 0xe3;

// What `report` adds makes a line look fuller than its author left it, and a link hides how the sentence ended.
const ADDED_LINK = /,? https?:\/\/\S+\/issues\/\d+$/;
const ADDED_NUMBER = /\([\w./-]*#\d+\)|[\w./-]*#\d+(?:, | - )?|https?:\S+ - /;
const LONGEST_ADDITION = 200;

export const rowsOf = oncePerFile(({ source: { text: bytes }, comments }) => {
  let [offset, line, column] = [0, 1, 0];
  const columnAt = (target: number): number => {
    for (; offset < target; offset++) {
      const byte = bytes[offset] ?? EOF;
      if (byte === NEWLINE) [line, column] = [line + 1, 0];
      else column += widthOf(byte, column);
    }
    return column;
  };
  const rows: Row[] = [];
  for (const run of runsOf(bytes, comments)) {
    for (const comment of run) {
      const inner = bytes.toString("utf8", comment.textStart, comment.textEnd);
      for (const { text, offset: start } of linesOf(inner, comment, bytes)) {
        const end = start + Buffer.byteLength(text);
        const link = addedLinkOf(text);
        const [left, right] = [columnAt(start), columnAt(end) - link.length];
        rows.push({ text: text.slice(0, text.length - link.length), comment, run, start, end, left, right, line });
      }
    }
  }
  return rows;
});

function addedLinkOf(text: string): string {
  const link = ADDED_LINK.exec(text.slice(-LONGEST_ADDITION))?.[0] ?? "";
  return link.startsWith(" ") && !endsSentence(text.slice(0, -link.length)) ? "" : link;
}

/** A TODO's first row, as wide as it was before it had its number. */
export function withoutNumber(text: Buffer, row: Row, { tagEnd, lines }: Extent): Row {
  const heading = text.toString("latin1", tagEnd, Math.min(lines[0]?.start ?? tagEnd, tagEnd + LONGEST_ADDITION));
  return { ...row, right: row.right - (ADDED_NUMBER.exec(heading)?.[0].length ?? 0) };
}

function widthOf(byte: number, column: number): number {
  if (byte === TAB) return TAB_WIDTH - (column % TAB_WIDTH);
  if ((byte & 0xc0) === 0x80) return 0;
  return byte >= FIRST_WIDE_BYTE ? 2 : 1;
}

/** The index of the row that holds an offset. */
export function rowIndexAt(rows: readonly Row[], offset: number): number {
  let [low, high] = [0, rows.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((rows[middle]?.start ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}
