import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { type GitContext, runGit, splitAtNul } from "../git/run.js";

const STATUS = ["--no-optional-locks", "status", "--porcelain", "-z", "--untracked-files=no"];
const DIFF = ["diff-index", "--numstat", "-z", "--ignore-cr-at-eol"];
const PLAINLY = ["--no-renames", "--ignore-submodules"];

/**
 * The first few tracked files that differ from `HEAD`, or undefined if git cannot tell. Git also calls a file modified
 * if `.gitattributes` would store it in another form than it was committed in. Such a file is left out.
 */
export async function changedFiles(root: GitContext, limit: number): Promise<string[] | undefined> {
  const status = await runGit(root, [...STATUS, ...PLAINLY]);
  if (!status.ok) return undefined;
  const rows = splitAtNul(status.stdout);
  if (rows.length === 0) return [];

  const diff = await runGit(root, [...DIFF, ...PLAINLY, "HEAD", "--"]);
  if (!diff.ok) return undefined;
  const withOtherLines = new Set(splitAtNul(diff.stdout).map((row) => /^(?!0\t0\t)\S+\t\S+\t(.*)/s.exec(row)?.[1]));
  const changed: string[] = [];
  for (const row of rows) {
    const path = row.slice(3);
    const mayBeSame = row.startsWith(" M");
    if (!mayBeSame || (withOtherLines.has(path) && !(await isAsCommitted(path, root)))) changed.push(path);
    if (changed.length === limit) break;
  }
  return changed;
}

/** Whether the file has its stored bytes, or those that a checkout makes of them. */
async function isAsCommitted(path: string, root: GitContext): Promise<boolean> {
  const bytes = await readFile(join(root.cwd, path)).catch(() => undefined);
  for (const form of ["blob", "--filters"]) {
    const { ok, stdout } = await runGit(root, ["cat-file", form, `HEAD:${path}`]);
    if (ok && bytes?.equals(stdout)) return true;
  }
  return false;
}
