// A push, a schedule or a run by hand: report, close, purge, and write back.
import { UserError } from "../errors.js";
import { commitOf } from "../history/checkout.js";
import { shortCommit } from "../output/labels.js";
import type { Step } from "../reporter/outcome.js";
import type { WorkTree } from "./git/work-tree.js";
import type { Job } from "./job.js";
import { makePass, type Pass, type PassContext } from "./pass.js";
import type { Result } from "./result.js";
import { proposeEdits } from "./write-back/pull-request.js";
import { pushEdits } from "./write-back/commit.js";

export const SYNC_EVENTS = ["push", "schedule", "workflow_dispatch"];
const MAX_PASSES = 3;

export async function sync(job: Job, result: Result): Promise<void> {
  const { runner, inputs, clone } = job;
  const config = await job.configAt("HEAD");
  const { defaultBranch } = await (await job.ownRepository(config)).repository();
  const branch = inputs.branch ?? config.branch ?? defaultBranch;
  // A schedule always runs on the default branch, and a run by hand does unless it is told otherwise.
  const refs = [branch, ...(runner.eventName === "push" ? [] : [defaultBranch])].map((name) => `refs/heads/${name}`);
  if (!refs.includes(runner.ref)) {
    result.notes.push(`Nothing was filed: this run is for ${runner.ref}, and TODOs are filed from ${branch}.`);
    return;
  }

  const tip = await tipOf(job, branch);
  // A first attempt goes on at the tip, as a push by another workflow starts no run of its own.
  if (!runner.isFirstAttempt && tip !== runner.sha && tip !== (await commitOf(clone.context, "HEAD"))) {
    result.notes.push(
      `Nothing was changed: this is a re-run of an old commit, and ${branch} is at ${shortCommit(tip)}.`,
    );
    return;
  }
  await job.inWorkTree((tree) => syncFrom(tip, branch, job, tree, result));
}

/** Where the branch moves before our push, all is done again on its new tip. Markers keep that from filing twice. */
async function syncFrom(start: string, branch: string, job: Job, tree: WorkTree, result: Result): Promise<void> {
  for (let tip = start, passes = 1; ; passes++) {
    await tree.moveTo(tip);
    const context = { job, tree, config: await job.configAt(tip), branch, tip };
    const pass = await makePass(context);
    record(pass, result);
    if (passes > 1) result.notes.push(`${branch} moved during the run, which started again at ${shortCommit(tip)}.`);
    if (job.inputs.dryRun || (await writeBack(pass, context, result))) {
      result.steps.push(...pass.steps.filter((step) => isEdit(step) && !isImplied(step, result.steps)));
      return;
    }
    if (pass.wasCutShort) return;
    if (passes === MAX_PASSES) {
      throw new UserError(
        `${branch} moved ${MAX_PASSES} times before the edits could be pushed.\nThe next run pushes them, and files nothing twice.`,
      );
    }
    tip = await tipOf(job, branch);
  }
}

/** False if the branch has moved. */
async function writeBack(pass: Pass, context: PassContext, result: Result): Promise<boolean> {
  if (pass.mode === "pull-request") {
    await proposeEdits(pass, context, result);
    return true;
  }
  if (pass.files.length === 0) return true;
  result.commit = await pushEdits(pass, context);
  return result.commit !== undefined;
}

/** What was done on GitHub stands, whatever becomes of the edits. The rest replaces what an earlier pass said. */
function record(pass: Pass, result: Result): void {
  result.todoCount = pass.todoCount;
  result.steps.push(...pass.steps.filter((step) => !isEdit(step)));
  result.unsure = pass.unsure;
  result.notes = [...pass.notes];
  result.warnings = pass.warnings;
  result.errors = [...pass.errors];
}

function isEdit({ action }: Step): boolean {
  return action === "link" || action === "purge";
}

/** A later pass links the issues that an earlier one filed. */
function isImplied({ action, issue }: Step, steps: readonly Step[]): boolean {
  return action === "link" && steps.some((step) => step.action === "create" && step.issue === issue);
}

async function tipOf({ clone }: Job, branch: string): Promise<string> {
  const tip = await clone.tipOf(`refs/heads/${branch}`);
  if (tip !== undefined) return tip;
  throw new UserError(`there is no branch ${branch}.\nCheck the input branch, and the config's.`);
}
