import type { IssueReference } from "../comments/todo.js";
import type { RemoteAddress } from "../git/remotes.js";
import type { Checkpoint, MarkedIssue } from "./marker.js";

/** The repository that a command works on. */
export interface Destination {
  /** The web host, in lower case, with its port if it has one. */
  host: string;
  /** `owner/name`, as it was given. */
  repository: string;
  /** Whether a bare `#12` in this checkout means an issue of `repository`. If not, the long form is written. */
  ownsBareReferences: boolean;
}

export interface Connection {
  tracker: Tracker;
  destination: Destination;
}

/**
 * One repository's issues, as the reporter needs them. Calls run one at a time, and wait out rate limits. A call that
 * is safe to repeat is retried; one that is not says so with `Uncertain`. Every failure is a `TrackerError`.
 */
export interface Tracker {
  /** The service, for messages. */
  readonly name: string;
  /** Asked for once, then remembered. Follows a rename, and so do all later calls. */
  repository(): Promise<Repository>;
  /** The same, for a run that will write: fails if the repository is archived or has issues turned off. */
  writableRepository(): Promise<Repository>;

  /** Starts empty. Each run opens its own, so that it sees what has changed since the last. */
  openIndex(): IssueIndex;
  /** Looks in this repository, or in another (`owner/name`) on the same host. Does not lag. */
  findIssue(number: number, repository?: string): Promise<IssueLookup>;
  /** Fails, and changes nothing, if the issue has been transferred or deleted. */
  updateIssue(number: number, changes: IssueChanges): Promise<Issue>;
  /** Keeps the labels that are there. Fails as `forbidden` for a token that may not label. */
  addLabels(number: number, labels: readonly string[]): Promise<void>;
  /** Keeps the assignees that are there. Returns the logins that could not be assigned. */
  addAssignees(number: number, logins: readonly string[]): Promise<string[]>;
  /** The number of the milestone with this title, in any letter case, open or closed. The list is remembered. */
  findMilestone(title: string): Promise<number | undefined>;
  /** Files an issue under another, which is in this repository or in one (`owner/name`) on the same host. */
  setParent(issue: Issue, parent: Pick<IssueReference, "repo" | "number">): Promise<void>;
  /** Takes the config's name for it. Makes no request, but fails if there is no token that may be used for it. */
  openProject(name: string): Promise<Project>;

  /** The comments on an issue, oldest first. */
  listComments(number: number): Promise<Comment[]>;
  addComment(number: number, body: string): Promise<CommentCreated | Uncertain>;

  /** The commit that a branch is at, or undefined if there is no such branch. */
  branchTip(branch: string): Promise<string | undefined>;
  /** Undefined if the tracker does not have the commit, or knows no person's account for its author. */
  commitAuthor(commit: string): Promise<string | undefined>;

  /** Where an issue would be, whether or not it exists. */
  issueUrl(repository: Repository, reference: Pick<IssueReference, "repo" | "number">): string;
  /** The web address of a git remote, if this service has it. */
  remoteUrl(remote: Pick<RemoteAddress, "host" | "path">): string | undefined;
}

/** A board that gathers issues. */
export interface Project {
  /** An issue that is there already stays as it is. */
  add(issue: Issue): Promise<void>;
}

/** The issues that a run has loaded. Each tracker has its own way to find ours within its limits. */
export interface IssueIndex {
  /** Those that carry our marker, whoever opened them: see `trusts`. */
  readonly marked: ReadonlyMap<number, MarkedIssue>;
  /** What has been read so far, for the marker of a new issue. */
  readonly checkpoint: Checkpoint;
  /** Makes no request. */
  get(number: number): Issue | undefined;
  /** Asks only if the issue has not been loaded. */
  lookUp(number: number): Promise<IssueLookup>;
  reload(number: number): Promise<IssueLookup>;

  /** Loads every issue that carries our marker. */
  loadMarked(): Promise<void>;
  /** After `loadMarked`, loads those that have been filed since. */
  loadNew(): Promise<void>;
  /** Loads every one of the wanted numbers. */
  load(wanted: WantedIssues): Promise<void>;
  /** Loads as much of what is wanted as a few requests allow, which is nearly always all of it. */
  loadCheaply(wanted: WantedIssues): Promise<void>;

  /** After an uncertain reply it looks for the issue, which is then loaded if it landed. */
  create(issue: NewIssue): Promise<IssueCreated | UncertainCreate>;
  /** After `create` has given this number, loads what others filed meanwhile. */
  loadBefore(number: number): Promise<void>;
  /** Whether a marker in this issue counts. Anyone can paste one. */
  trusts(issue: Issue): Promise<boolean>;
}

export interface WantedIssues {
  numbers: ReadonlySet<number>;
  state: "open" | "all";
  /** The label that our issues were given. */
  label: string;
  /** Also collect issues with a marker that no comment names. */
  sweep?: boolean;
}

export interface Repository {
  /** Outlives a rename. */
  id: number;
  /** `owner/name` as it is spelt today. */
  fullName: string;
  defaultBranch: string;
  webUrl: string;
  /** Undefined where the tracker does not say, as for an app's token. Without it, labels and assignees are dropped. */
  canPush: boolean | undefined;
  hasIssues: boolean;
  archived: boolean;
  isFork: boolean;
}

export interface Author {
  login: string;
  isBot: boolean;
}

export interface Issue {
  /** Unlike the number, it is unique on the host. */
  id: number;
  /** `owner/name` as it is spelt today. */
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
  /** Such as `Task`. */
  type: string | undefined;
  /** ISO 8601, to the second, by the tracker's clock. */
  createdAt: string;
  updatedAt: string;
  closedAt: string | undefined;
  /** Undefined also where the tracker does not say, as a list may not. */
  closedBy: Author | undefined;
}

export type StateReason = "completed" | "not_planned" | "duplicate" | "reopened";

/** `closed` is closed without being merged. */
export type PullRequestState = "open" | "merged" | "closed";

export type IssueLookup =
  | { kind: "found"; issue: Issue }
  | { kind: "pull-request"; url: string; state: PullRequestState }
  /** `issue` is what it has become, in its new repository. */
  | { kind: "transferred"; issue: Issue }
  | { kind: "deleted" }
  /** It never existed, or the token may not see it, or the repository has issues turned off. Proves nothing. */
  | { kind: "not-found"; /** The number is in use, by something that the token may not see. */ isHidden?: true };

export interface NewIssue {
  title: string;
  body: string;
  labels?: readonly string[];
  assignees?: readonly string[];
  milestone?: number;
  type?: string;
}

export interface IssueCreated {
  kind: "created";
  /** As it was stored: look here to see whether the labels, the milestone and the type were kept. */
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

export interface UncertainCreate extends Uncertain {
  /** False if the issue may have landed where the index could not look. It must then not be sent again. */
  wouldBeSeen: boolean;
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
