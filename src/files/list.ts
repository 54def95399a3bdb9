import { type GitContext, runGit, splitAtNul } from "../git/run.js";
import { requireQuickIgnoreFiles } from "./ignore-limits.js";
import { findWorkTree, isInside } from "./paths.js";
import { ignoresCase, onePerFile } from "./spelling.js";
import { type Listing, VENDORED_FOLDERS, walk } from "./walk.js";

export const IN_VENDORED_FOLDER = new RegExp(`(?:^|/)(?:${VENDORED_FOLDERS.join("|")})/`);
/** Complaints must be in English to be read. A hook's `GIT_DIR` would make git take any folder for the top. */
const FOR_LISTING = { LC_ALL: "C", GIT_DIR: undefined, GIT_WORK_TREE: undefined };

/** Git knows the tracked files at once, but has to look for the others. Meanwhile the first can be scanned. */
export interface StagedListing {
  first: Listing;
  rest: Promise<Listing>;
}

/** The files below an absolute folder: git's list where there is one, else a walk. */
export async function listFolder(folder: string, useIgnore: boolean, context: GitContext): Promise<StagedListing> {
  const workTree = findWorkTree(folder);
  const rest = Promise.resolve({ files: [], unreadable: [] });
  const walked = (): Listing =>
    walk(folder, workTree ?? (isInside(context.cwd, folder) ? context.cwd : folder), useIgnore);
  if (workTree === undefined) return { first: walked(), rest };

  const list = async (...flags: string[]): Promise<Listing | undefined> => {
    const listing = await lsFiles({ cwd: folder, env: context.env }, flags);
    const wanted = listing && filesToScan(listing, useIgnore);
    return wanted && ignoresCase(workTree) ? { ...wanted, files: onePerFile(folder, wanted.files) } : wanted;
  };
  const listingTracked = list("--cached");
  const untracked = list("--others", ...(useIgnore ? ["--exclude-standard"] : []));
  const later = untracked.then((listing) => listing ?? GIT_FAILED);
  // It may fail while the first lot is being scanned, before anyone waits for it.
  later.catch(() => undefined);
  const tracked = await listingTracked;
  if (tracked?.files.length) return { first: tracked, rest: later };
  // Git lists nothing in a folder that it ignores, but this one was asked for by name.
  const others = await untracked;
  return { first: tracked && others?.files.length ? others : walked(), rest };
}

const GIT_FAILED: Listing = { files: [], unreadable: [{ path: "", reason: "git could not list the untracked files" }] };

/** `git ls-files`: its rows, and the folders that it could not open. Undefined if git fails. */
export async function lsFiles({ cwd, env }: GitContext, flags: readonly string[]): Promise<Listing | undefined> {
  const context = { cwd, env: env && { ...env, ...FOR_LISTING } };
  const whenSlow = flags.includes("--exclude-standard") ? () => checkIgnoreFiles(context) : undefined;
  const { ok, stdout, stderr } = await runGit({ ...context, whenSlow }, ["ls-files", "-z", ...flags]);
  if (!ok) return undefined;
  const complaints = stderr.matchAll(/could not open directory '(.*)': (.*)/g);
  return {
    files: splitAtNul(stdout),
    unreadable: Array.from(complaints, ([, path = "", reason = ""]) => ({ path, reason: reason.toLowerCase() })),
  };
}

async function checkIgnoreFiles(context: GitContext): Promise<void> {
  const top = findWorkTree(context.cwd) ?? context.cwd;
  requireQuickIgnoreFiles(top, (await lsFiles({ ...context, cwd: top }, ["--cached"]))?.files ?? [], context.cwd);
}

/** A file in a merge conflict is listed once for each side, and a nested repository ends in a slash. */
function filesToScan({ files, unreadable }: Listing, useIgnore: boolean): Listing {
  const isWanted = (path: string, index: number): boolean =>
    path !== files[index - 1] && !path.endsWith("/") && !(useIgnore && IN_VENDORED_FOLDER.test(path));
  return { files: files.filter(isWanted), unreadable };
}
