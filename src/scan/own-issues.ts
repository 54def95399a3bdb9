import type { IssueReference, Todo } from "../comments/todo.js";
import { listRemotes } from "../git/remotes.js";
import type { GitContext } from "../git/run.js";

/** Sets `issue` where a long reference, `owner/name#12` or a URL, names the checkout's own repository. */
export async function withOwnIssues(todos: readonly Todo[], context: GitContext): Promise<Todo[]> {
  const remotes = await listRemotes(context);
  const own =
    remotes.find(({ isGhDefault }) => isGhDefault) ??
    remotes.find(({ name }) => name === "origin" || remotes.length === 1);
  const isOwn = ({ repo, host }: IssueReference): boolean =>
    repo?.toLowerCase() === own?.path.toLowerCase() && (host === null || host === own?.host);
  return todos.map((todo) => ({ ...todo, issue: todo.issue ?? todo.references.find(isOwn)?.number ?? null }));
}
