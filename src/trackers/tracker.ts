import { UserError } from "../errors.js";

/**
 * One repository's issues, as the reporter needs them. Calls run one at a time, and wait out rate limits. A call that
 * is safe to repeat is retried; one that is not says so with `Uncertain`. Every failure is a `TrackerError`.
 */
export interface Tracker {
  /** Asked for once, then remembered. Follows a rename, and so do all later calls. */
  repository(): Promise<Repository>;
  /** The same, for a run that will write: fails if the repository is archived or has issues turned off. */
  writableRepository(): Promise<Repository>;
  /** Whose token this is. Undefined for an app's token, such as a workflow's, which may not ask. Remembered. */
  viewer(): Promise<string | undefined>;
  /** Undefined when the token may not ask, as one without write access may not. Remembered per login. */
  hasWriteAccess(login: string): Promise<boolean | undefined>;

  /** One request per page of 100, made only when the page is asked for. A list may lag behind a create. */
  listIssues(query: IssueQuery): AsyncIterable<IssuePage>;
  /** Looks in this repository, or in another (`owner/name`) on the same host. Does not lag. */
  findIssue(number: number, repository?: string): Promise<IssueLookup>;
  createIssue(issue: NewIssue): Promise<IssueCreated | Uncertain>;
  /** Fails, and changes nothing, if the issue has been transferred or deleted. */
  updateIssue(number: number, changes: IssueChanges): Promise<Issue>;
  /** Keeps the labels that are there. Fails as `forbidden` for a token that may not label. */
  addLabels(number: number, labels: readonly string[]): Promise<void>;
  /** Keeps the assignees that are there. Returns the logins that GitHub would not assign. */
  addAssignees(number: number, logins: readonly string[]): Promise<string[]>;
  /** The number of the milestone with this title, in any letter case, open or closed. The list is remembered. */
  findMilestone(title: string): Promise<number | undefined>;

  /** The comments on an issue or a pull request, oldest first. */
  listComments(number: number): Promise<Comment[]>;
  addComment(number: number, body: string): Promise<CommentCreated | Uncertain>;
  updateComment(id: number, body: string): Promise<void>;

  /** The commit that a branch is at, or undefined if there is no such branch. */
  branchTip(branch: string): Promise<string | undefined>;
  /** Undefined if GitHub does not have the commit, or knows no account for its author. Remembered per commit. */
  commitAuthor(commit: string): Promise<string | undefined>;

  /** The open pull request from a branch of this repository. */
  findPullRequest(head: string): Promise<PullRequest | undefined>;
  /** Opens a pull request from `head`, or updates the one that is open. */
  savePullRequest(pullRequest: NewPullRequest): Promise<PullRequest>;
}

export interface Repository {
  /** Outlives a rename. */
  id: number;
  /** `owner/name` as GitHub spells it today. */
  fullName: string;
  defaultBranch: string;
  webUrl: string;
  /** Undefined where GitHub does not say, as for an app's token. Without it, labels and assignees are dropped. */
  canPush: boolean | undefined;
  hasIssues: boolean;
  archived: boolean;
}

export interface Author {
  login: string;
  isBot: boolean;
}

export interface Issue {
  /** `owner/name` as GitHub spells it today. */
  repository: string;
  number: number;
  url: string;
  title: string;
  /** Empty where there is none. An edit in a browser turns its line ends into CRLF. */
  body: string;
  state: "open" | "closed";
  stateReason: StateReason | undefined;
  /** Undefined for a deleted account. */
  author: Author | undefined;
  /** `OWNER`, `MEMBER`, `COLLABORATOR`, `NONE` and so on. Only `OWNER` proves write access, and none disproves it. */
  authorAssociation: string;
  labels: string[];
  assignees: string[];
  milestone: { number: number; title: string } | undefined;
  /** ISO 8601, to the second, by GitHub's clock. */
  createdAt: string;
  updatedAt: string;
}

export type StateReason = "completed" | "not_planned" | "duplicate" | "reopened";

export interface IssueQuery {
  state: "open" | "closed" | "all";
  label?: string;
  /** A login; a bot's ends in `[bot]`. */
  creator?: string;
  /** Only issues updated at or after this time (ISO 8601). */
  since?: string;
  /** Default `created`. */
  sort?: "created" | "updated";
  /** Default `desc`. */
  direction?: "asc" | "desc";
}

export interface IssuePage {
  /** Without pull requests, so a page may be empty and not be the last. */
  issues: Issue[];
  /** Every number on the page, pull requests included. */
  numbers: number[];
  /** The range of `numbers`. Both are 0 when there are none. */
  highestNumber: number;
  lowestNumber: number;
  isLast: boolean;
}

export type IssueLookup =
  | { kind: "found"; issue: Issue }
  | { kind: "pull-request"; url: string }
  /** `issue` is what it has become, in its new repository. */
  | { kind: "transferred"; issue: Issue }
  | { kind: "deleted" }
  /** It never existed, or the token may not see it, or the repository has issues turned off. Proves nothing. */
  | { kind: "not-found" };

export interface NewIssue {
  title: string;
  body: string;
  labels?: readonly string[];
  assignees?: readonly string[];
  milestone?: number;
}

export interface IssueCreated {
  kind: "created";
  /** As GitHub stored it: look here to see whether the labels and the milestone were kept. */
  issue: Issue;
  /** Asked for, but not assigned. */
  refusedAssignees: string[];
}

/** The request was sent once, and may or may not have taken effect. Look before trying again. */
export interface Uncertain {
  kind: "uncertain";
  /** Such as `GitHub answered 502`. */
  reason: string;
}

export interface IssueChanges {
  title?: string;
  body?: string;
  state?: "open" | "closed";
  /** Takes effect only together with a change of `state`. A server that has no `duplicate` gets `not_planned`. */
  stateReason?: StateReason;
  milestone?: number;
}

export interface Comment {
  id: number;
  body: string;
  author: Author | undefined;
  url: string;
}

export interface CommentCreated {
  kind: "created";
  comment: Comment;
}

export interface NewPullRequest {
  head: string;
  base: string;
  title: string;
  body: string;
}

export interface PullRequest {
  number: number;
  url: string;
}

export type TrackerFailure =
  | "unauthorized"
  | "forbidden"
  | "not-found"
  | "issues-disabled"
  | "archived"
  /** GitHub would not take this request's content (422). Other requests may well succeed. */
  | "rejected"
  /** The limit lasts longer than we are prepared to wait. */
  | "rate-limited"
  /** No usable answer, even after retries. */
  | "unavailable"
  | "interrupted";

/** From a create, it means that nothing was created. */
export class TrackerError extends UserError {
  override readonly name: string = "TrackerError";

  constructor(
    readonly kind: TrackerFailure,
    message: string,
  ) {
    super(message);
  }
}

/** For `catch`: turns these failures into undefined, and throws any other. */
export function ignoring(...kinds: TrackerFailure[]): (error: unknown) => undefined {
  return (error) => {
    if (!(error instanceof TrackerError && kinds.includes(error.kind))) throw error;
  };
}
