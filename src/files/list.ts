import { type GitContext, runGit, splitAtNul } from "../git/run.js";
import { findWorkTree, isInside } from "./paths.js";
import { type Listing, VENDORED_FOLDERS, walk } from "./walk.js";

export const IN_VENDORED_FOLDER = new RegExp(`(?:^|/)(?:${VENDORED_FOLDERS.join("|")})/`);

/** The files below an absolute folder: git's list where there is one, else a walk. */
export async function listFolder(folder: string, useIgnore: boolean, context: GitContext): Promise<Listing> {
  const workTree = findWorkTree(folder);
  const listing = workTree === undefined ? undefined : await listWithGit(folder, useIgnore, context);
  // Git lists nothing in a folder that it ignores, but this one was asked for by name.
  if (listing && listing.files.length > 0) return listing;
  return walk(folder, workTree ?? (isInside(context.cwd, folder) ? context.cwd : folder), useIgnore);
}

async function listWithGit(folder: string, useIgnore: boolean, { env }: GitContext): Promise<Listing | undefined> {
  const args = ["ls-files", "-z", "--cached", "--others", ...(useIgnore ? ["--exclude-standard"] : [])];
  const { ok, stdout, stderr } = await runGit({ cwd: folder, env: env && { ...env, LC_ALL: "C" } }, args);
  if (!ok) return undefined;
  // A file in a merge conflict is listed once for each side, and a nested repository ends in a slash.
  const files = splitAtNul(stdout).filter(
    (path, index, all) =>
      path !== all[index - 1] && !path.endsWith("/") && !(useIgnore && IN_VENDORED_FOLDER.test(path)),
  );
  const unreadable = [...stderr.matchAll(/could not open directory '(.*)': (.*)/g)].map(
    ([, path = "", reason = ""]) => ({
      path,
      reason: reason.toLowerCase(),
    }),
  );
  return { files, unreadable };
}
