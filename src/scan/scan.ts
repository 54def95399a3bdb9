import { join, resolve } from "node:path";
import { LinguistMarks } from "../files/attributes.js";
import { discover, type Discovery } from "../files/discover.js";
import { isInside } from "../files/paths.js";
import type { GitContext } from "../git/run.js";
import { FileParser } from "./parser.js";
import { Recorder } from "./recorder.js";
import { emptyResult, mergeResults, type ScanResult } from "./result.js";
import type { ScanSettings } from "./settings.js";
import { scanOnThreads, type ThreadOptions } from "./threads.js";

export interface ScanOptions extends ThreadOptions {
  /** For git. */
  env?: GitContext["env"];
}

/** Scans files, folders and globs; with none, the current folder. */
export async function scanPaths(
  paths: readonly string[],
  settings: ScanSettings,
  options: ScanOptions = {},
): Promise<ScanResult> {
  const found = await discover(paths, settings, { cwd: settings.cwd, env: options.env });
  const parts = await scanOnThreads({ settings, files: found.files, named: found.named }, options);
  const result = mergeResults([...parts, resultOfDiscovery(found)]);
  return settings.useIgnore ? withoutMarkedFiles(result, found, settings) : result;
}

/** Scans bytes as if they were the file at `path`. */
export function scanBytes(path: string, bytes: Buffer, settings: ScanSettings): ScanResult {
  const recorder = new Recorder(new FileParser(settings));
  recorder.addBytes(path, bytes, true);
  return recorder.result;
}

function resultOfDiscovery({ excluded, unreadable }: Discovery): ScanResult {
  return {
    todos: [],
    warnings: unreadable.map(({ path, reason }) => ({ path, line: 1, message: `cannot be read: ${reason}` })),
    files: { ...emptyResult().files, excluded, unreadable: unreadable.length },
  };
}

/** Drops what `.gitattributes` calls generated or vendored. Asking only about files with TODOs keeps this cheap. */
function withoutMarkedFiles(
  result: ScanResult,
  { named, folders }: Discovery,
  { cwd, root }: ScanSettings,
): ScanResult {
  const marks = new LinguistMarks(root);
  // A folder that was named is scanned even if every file in it is marked.
  const markedFolders = folders.filter((folder) => folder !== root && marks.has(join(folder, "any-file")));
  const isMarked = (path: string): boolean =>
    marks.has(path) && !markedFolders.some((folder) => isInside(folder, path));
  const withTodos = new Set(result.todos.map(({ path }) => path));
  const dropped = new Set([...withTodos].filter((path) => !named.has(path) && isMarked(resolve(cwd, path))));
  const { scanned, generated } = result.files;
  return {
    todos: result.todos.filter(({ path }) => !dropped.has(path)),
    warnings: result.warnings.filter(({ path }) => !dropped.has(path)),
    files: { ...result.files, scanned: scanned - dropped.size, generated: generated + dropped.size },
  };
}
