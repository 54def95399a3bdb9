import type { Todo } from "../comments/todo.js";

/** A kind of finding. */
export interface Rule {
  /** Code scanning keeps alerts under it, so it never changes. */
  id: string;
  /** A few words. */
  summary: string;
  /** A sentence or two that say what to do. */
  help: string;
}

/** Something to say about a TODO, in the terms that other tools share. Its text is raw: each format escapes it. */
export interface Finding {
  rule: Rule;
  level: "note" | "warning" | "error";
  message: string;
  /** A `Todo` will do. Its tag and title make the fingerprint, which thus outlives a change of line or message. */
  place: Pick<Todo, "path" | "line" | "column" | "tag" | "title">;
  /** The address of the issue that it is about. */
  link?: string;
  /** That issue's own title, by which a reader can see that it is about something else. */
  issueTitle?: string;
}
