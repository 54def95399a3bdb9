import { discover, type Discovery } from "../files/discover.js";
import { findWorkTree } from "../files/paths.js";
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
  const results: ScanResult[] = [];
  for await (const found of discover(paths, settings, { cwd: settings.cwd, env: options.env })) {
    const { files, named, folders } = found;
    results.push(resultOfDiscovery(found));
    if (files.length > 0) results.push(...(await scanOnThreads(files, { settings, named, folders }, options)));
  }
  const result = mergeResults(results);
  const hasLongReferences = result.todos.some(({ issue, references }) => issue === null && references.length > 0);
  if (!hasLongReferences || findWorkTree(settings.root) === undefined) return result;
  const { withOwnIssues } = await import("./own-issues.js");
  return { ...result, todos: await withOwnIssues(result.todos, { cwd: settings.root, env: options.env }) };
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
