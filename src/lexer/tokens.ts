import type { Language } from "./language.js";

/** Byte offsets into the lexed text; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

/** What a comment is to the code around it, which decides how it can be removed. */
export type CommentKind =
  /** Runs to the end of its line, which it does not include. */
  | "line"
  /** Has a closer, and separates tokens as a space would. */
  | "block"
  /** Has a closer, and sits in text where it counts as nothing at all: HTML and template comments. */
  | "markup"
  /** A block comment that is all there is between the braces of a JSX child. The span leaves the braces out. */
  | "jsx"
  /** A string that stands as a statement, such as Python's docstring. */
  | "docstring"
  /** Whole lines between marker lines or under a marker, such as Perl's POD and Ruby's `=begin`. */
  | "section";

/** `start` and `end` take in the delimiters; `textStart` and `textEnd` leave them out. */
export interface Comment extends Span {
  kind: CommentKind;
  textStart: number;
  textEnd: number;
  /** The language whose rules found it: JavaScript for a comment in a page's script. */
  language: Language;
}

export interface LexWarning {
  offset: number;
  message: string;
}

export interface LexResult {
  comments: Comment[];
  warnings: LexWarning[];
}
