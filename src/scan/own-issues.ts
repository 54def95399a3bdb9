import type { IssueReference, Todo } from "../comments/todo.js";
import { listRemotes, mainRemote } from "../git/remotes.js";
import type { GitContext } from "../git/run.js";

/** Sets `issue` where a long reference, `owner/name#12` or a URL, names the checkout's own repository. */
export async function withOwnIssues(todos: readonly Todo[], context: GitContext): Promise<Todo[]> {
  const own = mainRemote(await listRemotes(context));
  const isOwn = ({ repo, host }: IssueReference): boolean =>
    repo?.toLowerCase() === own?.path.toLowerCase() && (host === null || host === own?.host);
  return todos.map((todo) => ({ ...todo, issue: todo.issue ?? todo.references.find(isOwn)?.number ?? null }));
}
