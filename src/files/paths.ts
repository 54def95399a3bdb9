import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { codeOf, messageOf } from "../errors.js";
import { decode } from "./source.js";

export const IS_WINDOWS = sep === "\\";

/** The path from one absolute path to another, with `/` on every system. */
export function relativePath(from: string, to: string): string {
  return relative(from, to).replaceAll(sep, "/");
}

export function isInside(folder: string, path: string): boolean {
  const [outer, inner] = IS_WINDOWS ? [folder.toLowerCase(), path.toLowerCase()] : [folder, path];
  return (inner + sep).startsWith(outer.endsWith(sep) ? outer : outer + sep);
}

/** The one name that all spellings of a file and all links to it share. A missing file or a pipe keeps its path. */
export function realPathOf(path: string): string {
  try {
    return existsSync(path) ? realpathSync.native(path) : path;
  } catch {
    return path;
  }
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
    // Most are not there, and a thrown error costs ten times as much as asking. A link may lead to an endless device.
    if (!existsSync(path) || !statSync(path).isFile()) return undefined;
    return decode(readFileSync(path))?.text.toString();
  } catch {
    return undefined;
  }
}

const REASONS = new Map([
  ["EACCES", "permission denied"],
  ["EPERM", "permission denied"],
  ["EBUSY", "another program is using it"],
  ["ENOENT", "it does not exist"],
  ["EISDIR", "it is a folder"],
  ["ELOOP", "its symbolic links form a loop"],
]);

/** Why a file operation failed, without the path that Node puts in its own message. */
export function reasonOf(error: unknown): string {
  return REASONS.get(codeOf(error) ?? "") ?? messageOf(error).replace(/, \w+(?: '.*')?$/s, "");
}
