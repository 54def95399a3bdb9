import { groupBy } from "../../groups.js";
import type { Entry } from "../code/entry.js";
import type { Fate } from "../code/fate.js";
import type { MarkedIssue, Marker } from "../issue/marker.js";

/** What the repository says about where an issue's TODO has got to. */
export interface Traces {
  /** As in the marker. */
  source: string;
  /** By number, for closed issues. No entry where git's history cannot tell. */
  fates: ReadonlyMap<number, Fate>;
  /** The files of the repository. */
  present: ReadonlySet<string>;
  /** Those that could not be read. */
  unread: ReadonlySet<string>;
}

type Likeness = (entry: Entry, marker: Marker) => boolean;

const sameAbove: Likeness = (entry, marker) => entry.around[0] === marker.around[0];
const sameBelow: Likeness = (entry, marker) => entry.around[1] === marker.around[1];

/** Decides which of several TODOs with one fingerprint gets which issue, surest first. */
const LIKENESSES: readonly Likeness[] = [
  (entry, marker) => entry.content === marker.content && sameAbove(entry, marker) && sameBelow(entry, marker),
  (entry, marker) => entry.content === marker.content && sameSurroundings(entry, marker),
  (entry, marker) => entry.content === marker.content,
  sameSurroundings,
  () => true,
];

/**
 * Gives TODOs that carry no number the issues that were filed for them: first within each file, then across files,
 * and last by the words that an issue was filed with, for a rewording that was lost along with the number.
 * `issues` are ours, oldest first, and no comment refers to them.
 */
export function matchByMarker(
  entries: readonly Entry[],
  issues: readonly MarkedIssue[],
  traces: Traces,
): Map<Entry, MarkedIssue> {
  const matches = new Map<Entry, MarkedIssue>();
  const inFile = ({ fingerprint, path }: Entry | Marker): string => `${fingerprint} ${path}`;
  const anywhere = ({ fingerprint }: Entry | Marker): string => fingerprint;
  const asFiled = ({ origin }: Entry | Marker): string => origin;
  for (const keyOf of [inFile, anywhere, asFiled]) {
    const taken = new Set(matches.values());
    const free = groupBy(
      issues.filter((issue) => !taken.has(issue)),
      ({ marker }) => keyOf(marker),
    );
    const waiting = entries.filter((entry) => !matches.has(entry));
    for (const [key, twins] of groupBy(waiting, keyOf)) {
      for (const [entry, issue] of pair(twins, free.get(key) ?? [], traces)) matches.set(entry, issue);
    }
  }
  return matches;
}

function pair(entries: readonly Entry[], issues: readonly MarkedIssue[], traces: Traces): Map<Entry, MarkedIssue> {
  const pairs = new Map<Entry, MarkedIssue>();
  const free = [...issues];
  // A closed issue never takes a TODO that an open one could have.
  let spare = entries.length - issues.filter(({ state }) => state === "open").length;
  for (const isAlike of LIKENESSES) {
    for (const entry of entries.filter((entry) => !pairs.has(entry))) {
      const fits = (issue: MarkedIssue): boolean =>
        (issue.state === "open" || spare > 0) && isAlike(entry, issue.marker) && mayBelong(issue, entry, traces);
      const issue = free.find(fits);
      if (!issue) continue;
      free.splice(free.indexOf(issue), 1);
      if (issue.state === "closed") spare--;
      pairs.set(entry, issue);
    }
  }
  return pairs;
}

/**
 * A new TODO may have the words of one that was finished long ago, and linking it to that issue would get it purged
 * unseen. So a closed issue needs a sign that this is the very comment that it was filed for.
 */
function mayBelong({ number, state, marker }: MarkedIssue, entry: Entry, traces: Traces): boolean {
  const { source, fates, present, unread } = traces;
  const hasMoved = entry.path !== marker.path;
  // Another repository's comments are out of sight. It may be a fork, though, with the very same file.
  if (marker.source !== source && (hasMoved || !sameSurroundings(entry, marker))) return false;
  if (hasMoved && unread.has(marker.path)) return false;
  if (state === "open") return true;
  if (marker.closedAs !== undefined || (hasMoved && present.has(marker.path))) return false;
  const fate = fates.get(number);
  return fate === undefined ? sameSurroundings(entry, marker) : fate === "kept";
}

/** One side is enough, unless all that it has in common is the edge of the file. */
function sameSurroundings(entry: Entry, marker: Marker): boolean {
  const [above, below] = [sameAbove(entry, marker), sameBelow(entry, marker)];
  return (above && below) || (above && entry.around[0] !== "") || (below && entry.around[1] !== "");
}
