import type { Todo } from "../comments/todo.js";
import type { Code } from "./code-options.js";
import type { Context } from "./context.js";

/** Those of a scan's TODOs that `--since` lets through. */
export async function addedSince(todos: Todo[], code: Code, { env }: Context): Promise<Todo[]> {
  if (code.since === undefined) return todos;
  const { changesSince } = await import("../history/since.js");
  return (await changesSince(code.since, todos, code, env)).added;
}
