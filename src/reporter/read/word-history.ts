// What git knows of a TODO that carries no number, and of an issue that has its words.
import { groupBy } from "../../groups.js";
import { addedBy, type Change, type ChangeLog, growthOf, removedBy } from "../../history/changes.js";
import type { MarkedIssue } from "../../trackers/marker.js";
import { startOfTitle } from "../issue/fingerprint.js";
import { hasSameSides, isFiledFor } from "../likeness.js";
import type { RepoTodo } from "../repo-todo.js";

export interface WordHistory {
  /**
   * For a closed issue, what became of the comment that it was filed for: it was `kept` since before the close, a
   * commit `removed` it, or that very line was removed and `restored`. Undefined where history cannot tell.
   */
  outcome: "kept" | "removed" | "restored" | undefined;
  /** One change took the words out of the issue's file and put them into the TODO's. */
  hasMoved: boolean;
  /** A commit that this checkout does not contain put the words into the issue's file. */
  isOnOtherBranch: boolean;
  isShallow: boolean;
}

/** By TODO and by the issue's number. */
export type WordHistories = ReadonlyMap<RepoTodo, ReadonlyMap<number, WordHistory>>;

/** Asks git only where the marker leaves a question: the issue is closed, or the TODO is not where it was. */
export async function readWordHistories(
  log: ChangeLog,
  untracked: readonly RepoTodo[],
  issues: readonly MarkedIssue[],
): Promise<WordHistories> {
  const reader = new WordReader(log);
  const byPath = groupBy(untracked, ({ path }) => path);
  const histories = new Map<RepoTodo, Map<number, WordHistory>>();
  for (const issue of issues) {
    const { marker } = issue;
    const isInPlace = byPath.get(marker.path)?.some((item) => isFiledFor(marker, item) && hasSameSides(marker, item));
    if (issue.state === "open" && isInPlace) continue;
    for (const item of untracked.filter((item) => isFiledFor(marker, item))) {
      const own = histories.get(item) ?? new Map<number, WordHistory>();
      histories.set(item, own.set(issue.number, await reader.historyOf(item, issue)));
    }
  }
  return histories;
}

/** Many TODOs may share their words, so each answer is remembered. */
class WordReader {
  private readonly answers = new Map<string, Promise<Change[]>>();

  constructor(private readonly log: ChangeLog) {}

  async historyOf(item: RepoTodo, issue: MarkedIssue): Promise<WordHistory> {
    const words = startOfTitle(item.todo);
    const formerPath = item.origin === issue.marker.origin ? item.path : issue.marker.path;
    const [here, there, elsewhere] = await Promise.all([
      this.changes(words, item.path),
      this.changes(words, formerPath),
      this.changes(words, formerPath, ["--branches", "--remotes", "--not", "HEAD"]),
    ]);
    const arrival = here.find((change) => growthOf(change) > 0)?.commit ?? "";
    const move =
      formerPath === item.path ? undefined : there.find((change) => change.commit === arrival && growthOf(change) < 0);
    const others = [...new Set([...there, ...here])].filter(({ commit }) => commit !== move?.commit);
    return {
      outcome: issue.state === "closed" ? outcomeOf(others, item, issue) : undefined,
      hasMoved: move !== undefined,
      isOnOtherBranch: elsewhere.some((change) => growthOf(change) > 0 && !change.isBoundary),
      isShallow: await this.log.isShallow(),
    };
  }

  private changes(words: string, path: string, revisions: readonly string[] = []): Promise<Change[]> {
    const key = JSON.stringify([words, path, revisions]);
    const query = { path, select: [`-S${words}`, ...revisions], keep: (line: string) => line.includes(words) };
    const answer = this.answers.get(key) ?? (revisions.length > 0 ? this.log.committed(query) : this.log.ofFile(query));
    this.answers.set(key, answer);
    return answer;
  }
}

function outcomeOf(changes: readonly Change[], item: RepoTodo, issue: MarkedIssue): WordHistory["outcome"] {
  const removal = changes.find((change) => removes(change, issue));
  if (removal)
    return removedBy(removal).includes(item.lines[item.todo.line - 1]?.trim() ?? "") ? "restored" : "removed";
  return changes.some((change) => addsInTime(change, item, issue)) ? "kept" : undefined;
}

/** A line with no number may be that of an earlier TODO, and one with another number is another's. */
function removes(change: Change, { number, createdAt }: MarkedIssue): boolean {
  const isItsOwn = (line: string): boolean =>
    /(?:#|issues\/)\d/.test(line)
      ? new RegExp(`(?:#|issues/)${number}\\b`).test(line)
      : change.time >= Date.parse(createdAt);
  return growthOf(change) < 0 && removedBy(change).some(isItsOwn);
}

/** Words that were first committed after the issue was closed are another TODO's. */
function addsInTime(change: Change, item: RepoTodo, issue: MarkedIssue): boolean {
  if (change.commit === "" || addedBy(change).length === 0) return false;
  const closedAt = Date.parse(issue.closedAt ?? issue.updatedAt);
  if (!change.isBoundary) return change.time <= closedAt;
  // Before this commit, the issue's TODO may have gone and another come. The body links to where it was filed from.
  return issue.body.includes(change.commit) || (change.time < closedAt && hasSameSides(issue.marker, item));
}
