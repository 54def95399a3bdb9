import { discover, type Discovery } from "../files/discover.js";
import { Exclusions } from "../files/exclude.js";
import { findWorkTree } from "../files/paths.js";
import type { GitContext } from "../git/run.js";
import type { ConfigFiles } from "./folder-configs.js";
import { FileParser } from "./parser.js";
import { Recorder } from "./recorder.js";
import { emptyResult, mergeResults, type ScanResult } from "./result.js";
import type { ScanSettings } from "./settings.js";
import { scanOnThreads, type ThreadOptions } from "./threads.js";

export interface ScanOptions extends ThreadOptions {
  /** For git. */
  env?: GitContext["env"];
  /** The folders' configs, where those on disk are not to be trusted. */
  configFiles?: ConfigFiles;
}

export interface Scan extends ScanResult {
  /** Those that the scan was given, with what the folders' own configs add. */
  settings: ScanSettings;
}

/** Scans files, folders and globs; with none, the current folder. */
export async function scanPaths(
  paths: readonly string[],
  given: ScanSettings,
  options: ScanOptions = {},
): Promise<Scan> {
  const { configFiles } = options;
  const notices = emptyResult();
  const lots: Discovery[] = [];
  let results: ScanResult[] = [];
  let settings = given;
  for await (const lot of discover(paths, given, { cwd: given.cwd, env: options.env })) {
    lots.push(lot);
    const configs = configFiles ? [...configFiles.keys()] : lot.configs;
    if (configs.length > 0) {
      const added = await (await import("./folder-configs.js")).addFolderConfigs(settings, configs, configFiles);
      // A config that git does not track comes with the second lot, and applies to the first as well.
      if (added.settings !== settings) results = [];
      settings = added.settings;
      notices.warnings.push(...added.warnings);
    }
    for (const waiting of lots.slice(results.length)) results.push(await scanLot(waiting, settings, options));
  }
  const result = { ...mergeResults([notices, ...results]), settings };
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

async function scanLot(lot: Discovery, settings: ScanSettings, options: ThreadOptions): Promise<ScanResult> {
  const { named, folders, unreadable } = lot;
  const exclusions = new Exclusions(settings.exclude, settings.cwd);
  const files = lot.files.filter((path) => !exclusions.hasFile(path));
  const unread = {
    todos: [],
    warnings: unreadable.map(({ path, reason }) => ({
      path,
      line: 1,
      message: `cannot be read: ${reason}. Mend that, or add it to .gitignore`,
    })),
    files: { ...emptyResult().files, excluded: lot.files.length - files.length, unreadable: unreadable.length },
  };
  const scanned = files.length > 0 ? await scanOnThreads(files, { settings, named, folders }, options) : [];
  return mergeResults([unread, ...scanned]);
}
