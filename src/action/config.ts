// The config comes from a commit. The workspace may be sparse, changed by another step, or a fork's.
import { basename, dirname, isAbsolute, join, resolve } from "node:path";
import { CONFIG_FILE, configFromBytes, loadConfig } from "../config/load.js";
import type { Config } from "../config/schema.js";
import { UserError } from "../errors.js";
import { isInside, relativePath } from "../files/paths.js";
import { git, type GitContext, runGit, tryGit } from "../git/run.js";
import { withoutLinks } from "./real-path.js";

/** `named` is the input, which starts from `folder` unless it is absolute. */
export async function readConfigAt(
  commit: string,
  root: GitContext,
  folder: string,
  named: string | undefined,
): Promise<Config> {
  const path = named === undefined ? CONFIG_FILE : await committedPath(named, root, folder);
  if (path === undefined) return loadConfig(resolve(root.cwd, folder), root.cwd, named);

  const name = named ?? CONFIG_FILE;
  const { stdout } = await runGit(root, ["cat-file", "--batch", "--follow-symlinks"], `${commit}:${path}\n`);
  const header = /^\w+ blob \d+\n/.exec(stdout.toString("latin1"))?.[0];
  if (header !== undefined) return configFromBytes(stdout.subarray(header.length, -1), name);

  // A blob that a partial clone fails to fetch looks like one that does not exist.
  const isListed = (await git(root, ["ls-tree", commit, "--", `:(literal)${path}`])).length > 0;
  if (!isListed && named === undefined) return {};
  const reason = isListed ? "git cannot fetch it, or it is no file in the repository" : "it is not committed";
  throw new UserError(
    `cannot read the config file ${name}: ${reason}.\nCommit it to this branch, or correct the input config.`,
  );
}

/** From the root. Undefined for a file outside the checkout, and for the whole path of one that a step has written. */
async function committedPath(named: string, root: GitContext, folder: string): Promise<string | undefined> {
  const given = resolve(root.cwd, folder, named);
  const absolute = isInside(root.cwd, given) ? given : join(withoutLinks(dirname(given)), basename(given));
  if (!isInside(root.cwd, absolute)) return undefined;
  const path = relativePath(root.cwd, absolute);
  if (!isAbsolute(named)) return path;
  const ask = (...args: string[]): Promise<string | undefined> =>
    tryGit(root, ["--literal-pathspecs", ...args, "--", path]);
  const isTracked = Boolean(await ask("ls-files"));
  return isTracked && !(await ask("diff-index", "--patch", "--ignore-cr-at-eol", "HEAD")) ? path : undefined;
}
