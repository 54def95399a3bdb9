// These digests are stored in issues. A change to one orphans what was filed, so it needs a new version of the marker.
import { createHash } from "node:crypto";
import type { Todo } from "../../comments/todo.js";

export function digest(...parts: readonly (string | number)[]): string {
  return createHash("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, 16);
}

/** Text less what a formatter or an editor may change. */
export function normalized(text: string): string {
  return text.normalize("NFC").replace(/\s+/g, " ").trim();
}

/** What a TODO is known by when it carries no number. It leaves out the place, so that the TODO may move. */
export function fingerprintOf({ tag, title }: Pick<Todo, "tag" | "title">): string {
  return digest(tag, normalized(title));
}

export const START_LENGTH = 40;

/** The words to look for where comments cannot be lexed, as in a diff. */
export function startOfTitle({ title }: Pick<Todo, "title">): string {
  return title.slice(0, START_LENGTH);
}

/** The whole text, however it is wrapped. */
export function contentOf({ tag, title, description }: Pick<Todo, "tag" | "title" | "description">): string {
  return digest(tag, normalized(`${title} ${description}`));
}
