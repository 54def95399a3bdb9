import type { Todo } from "../../comments/todo.js";
import type { Blame } from "../../history/blame.js";

/** A TODO as `scan` lists it. `blame` is absent unless it was asked for, and null where history cannot tell. */
export interface ListedTodo extends Todo {
  blame?: Blame | null;
  /** With blame: its owners, each by their git name where that is certain. It is not printed as JSON. */
  people?: string[];
}

/** What counting and sorting need. The HTML page does both too, so these modules import nothing from Node. */
export type TodoFields = Pick<ListedTodo, "path" | "tag" | "owners" | "due" | "issue" | "blame" | "people">;

/** Those whom the comment names, or else its author, if that is known. */
export function ownersOf({ owners, blame, people }: TodoFields): string[] {
  if (people) return people;
  return owners.length === 0 && blame?.author ? [blame.author] : owners;
}

/** In any letter case. An author also goes by their e-mail address. */
export function isOwnedBy(facts: TodoFields, name: string): boolean {
  const wanted = name.replace(/^@/, "").toLowerCase();
  const asWritten = facts.owners.length > 0 ? facts.owners : [facts.blame?.author, facts.blame?.email];
  return [...ownersOf(facts), ...asWritten].some((owner) => owner?.toLowerCase() === wanted);
}
