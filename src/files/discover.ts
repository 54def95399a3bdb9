import { realpathSync, type Stats, statSync } from "node:fs";
import { resolve } from "node:path";
import { isNotThere, UserError } from "../errors.js";
import type { GitContext } from "../git/run.js";
import { globTest } from "./glob.js";
import { fastGlob } from "./lazy.js";
import { listFolder, type StagedListing } from "./list.js";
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

/** What one argument stands for: a single file, or a listing of the folder at the absolute `path`. */
interface Origin {
  path: string;
  listing?: StagedListing;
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
  const isIncluded = includedBy(rules.exclude, cwd);

  for (const stage of ["first", "rest"] as const) {
    const found: Listing = { files: stage === "first" ? [...named] : [], unreadable: [] };
    for (const { path, listing } of origins) {
      if (!listing) continue;
      const { files, unreadable } = await listing[stage];
      const prefix = path === cwd ? "" : `${relativePath(cwd, path)}/`;
      const realFolder = realPathOf(path);
      for (const file of files) if (isNew(realFolder, file)) found.files.push(prefix + file);
      found.unreadable.push(...unreadable.map((entry) => ({ ...entry, path: prefix + entry.path || "." })));
    }
    const files = found.files.filter(isIncluded);
    yield { files, unreadable: found.unreadable, named, folders, excluded: found.files.length - files.length };
  }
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
    if (isNotThere(error)) return undefined;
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
    const { first, rest } = await listFolder(path, useIgnore, context);
    const isMatched = (file: string): boolean =>
      file.split("/").some((_, depth, names) => matches.has(resolve(path, ...names.slice(0, depth + 1))));
    const matched = ({ files, unreadable }: Listing): Listing => ({ files: files.filter(isMatched), unreadable });
    origins.push({ path, listing: { first: matched(first), rest: rest.then(matched) } });
  }
  return origins;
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
