// Commits and branches through the API, by which GitHub signs a commit for an app.
import * as v from "valibot";
import { PER_PAGE } from "./paging.js";
import { tolerate } from "./refusal.js";
import type { RepositoryApi } from "./repository-api.js";

export interface ChangedFile {
  /** From the root. */
  path: string;
  mode: "100644" | "100755";
  bytes: Buffer;
}

export interface NewCommit {
  id: string;
  tree: string;
  isVerified: boolean;
  /** GitHub's word for the signature's state, such as `unsigned`. */
  verification: string;
}

export interface GitData {
  /** `maybe` is for classic branch protection, whose settings only an administrator may read. */
  requiresSignatures(branch: string): Promise<"yes" | "no" | "maybe">;
  /** Returns the id of the tree that is `base` with these files changed. */
  createTree(base: string, files: readonly ChangedFile[]): Promise<string>;
  /** The commit is on no branch yet. */
  createCommit(tree: string, parent: string, message: string): Promise<NewCommit>;
  createBranch(branch: string, commit: string): Promise<void>;
  moveBranch(branch: string, commit: string, options: { force: boolean }): Promise<void>;
}

const Named = v.object({ sha: v.pipe(v.string(), v.regex(/^[\da-f]{40,64}$/)) });
const CommitReply = v.object({
  ...Named.entries,
  tree: Named,
  verification: v.optional(v.object({ verified: v.boolean(), reason: v.string() }), {
    verified: false,
    reason: "unsigned",
  }),
});
const RefReply = v.object({ object: Named });
const BranchReply = v.object({
  protected: v.boolean(),
  protection: v.optional(v.object({ enabled: v.optional(v.boolean()) })),
});
/** GitHub cuts off a request that takes it long. */
const ENTRIES_PER_REQUEST = 100;

/** Every write may be sent twice: a second object is the same or stays unused, and a branch ends where it would have. */
export function gitDataOf(repository: RepositoryApi): GitData {
  return {
    requiresSignatures: (branch) => requiresSignatures(repository, branch),
    createTree: (base, files) => createTree(repository, base, files),
    async createCommit(tree, parent, message) {
      // With an author or a committer, GitHub would not sign.
      const { sha, verification, ...made } = await repository.write("create a commit in", CommitReply, (rest, where) =>
        rest.git.createCommit({ ...where, tree, parents: [parent], message }),
      );
      return { id: sha, tree: made.tree.sha, isVerified: verification.verified, verification: verification.reason };
    },
    async createBranch(branch, sha) {
      await repository.write(`create the branch ${branch} of`, RefReply, (rest, where) =>
        rest.git.createRef({ ...where, ref: `refs/heads/${branch}`, sha }),
      );
    },
    async moveBranch(branch, sha, { force }) {
      await repository.write(`update the branch ${branch} of`, RefReply, (rest, where) =>
        rest.git.updateRef({ ...where, ref: `heads/${branch}`, sha, force }),
      );
    },
  };
}

async function requiresSignatures(
  repository: RepositoryApi,
  branch: string,
): ReturnType<GitData["requiresSignatures"]> {
  // An older server, or a plan without rulesets, refuses the question.
  const rules = await repository
    .readAll(`read the rules for ${branch} in`, v.array(v.object({ type: v.string() })), (rest, where) =>
      rest.repos.getBranchRules({ ...where, branch, per_page: PER_PAGE }),
    )
    .catch(tolerate(403, 404));
  if (rules?.some(({ type }) => type === "required_signatures")) return "yes";
  const facts = await repository
    .read(`read the branch ${branch} of`, BranchReply, (rest, where) => rest.repos.getBranch({ ...where, branch }))
    .catch(tolerate(403, 404));
  return (facts?.protection?.enabled ?? facts?.protected) ? "maybe" : "no";
}

async function createTree(repository: RepositoryApi, base: string, files: readonly ChangedFile[]): Promise<string> {
  const entries: { path: string; mode: ChangedFile["mode"]; type: "blob"; sha: string }[] = [];
  for (const { path, mode, bytes } of files) {
    const { sha } = await repository.write(`store ${path} in`, Named, (rest, where) =>
      rest.git.createBlob({ ...where, content: bytes.toString("base64"), encoding: "base64" }),
    );
    entries.push({ path, mode, type: "blob", sha });
  }
  let tree = base;
  for (let start = 0; start < entries.length; start += ENTRIES_PER_REQUEST) {
    const request = { base_tree: tree, tree: entries.slice(start, start + ENTRIES_PER_REQUEST) };
    const made = await repository.write("create a tree in", Named, (rest, where) =>
      rest.git.createTree({ ...where, ...request }),
    );
    tree = made.sha;
  }
  return tree;
}
