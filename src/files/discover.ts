import { realpathSync, type Stats, statSync } from "node:fs";
import { resolve } from "node:path";
import { codeOf, UserError } from "../errors.js";
import type { GitContext } from "../git/run.js";
import { globTest } from "./glob.js";
import { fastGlob } from "./lazy.js";
import { listFolder } from "./list.js";
import { reasonOf, relativePath } from "./paths.js";
import type { Listing } from "./walk.js";

/** A glob, and the absolute folder that it is relative to. */
export interface Exclude {
  glob: string;
  base: string;
}

export interface DiscoveryRules {
  exclude: readonly Exclude[];
  /** False for `--no-ignore`. */
  useIgnore: boolean;
}

/** Paths are relative to the current folder. */
export interface Discovery extends Listing {
  /** The files that were named one by one. */
  named: Set<string>;
  /** The folders that were named, as absolute paths. */
  folders: string[];
  excluded: number;
}

/** What one argument stands for: a single file, or a listing of the folder at `path`. */
interface Origin {
  path: string;
  listing?: Listing;
}

/** Turns files, folders and globs into the files to read, each once. */
export async function discover(
  paths: readonly string[],
  rules: DiscoveryRules,
  context: GitContext,
): Promise<Discovery> {
  const origins: Origin[] = [];
  for (const path of paths.length > 0 ? paths : ["."]) origins.push(...(await expand(path, rules.useIgnore, context)));
  const found = merge(origins, context.cwd);
  const files = found.files.filter(includedBy(rules.exclude, context.cwd));
  return { ...found, files, excluded: found.files.length - files.length };
}

async function expand(argument: string, useIgnore: boolean, context: GitContext): Promise<Origin[]> {
  const path = resolve(context.cwd, argument);
  const stats = statIfThere(path, argument);
  if (stats) return [{ path, listing: stats.isDirectory() ? await listFolder(path, useIgnore, context) : undefined }];
  if (argument !== "" && fastGlob().isDynamicPattern(argument)) return expandGlob(argument, useIgnore, context);
  throw new UserError(`${argument} does not exist. Paths are files, folders or quoted globs.`);
}

function statIfThere(path: string, argument: string): Stats | undefined {
  try {
    return statSync(path);
  } catch (error) {
    if (["ENOENT", "ENOTDIR"].includes(codeOf(error) ?? "")) return undefined;
    throw new UserError(`cannot read ${argument}: ${reasonOf(error)}.`);
  }
}

/** A glob picks among the files that a scan of its base folder would read. A folder that it matches is taken whole. */
async function expandGlob(glob: string, useIgnore: boolean, context: GitContext): Promise<Origin[]> {
  const options = { cwd: context.cwd, dot: true, onlyFiles: false, followSymbolicLinks: false, suppressErrors: true };
  const matches = new Set((await fastGlob()(glob, options)).map((match) => resolve(context.cwd, match)));
  if (matches.size === 0) throw new UserError(`nothing matches ${glob}. Globs are relative to the current folder.`);

  const origins: Origin[] = [];
  for (const { base } of fastGlob().generateTasks(glob, options)) {
    const path = resolve(context.cwd, base);
    if (!statIfThere(path, base)) continue;
    const { files, unreadable } = await listFolder(path, useIgnore, context);
    const isMatched = (file: string): boolean =>
      file.split("/").some((_, depth, names) => matches.has(resolve(path, ...names.slice(0, depth + 1))));
    origins.push({ path, listing: { files: files.filter(isMatched), unreadable } });
  }
  return origins;
}

function merge(origins: readonly Origin[], cwd: string): Omit<Discovery, "excluded"> {
  const found: Omit<Discovery, "excluded"> = { files: [], unreadable: [], named: new Set(), folders: [] };
  // Arguments can overlap, also through a link, and a file that was read twice would be filed twice.
  const seen = new Set<string>();
  const isNew = (realPath: string): boolean => seen.size < seen.add(realPath).size;

  for (const { path } of origins.filter(({ listing }) => !listing)) {
    if (!isNew(realPathOf(path))) continue;
    found.files.push(relativePath(cwd, path));
    found.named.add(relativePath(cwd, path));
  }
  for (const { path, listing } of origins) {
    if (!listing) continue;
    const prefix = path === cwd ? "" : `${relativePath(cwd, path)}/`;
    const realFolder = realPathOf(path);
    found.folders.push(path);
    for (const file of listing.files) {
      if (origins.length === 1 || isNew(resolve(realFolder, file))) found.files.push(prefix + file);
    }
    found.unreadable.push(...listing.unreadable.map((entry) => ({ ...entry, path: prefix + entry.path || "." })));
  }
  return found;
}

/** A pipe such as `/dev/fd/3` has no real path. */
function realPathOf(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return path;
  }
}

export function includedBy(excludes: readonly Exclude[], cwd: string): (path: string) => boolean {
  const tests = excludes.map(({ glob, base }) => ({ matches: globTest(glob), base }));
  return (path) =>
    !tests.some(({ matches, base }) => matches(base === cwd ? path : relativePath(base, resolve(cwd, path))));
}
