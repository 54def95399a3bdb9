// The TODOs that a project had when it took up issue-scan, and that need no issue.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { hasOwnIssue, isTracked, type Todo } from "../comments/todo.js";
import type { Config } from "../config/schema.js";
import { UserError } from "../errors.js";
import { Exclusions } from "../files/exclude.js";
import { lsFiles } from "../files/list.js";
import { isInside, realPathOf, relativePath } from "../files/paths.js";
import { namedBy } from "../history/since.js";
import { type Scan, type ScanOptions, scanPaths } from "../scan/scan.js";
import { foldersAbove, type ScanSettings, settingsOf, tagsIn } from "../scan/settings.js";
import { type Entry, entriesOf } from "./entry.js";
import { readBaseline, writeBaseline } from "./file.js";
import { LIKENESSES, Matcher } from "./match.js";

/** A scan, and what it was asked for. */
export interface ScanRun extends Pick<ScanOptions, "env" | "configFiles"> {
  scan: Scan;
  paths: readonly string[];
  config: Config;
}

/** The entry that makes a TODO an old one, if there is one. */
export type BaselineLookup = (todo: Todo) => Entry | undefined;

export interface BaselineQuery {
  /** Among the scan's TODOs. */
  asked: readonly Todo[];
  /** Whether the look-up must also know the rest of the project, as it must for issues to be closed. */
  needsAll?: boolean;
}

/** Tells which TODOs are old. */
export async function matchBaseline(
  recorded: readonly Entry[],
  { asked, needsAll = false }: BaselineQuery,
  run: ScanRun,
): Promise<BaselineLookup> {
  const wanted = asked.filter((todo) => !hasOwnIssue(todo));
  if (wanted.length === 0 && !needsAll) return () => undefined;
  const { entries, matcher, project } = await compare(recorded, wanted, run, needsAll);
  const unrecordable = project ? foundOnlyByName(run, project) : new Set<Todo>();
  // A report reads its files again, and so has other objects for the same TODOs.
  const keyOf = ({ path, line, tag, title }: Todo): string =>
    [resolve(run.scan.settings.cwd, path), line, tag, title].join("\0");
  const old = new Map<string, Entry | undefined>();
  for (const [todo, now] of entries)
    if (!hasOwnIssue(todo)) old.set(keyOf(todo), unrecordable.has(todo) ? now : matcher.pairs.get(now));
  return (todo) => old.get(keyOf(todo));
}

/**
 * A pre-commit hook names every file of a commit, also the vendored and generated ones that a scan of the project skips.
 * No update records their TODOs, so they would be new for ever.
 */
function foundOnlyByName({ scan: { todos, settings }, paths }: ScanRun, project: Scan): Set<Todo> {
  if (hasScanFlags(settings)) return new Set();
  const real = (path: string): string => realPathOf(resolve(settings.cwd, path));
  const named = new Set(paths.map(real).filter((path) => isInside(settings.root, path)));
  for (const path of new Set(project.todos.map((todo) => todo.path))) named.delete(real(path));
  return new Set(todos.filter(({ path }) => named.has(real(path))));
}

export interface Update {
  total: number;
  added: number;
  removed: number;
}

/** The TODOs that a baseline would record. */
export function backlogOf({ scan: { todos, settings }, config }: ScanRun): Todo[] {
  const needsIssue = (todo: Todo): boolean => (config.includeRelated ? !hasOwnIssue(todo) : !isTracked(todo));
  return todos.filter((todo) => needsIssue(todo) && isInside(settings.root, resolve(settings.cwd, todo.path)));
}

/** Records the scan's backlog, and keeps the entries of all that the scan did not look at. */
export async function updateBaseline(run: ScanRun): Promise<Update> {
  const { settings, files, todos } = run.scan;
  if (files.unreadable > 0)
    throw new UserError(
      "the baseline was not written, as some files could not be read.\nMake those that the warnings name readable, or leave them out with --exclude.",
    );
  const recorded = readBaseline(settings.root, true) ?? [];
  const backlog = backlogOf(run);
  const { entries, matcher } = await compare(recorded, backlog, run, true);
  const entriesFor = (some: readonly Todo[]): Entry[] => some.flatMap((todo) => entries.get(todo) ?? []);

  const seen = new Set(entriesFor(todos));
  const wasLookedFor = await scopeOf(run);
  const kept = [
    ...[...matcher.pairs].flatMap(([now, before]) => (seen.has(now) ? [] : [before])),
    ...[...matcher.free].filter((entry) => !wasLookedFor(entry)),
  ];
  const current = entriesFor(backlog);
  writeBaseline(settings.root, [...kept, ...current]);
  const total = kept.length + current.length;
  const added = current.filter((entry) => !matcher.pairs.has(entry)).length;
  return { total, added, removed: recorded.length + added - total };
}

/** The rest of the project is read only if a TODO is not where it was, or if every entry must be accounted for. */
async function compare(
  recorded: readonly Entry[],
  asked: readonly Todo[],
  run: ScanRun,
  needsAll: boolean,
): Promise<{ entries: Map<Todo, Entry>; matcher: Matcher; project?: Scan }> {
  const entries = entriesOf(run.scan.todos, run.scan.settings);
  const isAsked = new Set(asked);
  const select = (test: (todo: Todo) => boolean): Entry[] =>
    [...entries].flatMap(([todo, entry]) => (test(todo) ? [entry] : []));
  const isOther = (todo: Todo): boolean => !isAsked.has(todo) && !hasOwnIssue(todo);
  const own = select((todo) => isAsked.has(todo));

  // Where nothing tells two TODOs apart, the one that the run was asked about is the new one.
  const matcher = new Matcher(recorded);
  matcher.pair([...select(isOther), ...own, ...select(hasOwnIssue)], LIKENESSES.unchanged);
  const isDone = own.every((entry) => matcher.pairs.has(entry)) && (!needsAll || matcher.free.size === 0);
  if (isDone) return { entries, matcher };

  const project = await scanProject(run);
  for (const [todo, entry] of project ? entriesBeyond(run.scan, project) : []) entries.set(todo, entry);
  const [others, tracked] = [select(isOther), select(hasOwnIssue)];
  matcher.pair([...others, ...tracked], LIKENESSES.unchanged);
  matcher.pair([...others, ...own], LIKENESSES.movedWithItsCode);
  // One that has been filed since still has its entry, which must not excuse a copy.
  matcher.pair([...others, ...own, ...tracked], LIKENESSES.inItsFile);
  matcher.pair([...others, ...own], LIKENESSES.besideItsCode);
  matcher.pair(others, LIKENESSES.anywhere);
  matcher.pair(own, LIKENESSES.anywhere);
  return { entries, matcher, project };
}

function hasScanFlags({ hasFixedTags, exclude, useIgnore }: ScanSettings): boolean {
  return hasFixedTags || !useIgnore || exclude.some(({ from }) => from === "flag");
}

/** The whole project, as its config has it. Undefined if the run is of that already. */
async function scanProject({
  scan: { settings },
  paths,
  config,
  env,
  configFiles,
}: ScanRun): Promise<Scan | undefined> {
  const { cwd, root, configFile, maxFileSize } = settings;
  if (paths.length === 0 && cwd === root && !hasScanFlags(settings)) return undefined;
  return scanPaths([root], settingsOf(cwd, root, config, { configFile, maxFileSize }), { env, configFiles });
}

function entriesBeyond(scan: Scan, project: Scan): [Todo, Entry][] {
  // From `src`, the scan of the root calls `a.c` `../src/a.c`.
  const placeOf = ({ path, line, column }: Todo): string => `${line}:${column}:${resolve(scan.settings.cwd, path)}`;
  const scanned = new Set(scan.todos.map(placeOf));
  return [...entriesOf(project.todos, project.settings)].filter(([todo]) => !scanned.has(placeOf(todo)));
}

/** Whether the scan would have found an entry's TODO if it were still there. */
async function scopeOf({ scan: { settings }, paths, env }: ScanRun): Promise<(entry: Entry) => boolean> {
  const { cwd, root, exclude } = settings;
  const isNamed = namedBy({ paths, settings });
  const byFlags = new Exclusions(
    exclude.filter(({ from }) => from === "flag"),
    cwd,
  );
  // Git marks with an `S` the files that a sparse checkout leaves out.
  const rows = new Set((await lsFiles({ cwd: root, env }, ["-t"]))?.files);
  return (entry) => {
    const path = relativePath(cwd, resolve(root, entry.path));
    if (!isNamed({ path }) || byFlags.hasFile(path) || rows.has(`S ${entry.path}`)) return false;
    const hasTag = tagsIn(settings, foldersAbove(path, settings)).some((tag) => tag.toLowerCase() === entry.tag);
    return hasTag || !existsSync(resolve(cwd, path));
  };
}
