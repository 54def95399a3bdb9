import { groupBy } from "../../groups.js";
import type { MarkedIssue } from "../../trackers/marker.js";
import { hasNearlySameWords, hasSameWords, isCopy, isInLikeFile, sharesBothSides, sharesOneSide } from "../likeness.js";
import type { Facts } from "../read/facts.js";
import type { RepoTodo } from "../repo-todo.js";
import type { TargetRepository } from "../target-repository.js";

export interface Referrer {
  item: RepoTodo;
  number: number;
  loose: boolean;
  /** By a link after its words, which counts only if the issue was filed for it. */
  isLink: boolean;
}

export function referrersByNumber(items: readonly RepoTodo[], target: TargetRepository): Map<number, Referrer[]> {
  const referrers = items.flatMap((item) => [
    ...target.referencesOf(item.todo).map(({ number, loose }) => ({ item, number, loose, isLink: false })),
    ...target.linksOf(item.todo).map(({ number }) => ({ item, number, loose: false, isLink: true })),
  ]);
  return groupBy(referrers, ({ number }) => number);
}

/** Whether a comment carries the issue's number, so that it is no other TODO's to take. */
export function isClaimed({ number, marker }: MarkedIssue, referrers: ReadonlyMap<number, Referrer[]>): boolean {
  return referrers.get(number)?.some(({ item, isLink }) => !isLink || hasSameWords(marker, item)) === true;
}

/** Of the TODOs that refer to an issue, the one that it describes. Undefined where that would be a guess. */
export function ownerOf(issue: MarkedIssue, referrers: readonly Referrer[], facts: Facts): RepoTodo | undefined {
  const { marker } = issue;
  const isHere = ({ path }: RepoTodo): boolean => path === marker.path;
  const same = referrers.map(({ item }) => item).filter((item) => hasSameWords(marker, item));
  const unchanged = same.filter(({ content }) => content === marker.content);
  const known = unchanged.find(isHere) ?? same.find(isHere) ?? unchanged[0] ?? same[0];
  if (known) return known;

  const reworded = referrers.filter((referrer) => mayBeReworded(referrer) && wasReworded(issue, referrer.item, facts));
  return reworded.length === 1 ? reworded[0]?.item : undefined;
}

export function mayBeReworded({ item: { todo, lines }, number, loose, isLink }: Referrer): boolean {
  // A loose number may be a step's, but not where it is written as the `prefix` style writes it.
  const isCertain = !loose || new RegExp(`#${number}(?: - |\\s*$)`).test(lines[todo.line - 1] ?? "");
  return isCertain && todo.title !== "" && (isLink || todo.references.length === 1);
}

/** Other words with the issue's number are the issue's TODO only in its place. Elsewhere they are a pasted copy. */
function wasReworded(issue: MarkedIssue, item: RepoTodo, { lineHistories, tree }: Facts): boolean {
  const { marker } = issue;
  const history = lineHistories.get(item);
  if (item.origin === marker.origin) return true;
  if (isCopy(marker, history)) return false;
  const isInItsFile = item.path === marker.path;
  if (!isInItsFile && (tree.present.has(marker.path) || !isInLikeFile(marker, item))) return false;
  if (sharesOneSide(marker, item) && hasNearlySameWords(issue, item)) return true;
  const wasEdited = history?.versions.some((line) => line.includes(marker.text)) === true;
  if (!isInItsFile) return (wasEdited || !history) && sharesBothSides(marker, item);
  // Git need not have seen the old words: they may never have been committed.
  const cameAfterRemoval = history?.removedAt !== undefined;
  return wasEdited || (cameAfterRemoval ? sharesBothSides : sharesOneSide)(marker, item);
}
