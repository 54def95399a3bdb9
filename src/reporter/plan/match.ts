import { posix } from "node:path";
import { groupBy } from "../../groups.js";
import type { MarkedIssue, Marker } from "../../trackers/marker.js";
import { wasSeenOn } from "../issue/draft.js";
import { isCorrected, isInItsFile, isInLikeFile, sharesBothSides, sharesOneSide } from "../likeness.js";
import type { Facts } from "../read/facts.js";
import type { WordHistory } from "../read/word-history.js";
import type { RepoTodo } from "../repo-todo.js";
import { mayUndoClose } from "./reopen.js";

export interface Matches {
  sure: Map<RepoTodo, MarkedIssue>;
  /** Only history that the checkout lacks could tell whether the issue is the TODO's. */
  undecided: Map<RepoTodo, MarkedIssue>;
}

type Answer = "yes" | "no" | "unknown";
type Likeness = (marker: Marker, item: RepoTodo) => boolean;

/** Decides which of several TODOs with one fingerprint gets which issue, surest first. */
const LIKENESSES: readonly Likeness[] = [
  (marker, item) => item.content === marker.content && sharesBothSides(marker, item),
  (marker, item) => item.content === marker.content && sharesOneSide(marker, item),
  (marker, item) => item.content === marker.content,
  sharesOneSide,
  () => true,
];

/**
 * Gives TODOs that carry no number the issues that were filed for them: first within each file, then in a file that
 * moved to another folder, then across files, then by the words that an issue was filed with, for a rewording that was
 * lost along with the number, and last by nearly the same words in the same place. `issues` are ours, oldest first, and
 * no comment has a claim to them.
 */
export function matchByMarker(items: readonly RepoTodo[], issues: readonly MarkedIssue[], facts: Facts): Matches {
  const matches: Matches = { sure: new Map(), undecided: new Map() };
  const matchBy = (
    keyOf: (either: RepoTodo | Marker) => string,
    fits: (issue: MarkedIssue, item: RepoTodo) => boolean,
    into: Map<RepoTodo, MarkedIssue>,
  ): void => {
    const taken = new Set([...matches.sure.values(), ...matches.undecided.values()]);
    const free = groupBy(
      issues.filter((issue) => !taken.has(issue)),
      ({ marker }) => keyOf(marker),
    );
    const waiting = items.filter((item) => !matches.sure.has(item) && !matches.undecided.has(item));
    for (const [key, group] of groupBy(waiting, keyOf)) {
      for (const [item, issue] of pair(group, free.get(key) ?? [], fits)) into.set(item, issue);
    }
  };

  const inFile = ({ fingerprint, path }: RepoTodo | Marker): string => `${fingerprint} ${path}`;
  const inFileOfThatName = ({ fingerprint, path }: RepoTodo | Marker): string =>
    `${fingerprint} ${posix.basename(path)}`;
  const anywhere = ({ fingerprint }: RepoTodo | Marker): string => fingerprint;
  const asFiled = ({ origin }: RepoTodo | Marker): string => origin;
  const answers = (wanted: Answer) => (issue: MarkedIssue, item: RepoTodo) => belongs(issue, item, facts) === wanted;
  const isMoved = (issue: MarkedIssue, item: RepoTodo): boolean =>
    historyOf(issue, item, facts)?.hasMoved === true && answers("yes")(issue, item);
  const hasTypoFixed = (issue: MarkedIssue, item: RepoTodo): boolean =>
    issue.marker.source === facts.source && isCorrected(issue, item) && !historyOf(issue, item, facts)?.isOnOtherBranch;
  matchBy(inFile, answers("yes"), matches.sure);
  matchBy(inFileOfThatName, isMoved, matches.sure);
  for (const keyOf of [anywhere, asFiled]) matchBy(keyOf, answers("yes"), matches.sure);
  matchBy(({ path }) => path, hasTypoFixed, matches.sure);
  for (const keyOf of [anywhere, asFiled]) matchBy(keyOf, answers("unknown"), matches.undecided);
  return matches;
}

function pair(
  items: readonly RepoTodo[],
  issues: readonly MarkedIssue[],
  fits: (issue: MarkedIssue, item: RepoTodo) => boolean,
): Map<RepoTodo, MarkedIssue> {
  const pairs = new Map<RepoTodo, MarkedIssue>();
  const free = [...issues];
  // A closed issue never takes a TODO that an open one could have.
  let spare =
    items.length - issues.filter((issue) => issue.state === "open" && items.some((item) => fits(issue, item))).length;
  for (const isAlike of LIKENESSES) {
    for (const item of items.filter((item) => !pairs.has(item))) {
      const issue = free.find(
        (issue) => (issue.state === "open" || spare > 0) && isAlike(issue.marker, item) && fits(issue, item),
      );
      if (!issue) continue;
      free.splice(free.indexOf(issue), 1);
      if (issue.state === "closed") spare--;
      pairs.set(item, issue);
    }
  }
  return pairs;
}

/** Whether an issue that has the TODO's words was filed for this very comment. Words alone never show that. */
function belongs(issue: MarkedIssue, item: RepoTodo, facts: Facts): Answer {
  const { marker } = issue;
  const isInFile = isInItsFile(marker, item);
  // Another repository's comments are out of sight. It may be a fork, though, with the very same file.
  if (marker.source !== facts.source && !(isInFile && sharesOneSide(marker, item))) return "no";
  if (item.path !== marker.path && facts.tree.unread.has(marker.path)) return "no";
  const place = isInFile ? isSameInFile(issue, item, facts) : hasMovedHere(issue, item, facts);
  if (place === "no" || issue.state === "open") return place;
  if (!isInFile && facts.tree.present.has(marker.path)) return "no";
  const time = hasOutlivedClose(issue, item, facts);
  return time === "yes" ? place : time;
}

/** Whether the issue's TODO has reached the branch that issues are closed from, and the checkout has all of that. */
export function hasBeenMerged(marker: Marker, { hasTip, source, branch }: Facts): boolean {
  return hasTip === true && wasSeenOn(marker, source, branch);
}

/** The same words may come to one file twice: on two branches, or after the first TODO has gone. */
function isSameInFile(issue: MarkedIssue, item: RepoTodo, facts: Facts): Answer {
  const { marker } = issue;
  const history = historyOf(issue, item, facts);
  if (!history || sharesBothSides(marker, item)) return "yes";
  if (history.isOnOtherBranch && !hasBeenMerged(marker, facts)) return "no";
  if (history.outcome === "removed" || history.outcome === "restored") return "no";
  return history.isShallow && facts.hasTip === false && !sharesOneSide(marker, item) ? "unknown" : "yes";
}

function hasMovedHere(issue: MarkedIssue, item: RepoTodo, facts: Facts): Answer {
  const { marker } = issue;
  if (!isInLikeFile(marker, item)) return "no";
  const history = historyOf(issue, item, facts);
  if (history?.hasMoved) return "yes";
  if (history?.isOnOtherBranch) return "no";
  if (sharesBothSides(marker, item)) return "yes";
  if (history?.mayBeRenamed && !facts.tree.present.has(marker.path)) return "yes";
  // One side is weak: files share licence headers and lists of imports.
  if (!sharesOneSide(marker, item)) return "no";
  if (history?.isShallow) return "unknown";
  return facts.tree.present.has(marker.path) ? "no" : "yes";
}

/** A new TODO may have the words of one that was finished long ago, and linking it would get it purged unseen. */
function hasOutlivedClose(issue: MarkedIssue, item: RepoTodo, facts: Facts): Answer {
  const { marker } = issue;
  const history = historyOf(issue, item, facts);
  if (marker.closedAs === "duplicate" || history?.outcome === "removed") return "no";
  // A TODO that no run saw on the branch may have come and gone on another, and left nothing in this history.
  const isTied = sharesOneSide(marker, item) || marker.seen.length > 0 || marker.closedAs === "gone";
  if (history?.outcome === "kept") return isTied ? "yes" : "unknown";
  // Such a TODO is not purged: its issue is reopened.
  if (mayUndoClose(issue, facts) && sharesBothSides(marker, item)) return "yes";
  if (history?.outcome === "restored" || !sharesOneSide(marker, item)) return "no";
  return sharesBothSides(marker, item) && history?.isShallow === false ? "yes" : "unknown";
}

function historyOf({ number }: MarkedIssue, item: RepoTodo, { wordHistories }: Facts): WordHistory | undefined {
  return wordHistories.get(item)?.get(number);
}
