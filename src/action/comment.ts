import type { Config } from "../config/schema.js";
import { UserError } from "../errors.js";
import { TrackerError } from "../trackers/errors.js";
import type { GitHubClient } from "../trackers/github/client.js";
import type { Author } from "../trackers/tracker.js";
import { BOT } from "./git/work-tree.js";
import type { Job } from "./job.js";
import { reviewMarkdown } from "./output/summary.js";
import type { Result, Review } from "./result.js";
import type { ReviewTarget } from "./runner.js";

/** Keeps one comment on the pull request. It is a courtesy, so no refusal fails the job. */
export async function keepComment(
  job: Job,
  config: Config,
  { number, head, isFromFork }: ReviewTarget,
  review: Review,
  result: Result,
): Promise<void> {
  if (number === undefined) return;
  const { runner, clone } = job;
  try {
    if (!runner.isFirstAttempt && (await clone.tipOf(`refs/pull/${number}/head`)) !== head) {
      result.notes.push("The comment was left alone: this is a re-run of an old commit.");
      return;
    }
    const uncertainty = await save(job, await job.ownRepository(config), number, review);
    if (uncertainty !== undefined) result.runWarning = `The comment may not have been posted: ${uncertainty}.`;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const isForbidden = error instanceof TrackerError && error.kind === "forbidden";
    if (isForbidden && isFromFork && runner.eventName === "pull_request") {
      result.notes.push("No comment was posted: the token is read-only on a fork's pull request.");
    } else if (isForbidden && error.subject === "token") {
      result.runWarning = "No comment was posted: the token needs the permission `pull-requests: write`.";
    } else result.runWarning = `No comment was posted: ${error.message}`;
  }
}

/** Returns the reason if it is not known whether the comment was posted. The next run finds out. */
async function save(job: Job, tracker: GitHubClient, number: number, review: Review): Promise<string | undefined> {
  const marker = `<!-- issue-scan:review${job.suffix} -->`;
  const body = `${marker}\n${reviewMarkdown(review)}`;
  const isUs = await identity(job, tracker);
  const own = (await tracker.listComments(number)).find(
    (comment) => comment.body.startsWith(marker) && comment.author && isUs(comment.author),
  );
  if (own) {
    if (own.body.trim() !== body.trim()) await tracker.updateComment(own.id, body);
    return undefined;
  }
  if (review.added.length + review.removed.length + review.problems.length === 0) return undefined;
  const posted = await tracker.addComment(number, body);
  return posted.kind === "uncertain" ? posted.reason : undefined;
}

/** An app's token may not ask whose it is, so any app but that of the workflows may be it. */
async function identity(job: Job, tracker: GitHubClient): Promise<(author: Author) => boolean> {
  const own = job.hasWorkflowToken ? BOT.name : await tracker.viewer();
  return ({ login, isBot }) => (own === undefined ? isBot && login !== BOT.name : login === own);
}
