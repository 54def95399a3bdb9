// The words that the log and the summary share.
import { shortCommit } from "../../output/labels.js";
import { plural } from "../../text/plural.js";
import type { Step } from "../../reporter/outcome.js";
import type { Result, Review } from "../result.js";

const STEP_NAMES: Record<Step["action"], readonly [done: string, planned: string]> = {
  create: ["Filed", "Would file"],
  link: ["Linked", "Would link"],
  update: ["Updated", "Would update"],
  reopen: ["Reopened", "Would reopen"],
  close: ["Closed", "Would close"],
  "close-duplicate": ["Closed as a duplicate", "Would close as a duplicate"],
  purge: ["Purged", "Would purge"],
};

export function nameOfStep(action: Step["action"], { dryRun }: Result): string {
  return STEP_NAMES[action][dryRun ? 1 : 0];
}

export function describeUnsure({ unsure }: Result): string | undefined {
  if (unsure.length === 0) return undefined;
  const count = plural(unsure.length, "TODO whose issue is closed stays", "TODOs whose issues are closed stay");
  return `${count}, as the purge is unsure. Remove by hand what is done, and reopen the issue of what is not.`;
}

/** The TODO's title, and the issue's own where a reader should compare the two. */
export function titlesOf({ title, issueTitle }: Step): string {
  return issueTitle === undefined ? title : `${title} (issue: ${issueTitle})`;
}

export function describeReview({ added, removed }: Review): string {
  if (added.length + removed.length === 0) return "This pull request adds and removes no TODOs.";
  return `This pull request adds ${plural(added.length, "TODO")} and removes ${plural(removed.length, "TODO")}.`;
}

/** Undefined for a run that read no code, and for a review. */
export function describeSync({ todoCount, dryRun, steps, unsure, commit, errors, review }: Result): string | undefined {
  if (todoCount === undefined || review) return undefined;
  const found = `Found ${plural(todoCount, "TODO")}.`;
  if (dryRun) return `${found} This is a dry run, and nothing was changed.`;
  if (commit !== undefined) return `${found} The edits are in commit ${shortCommit(commit)}.`;
  return steps.length + unsure.length + errors.length === 0 ? `${found} There was nothing to do.` : found;
}
