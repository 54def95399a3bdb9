// A TODO that names an issue only later in its text. The issue may be its own, or mere background.
import { hasOwnIssue, type Todo, trailingLinks } from "../../comments/todo.js";
import { messageOf, UserError } from "../../errors.js";
import { TrackerError } from "../../trackers/errors.js";
import type { RunOptions } from "../options.js";

export function goesByRelated(todo: Todo): boolean {
  return todo.related.length > 0 && !hasOwnIssue(todo);
}

export function namesIssues(todo: Todo): boolean {
  return todo.references.length > 0 || goesByRelated(todo);
}

/** Runs `lookUp`. If related issues are all that it was for, a failure such as a missing token is only a note. */
export async function tolerateIfOnlyRelated<Result>(
  { todos, config }: Pick<RunOptions, "todos" | "config">,
  notes: string[],
  lookUp: () => Promise<Result>,
): Promise<Result | undefined> {
  try {
    return await lookUp();
  } catch (error) {
    const isNeeded = (todo: Todo): boolean =>
      todo.references.length > 0 || (config.style === "link" && trailingLinks(todo).length > 0);
    const isInterrupted = error instanceof TrackerError && error.kind === "interrupted";
    if (!(error instanceof UserError) || isInterrupted || todos.some(isNeeded)) throw error;
    notes.push(
      `Issues that TODOs name later in their text were not looked up: ${messageOf(error).replaceAll("\n", " ")}`,
    );
    return undefined;
  }
}
