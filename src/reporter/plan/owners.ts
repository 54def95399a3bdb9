import { groupBy } from "../../groups.js";
import type { Entry } from "../code/entry.js";
import type { Home } from "../home.js";
import type { MarkedIssue } from "../issue/marker.js";

export interface Referrer {
  entry: Entry;
  number: number;
  loose: boolean;
}

export function referrersByNumber(entries: readonly Entry[], home: Home): Map<number, Referrer[]> {
  const referrers = entries.flatMap((entry) =>
    home.referencesOf(entry.todo).map(({ number, loose }) => ({ entry, number, loose })),
  );
  return groupBy(referrers, ({ number }) => number);
}

/** Of the TODOs that refer to an issue, the one that it describes. Undefined where that would be a guess. */
export function ownerOf({ marker }: MarkedIssue, referrers: readonly Referrer[]): Entry | undefined {
  const isHere = ({ path }: Entry): boolean => path === marker.path;
  const same = referrers.map(({ entry }) => entry).filter(({ fingerprint }) => fingerprint === marker.fingerprint);
  const unchanged = same.filter(({ content }) => content === marker.content);
  const known = unchanged.find(isHere) ?? same.find(isHere) ?? unchanged[0] ?? same[0];
  if (known) return known;

  const reworded = referrers
    .filter(({ entry, loose }) => !loose && entry.todo.title !== "" && entry.todo.references.length === 1)
    .map(({ entry }) => entry);
  const nearest = reworded.some(isHere) ? reworded.filter(isHere) : reworded;
  return nearest.length === 1 ? nearest[0] : undefined;
}
