import * as v from "valibot";
import type { Author, Comment, Issue, PullRequestState, Repository, StateReason } from "../tracker.js";
import type { PullRequest } from "./pull-requests.js";

// The parts of GitHub's replies that we read, and the tracker's plain types that they become.

const STATE_REASONS: readonly StateReason[] = ["completed", "not_planned", "duplicate", "reopened"];

function shape<Entries extends v.ObjectEntries, Output>(
  entries: Entries,
  convert: (reply: v.InferOutput<v.ObjectSchema<Entries, undefined>>) => Output,
): v.GenericSchema<unknown, Output> {
  return v.pipe(v.object(entries), v.transform(convert));
}

export const LoginReply = shape({ login: v.string() }, ({ login }) => login);

const AuthorReply = shape({ login: v.string(), type: v.string() }, ({ login, type }): Author => ({
  login,
  isBot: type === "Bot",
}));

export const MilestoneReply = v.object({ number: v.number(), title: v.string() });

export const RepositoryReply = shape(
  {
    id: v.number(),
    full_name: v.string(),
    default_branch: v.string(),
    html_url: v.string(),
    has_issues: v.boolean(),
    archived: v.boolean(),
    fork: v.optional(v.boolean(), false),
    permissions: v.optional(v.object({ pull: v.boolean(), push: v.boolean() })),
  },
  (reply): Repository => ({
    id: reply.id,
    fullName: reply.full_name,
    defaultBranch: reply.default_branch,
    webUrl: reply.html_url,
    // An app's token is told that it may not even pull, so the rest means nothing.
    canPush: reply.permissions?.pull ? reply.permissions.push : undefined,
    hasIssues: reply.has_issues,
    archived: reply.archived,
    isFork: reply.fork,
  }),
);

export const IssueReply = shape(
  {
    id: v.number(),
    repository_url: v.string(),
    number: v.number(),
    html_url: v.string(),
    title: v.string(),
    body: v.nullish(v.string(), ""),
    state: v.picklist(["open", "closed"]),
    state_reason: v.nullish(v.string()),
    user: v.nullish(AuthorReply),
    author_association: v.nullish(v.string(), "NONE"),
    labels: v.array(v.union([v.string(), shape({ name: v.string() }, ({ name }) => name)])),
    assignees: v.nullish(v.array(LoginReply), () => []),
    milestone: v.nullish(MilestoneReply),
    type: v.nullish(v.object({ name: v.string() })),
    created_at: v.string(),
    updated_at: v.string(),
    closed_at: v.nullish(v.string()),
    closed_by: v.nullish(AuthorReply),
    pull_request: v.nullish(v.object({ merged_at: v.nullish(v.string()) })),
  },
  (reply): { issue: Issue; pull: PullRequestState | undefined } => ({
    pull: reply.pull_request ? (reply.pull_request.merged_at ? "merged" : reply.state) : undefined,
    issue: {
      id: reply.id,
      repository: reply.repository_url.split("/").slice(-2).join("/"),
      number: reply.number,
      url: reply.html_url,
      title: reply.title,
      body: reply.body,
      state: reply.state,
      stateReason: STATE_REASONS.find((reason) => reason === reply.state_reason),
      author: reply.user ?? undefined,
      authorAssociation: reply.author_association,
      labels: reply.labels,
      assignees: reply.assignees,
      milestone: reply.milestone ?? undefined,
      type: reply.type?.name,
      createdAt: reply.created_at,
      updatedAt: reply.updated_at,
      closedAt: reply.closed_at ?? undefined,
      closedBy: reply.closed_by ?? undefined,
    },
  }),
);

export const CommentReply = shape(
  { id: v.number(), body: v.nullish(v.string(), ""), user: v.nullish(AuthorReply), html_url: v.string() },
  ({ id, body, user, html_url }): Comment => ({ id, body, author: user ?? undefined, url: html_url }),
);

export const PullRequestReply = shape(
  { number: v.number(), html_url: v.string() },
  ({ number, html_url }): PullRequest => ({ number, url: html_url }),
);

/** GitHub gives `maintain` as `write` here, and `triage` as `read`. */
export const WriteAccessReply = shape({ permission: v.string() }, ({ permission }) =>
  ["admin", "write"].includes(permission),
);

export const TipReply = shape({ object: v.object({ sha: v.string() }) }, ({ object }) => object.sha);

export const CommitAuthorReply = shape(
  { author: v.nullish(v.object({ login: v.optional(v.string()) })) },
  ({ author }) => author?.login,
);
