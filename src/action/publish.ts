// Gets a pass's edits to GitHub. No text here comes from a TODO or names an issue, so none can close one.
import type { Config } from "../config/schema.js";
import { UserError } from "../errors.js";
import { git } from "../git/run.js";
import type { Clone, Rejection } from "./git/clone.js";
import { BOT, type WorkTree } from "./git/work-tree.js";
import type { Job } from "./job.js";
import type { Pass } from "./pass.js";
import type { Result } from "./result.js";

/** Where a pass's edits were made. */
export interface Place {
  job: Job;
  tree: WorkTree;
  config: Config;
  branch: string;
  tip: string;
}

const TITLE = "Keep TODO comments in step with their issues";
const PULL_REQUEST_BODY = [
  "issue-scan writes the number of each new issue into its TODO comment. If `purge` is on, it also removes the TODOs that are done.",
  "The issues exist already, and none is filed twice while this waits. Later runs replace this branch, with any commit that is added to it.",
].join("\n\n");
/** A pull request that is more commits behind than this is rebuilt, even if its edits are the same. */
const MAX_BEHIND = 100;

/** Commits to the branch, and returns the commit. Undefined if the branch has moved. */
export async function pushEdits({ files }: Pass, { job, tree, branch, tip }: Place): Promise<string | undefined> {
  const commit = await tree.commit(files, `${TITLE}\n`);
  const rejection = await job.clone.push(commit, branch);
  if (!rejection) return commit;
  const now = await job.clone.tipOf(`refs/heads/${branch}`);
  // A push may land and yet fail, if the answer is lost.
  if (now === commit) return commit;
  if (now !== tip) return undefined;
  throw refusal(branch, rejection, "If the branch is protected, set `write-back: pull-request`.");
}

/** Keeps one branch, with one commit and one pull request, for as long as there are edits. */
export async function proposeEdits(pass: Pass, place: Place, result: Result): Promise<void> {
  const { job, tree, config, branch } = place;
  const head = `issue-scan-todos/${branch}${job.suffix}`;
  const earlier = await job.clone.tipOf(`refs/heads/${head}`);
  if (pass.files.length === 0) {
    if (earlier !== undefined && pass.errors.length === 0) await withdraw(job.clone, head, earlier, result);
    return;
  }

  const commit = await tree.commit(pass.files, `${TITLE}\n`);
  const isCurrent = earlier !== undefined && (await makesSameEdits(earlier, commit, place));
  const rejection = isCurrent ? undefined : await job.clone.push(commit, head, earlier ?? "");
  if (rejection) throw refusal(head, rejection, "Let workflows create and force-push this branch.");
  result.commit = isCurrent ? earlier : commit;

  const home = await job.home(config);
  result.pullRequest =
    (await home.findPullRequest(head)) ??
    (await home.savePullRequest({ head, base: branch, title: TITLE, body: PULL_REQUEST_BODY }));
}

/** A needless push would start the pull request's checks again, and dismiss its approvals. */
async function makesSameEdits(earlier: string, commit: string, { job: { clone }, tip }: Place): Promise<boolean> {
  const { parents } = await clone.describe(earlier);
  // "Update branch" makes a merge, whose last parent is the base.
  const base = parents.at(-1);
  if (base === undefined) return false;
  if (base !== tip) {
    await clone.deepen([tip], MAX_BEHIND);
    // After a force push, the pull request would bring back the commits that were dropped.
    if ((await clone.mergeBase(base, tip)) !== base) return false;
  }
  const editsOf = (from: string, to: string): Promise<Buffer> => git(clone.context, ["diff-tree", "-r", from, to]);
  return (await editsOf(base, earlier)).equals(await editsOf(tip, commit));
}

/** GitHub closes a pull request whose branch is deleted. */
async function withdraw(clone: Clone, head: string, earlier: string, result: Result): Promise<void> {
  if ((await clone.describe(earlier)).committer !== BOT.email) return;
  const rejection = await clone.push("", head, earlier);
  if (rejection) result.mishap = `${head} is no longer needed, but could not be deleted: ${rejection.reason}.`;
  else result.notes.push(`Deleted ${head}, as no edits are left to propose.`);
}

function refusal(branch: string, { kind, reason }: Rejection, cureIfDeclined: string): UserError {
  const cures = {
    declined: cureIfDeclined,
    denied: "Add `contents: write` to the job's permissions, or set `write-back: none`.",
    failed: "The next run tries again.",
  };
  return new UserError(`cannot push to ${branch}: ${reason}.\n${cures[kind]} No issue will be filed twice.`);
}
