import { type Dirent, readdirSync } from "node:fs";
import { join } from "node:path";
import type { Ignore } from "ignore";
import { requireQuickIgnoreFile } from "./ignore-limits.js";
import { ignore } from "./lazy.js";
import { readOptionalText, reasonOf, relativePath } from "./paths.js";

/** Folders of other people's code. */
export const VENDORED_FOLDERS: readonly string[] = ["node_modules", "vendor", "third_party", ".ipynb_checkpoints"];
const VERSION_CONTROL = new Set([".git", ".hg", ".svn", ".jj"]);

/** Paths are relative to the folder that was listed. */
export interface Listing {
  files: string[];
  unreadable: { path: string; reason: string }[];
}

/** One `.gitignore`, and how to turn a path under the walk's folder into a path under that file's folder. */
interface IgnoreFile {
  rules: Ignore;
  localPath: (path: string) => string;
}

/**
 * Lists a folder without git's help, honouring the `.gitignore` files in it and above it as far as `top`.
 * fast-glob cannot do this: it has no way to prune by nested ignore files, and it drops folders named with a newline.
 */
export function walk(folder: string, top: string, useIgnore: boolean): Listing {
  const listing: Listing = { files: [], unreadable: [] };
  const visit = (prefix: string, inherited: readonly IgnoreFile[]): void => {
    const entries = readEntries(folder, prefix, listing);
    const hasRules = useIgnore && entries.some(({ name }) => name === ".gitignore");
    const own = hasRules ? readIgnoreFile(join(folder, prefix), (path) => path.slice(prefix.length)) : [];
    const ignoreFiles = [...inherited, ...own];
    for (const entry of entries) {
      if (VERSION_CONTROL.has(entry.name)) continue;
      const path = prefix + entry.name;
      if (entry.isFile() && !isIgnored(ignoreFiles, path)) listing.files.push(path);
      if (!entry.isDirectory() || (useIgnore && VENDORED_FOLDERS.includes(entry.name))) continue;
      if (!isIgnored(ignoreFiles, `${path}/`)) visit(`${path}/`, ignoreFiles);
    }
  };
  visit("", useIgnore ? ignoreFilesAbove(folder, top) : []);
  return listing;
}

function readEntries(folder: string, prefix: string, listing: Listing): Dirent[] {
  try {
    return readdirSync(join(folder, prefix), { withFileTypes: true });
  } catch (error) {
    listing.unreadable.push({ path: prefix, reason: reasonOf(error) });
    return [];
  }
}

/** A file that ignores the walk's own folder is left out, because that folder was asked for by name. */
function ignoreFilesAbove(folder: string, top: string): IgnoreFile[] {
  const names = relativePath(top, folder).split("/").filter(Boolean);
  return names.flatMap((_, depth) => {
    const prefix = `${names.slice(depth).join("/")}/`;
    const found = readIgnoreFile(join(top, ...names.slice(0, depth)), (path) => prefix + path);
    return found.filter(({ rules }) => !rules.ignores(prefix));
  });
}

function readIgnoreFile(folder: string, localPath: IgnoreFile["localPath"]): IgnoreFile[] {
  const path = join(folder, ".gitignore");
  const text = readOptionalText(path);
  if (text === undefined) return [];
  requireQuickIgnoreFile(text, path);
  return [{ rules: ignore()({ ignorecase: false, allowRelativePaths: true }).add(text), localPath }];
}

/** The deepest file with a matching rule decides. */
function isIgnored(ignoreFiles: readonly IgnoreFile[], path: string): boolean {
  let ignored = false;
  for (const { rules, localPath } of ignoreFiles) {
    const verdict = rules.test(localPath(path));
    if (verdict.ignored || verdict.unignored) ignored = verdict.ignored;
  }
  return ignored;
}
