import { isDuplicate, type MarkedIssue } from "../../trackers/marker.js";
import type { Issue } from "../../trackers/tracker.js";
import type { Facts } from "../read/facts.js";
import type { RepoTodo } from "../repo-todo.js";

/**
 * Whether we closed the issue because its TODO was gone from a branch that this checkout has all of. A TODO for it
 * has then come back. On a branch that was cut earlier, the TODO never went.
 */
export function mayUndoClose({ state, marker }: MarkedIssue, { hasTip, branch, source, target }: Facts): boolean {
  const closedOn = marker.closedOn ?? target.repository.defaultBranch;
  return (
    state === "closed" &&
    marker.closedAs === "gone" &&
    marker.source === source &&
    closedOn === branch &&
    hasTip === true
  );
}

/** Each closed issue once, under the first TODO that is surely its own. Without `all`, only what we closed. */
export function toReopen(
  facts: Facts,
  issuesOf: (item: RepoTodo) => readonly MarkedIssue[],
  all: boolean,
): Map<RepoTodo, Issue[]> {
  const marked = new Set(facts.ours.map(({ number }) => number));
  const asked = new Set<number>();
  const candidatesOf = (item: RepoTodo): Issue[] => {
    if (!all) return issuesOf(item).filter((issue) => mayUndoClose(issue, facts));
    const sure = facts.target.referencesOf(item.todo).filter(({ number, loose }) => !loose || marked.has(number));
    return [...issuesOf(item), ...sure.flatMap(({ number }) => facts.issueOf(number) ?? [])];
  };
  const isDue = (issue: Issue): boolean => {
    const isFirst = !asked.has(issue.number);
    asked.add(issue.number);
    return isFirst && issue.state === "closed" && !isDuplicate(issue);
  };
  return new Map(facts.todos.map((item) => [item, candidatesOf(item).filter(isDue)]));
}
