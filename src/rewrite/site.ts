import type { LocatedTodo } from "../comments/todo.js";
import { byteSet, WHITESPACE } from "../lexer/bytes.js";
import type { CommentKind, Span } from "../lexer/tokens.js";
import type { Traits } from "../lexer/traits.js";
import type { ParsedFile } from "../scan/parser.js";
import type { Draft } from "./draft.js";

/** What a comment can hold and still say nothing. */
export const DECORATION = byteSet("*#/=-|%;!<^~_+':\x1a", WHITESPACE);

/** A TODO in its surroundings. The span is that of its comment, or of its line comments together. */
export interface Site extends Span {
  file: ParsedFile;
  draft: Draft;
  /** Of the comment's own language, which may be embedded in the file's. */
  traits: Traits;
  kind: CommentKind;
  textStart: number;
  textEnd: number;
  /** The opener with what marks its variant: `///`, `/*!`, `{#-`. */
  opener: string;
  extent: Span;
  /** The text of the extent. */
  todoText: string;
  /** Whether the comment holds nothing but the TODO, and so goes with it. */
  whole: boolean;
  /** What stands before the comment on its first line, and after it on its last. */
  lead: string;
  rest: string;
}

const OPENER_MARKS = byteSet("/!*#;%'|^+~-");
const MAX_OPENER_MARKS = 8;

/** `shift` is how many bytes the comment has already lost to the TODOs before this one. */
export function siteOf(file: ParsedFile, draft: Draft, todo: LocatedTodo, shift = 0): Site {
  // The comma or dash that leads it may have gone with the TODO before it.
  const extent = { ...todo.extent, start: Math.max(todo.extent.start, draft.edits.at(-1)?.end ?? 0) };
  const [first] = extent.comments;
  const last = extent.comments.at(-1);
  if (!first || !last) throw new RangeError("a TODO lies in no comment");
  const start = first.start + shift;
  const textStart = Math.min(first.textStart + shift, extent.start);
  return {
    file,
    draft,
    traits: first.language.traits ?? {},
    kind: first.kind,
    start,
    end: last.end,
    textStart,
    textEnd: last.textEnd,
    opener: draft.slice(start, draft.runEnd(OPENER_MARKS, textStart, textStart + MAX_OPENER_MARKS)),
    extent,
    todoText: draft.slice(extent.start, extent.end),
    whole:
      draft.runEnd(DECORATION, extent.end, last.textEnd) === last.textEnd &&
      draft.runStart(DECORATION, extent.start, textStart) === textStart,
    ...surroundings(draft, start, last.end),
  };
}

/** The same site, with some code around the comment counted as part of it. */
export function widened(site: Site, start: number, end: number): Site {
  return { ...site, start, end, ...surroundings(site.draft, start, end) };
}

function surroundings(draft: Draft, start: number, end: number): Pick<Site, "lead" | "rest"> {
  return { lead: draft.slice(draft.lineStart(start), start), rest: draft.slice(end, draft.lineEnd(end)) };
}

export function isBlank(text: string): boolean {
  return /^[ \t\f\v]*$/.test(text);
}

export function hasText(line: string): boolean {
  return !isBlank(line);
}

export function isInText({ kind }: Site): boolean {
  return kind === "markup" || kind === "jsx";
}

/** Whether the comment goes, and has its lines to itself. */
export function takesItsLines({ whole, lead, rest }: Site): boolean {
  return whole && isBlank(lead) && isBlank(rest);
}

/** Whether the comment goes, and has code before it and nothing after it. */
export function trailsCode({ whole, lead, rest }: Site): boolean {
  return whole && !isBlank(lead) && isBlank(rest);
}

/** Whether the comment goes, and has code on both sides. */
export function splitsCode({ whole, lead, rest }: Site): boolean {
  return whole && !isBlank(lead) && !isBlank(rest);
}

/** The nearest line above the comment that passes a test, if one is near. */
export function lineAbove({ draft, start }: Site, test?: LineTest): string | undefined {
  return firstLine(draft.linesAbove(start), test);
}

export function lineBelow({ draft, end }: Site, test?: LineTest): string | undefined {
  return firstLine(draft.linesBelow(end), test);
}

type LineTest = (line: string) => boolean;

/** How many lines a search looks at. */
const NEAR = 500;

function firstLine(lines: Iterable<string>, test: LineTest = () => true): string | undefined {
  return nearLines(lines, (line) => !test(line)).stop;
}

/** The lines that pass a test, and the one that ends them. */
export function nearLines(lines: Iterable<string>, test: LineTest): { passed: string[]; stop?: string } {
  const passed: string[] = [];
  for (const line of lines) {
    if (!test(line)) return { passed, stop: line };
    if (passed.push(line) === NEAR) break;
  }
  return { passed };
}
