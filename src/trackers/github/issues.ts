import * as v from "valibot";
import { TrackerError } from "../errors.js";
import { sameName } from "../names.js";
import type {
  Issue,
  IssueChanges,
  IssueCreated,
  IssueLookup,
  NewIssue,
  PullRequestState,
  Uncertain,
} from "../tracker.js";
import { PER_PAGE } from "./paging.js";
import { isRefusal, tolerate } from "./refusal.js";
import type { RepositoryApi } from "./repository-api.js";
import { IssueReply } from "./schemas.js";

const MOST_ASSIGNEES = 10;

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
  /** Lists have none for a token that may not read them. */
  pullRequests: { number: number; url: string; state: PullRequestState }[];
  /** Of this page and those before, pull requests included. They are 0 and infinity while there has been no item. */
  highestNumber: number;
  lowestNumber: number;
  isLast: boolean;
}

/** One request per page, made only when the page is asked for. A list may lag behind a create. */
export async function* listIssues(repository: RepositoryApi, query: IssueQuery): AsyncGenerator<IssuePage> {
  const { label, ...filters } = query;
  const pages = repository.pages("list the issues of", v.array(IssueReply), (rest, where) =>
    rest.issues.listForRepo({ ...where, ...filters, labels: label, per_page: PER_PAGE }),
  );
  let [highestNumber, lowestNumber] = [0, Infinity];
  for await (const { items, isLast } of pages) {
    const numbers = items.map(({ issue }) => issue.number);
    highestNumber = Math.max(highestNumber, ...numbers);
    lowestNumber = Math.min(lowestNumber, ...numbers);
    const issues = items.filter((item) => !item.pull).map((item) => item.issue);
    const pullRequests = items.flatMap(({ issue: { number, url }, pull }) =>
      pull ? [{ number, url, state: pull }] : [],
    );
    yield { issues, pullRequests, highestNumber, lowestNumber, isLast };
  }
}

/** Fails if the token may read no issue at all. */
export async function requireReadable(repository: RepositoryApi): Promise<void> {
  await repository.read("list the issues of", v.array(v.unknown()), (rest, where) =>
    rest.issues.listForRepo({ ...where, per_page: 1 }),
  );
}

export async function findIssue(repository: RepositoryApi, number: number): Promise<IssueLookup> {
  const { hasIssues } = await repository.facts();
  try {
    const { issue, pull } = await repository.read(`read issue ${number} of`, IssueReply, (rest, where) =>
      rest.issues.get({ ...where, issue_number: number }),
    );
    if (pull) return { kind: "pull-request", url: issue.url, state: pull };
    return { kind: issue.number === number && (await holds(repository, issue)) ? "found" : "transferred", issue };
  } catch (error) {
    if (!isRefusal(error, 404, 410)) throw error;
    const isDeleted = error.reply.status === 410 && hasIssues && error.kind !== "issues-disabled";
    return { kind: isDeleted ? "deleted" : "not-found" };
  }
}

/** Under another name, either the issue has been transferred or the repository has just been renamed. */
async function holds(repository: RepositoryApi, issue: Issue): Promise<boolean> {
  return (
    sameName(issue.repository, repository.name) || sameName(issue.repository, (await repository.refresh()).fullName)
  );
}

export async function createIssue(repository: RepositoryApi, draft: NewIssue): Promise<IssueCreated | Uncertain> {
  const { title, body, labels = [], assignees: wanted = [], milestone, type } = draft;
  const result = await withAssignable(repository, wanted, (assignees) =>
    repository.create("create an issue in", IssueReply, (rest, where) =>
      rest.issues.create({ ...where, title, body, labels: [...labels], assignees, milestone, type }),
    ),
  );
  if (result.kind === "uncertain") return result;
  const { issue } = result.value;
  return { kind: "created", issue, refusedAssignees: unassigned(wanted, issue) };
}

export async function addAssignees(
  repository: RepositoryApi,
  number: number,
  logins: readonly string[],
): Promise<string[]> {
  const { issue } = await withAssignable(repository, logins, (assignees) =>
    repository.write(`assign issue ${number} of`, IssueReply, (rest, where) =>
      rest.issues.addAssignees({ ...where, issue_number: number, assignees }),
    ),
  );
  return unassigned(logins, issue);
}

/** One login that cannot be assigned fails a whole request, so it is sent again with those that can, or with none. */
async function withAssignable<T>(
  repository: RepositoryApi,
  logins: readonly string[],
  send: (assignees: string[]) => Promise<T>,
): Promise<T> {
  const attempt = (assignees: readonly string[]): Promise<T | undefined> =>
    send(assignees.slice(0, MOST_ASSIGNEES)).catch((error: unknown) => {
      if (assignees.length === 0 || !objectsTo(error, "assignees", "assignee")) throw error;
      return undefined;
    });
  return (await attempt(logins)) ?? (await attempt(await assignableAmong(repository, logins))) ?? send([]);
}

async function assignableAmong(repository: RepositoryApi, logins: readonly string[]): Promise<string[]> {
  const assignable: string[] = [];
  for (const login of logins) if (await isAssignable(repository, login)) assignable.push(login);
  return assignable;
}

export async function isAssignable(repository: RepositoryApi, assignee: string): Promise<boolean> {
  const answer = await repository
    .read("check an assignee of", v.unknown(), (rest, where) =>
      rest.issues.checkUserCanBeAssigned({ ...where, assignee }),
    )
    .then(() => true, tolerate(403, 404));
  return answer ?? false;
}

function unassigned(logins: readonly string[], issue: Issue): string[] {
  return logins.filter((login) => !issue.assignees.some((assignee) => sameName(assignee, login)));
}

export async function updateIssue(repository: RepositoryApi, number: number, changes: IssueChanges): Promise<Issue> {
  const { stateReason, ...fields } = changes;
  try {
    const { issue } = await repository.write(`update issue ${number} of`, IssueReply, (rest, where) =>
      rest.issues.update({ ...where, issue_number: number, ...fields, state_reason: stateReason }),
    );
    return issue;
  } catch (error) {
    // Older servers word their objection to this reason in more than one way.
    if (stateReason !== "duplicate" || !isRefusal(error, 422)) throw error;
    return updateIssue(repository, number, { ...fields, stateReason: "not_planned" });
  }
}

export async function addSubIssue(repository: RepositoryApi, parent: number, { id }: Issue): Promise<void> {
  try {
    await repository.write(`add a sub-issue to issue ${parent} of`, IssueReply, (rest, where) =>
      rest.issues.addSubIssue({ ...where, issue_number: parent, sub_issue_id: id }),
    );
  } catch (error) {
    // The answer to a repeat, after a reply was lost.
    if (isRefusal(error, 422) && /duplicate/i.test(error.reply.text)) return;
    if (!isRefusal(error, 404)) throw error;
    throw new TrackerError("not-found", "GitHub answered 404, as it does where a server has no sub-issues");
  }
}

function objectsTo(error: unknown, ...fields: string[]): boolean {
  return isRefusal(error, 422) && error.reply.fields.some((field) => fields.includes(field));
}
