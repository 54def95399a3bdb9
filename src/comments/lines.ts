import { byteSet, EOF, has, NEWLINE, toLowerCase, WHITESPACE, WORD } from "../lexer/bytes.js";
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
const OPENER_SUFFIX = byteSet("/!*#;%'<|^:-");
const BLOCK_INDENT = 4;
const MAX_LINES_ABOVE = 40;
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
    haveSameOpener(bytes, previous, comment) &&
    !opensBlock(bytes, previous)
  );
}

/** After code as short as `{` or `-a)`, a comment's column is also that of the block's own first comment. */
function opensBlock(bytes: Buffer, { start }: Comment): boolean {
  let leadStart = lineStartOf(bytes, start);
  while (leadStart < start && has(WHITESPACE, bytes[leadStart] ?? EOF)) leadStart++;
  if (leadStart === start || start - leadStart > BLOCK_INDENT) return false;
  return /(?:[{([:]|^[^(]*\))\s*$/.test(bytes.toString("latin1", leadStart, start));
}

function columnOf(bytes: Buffer, { start }: Comment): number {
  return countCharacters(bytes, lineStartOf(bytes, start), start);
}

function lineStartOf(bytes: Buffer, offset: number): number {
  while (offset > 0 && bytes[offset - 1] !== NEWLINE) offset--;
  return offset;
}

/** In any letter case, because `REM` and `rem` are one opener. */
function haveSameOpener(bytes: Buffer, a: Comment, b: Comment): boolean {
  const length = openerEnd(bytes, a) - a.start;
  if (length !== openerEnd(bytes, b) - b.start) return false;
  for (let index = 0; index < length; index++) {
    if (toLowerCase(bytes[a.start + index] ?? EOF) !== toLowerCase(bytes[b.start + index] ?? EOF)) return false;
  }
  return true;
}

/** Takes in the suffix, and any more of the opener's last mark. */
function openerEnd(bytes: Buffer, { kind, textStart, textEnd }: Comment): number {
  if (kind === "docstring" || kind === "section") return textStart;
  const last = bytes[textStart - 1] ?? EOF;
  let end = textStart;
  if (!has(WORD, last) && !has(WHITESPACE, last)) while (end < textEnd && bytes[end] === last) end++;
  while (end < textEnd && has(OPENER_SUFFIX, bytes[end] ?? EOF)) end++;
  return end;
}

/** `text` is what lies between the comment's delimiters in `bytes`. */
export function linesOf(text: string, comment: Comment, bytes: Buffer): CommentLine[] {
  const rawLines = text.split("\n");
  const starred = comment.kind === "block" || comment.kind === "jsx";
  let offset = comment.textStart;
  return rawLines.map((raw, index) => {
    const inner = (
      index === 0 ? raw.slice(openerEnd(bytes, comment) - comment.textStart) : withoutMargin(raw, starred)
    ).trimStart();
    const line = {
      comment,
      offset: offset + Buffer.byteLength(raw.slice(0, raw.length - inner.length)),
      text: withoutRightMargin(inner, starred && index === rawLines.length - 1),
    };
    offset += Buffer.byteLength(raw) + 1;
    return line;
  });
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

/**
 * The text of the comment lines straight above a line, nearest first. It reads the bytes, not the tokens, because a
 * scan keeps no token for a line comment above a tag.
 */
export function* linesAbove({ comment, offset }: CommentLine, bytes: Buffer): Generator<string> {
  if (comment.kind !== "line" && !bytes.subarray(comment.start, offset).includes(NEWLINE)) return;
  let end = lineStartOf(bytes, offset) - 1;
  const isLine = comment.kind === "line";
  const opener = isLine ? bytes.toString("utf8", end + 1, openerEnd(bytes, comment)) : "";
  for (let count = 0; count < MAX_LINES_ABOVE && end >= (isLine ? 0 : comment.textStart); count++) {
    const start = Math.max(lineStartOf(bytes, end), isLine ? 0 : openerEnd(bytes, comment));
    const raw = bytes.toString("utf8", start, end);
    if (!raw.startsWith(opener)) return;
    yield withoutMargin(raw.slice(opener.length), comment.kind === "block").trim();
    end = lineStartOf(bytes, end) - 1;
  }
}
