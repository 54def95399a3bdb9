import { groupBy } from "../../groups.js";
import type { MarkedIssue } from "../../trackers/marker.js";
import type { RepoTodo } from "../repo-todo.js";
import type { TargetRepository } from "../target-repository.js";

export interface Referrer {
  item: RepoTodo;
  number: number;
  loose: boolean;
}

export function referrersByNumber(items: readonly RepoTodo[], target: TargetRepository): Map<number, Referrer[]> {
  const referrers = items.flatMap((item) =>
    target.referencesOf(item.todo).map(({ number, loose }) => ({ item, number, loose })),
  );
  return groupBy(referrers, ({ number }) => number);
}

/** Of the TODOs that refer to an issue, the one that it describes. Undefined where that would be a guess. */
export function ownerOf({ marker }: MarkedIssue, referrers: readonly Referrer[]): RepoTodo | undefined {
  const isHere = ({ path }: RepoTodo): boolean => path === marker.path;
  const same = referrers.map(({ item }) => item).filter(({ fingerprint }) => fingerprint === marker.fingerprint);
  const unchanged = same.filter(({ content }) => content === marker.content);
  const known = unchanged.find(isHere) ?? same.find(isHere) ?? unchanged[0] ?? same[0];
  if (known) return known;

  const reworded = referrers
    .filter(({ item, loose }) => !loose && item.todo.title !== "" && item.todo.references.length === 1)
    .map(({ item }) => item);
  const nearest = reworded.some(isHere) ? reworded.filter(isHere) : reworded;
  return nearest.length === 1 ? nearest[0] : undefined;
}
