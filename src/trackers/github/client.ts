import * as v from "valibot";
import { TrackerError } from "../errors.js";
import { sameName } from "../names.js";
import type { IssueCreated, IssueLookup, NewIssue, Repository, Tracker, Uncertain } from "../tracker.js";
import type { Api } from "./api.js";
import { type GitData, gitDataOf } from "./git-data.js";
import { GitHubIndex } from "./issue-index.js";
import {
  addAssignees,
  addSubIssue,
  createIssue,
  findIssue,
  isAssignable,
  type IssuePage,
  type IssueQuery,
  listIssues,
  requireReadable,
  updateIssue,
} from "./issues.js";
import { PER_PAGE } from "./paging.js";
import { openProject } from "./project.js";
import {
  findPullRequest,
  newestPullRequest,
  type NewPullRequest,
  type PullRequest,
  savePullRequest,
} from "./pull-requests.js";
import { ARCHIVED, isRefusal, ISSUES_DISABLED, tolerate } from "./refusal.js";
import { RepositoryApi } from "./repository-api.js";
import { CommentReply, CommitAuthorReply, MilestoneReply, TipReply, WriteAccessReply } from "./schemas.js";
import { GITHUB_COM, isRepositoryName, type Server, serverAtHost } from "./server.js";
import { viewerOf } from "./viewer.js";

/** The tracker, with what only GitHub's own index and the action need. */
export interface GitHubClient extends Tracker {
  /** Whose token this is. Undefined for an app's token, such as a workflow's, which may not ask. Remembered. */
  viewer(): Promise<string | undefined>;
  /** Undefined when the token may not ask, as one without write access may not. Remembered per login. */
  hasWriteAccess(login: string): Promise<boolean | undefined>;
  /** True of collaborators, and of the members of the owning organization who can read. Remembered per login. */
  isAssignable(login: string): Promise<boolean>;
  /** Its number, or 0 if there is none. Undefined when the token may not read pull requests. */
  newestPullRequest(): Promise<number | undefined>;
  listIssues(query: IssueQuery): AsyncIterable<IssuePage>;
  createIssue(issue: NewIssue): Promise<IssueCreated | Uncertain>;
  updateComment(id: number, body: string): Promise<void>;
  findPullRequest(head: string): Promise<PullRequest | undefined>;
  savePullRequest(pullRequest: NewPullRequest): Promise<PullRequest>;
  gitData: GitData;
}

/** The client for one repository (`owner/name`) on GitHub. Projects are reached with a token of their own. */
export function gitHubClient(
  api: Api,
  server: Server,
  fullName: string,
  openProjectApi: () => Promise<Api>,
): GitHubClient {
  const repository = new RepositoryApi(api, fullName);
  const otherRepository = remembered((name: string) => openIfVisible(api, name));
  const milestones = remembered(() => listMilestones(repository));

  const client: GitHubClient = {
    name: "GitHub",
    repository: () => repository.facts(),
    writableRepository: async () => requireWritable(await repository.facts()),
    viewer: remembered(() => viewerOf(api).catch(tolerate(403))),
    hasWriteAccess: remembered((login: string) => hasWriteAccess(repository, login)),
    isAssignable: remembered((login: string) => isAssignable(repository, login)),

    openIndex: () => new GitHubIndex(client),
    listIssues: (query) => listIssues(repository, query),
    findIssue: issueFinder(repository, otherRepository),
    createIssue: (draft) => createIssue(repository, draft),
    updateIssue: (number, changes) => updateIssue(repository, number, changes),
    async addLabels(number, labels) {
      await repository.write(`label issue ${number} of`, v.array(v.unknown()), (rest, where) =>
        rest.issues.addLabels({ ...where, issue_number: number, labels: [...labels] }),
      );
    },
    addAssignees: (number, logins) => addAssignees(repository, number, logins),
    findMilestone: async (title) => (await milestones()).find((milestone) => sameName(milestone.title, title))?.number,
    async setParent(issue, { repo, number }) {
      const home = repo === null ? repository : await otherRepository(repo.toLowerCase());
      if (!home) throw new TrackerError("not-found", "its repository was not found");
      await addSubIssue(home, number, issue);
    },
    openProject: (name) => openProject(name, server, openProjectApi),

    ...commentsOf(repository),

    branchTip: (branch) => branchTip(repository, branch),
    commitAuthor: remembered((commit: string) => commitAuthor(repository, commit)),
    newestPullRequest: () => newestPullRequest(repository),
    findPullRequest: (head) => findPullRequest(repository, head),
    savePullRequest: (draft) => savePullRequest(repository, draft),
    gitData: gitDataOf(repository),

    issueUrl: ({ webUrl }, { repo, number }) =>
      `${repo === null ? webUrl : `${new URL(webUrl).origin}/${repo}`}/issues/${number}`,
    remoteUrl: ({ host, path }) =>
      [serverAtHost(GITHUB_COM, "remote"), server].find((known) => known.host === host)?.webUrl.concat(`/${path}`),
  };
  return client;
}

function issueFinder(
  repository: RepositoryApi,
  otherRepository: (name: string) => Promise<RepositoryApi | undefined>,
): Tracker["findIssue"] {
  const givenName = repository.name;
  const requireIssuesReadable = remembered(() => requireReadable(repository));

  return async (number, name = givenName) => {
    if (!sameName(name, givenName) && !sameName(name, repository.name)) {
      const other = await otherRepository(name.toLowerCase());
      return (other && (await findIssue(other, number).catch(tolerate(403)))) ?? { kind: "not-found" };
    }
    return findIssue(repository, number).catch(async (error: unknown): Promise<IssueLookup> => {
      if (!isRefusal(error, 403)) throw error;
      // If the token can list issues, this number alone is closed to it, as a pull request may be.
      await requireIssuesReadable();
      return { kind: "not-found", isHidden: true };
    });
  };
}

function commentsOf(repository: RepositoryApi): Pick<GitHubClient, "listComments" | "addComment" | "updateComment"> {
  return {
    listComments: (number) =>
      repository.readAll(`read the comments on issue ${number} of`, v.array(CommentReply), (rest, where) =>
        rest.issues.listComments({ ...where, issue_number: number, per_page: PER_PAGE }),
      ),
    async addComment(number, body) {
      const result = await repository.create(`comment on issue ${number} of`, CommentReply, (rest, where) =>
        rest.issues.createComment({ ...where, issue_number: number, body }),
      );
      return result.kind === "uncertain" ? result : { kind: "created", comment: result.value };
    },
    async updateComment(id, body) {
      await repository.write("edit a comment in", CommentReply, (rest, where) =>
        rest.issues.updateComment({ ...where, comment_id: id, body }),
      );
    },
  };
}

function requireWritable(repository: Repository): Repository {
  if (repository.hasIssues && !repository.archived) return repository;
  const [kind, cause, cure] = repository.archived ? ARCHIVED : ISSUES_DISABLED;
  throw new TrackerError(kind, `cannot write to ${repository.fullName}: ${cause}.\n${cure}.`);
}

/** Another owner's repository may be missing, closed to this token (403) or blocked (451). */
async function openIfVisible(api: Api, name: string): Promise<RepositoryApi | undefined> {
  if (!isRepositoryName(name)) return undefined;
  const repository = new RepositoryApi(api, name);
  return repository.facts().then(() => repository, tolerate(403, 404, 451));
}

async function hasWriteAccess(repository: RepositoryApi, username: string): Promise<boolean | undefined> {
  await repository.facts();
  return repository
    .read("check a collaborator of", WriteAccessReply, (rest, where) =>
      rest.repos.getCollaboratorPermissionLevel({ ...where, username }),
    )
    .catch(tolerate(403, 404));
}

function listMilestones(repository: RepositoryApi): Promise<{ number: number; title: string }[]> {
  return repository.readAll("list the milestones of", v.array(MilestoneReply), (rest, where) =>
    rest.issues.listMilestones({ ...where, state: "all", per_page: PER_PAGE }),
  );
}

/** An empty repository answers 409. */
async function branchTip(repository: RepositoryApi, branch: string): Promise<string | undefined> {
  await repository.facts();
  return repository
    .read(`read the branch ${branch} of`, TipReply, (rest, where) =>
      rest.git.getRef({ ...where, ref: `heads/${branch}` }),
    )
    .catch(tolerate(404, 409));
}

/** Asks for a list of one, as the commit itself comes with its whole diff. */
async function commitAuthor(repository: RepositoryApi, sha: string): Promise<string | undefined> {
  await repository.facts();
  const authors = await repository
    .read("read a commit of", v.array(CommitAuthorReply), (rest, where) =>
      rest.repos.listCommits({ ...where, sha, per_page: 1 }),
    )
    .catch(tolerate(404, 409, 422));
  return authors?.find((login) => !login?.endsWith("[bot]"));
}

/** Remembers answers by argument, but not failures. */
function remembered<Args extends string[], T>(ask: (...args: Args) => Promise<T>): (...args: Args) => Promise<T> {
  const answers = new Map<string, { value: T }>();
  return async (...args) => {
    const key = args.join();
    const answer = answers.get(key) ?? { value: await ask(...args) };
    answers.set(key, answer);
    return answer.value;
  };
}
