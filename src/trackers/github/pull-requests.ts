import * as v from "valibot";
import { TrackerError } from "../errors.js";
import { tolerate } from "./refusal.js";
import type { RepositoryApi } from "./repository-api.js";
import { PullRequestReply } from "./schemas.js";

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

/** The open pull request from a branch of this repository. */
export async function findPullRequest(repository: RepositoryApi, head: string): Promise<PullRequest | undefined> {
  const open = await repository.read("list the pull requests of", v.array(PullRequestReply), (rest, where) =>
    rest.pulls.list({ ...where, state: "open", head: `${where.owner}:${head}` }),
  );
  return open[0];
}

export async function newestPullRequest(repository: RepositoryApi): Promise<number | undefined> {
  const newest = await repository
    .read("list the pull requests of", v.array(PullRequestReply), (rest, where) =>
      rest.pulls.list({ ...where, state: "all", sort: "created", direction: "desc", per_page: 1 }),
    )
    .catch(tolerate(403, 404, 410));
  return newest && (newest[0]?.number ?? 0);
}

/** Opens a pull request from `head`, or updates the one that is open. */
export async function savePullRequest(repository: RepositoryApi, draft: NewPullRequest): Promise<PullRequest> {
  const { head, base, title, body } = draft;
  const open = await findPullRequest(repository, head);
  if (open) {
    return repository.write(`update pull request ${open.number} of`, PullRequestReply, (rest, where) =>
      rest.pulls.update({ ...where, pull_number: open.number, title, body }),
    );
  }
  try {
    // Safe to repeat: GitHub refuses a second pull request from the same branch.
    return await repository.write("open a pull request in", PullRequestReply, (rest, where) =>
      rest.pulls.create({ ...where, head, base, title, body }),
    );
  } catch (error) {
    const opened =
      error instanceof TrackerError && error.kind === "rejected" && (await findPullRequest(repository, head));
    if (!opened) throw error;
    return opened;
  }
}
