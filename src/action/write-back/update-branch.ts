// Gets a commit onto a branch. No text here comes from a TODO or names an issue, so none can close one.
import { UserError } from "../../errors.js";
import { TrackerError } from "../../trackers/errors.js";
import { adviceForDenial, type Rejection, rejectionOf, TRY_AGAIN } from "../git/rejection.js";
import type { PassContext } from "../pass.js";
import { signedCopyOf } from "./sign.js";

export const TITLE = "Keep TODO comments in step with their issues";

export interface Target {
  branch: string;
  /** Where it has to be still. Undefined if it must not exist. */
  from: string | undefined;
}

/** `hasMoved` is true if someone else has changed the branch. */
export type BranchUpdate = { commit: string } | { rejection: Rejection; hasMoved: boolean };

/** Pushes a commit. If the branch requires signatures, it gets GitHub's signed copy instead. */
export async function updateBranch(commit: string, target: Target, context: PassContext): Promise<BranchUpdate> {
  const pushed = await checkOutcome(
    commit,
    await context.job.clone.push(target.branch, target.from, commit),
    target,
    context,
  );
  if ("commit" in pushed || pushed.hasMoved || pushed.rejection.kind !== "unsigned") return pushed;
  try {
    return await updateBranchByApi(await signedCopyOf(commit, context.job, context.config), target, context);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    throw new UserError(`${target.branch} requires signed commits: ${error.message} No issue will be filed twice.`);
  }
}

/** For a commit that was made through the API. Only our own branch is ever forced. */
export async function updateBranchByApi(commit: string, target: Target, context: PassContext): Promise<BranchUpdate> {
  const { job, config } = context;
  const { branch, from } = target;
  // The API takes no lease, and signing takes a while.
  if ((await job.clone.tipOf(`refs/heads/${branch}`)) !== from) {
    return { rejection: { kind: "failed", reason: "it has moved" }, hasMoved: true };
  }
  // With the token that git pushes with, so that the same rules are bypassed and the same workflows start.
  const { gitData } = await job.ownRepository(config, job.clone.access.token);
  const force = branch !== context.branch;
  const request =
    from === undefined ? gitData.createBranch(branch, commit) : gitData.moveBranch(branch, commit, { force });
  const rejection = await request.catch((error: unknown) => {
    if (error instanceof TrackerError) return rejectionOf(error.reason);
    throw error;
  });
  return checkOutcome(commit, rejection ?? undefined, target, context);
}

/** A change may land and yet fail, if the answer is lost. */
async function checkOutcome(
  commit: string,
  rejection: Rejection | undefined,
  { branch, from }: Target,
  { job }: PassContext,
): Promise<BranchUpdate> {
  if (!rejection) return { commit };
  // If the server cannot be asked, its first answer is the one to report.
  const now = await job.clone.tipOf(`refs/heads/${branch}`).catch(() => from);
  return now === commit ? { commit } : { rejection, hasMoved: now !== from };
}

export function rejectionError({ kind, reason }: Rejection, { branch }: Target, context: PassContext): UserError {
  const bypass = "Let the account that pushes bypass that rule, or set `write-back: none`.";
  const ownBranch = "Let workflows create and force-push this branch.";
  const isOwn = branch !== context.branch;
  const advice = {
    protected: isOwn ? ownBranch : "The branch is protected, so set `write-back: pull-request`.",
    unsigned: bypass,
    workflows: "Give actions/checkout a token that may change workflows.",
    rule: isOwn && /creat|force.push/i.test(reason) ? ownBranch : bypass,
    denied: `${adviceForDenial(context.job.clone.access, "write")} Or set \`write-back: none\`.`,
    failed: TRY_AGAIN,
  };
  return new UserError(`cannot push to ${branch}: ${reason}.\n${advice[kind]} No issue will be filed twice.`);
}
