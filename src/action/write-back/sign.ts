import type { Config } from "../../config/schema.js";
import { UserError } from "../../errors.js";
import { git, type GitContext } from "../../git/run.js";
import { readBlobs } from "../../history/checkout.js";
import type { GitHubClient } from "../../trackers/github/client.js";
import type { ChangedFile } from "../../trackers/github/git-data.js";
import type { Job } from "../job.js";

/** Makes one of our commits again through the API, and returns the copy, which GitHub has signed. It is on no branch. */
export async function signedCopyOf(commit: string, job: Job, config: Config): Promise<string> {
  const { clone } = job;
  const {
    tree,
    parents: [parent = ""],
    message,
  } = await clone.describe(commit);
  const { gitData } = await signerOf(job, config);
  const files = await changedFiles(parent, commit, clone.context);
  const copy = await gitData.createCommit(
    await gitData.createTree((await clone.describe(parent)).tree, files),
    parent,
    message,
  );
  if (copy.tree !== tree) {
    throw new UserError(
      `GitHub made the tree ${copy.tree}, which is not the one with our edits (${tree}).\nThe commit was not used. Run the workflow again, or set write-back to none.`,
    );
  }
  if (!copy.isVerified) {
    throw new UserError(
      `GitHub made the commit, but did not sign it (${copy.verification}).\nIt signs only for a workflow's or an app's token, and an Enterprise Server only with web commit signing on.`,
    );
  }
  return copy.id;
}

/** GitHub signs for an app, and not for a person. */
async function signerOf(job: Job, config: Config): Promise<GitHubClient> {
  const { source, token } = job.clone.access;
  const pusher = await job.ownRepository(config, token);
  const isApp = source === "workflow" || (await pusher.viewer()) === undefined;
  return isApp ? pusher : job.ownRepository(config, job.runner.token ?? token);
}

/** Our commits only change plain files that exist. */
async function changedFiles(parent: string, commit: string, root: GitContext): Promise<ChangedFile[]> {
  const diff = (await git(root, ["diff-tree", "-r", "-z", parent, commit])).toString();
  const rows = [...diff.matchAll(/:\d+ (\d+) \w+ (\w+) M\0([^\0]*)\0/g)].map(([, mode, id = "", path = ""]) => ({
    mode,
    id,
    path,
  }));
  const blobs = await readBlobs(
    root,
    rows.map(({ id }) => id),
  );
  return rows.map(({ mode, id, path }) => ({
    path,
    mode: mode === "100755" ? mode : "100644",
    bytes: blobs.get(id) ?? Buffer.alloc(0),
  }));
}
