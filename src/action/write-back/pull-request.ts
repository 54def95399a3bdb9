// `write-back: pull-request`
import { UserError } from "../../errors.js";
import { git } from "../../git/run.js";
import { TrackerError } from "../../trackers/errors.js";
import type { Clone } from "../git/clone.js";
import { BOT } from "../git/work-tree.js";
import type { Pass, PassContext } from "../pass.js";
import type { Result } from "../result.js";
import { updateBranch, updateBranchByApi, rejectionError, TITLE } from "./update-branch.js";
import { signedCopyOf } from "./sign.js";

const PULL_REQUEST_BODY = [
  "issue-scan writes the number of each new issue into its TODO comment. If `purge` is on, it also removes the TODOs that are done.",
  "The issues exist already, and none is filed twice while this waits. Later runs replace this branch, with any commit that is added to it.",
].join("\n\n");
/** A pull request that is more commits behind than this is rebuilt, even if its edits are the same. */
const MAX_BEHIND = 100;
/** The committer of what is made through the API or on the web. */
const GITHUB = /^GitHub(?: Enterprise)? </;

/** Keeps one branch, with one commit and one pull request, for as long as there are edits. */
export async function proposeEdits(pass: Pass, context: PassContext, result: Result): Promise<void> {
  const { job, tree, config, branch } = context;
  const head = `issue-scan-todos/${branch}${job.suffix}`;
  const earlier = await job.clone.tipOf(`refs/heads/${head}`);
  if (pass.files.length === 0) {
    if (earlier !== undefined && pass.errors.length === 0) await deleteOwnBranch(job.clone, head, earlier, result);
    return;
  }

  const commit = await tree.commit(pass.files, `${TITLE}\n`);
  const current = earlier !== undefined && (await makesSameEdits(earlier, commit, context)) ? earlier : undefined;
  const signed = await signForBase(commit, current, context, result);
  if (signed === undefined && current !== undefined) result.commit = current;
  else {
    const target = { branch: head, from: earlier };
    const update = await (signed === undefined
      ? updateBranch(commit, target, context)
      : updateBranchByApi(signed, target, context));
    if ("rejection" in update) throw rejectionError(update.rejection, target, context);
    result.commit = update.commit;
  }

  const repository = await job.ownRepository(config);
  result.pullRequest =
    (await repository.findPullRequest(head)) ??
    (await repository.savePullRequest({ head, base: branch, title: TITLE, body: PULL_REQUEST_BODY }));
}

/**
 * A signed copy of `commit`, if the base branch would not take it unsigned. The push to our own branch does not show
 * that. `current` is that branch's tip, if it has the same edits.
 */
async function signForBase(
  commit: string,
  current: string | undefined,
  context: PassContext,
  result: Result,
): Promise<string | undefined> {
  const { job, config, branch, tip } = context;
  const own = current && (await ownCommitUnder(current, job.clone));
  if (own && (await job.clone.describe(own)).isSigned) return undefined;
  const need = await (await job.ownRepository(config)).gitData.requiresSignatures(branch).catch((error: unknown) => {
    // After a cancel or at a rate limit, the numbers can still be pushed.
    if (!(error instanceof TrackerError)) throw error;
  });
  // Where the rules are hidden, an unsigned tip shows that they do not ask for it.
  const isLikely = need === "maybe" && current === undefined && (await job.clone.describe(tip)).isSigned;
  if (need !== "yes" && !isLikely) return undefined;
  return signedCopyOf(commit, job, config).catch((error: unknown) => {
    if (!(error instanceof UserError)) throw error;
    if (need === "yes")
      result.runWarning = `${branch} requires signed commits, and the pull request's is not signed: ${error.message}`;
    return undefined;
  });
}

/** A needless push would start the pull request's checks again, and dismiss its approvals. */
async function makesSameEdits(earlier: string, commit: string, { job: { clone }, tip }: PassContext): Promise<boolean> {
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
async function deleteOwnBranch(clone: Clone, head: string, earlier: string, result: Result): Promise<void> {
  if ((await ownCommitUnder(earlier, clone)) === undefined) {
    result.notes.push(`No edits are left to propose, but ${head} stays, as it has commits of others.`);
    return;
  }
  const rejection = await clone.push(head, earlier);
  const isThere = rejection && (await clone.tipOf(`refs/heads/${head}`).catch(() => earlier)) !== undefined;
  if (isThere) result.runWarning = `${head} is no longer needed, but could not be deleted: ${rejection.reason}.`;
  else result.notes.push(`Deleted ${head}, as no edits are left to propose.`);
}

/** Our commit, if nothing lies on top of it but the merges of "Update branch". */
async function ownCommitUnder(tip: string, clone: Clone): Promise<string | undefined> {
  const {
    parents: [first, second],
    author,
    committer,
    message,
  } = await clone.describe(tip);
  const isByGitHub = GITHUB.test(committer);
  if (first !== undefined && second !== undefined) return isByGitHub ? ownCommitUnder(first, clone) : undefined;
  const isByUs = committer.endsWith(`<${BOT.email}>`) || (isByGitHub && author.includes("[bot] <"));
  return isByUs && message === TITLE ? tip : undefined;
}
