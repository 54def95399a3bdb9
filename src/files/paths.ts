import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { codeOf, messageOf } from "../errors.js";
import { decode } from "./source.js";

/** The path from one absolute path to another, with `/` on every system. */
export function relativePath(from: string, to: string): string {
  return relative(from, to).replaceAll(sep, "/");
}

export function isInside(folder: string, path: string): boolean {
  return (path + sep).startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

/** The top of the git work tree that holds an absolute path. Works without git. */
export function findWorkTree(path: string): string | undefined {
  for (let folder = path; ; folder = dirname(folder)) {
    if (existsSync(join(folder, ".git"))) return folder;
    if (folder === dirname(folder)) return undefined;
  }
}

/** The work tree that all the paths are in; failing that, the current folder's; failing that, the current folder. */
export function findProjectRoot(cwd: string, paths: readonly string[]): string {
  const trees = new Set(paths.map((path) => findWorkTree(resolve(cwd, path))));
  return (trees.size === 1 ? [...trees][0] : undefined) ?? findWorkTree(cwd) ?? cwd;
}

/** A small text file in any encoding, with LF line ends; undefined if there is none to read. */
export function readOptionalText(path: string): string | undefined {
  try {
    // Most are not there, and a thrown error costs ten times as much as asking.
    if (!existsSync(path)) return undefined;
    return decode(readFileSync(path))?.text.toString();
  } catch {
    return undefined;
  }
}

const REASONS = new Map([
  ["EACCES", "permission denied"],
  ["EPERM", "permission denied"],
  ["ENOENT", "it does not exist"],
  ["EISDIR", "it is a folder"],
  ["ELOOP", "its symbolic links form a loop"],
]);

/** Why a file operation failed, without the path that Node puts in its own message. */
export function reasonOf(error: unknown): string {
  return REASONS.get(codeOf(error) ?? "") ?? messageOf(error).replace(/, \w+(?: '.*')?$/s, "");
}
