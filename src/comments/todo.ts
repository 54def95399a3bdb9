import type { Comment, Span } from "../lexer/tokens.js";
import type { Lead } from "./lead.js";

/** An issue on GitHub that a TODO refers to. */
export interface IssueReference {
  number: number;
  /** `owner/name`, or null for the checkout's own repository. */
  repo: string | null;
  /** The host of a reference written as a URL, else null. */
  host: string | null;
  /** Written as `TODO(12)`, `TODO #12` or `TODO: #12`, so it may be a year or the number of a step. */
  loose: boolean;
}

/** A TODO as `scan --format json` prints it. */
export interface Todo {
  /** Relative to the current folder, with `/`. */
  path: string;
  /** Of the tag, from 1. */
  line: number;
  /** Of the tag, from 1, in characters. */
  column: number;
  /** Upper case, with no `@`. */
  tag: string;
  title: string;
  /** Empty, or lines joined by `\n`. */
  description: string;
  /** The first issue that it refers to in the checkout's own repository. */
  issue: number | null;
  /** The last line that belongs to the TODO. */
  endLine: number;
  /** The id of the file's language. */
  language: string;
  references: IssueReference[];
  /** References to other trackers, as written: `ABC-123`, `b/123`, a URL. */
  external: string[];
  /** Everyone named, with or without `@`. */
  owners: string[];
  /** Those named with `@` or on an `assignees:` line. */
  assignees: string[];
  labels: string[];
  milestone: string | null;
  /** `YYYY-MM-DD`. */
  due: string | null;
  /** What makes it come due besides a date, as written: `react@>=19`, `gem_bump('rails', '>= 8')`. */
  conditions: string[];
  /** Issues that it names later in its text. Each may be its own, or mere background. */
  related: IssueReference[];
  /** The same for other trackers, and for the URLs of pull requests, as written. */
  relatedExternal: string[];
}

export interface Warning {
  path: string;
  /** From 1; a warning about a whole file has 1. */
  line: number;
  message: string;
}

/**
 * Where a TODO lies in the lexed text. `start` is the tag with its `@`, or the dash, comma, bracket or second comment
 * opener that leads it. `end` follows its last visible character, before any closer or trailing tool directive.
 */
export interface Extent extends Span {
  lead: Lead;
  /** At the tag's word, or at the `@` or backslash before it. */
  tagStart: number;
  /** Just after the tag's word. */
  tagEnd: number;
  /** Just after the `(` of the TODO's references, if it has them. */
  referencesStart: number | undefined;
  /** The words on each of its lines. Those of the first start after the references and the colon, and may be none. */
  lines: Span[];
  /** The comments that it runs through: one, or several line comments. */
  comments: Comment[];
}

export interface LocatedTodo {
  todo: Todo;
  extent: Extent;
  /** In a notebook: the same TODO as it lies in its cell, and the cell's text. */
  cell?: { located: LocatedTodo; text: Buffer };
}

/** Whether it names an issue anywhere, in this tracker or another. */
export function isTracked(todo: Todo): boolean {
  return hasOwnIssue(todo) || todo.related.length > 0 || todo.relatedExternal.length > 0;
}

/** Whether it names an issue in its parentheses or at the start of its text, where that is surely its own. */
export function hasOwnIssue(todo: Todo): boolean {
  return todo.references.length > 0 || todo.external.length > 0;
}

/** The related issues whose links follow the words, which is where the `link` style writes a TODO's own. */
export function trailingLinks(todo: Todo): IssueReference[] {
  if (todo.related.length === 0 || hasOwnIssue(todo)) return [];
  const inText = new Set(`${todo.title} ${todo.description}`.match(/(?<=\/issues\/)\d+/g));
  return todo.related.filter(({ host, number }) => host !== null && !inText.has(String(number)));
}

/** `today` is `YYYY-MM-DD`. A TODO is still on time on its due day. */
export function isOverdue(todo: Todo, today: string): boolean {
  return todo.due !== null && todo.due < today;
}
