import { type GitContext, tryGit } from "../../git/run.js";
import { groupBy } from "../../groups.js";
import { shallowCommits } from "../../history/checkout.js";
import type { MarkedIssue } from "../../trackers/marker.js";
import type { RepoTodo } from "../repo-todo.js";

/** What became of the comment that a closed issue was filed for: it is still there, or a commit took it out. */
export type CommentHistory = "kept" | "removed";

const LOG = ["--literal-pathspecs", "log", "-p", "-U0", "--no-renames", "--no-color", "--no-ext-diff", "--no-textconv"];

/** One commit's lines that hold a TODO's text. */
interface Change {
  time: number;
  added: string[];
  removed: string[];
}

/** By number, for the closed issues that an `untracked` TODO has the words of. No entry where history cannot tell. */
export async function readHistories(
  issues: readonly MarkedIssue[],
  untracked: readonly RepoTodo[],
  context: GitContext,
): Promise<Map<number, CommentHistory>> {
  const closed = issues.filter(({ state, marker }) => state === "closed" && marker.closedAs === undefined);
  const byWords = groupBy(closed, ({ marker }) => marker.fingerprint);
  const histories = new Map<number, CommentHistory>();
  let isShallow: boolean | undefined;
  for (const [fingerprint, sameWords] of groupBy(untracked, (item) => item.fingerprint)) {
    const group = byWords.get(fingerprint) ?? [];
    if (!group[0]) continue;
    const paths = [...group.map(({ marker }) => marker.path), ...sameWords.map(({ path }) => path)];
    const changes = await changesTo(group[0].marker.text, paths, context);
    isShallow ??= (await shallowCommits(context)).size > 0;
    for (const issue of group) {
      if (changes.some((change) => removes(change, issue))) histories.set(issue.number, "removed");
      else if (!isShallow && changes.some((change) => addsInTime(change, issue))) histories.set(issue.number, "kept");
    }
  }
  return histories;
}

/** Words that were first committed after the issue was closed are another TODO's. */
function addsInTime({ time, added }: Change, { updatedAt }: MarkedIssue): boolean {
  return added.length > 0 && time <= Date.parse(updatedAt);
}

/** A line with no number may be that of an earlier TODO, and one with another number is another's. */
function removes({ time, added, removed }: Change, { number, createdAt }: MarkedIssue): boolean {
  const isItsOwn = (line: string): boolean =>
    /#\d/.test(line) ? new RegExp(`#${number}\\b`).test(line) : time >= Date.parse(createdAt);
  return removed.length > added.length && removed.some(isItsOwn);
}

/** The commits that changed how often the files hold the text. */
async function changesTo(text: string, paths: readonly string[], context: GitContext): Promise<Change[]> {
  if (text === "" || [text, ...paths].some((word) => word.includes("\0"))) return [];
  const log = await tryGit(context, [...LOG, "--format=%x00%ct", `-S${text}`, "--", ...new Set(paths)]);
  return (log?.split(/^\0/m).slice(1) ?? []).map((commit) => {
    const [seconds, ...diff] = commit.split("\n");
    const lines = diff.filter((line) => line.includes(text) && !/^(?:\+\+\+|---) (?:[ab]\/|\/dev)/.test(line));
    const having = (sign: string): string[] => lines.filter((line) => line.startsWith(sign));
    return { time: Number(seconds) * 1000, added: having("+"), removed: having("-") };
  });
}
