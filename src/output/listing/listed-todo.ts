import type { Todo } from "../../comments/todo.js";
import type { Blame } from "../../history/blame.js";

/** A TODO as `scan` lists it. `blame` is absent unless it was asked for, and null where history cannot tell. */
export interface ListedTodo extends Todo {
  blame?: Blame | null;
}

/** What counting and sorting need. The HTML page does both too, so these modules import nothing from Node. */
export type TodoFields = Pick<ListedTodo, "path" | "tag" | "owners" | "due" | "issue" | "blame">;

/** Those whom the comment names, or else its author, if that is known. */
export function ownersOf({ owners, blame }: TodoFields): string[] {
  return owners.length === 0 && blame?.author ? [blame.author] : owners;
}

/** In any letter case. An author also goes by their e-mail address. */
export function isOwnedBy(facts: TodoFields, name: string): boolean {
  const wanted = name.replace(/^@/, "").toLowerCase();
  const email = facts.owners.length === 0 ? facts.blame?.email : undefined;
  return [...ownersOf(facts), email].some((owner) => owner?.toLowerCase() === wanted);
}
