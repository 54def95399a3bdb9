import type { BaselineLookup } from "../../baseline/baseline.js";
import { wordsOf } from "../../baseline/entry.js";
import { groupBy } from "../../groups.js";
import type { MarkedIssue } from "../../trackers/marker.js";
import { wasSeenOn } from "../issue/draft.js";
import type { Facts } from "../read/facts.js";
import { goesByMarker, type RepoTodo } from "../repo-todo.js";

interface GoneContext extends Pick<Facts, "todos" | "tree" | "source"> {
  /** Every TODO in the repository. */
  everywhere: readonly RepoTodo[];
  matches: ReadonlyMap<RepoTodo, MarkedIssue>;
  oldTodoOf: (issue: MarkedIssue) => RepoTodo | undefined;
}

/** An issue whose TODO seems to be gone. It may be closed only if there is no doubt. */
export interface GoneTodo {
  issue: MarkedIssue;
  doubt: string | undefined;
}

/** `issues` are ours and open, and no comment carries their number. */
export function findGone(issues: readonly MarkedIssue[], branch: string, context: GoneContext): GoneTodo[] {
  const { everywhere, matches, todos, tree, source } = context;
  const asked = new Set(todos);
  const todoOf = new Map([...matches].map(([item, issue]) => [issue, item]));
  const sameWords = groupBy(everywhere, ({ fingerprint }) => fingerprint);
  const [unread] = tree.unread;

  const isAccountedFor = (issue: MarkedIssue): boolean => {
    const match = todoOf.get(issue);
    return match !== undefined && (asked.has(match) || match.path === issue.marker.path);
  };
  const doubtAbout = (issue: MarkedIssue): string | undefined => {
    const { number, marker } = issue;
    if (!wasSeenOn(marker, source, branch)) return `no run on ${branch} has seen the TODO there`;
    // A reference may use a name that the repository once had, and git was not asked about TODOs outside the run.
    const mayBeItsOwn = (item: RepoTodo): boolean =>
      item.todo.references.some((to) => to.number === number) ||
      (goesByMarker(item) && !asked.has(item) && !matches.has(item));
    const alike = sameWords.get(marker.fingerprint)?.find(mayBeItsOwn);
    const trace = (todoOf.get(issue) ?? alike ?? context.oldTodoOf(issue))?.path ?? tree.mentions.get(number);
    if (trace !== undefined) return `${trace} may still refer to it`;
    return unread === undefined ? undefined : `${unread} could not be read, or is not checked out`;
  };
  return issues.filter((issue) => !isAccountedFor(issue)).map((issue) => ({ issue, doubt: doubtAbout(issue) }));
}

/**
 * Finds among `todos` a TODO that the baseline recorded with an issue's words and file. The baseline follows a TODO
 * further than the marker does, and one that it holds gets no new issue in place of the closed one.
 */
export function findOldTodos(
  todos: readonly RepoTodo[],
  baselined: BaselineLookup | undefined,
): GoneContext["oldTodoOf"] {
  const byPath = groupBy(todos, ({ todo }) => baselined?.(todo)?.path);
  return ({ marker }) =>
    byPath.get(marker.path.normalize())?.find(({ todo }) => baselined?.(todo)?.words.startsWith(wordsOf(marker.text)));
}
