import { existsSync, type Stats, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { BASELINE_FILE, CONFIG_FILE } from "../config/load.js";
import { isNotThere, UserError } from "../errors.js";
import type { GitContext } from "../git/run.js";
import type { Exclude } from "./exclude.js";
import { requireGlob } from "./glob.js";
import { fastGlob } from "./lazy.js";
import { listFolder, type StagedListing } from "./list.js";
import { IS_WINDOWS, isInside, realPathOf, reasonOf, relativePath } from "./paths.js";
import { resolveAsOnDisk } from "./spelling.js";
import type { Listing } from "./walk.js";

export interface DiscoveryRules {
  /** The top of the work tree, or the current folder outside one. The config's globs are relative to this. */
  root: string;
  /** False for `--no-ignore`. */
  useIgnore: boolean;
}

/** Paths are relative to the current folder. */
export interface Discovery extends Listing {
  /** The files that were named one by one. */
  named: Set<string>;
  /** The folders that were named, as absolute paths. */
  folders: string[];
  /** The config files below the root that are among these files or above them, as absolute paths. */
  configs: string[];
}

/** What one argument stands for: a single file, or a listing of the folder at the absolute `path`. */
interface Origin {
  path: string;
  listing?: StagedListing;
  /** For a glob, which of the listed files it takes. */
  isMatched?: (file: string) => boolean;
}

/** Turns files, folders and globs into the files to read, each once. They come in two lots: see `StagedListing`. */
export async function* discover(
  paths: readonly string[],
  rules: DiscoveryRules,
  context: GitContext,
): AsyncGenerator<Discovery> {
  const { cwd } = context;
  const origins: Origin[] = [];
  for (const path of paths.length > 0 ? paths : ["."]) origins.push(...(await expand(path, rules.useIgnore, context)));

  // Arguments can overlap, also through a link, and a file that was read twice would be filed twice.
  const seen = new Set<string>();
  const isNew = (folder: string, file = ""): boolean =>
    origins.length === 1 || seen.size < seen.add(resolve(folder, file)).size;
  const singles = origins.filter(({ path, listing }) => !listing && isNew(realPathOf(path)));
  const named = new Set(singles.map(({ path }) => relativePath(cwd, path)));
  const folders = origins.filter(({ listing }) => listing).map(({ path }) => path);

  for (const stage of ["first", "rest"] as const) {
    const found: Listing = { files: stage === "first" ? [...named] : [], unreadable: [] };
    const configs =
      stage === "first" ? configsAbove([...folders, ...singles.map(({ path }) => dirname(path))], rules.root) : [];
    for (const { path, listing, isMatched } of origins) {
      if (!listing) continue;
      const { files, unreadable } = await listing[stage];
      const prefix = path === cwd ? "" : `${relativePath(cwd, path)}/`;
      const realFolder = realPathOf(path);
      for (const file of files) {
        if (isCalled(CONFIG_FILE, file) && join(path, file) !== join(rules.root, CONFIG_FILE))
          configs.push(join(path, file));
        if ((isMatched?.(file) ?? true) && isNew(realFolder, file)) found.files.push(prefix + file);
      }
      found.unreadable.push(...unreadable.map((entry) => ({ ...entry, path: prefix + entry.path || "." })));
    }
    const files = found.files.filter((file) => !isCalled(BASELINE_FILE, file));
    yield { files, unreadable: found.unreadable, named, folders, configs };
  }
}

function isCalled(name: string, path: string): boolean {
  return path.endsWith(name) && (path === name || path.endsWith(`/${name}`));
}

/** The config files in these absolute folders and above them, short of the root. */
export function configsAbove(folders: readonly string[], root: string): string[] {
  const seen = new Set<string>();
  for (let folder of folders) {
    for (; !isInside(folder, root) && isInside(root, folder) && !seen.has(folder); folder = dirname(folder))
      seen.add(folder);
  }
  return [...seen].map((folder) => join(folder, CONFIG_FILE)).filter((path) => existsSync(path));
}

async function expand(argument: string, useIgnore: boolean, context: GitContext): Promise<Origin[]> {
  const path = resolveAsOnDisk(context.cwd, argument);
  const stats = statIfThere(path, argument);
  if (stats) return [{ path, listing: stats.isDirectory() ? await listFolder(path, useIgnore, context) : undefined }];
  const glob = withSlashes(argument);
  if (glob !== "" && fastGlob().isDynamicPattern(glob)) return expandGlob(glob, useIgnore, context);
  throw new UserError(`${argument} does not exist. Give a file, a folder or a quoted glob.`);
}

function statIfThere(path: string, argument: string): Stats | undefined {
  try {
    return statSync(path);
  } catch (error) {
    if (isNotThere(error)) return undefined;
    throw new UserError(`cannot read ${argument}: ${reasonOf(error)}.\nCheck the path, or leave it out.`);
  }
}

/** A glob picks among the files that a scan of its base folder would read. A folder that it matches is taken whole. */
async function expandGlob(glob: string, useIgnore: boolean, context: GitContext): Promise<Origin[]> {
  const found = await (await import("./path-glob.js")).searchByGlob(glob, context.cwd);
  // On macOS, git composes the accents that the disk may keep apart.
  const keyOf = (...names: string[]): string => resolve(context.cwd, ...names).normalize();
  const matches = new Set(found.matches.map((match) => keyOf(match)));
  if (matches.size === 0) throw new UserError(`nothing matches ${glob}. Write it relative to the current folder.`);

  const origins: Origin[] = [];
  for (const base of found.bases) {
    const path = resolveAsOnDisk(context.cwd, base);
    if (!statIfThere(path, base)) continue;
    const listing = await listFolder(path, useIgnore, context);
    const isMatched = (file: string): boolean =>
      file.split("/").some((_, depth, names) => matches.has(keyOf(base, ...names.slice(0, depth + 1))));
    origins.push({ path, listing, isMatched });
  }
  return origins;
}

/** A glob from the command line follows the system's way with paths. One from the config means the same everywhere. */
export function commandLineExclude(glob: string, cwd: string): Exclude {
  requireGlob(glob);
  if (!IS_WINDOWS) return { glob, base: cwd, from: "flag" };
  const isFullPath = /^(?:[a-z]:[\\/]|\\\\)/i.test(glob);
  const relative = isFullPath ? `./${relativePath(cwd, resolveAsOnDisk(glob))}` : withSlashes(glob);
  return { glob: relative, base: cwd, ignoreCase: true, from: "flag" };
}

/** On Windows a backslash parts folders, and escapes nothing. */
function withSlashes(glob: string): string {
  return IS_WINDOWS ? glob.replaceAll("\\", "/") : glob;
}
