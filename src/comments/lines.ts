import { EOF, NEWLINE } from "../lexer/bytes.js";
import { isDirectlyBelow } from "../lexer/selection.js";
import type { Comment } from "../lexer/tokens.js";
import { countCharacters } from "./positions.js";

/** One line of a comment, without delimiters, margins or the blanks around it. */
export interface CommentLine {
  comment: Comment;
  /** The byte offset of `text`. */
  offset: number;
  text: string;
}

/** What turns an opener into one of its variants: `///`, `//!`, `/**<`, `##`, `#'`, `;;;`, `--|`. */
const OPENER_SUFFIX = /^[/!*#;%'<|^:-]*/;
const BLOCK_INDENT = 4;
const BOX_CHARACTERS = "*#/=-|%;";
/** DOS editors end a file with Ctrl-Z. */
const END_OF_FILE_MARK = "\x1a";

/** Groups comments into those that a TODO can run through: a block alone, or line comments stacked in one column. */
export function* runsOf(bytes: Buffer, comments: readonly Comment[]): Generator<Comment[]> {
  let run: Comment[] = [];
  for (const comment of comments) {
    const previous = run.at(-1);
    if (previous && !continues(bytes, previous, comment)) {
      yield run;
      run = [];
    }
    run.push(comment);
  }
  if (run.length > 0) yield run;
}

function continues(bytes: Buffer, previous: Comment, comment: Comment): boolean {
  return (
    previous.kind === "line" &&
    comment.kind === "line" &&
    isDirectlyBelow(bytes, previous.end, comment.start) &&
    columnOf(bytes, previous) === columnOf(bytes, comment) &&
    openerOf(bytes, previous) === openerOf(bytes, comment) &&
    !opensBlock(bytes, previous)
  );
}

/** After code as short as `{` or `-a)`, a comment's column is also that of the block's own first comment. */
function opensBlock(bytes: Buffer, { start }: Comment): boolean {
  const lead = bytes.toString("latin1", bytes.lastIndexOf(NEWLINE, start) + 1, start).trimStart();
  return lead.length <= BLOCK_INDENT && /(?:[{([:]|^[^(]*\))\s*$/.test(lead);
}

function columnOf(bytes: Buffer, { start }: Comment): number {
  let lineStart = start;
  while (lineStart > 0 && (bytes[lineStart - 1] ?? EOF) !== NEWLINE) lineStart--;
  return countCharacters(bytes, lineStart, start);
}

/** In lower case, because `REM` and `rem` are one opener. */
function openerOf(bytes: Buffer, { start, textStart, textEnd }: Comment): string {
  const suffix = OPENER_SUFFIX.exec(bytes.toString("latin1", textStart, Math.min(textEnd, textStart + 8)))?.[0] ?? "";
  return bytes.toString("latin1", start, textStart).toLowerCase() + suffix;
}

/** `text` is what lies between the comment's delimiters in `bytes`. */
export function linesOf(text: string, comment: Comment, bytes: Buffer): CommentLine[] {
  const rawLines = text.split("\n");
  const starred = comment.kind === "block" || comment.kind === "jsx";
  let offset = comment.textStart;
  return rawLines.map((raw, index) => {
    const inner = (index === 0 ? withoutOpenerSuffix(raw, comment, bytes) : withoutMargin(raw, starred)).trimStart();
    const line = {
      comment,
      offset: offset + Buffer.byteLength(raw.slice(0, raw.length - inner.length)),
      text: withoutRightMargin(inner, starred && index === rawLines.length - 1),
    };
    offset += Buffer.byteLength(raw) + 1;
    return line;
  });
}

function withoutOpenerSuffix(raw: string, comment: Comment, bytes: Buffer): string {
  if (comment.kind === "docstring" || comment.kind === "section") return raw;
  let repeats = 0;
  while (raw.charCodeAt(repeats) === bytes[comment.textStart - 1] && /[^\w\s]/.test(raw.charAt(repeats))) repeats++;
  return raw.slice(repeats).replace(OPENER_SUFFIX, "");
}

function withoutMargin(raw: string, starred: boolean): string {
  return starred ? raw.trimStart().replace(/^\*+/, "") : raw;
}

/** Takes off the right side of a box and the stars before a closer, but not the star of `char *`. */
function withoutRightMargin(raw: string, beforeStarredCloser: boolean): string {
  const text = (raw.endsWith(END_OF_FILE_MARK) ? raw.slice(0, -1) : raw).trimEnd();
  const last = text.at(-1);
  if (last === undefined || !BOX_CHARACTERS.includes(last)) return text;
  let runStart = text.length;
  while (text[runStart - 1] === last) runStart--;
  const inner = text.slice(0, runStart).trimEnd();
  const gap = runStart - inner.length;
  const touchesCloser = beforeStarredCloser && last === "*" && text.length === raw.length;
  return touchesCloser || gap >= 2 || (gap === 1 && text.length - runStart >= 3) ? inner : text;
}
