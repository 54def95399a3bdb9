// What GitHub's runner says about a run: its variables and its event file.
import { readFileSync } from "node:fs";
import * as v from "valibot";
import { messageOf, UserError } from "../errors.js";
import type { Variables } from "../trackers/github/server.js";

export interface Runner {
  eventName: string;
  /** Such as `refs/heads/main`. */
  ref: string;
  /** On a pull request, its trial merge. A re-run keeps the commit of the first attempt. */
  sha: string;
  isFirstAttempt: boolean;
  /** With no `/` at the end. */
  serverUrl: string;
  repository: string;
  workspace: string;
  temp: string;
  /** The workflow's own token, whatever the input is. */
  token: string | undefined;
  /** Undefined unless the event is about a pull request. */
  reviewTarget: ReviewTarget | undefined;
}

/** The commits of a pull request, or of a merge queue's group. */
export interface ReviewTarget {
  /** Undefined in a merge queue, whose group may hold several pull requests. */
  number: number | undefined;
  head: string;
  base: string;
  isFromFork: boolean;
}

const CommitId = v.pipe(v.string(), v.regex(/^[\da-f]{40,64}$/));
/** A fork that has been deleted has no `repo`. */
const Side = v.object({ sha: CommitId, repo: v.nullish(v.object({ full_name: v.string() })) });

const PullRequestEvent = v.pipe(
  v.object({ pull_request: v.object({ number: v.number(), head: Side, base: Side }) }),
  v.transform(({ pull_request: { number, head, base } }): ReviewTarget => {
    const isFromFork = !head.repo || head.repo.full_name !== base.repo?.full_name;
    return { number, head: head.sha, base: base.sha, isFromFork };
  }),
);

const MergeGroupEvent = v.pipe(
  v.object({ merge_group: v.object({ head_sha: CommitId, base_sha: CommitId }) }),
  v.transform(({ merge_group }): ReviewTarget => ({
    number: undefined,
    head: merge_group.head_sha,
    base: merge_group.base_sha,
    isFromFork: false,
  })),
);

const REVIEW_EVENTS = new Map<string, v.GenericSchema<unknown, ReviewTarget>>([
  ["pull_request", PullRequestEvent],
  ["pull_request_target", PullRequestEvent],
  ["merge_group", MergeGroupEvent],
]);

export function readRunner(env: Variables): Runner {
  const eventName = required(env, "GITHUB_EVENT_NAME");
  const schema = REVIEW_EVENTS.get(eventName);
  return {
    eventName,
    ref: env.GITHUB_REF ?? "",
    sha: required(env, "GITHUB_SHA"),
    isFirstAttempt: env.GITHUB_RUN_ATTEMPT === "1",
    serverUrl: required(env, "GITHUB_SERVER_URL").replace(/\/$/, ""),
    repository: required(env, "GITHUB_REPOSITORY"),
    workspace: required(env, "GITHUB_WORKSPACE"),
    temp: required(env, "RUNNER_TEMP"),
    token: env.ISSUE_SCAN_WORKFLOW_TOKEN || undefined,
    reviewTarget: schema && readEvent(required(env, "GITHUB_EVENT_PATH"), schema),
  };
}

function required(env: Variables, name: string): string {
  const value = env[name];
  if (!value) throw new UserError(`${name} is not set.\nOutside a workflow, use the issue-scan command.`);
  return value;
}

function readEvent(path: string, schema: v.GenericSchema<unknown, ReviewTarget>): ReviewTarget {
  try {
    return v.parse(schema, JSON.parse(readFileSync(path, "utf8")));
  } catch (error) {
    throw new UserError(
      `cannot read the event in ${path}: ${messageOf(error)}.\nCheck GITHUB_EVENT_PATH, which the runner sets.`,
    );
  }
}
