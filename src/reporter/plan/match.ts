import { groupBy } from "../../groups.js";
import type { MarkedIssue, Marker } from "../../trackers/marker.js";
import type { Facts } from "../read/facts.js";
import type { TreeScan } from "../read/tree.js";
import type { RepoTodo } from "../repo-todo.js";

/** What the repository says about where an issue's TODO has got to. */
type Evidence = Pick<Facts, "source" | "histories"> & Pick<TreeScan, "present" | "unread">;

type Likeness = (item: RepoTodo, marker: Marker) => boolean;

const sameAbove: Likeness = (item, marker) => item.around[0] === marker.around[0];
const sameBelow: Likeness = (item, marker) => item.around[1] === marker.around[1];

/** Decides which of several TODOs with one fingerprint gets which issue, surest first. */
const LIKENESSES: readonly Likeness[] = [
  (item, marker) => item.content === marker.content && sameAbove(item, marker) && sameBelow(item, marker),
  (item, marker) => item.content === marker.content && sameSurroundings(item, marker),
  (item, marker) => item.content === marker.content,
  sameSurroundings,
  () => true,
];

/**
 * Gives TODOs that carry no number the issues that were filed for them: first within each file, then across files,
 * and last by the words that an issue was filed with, for a rewording that was lost along with the number.
 * `issues` are ours, oldest first, and no comment refers to them.
 */
export function matchByMarker(
  items: readonly RepoTodo[],
  issues: readonly MarkedIssue[],
  evidence: Evidence,
): Map<RepoTodo, MarkedIssue> {
  const matches = new Map<RepoTodo, MarkedIssue>();
  const inFile = ({ fingerprint, path }: RepoTodo | Marker): string => `${fingerprint} ${path}`;
  const anywhere = ({ fingerprint }: RepoTodo | Marker): string => fingerprint;
  const asFiled = ({ origin }: RepoTodo | Marker): string => origin;
  for (const keyOf of [inFile, anywhere, asFiled]) {
    const taken = new Set(matches.values());
    const free = groupBy(
      issues.filter((issue) => !taken.has(issue)),
      ({ marker }) => keyOf(marker),
    );
    const waiting = items.filter((item) => !matches.has(item));
    for (const [key, sameWords] of groupBy(waiting, keyOf)) {
      for (const [item, issue] of pair(sameWords, free.get(key) ?? [], evidence)) matches.set(item, issue);
    }
  }
  return matches;
}

function pair(
  items: readonly RepoTodo[],
  issues: readonly MarkedIssue[],
  evidence: Evidence,
): Map<RepoTodo, MarkedIssue> {
  const pairs = new Map<RepoTodo, MarkedIssue>();
  const free = [...issues];
  // A closed issue never takes a TODO that an open one could have.
  let spare = items.length - issues.filter(({ state }) => state === "open").length;
  for (const isAlike of LIKENESSES) {
    for (const item of items.filter((item) => !pairs.has(item))) {
      const fits = (issue: MarkedIssue): boolean =>
        (issue.state === "open" || spare > 0) && isAlike(item, issue.marker) && mayBelong(issue, item, evidence);
      const issue = free.find(fits);
      if (!issue) continue;
      free.splice(free.indexOf(issue), 1);
      if (issue.state === "closed") spare--;
      pairs.set(item, issue);
    }
  }
  return pairs;
}

/**
 * A new TODO may have the words of one that was finished long ago, and linking it to that issue would get it purged
 * unseen. So a closed issue needs a sign that this is the very comment that it was filed for.
 */
function mayBelong({ number, state, marker }: MarkedIssue, item: RepoTodo, evidence: Evidence): boolean {
  const { source, histories, present, unread } = evidence;
  const hasMoved = item.path !== marker.path;
  // Another repository's comments are out of sight. It may be a fork, though, with the very same file.
  if (marker.source !== source && (hasMoved || !sameSurroundings(item, marker))) return false;
  if (hasMoved && unread.has(marker.path)) return false;
  if (state === "open") return true;
  if (marker.closedAs !== undefined || (hasMoved && present.has(marker.path))) return false;
  const history = histories.get(number);
  return history === undefined ? sameSurroundings(item, marker) : history === "kept";
}

/** One side is enough, unless all that it has in common is the edge of the file. */
function sameSurroundings(item: RepoTodo, marker: Marker): boolean {
  const [above, below] = [sameAbove(item, marker), sameBelow(item, marker)];
  return (above && below) || (above && item.around[0] !== "") || (below && item.around[1] !== "");
}
