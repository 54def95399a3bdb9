import { lstatSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import type { Todo } from "../comments/todo.js";
import { isNotThere, UserError } from "../errors.js";
import { LinguistMarks } from "../files/attributes.js";
import { Exclusions } from "../files/exclude.js";
import { globTest } from "../files/glob.js";
import { IN_VENDORED_FOLDER } from "../files/list.js";
import { IS_WINDOWS, isInside, relativePath } from "../files/paths.js";
import { resolveAsOnDisk } from "../files/spelling.js";
import { git, type GitContext, splitAtNul } from "../git/run.js";
import { readBlobs, trackedFiles } from "./checkout.js";
import { mergeBaseWith } from "./merge-base.js";
import { type Sighting, sightingsIn, unpaired } from "./pairing.js";
import { isMachineMade } from "../scan/generated.js";
import { FileParser } from "../scan/parser.js";
import { byPath } from "../scan/result.js";
import type { ScanSettings } from "../scan/settings.js";

export { MissingBaseError } from "./merge-base.js";

/** What a scan was asked for. */
export interface Scope {
  paths: readonly string[];
  settings: ScanSettings;
}

export interface Changes {
  /** The merge base. */
  base: string;
  /** Those of the given TODOs that are new: the same objects, in the same order. */
  added: Todo[];
  /** With the path and line that they had in the merge base. */
  removed: Todo[];
}

/** By path, the blob that the file was in the merge base, if it was there. */
type ChangedFiles = Map<string, string | undefined>;

const NOTHING = Buffer.alloc(0);

/**
 * Compares the working tree's TODOs with those of its merge base with `ref`. `todos` is what a scan of `scope` found.
 * Changed files outside the scope are read too, as a TODO that came from one of them is not new.
 */
export async function changesSince(
  ref: string,
  todos: readonly Todo[],
  scope: Scope,
  env?: GitContext["env"],
): Promise<Changes> {
  const { settings } = scope;
  const context = { cwd: settings.root, env };
  const base = await mergeBaseWith(ref, context);
  const scanned = new Set(todos.map(({ path }) => path));
  const changed = await changedFiles(base, scanned, settings, context);
  const blobs = await readBlobs(
    context,
    [...changed.values()].filter((id) => id !== undefined),
  );

  const look = sightingsReader(settings, scanned);
  const versions = [...changed].flatMap(([path, id]) => {
    const before = look(path, blobs.get(id ?? "") ?? NOTHING);
    const bytes = readCurrent(resolve(settings.cwd, path), settings.maxFileSize);
    // The TODOs of a file that cannot be read are not known to be gone.
    return bytes ? [{ before, after: look(path, bytes) }] : [];
  });
  const { added, removed } = unpaired(
    versions.flatMap(({ before }) => before),
    versions.flatMap(({ after }) => after),
  );
  const newPlaces = new Set(added.map(placeOf));
  return {
    base,
    added: todos.filter((todo) => newPlaces.has(placeOf(todo))),
    removed: removed.filter(namedBy(scope)).sort(byPath),
  };
}

/** By path from the root, what each file that has changed held in the merge base with `ref`; undefined for a new one. */
export async function filesBefore(
  ref: string,
  settings: ScanSettings,
  env?: GitContext["env"],
): Promise<Map<string, Buffer | undefined>> {
  const context = { cwd: settings.root, env };
  const base = await mergeBaseWith(ref, context);
  const changed = await changedFiles(base, new Set(), { ...settings, cwd: settings.root }, context);
  const ids = [...changed.values()].filter((id) => id !== undefined);
  const blobs = await readBlobs(context, ids);
  return new Map(Array.from(changed, ([path, id]) => [path, blobs.get(id ?? "")]));
}

const placeOf = ({ path, line, column }: Todo): string => `${line}:${column}:${path}`;

/** Paths are relative to the current folder, like those in `scanned`. */
async function changedFiles(
  base: string,
  scanned: ReadonlySet<string>,
  { cwd, root }: ScanSettings,
  context: GitContext,
): Promise<ChangedFiles> {
  const [diff, untracked, tracked] = await Promise.all([
    git(context, ["diff", "--raw", "-z", "--no-abbrev", "--no-renames", "--ignore-submodules", base, "--"]),
    git(context, ["ls-files", "-z", "--others", "--exclude-standard"]),
    trackedFiles(context),
  ]);
  const fromCwd = (path: string): string => relativePath(cwd, resolve(root, path));
  const changed: ChangedFiles = new Map(splitAtNul(untracked).map((path) => [fromCwd(path), undefined]));
  for (const path of scanned) {
    const absolute = resolve(cwd, path);
    if (!isInside(root, absolute)) {
      throw new UserError(
        `--since works on one repository, and ${path} is outside ${root}.\nRun it once for each repository.`,
      );
    }
    // An ignored file that was scanned even so.
    if (!tracked.has(relativePath(root, absolute))) changed.set(path, undefined);
  }
  for (const [, mode = "", id, path = ""] of diff.toString().matchAll(/:(\d+) \d+ (\w+) [^\0]*\0([^\0]*)\0/g)) {
    changed.set(fromCwd(path), mode.startsWith("100") ? id : undefined);
  }
  return changed;
}

/** Empty if no file is there, and undefined if it cannot be read. */
function readCurrent(path: string, maxFileSize: number): Buffer | undefined {
  try {
    const stats = lstatSync(path);
    if (!stats.isFile()) return NOTHING;
    return stats.size > maxFileSize ? undefined : readFileSync(path);
  } catch (error) {
    return isNotThere(error) ? NOTHING : undefined;
  }
}

/** Finds the TODOs in one version of a file, or none if a scan would leave the file out. */
function sightingsReader(
  settings: ScanSettings,
  scanned: ReadonlySet<string>,
): (path: string, bytes: Buffer) => Sighting[] {
  const { cwd, root, useIgnore } = settings;
  const parser = new FileParser(settings);
  const marks = new LinguistMarks(root);
  const exclusions = new Exclusions(settings.exclude, cwd);
  const isVendored = (path: string): boolean => marks.has(path) || IN_VENDORED_FOLDER.test(relativePath(root, path));
  const isLeftOut = (path: string): boolean =>
    exclusions.hasFile(path) || (useIgnore && isVendored(resolve(cwd, path)));

  return (path, bytes) => {
    if (bytes.length === 0 || (!scanned.has(path) && isLeftOut(path))) return [];
    const file = parser.parse(path, bytes);
    if (typeof file === "string" || file.todos.length === 0) return [];
    return useIgnore && !scanned.has(path) && isMachineMade(file, parser.registry) ? [] : sightingsIn(file);
  };
}

/** Goes by names alone, as the file may be gone. */
export function namedBy({ paths, settings: { cwd } }: Scope): (place: { path: string }) => boolean {
  const tests = (paths.length > 0 ? paths : ["."]).map((argument) => {
    const named = resolveAsOnDisk(cwd, argument);
    const matches = globTest(`./${relativePath(cwd, named)}`, IS_WINDOWS);
    return (path: string): boolean => isInside(named, resolve(cwd, path)) || (named !== cwd && matches(path));
  });
  return ({ path }) => tests.some((test) => test(path));
}
