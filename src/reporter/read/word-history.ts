// What git knows of a TODO that carries no number, and of an issue that has its words, or nearly.
import { escapeForRegExp } from "../../comments/patterns.js";
import { groupBy } from "../../groups.js";
import { addedBy, type Change, type ChangeLog, type FileQuery, growthOf, removedBy } from "../../history/changes.js";
import type { MarkedIssue, Marker } from "../../trackers/marker.js";
import { startOfTitle } from "../issue/fingerprint.js";
import { isCorrected, isInItsFile, isInLikeFile, sharesBothSides } from "../likeness.js";
import { goesByMarker, type RepoTodo } from "../repo-todo.js";
import type { TreeScan } from "./tree.js";

export interface WordHistory {
  /**
   * What became of the comment that the issue was filed for: it was `kept` since before the close, a commit `removed`
   * it, or that very line was removed and `restored`. Undefined where history cannot tell.
   */
  outcome: "kept" | "removed" | "restored" | undefined;
  /** One change, on any branch, took the words from the issue's file to the TODO's or the other way. */
  hasMoved: boolean;
  /** The issue's file never had the words committed, and if it is gone, it went in the change that made the TODO's. */
  mayBeRenamed: boolean;
  /** Another branch put the words into the issue's file, and not as this checkout has them. */
  isOnOtherBranch: boolean;
  isShallow: boolean;
}

/** By TODO and by the issue's number. */
export type WordHistories = ReadonlyMap<RepoTodo, ReadonlyMap<number, WordHistory>>;

/**
 * Asks git only where its answer can matter, as hundreds of TODOs may share their words. `issues` are those that no
 * comment refers to, and `isEvident` tells the pairs in one file that need no history.
 */
export async function readWordHistories(
  reader: WordReader,
  untracked: readonly RepoTodo[],
  issues: readonly MarkedIssue[],
  tree: TreeScan,
  isEvident: (issue: MarkedIssue, item: RepoTodo) => boolean,
): Promise<WordHistories> {
  const surplusOf = surplusCounter(tree, issues);
  const byWords = groupBy(untracked, ({ fingerprint }) => fingerprint);
  const byOrigin = groupBy(untracked, ({ origin }) => origin);
  const byPath = groupBy(untracked, ({ path }) => path);
  const histories = new Map<RepoTodo, Map<number, WordHistory>>();
  for (const issue of issues) {
    const { marker, state } = issue;
    const mayHaveLeft = state === "open" ? surplusOf(marker) < 0 : !tree.present.has(marker.path);
    const needsHistory = (item: RepoTodo): boolean =>
      isInItsFile(marker, item)
        ? !isEvident(issue, item)
        : mayHaveLeft && surplusOf(item) > 0 && isInLikeFile(marker, item);
    const items = new Set([...(byWords.get(marker.fingerprint) ?? []), ...(byOrigin.get(marker.origin) ?? [])]);
    const record = (item: RepoTodo, history: WordHistory): void =>
      void remembered(histories, item, () => new Map<number, WordHistory>()).set(issue.number, history);
    for (const item of items) if (needsHistory(item)) record(item, await reader.historyOf(item, issue));
    for (const item of mayHaveLeft ? (byPath.get(marker.path) ?? []) : []) {
      if (!items.has(item) && isCorrected(issue, item)) record(item, await reader.historyOfTypo(item, marker));
    }
  }
  return histories;
}

/** For some words in some file, how many more TODOs without a number there are than open issues. */
function surplusCounter(tree: TreeScan, issues: readonly MarkedIssue[]): (either: RepoTodo | Marker) => number {
  const keyOf = ({ fingerprint, path }: RepoTodo | Marker): string => `${fingerprint} ${path}`;
  const todos = groupBy(tree.todos.filter(goesByMarker), keyOf);
  const open = groupBy(
    issues.filter(({ state }) => state === "open"),
    ({ marker }) => keyOf(marker),
  );
  return (either) => (todos.get(keyOf(either))?.length ?? 0) - (open.get(keyOf(either))?.length ?? 0);
}

/** Remembers each of git's answers, so that it is asked once for each file and not for each pair. */
export class WordReader {
  private readonly queries = new Map<RepoTodo, FileQuery>();
  private readonly changes = new Map<string, Promise<Change[]>>();
  private readonly differences = new Map<string, Promise<boolean>>();
  private readonly files = new Map<string, ReturnType<ChangeLog["lastAdditionOrDeletion"]>>();

  constructor(private readonly log: ChangeLog) {}

  async historyOf(item: RepoTodo, issue: MarkedIssue): Promise<WordHistory> {
    const now = remembered(this.queries, item, () => queryFor(item));
    const former = isInItsFile(issue.marker, item) ? now : { ...now, path: issue.marker.path };
    const [here, there, elsewhere] = await Promise.all([this.own(now), this.own(former), this.foreign(former)]);
    const arrival = here.find((change) => growthOf(change) > 0)?.commit ?? "";
    const move = former === now ? undefined : removalIn(there, arrival);
    const additions = elsewhere.filter((change) => growthOf(change) > 0 && !change.isBoundary);
    const departures = former === now || additions.length === 0 ? [] : await this.foreign(now);
    const others = [...new Set([...there, ...here])].filter(({ commit }) => commit !== move?.commit);
    return {
      outcome: outcomeOf(others, item, issue),
      hasMoved: move !== undefined || additions.some(({ commit }) => removalIn(departures, commit)),
      mayBeRenamed: former !== now && there.length === 0 && (await this.tookPlaceOf(now.path, former.path)),
      // Git has nothing to compare an untracked file with.
      isOnOtherBranch: here.length === 0 ? additions.length > 0 : await this.anyDiffers(additions, [former, now]),
      isShallow: await this.log.isShallow(),
    };
  }

  /** Words that only another branch has had are no typo of this TODO's, however like its own they are. */
  async historyOfTypo({ path, encoding }: RepoTodo, { text }: Marker): Promise<WordHistory> {
    const query = { path, encoding, keep: new RegExp(escapeForRegExp(text)), pattern: patternFor(text) };
    const elsewhere = (await this.own(query)).length === 0 ? await this.foreign(query) : [];
    const isOnOtherBranch = await this.anyDiffers(elsewhere, [query]);
    return {
      outcome: undefined,
      hasMoved: false,
      mayBeRenamed: false,
      isOnOtherBranch,
      isShallow: await this.log.isShallow(),
    };
  }

  /** In one commit, or in what has not been committed. */
  private async tookPlaceOf(path: string, formerPath: string): Promise<boolean> {
    const [now, former] = await Promise.all(
      [path, formerPath].map((name) => remembered(this.files, name, () => this.log.lastAdditionOrDeletion(name))),
    );
    if (!former) return false;
    return former.isDeletion ? now?.commit === former.commit : (now?.isDeletion ?? true);
  }

  /** A branch that was squashed or picked into this one has the TODO just as this one does. */
  private async anyDiffers(changes: readonly Change[], queries: readonly FileQuery[]): Promise<boolean> {
    for (const { ref } of changes) {
      for (const query of queries) {
        if (await remembered(this.differences, keyOf(ref, query), () => this.log.differsFrom(ref, query))) return true;
      }
    }
    return false;
  }

  private own(query: FileQuery): Promise<Change[]> {
    return remembered(this.changes, keyOf("own", query), () => this.log.ofFile(query));
  }

  private foreign(query: FileQuery): Promise<Change[]> {
    return remembered(this.changes, keyOf("foreign", query), () => this.log.onOtherBranches(query));
  }
}

function keyOf(scope: string, { path, keep, encoding }: FileQuery): string {
  return [scope, path, keep.source, encoding].join("\0");
}

function remembered<Key, Value>(answers: Map<Key, Value>, key: Key, ask: () => Value): Value {
  const answer = answers.get(key) ?? ask();
  answers.set(key, answer);
  return answer;
}

/** Short words such as "remove" are also in code and in longer TODOs, so they count only as a tag's whole text. */
function queryFor({ todo, lines, path, encoding, inCell }: RepoTodo): FileQuery {
  const start = startOfTitle(todo) || todo.tag;
  const words = inCell ? JSON.stringify(start).slice(1, -1) : start;
  const [tag, text] = [escapeForRegExp(todo.tag), escapeForRegExp(words)];
  const whole = new RegExp(
    String.raw`${tag}(?:.{0,200}[^\p{L}\p{N}\s])?\s{0,40}${text}(?! ?(?!https?:)[\p{L}\p{N}])`,
    "iu",
  );
  const keep = whole.test(lines[todo.line - 1] ?? "") ? whole : new RegExp(text);
  return { path, encoding, keep, pattern: patternFor(words) };
}

/** It needs no escapes, and git reads it the same in every locale. */
function patternFor(words: string): string {
  return words.replace(/[^\w ]+/g, ".+");
}

function removalIn(changes: readonly Change[], commit: string): Change | undefined {
  return changes.find((change) => change.commit === commit && growthOf(change) < 0);
}

function outcomeOf(changes: readonly Change[], item: RepoTodo, issue: MarkedIssue): WordHistory["outcome"] {
  const removal = changes.find(
    (change, index) => removesNumbered(change, issue) || removesUnnumbered(change, changes.slice(index), issue),
  );
  if (removal)
    return removedBy(removal).includes(item.lines[item.todo.line - 1]?.trim() ?? "") ? "restored" : "removed";
  return changes.some((change) => addsInTime(change, item, issue)) ? "kept" : undefined;
}

/** A change that only takes the number out leaves the words in their place. */
function removesNumbered(change: Change, { number }: MarkedIssue): boolean {
  const hasNumber = (line: string): boolean => new RegExp(`(?:#|issues/)${number}\\b`).test(line);
  const isRemoved = change.hunks.some(({ removed, added }) => removed.length > added.length && removed.some(hasNumber));
  return isRemoved && !addedBy(change).some(hasNumber);
}

/** The line may be an earlier TODO's, or a twin's. While the issue is open, only the last of them is surely its own. */
function removesUnnumbered(change: Change, withOlder: readonly Change[], { state, createdAt }: MarkedIssue): boolean {
  if (growthOf(change) >= 0 || change.time < Date.parse(createdAt)) return false;
  if (removedBy(change).every((line) => /(?:#|issues\/)\d/.test(line))) return false;
  return state === "closed" || growthOf(...withOlder) <= 0;
}

/** Words that were first committed after the issue was closed are another TODO's. */
function addsInTime(change: Change, item: RepoTodo, issue: MarkedIssue): boolean {
  if (change.commit === "" || growthOf(change) <= 0) return false;
  const closedAt = Date.parse(issue.closedAt ?? issue.updatedAt);
  if (!change.isBoundary) return change.time <= closedAt;
  // Before this commit, the issue's TODO may have gone and another come. The body links to where it was filed from.
  return issue.body.includes(change.commit) || (change.time < closedAt && sharesBothSides(issue.marker, item));
}
