// The library's whole public surface. All that is exported here stays compatible in later releases.
import { resolve } from "node:path";
import type { Todo, Warning } from "./comments/todo.js";
import { scanBytes, scanPaths } from "./scan/scan.js";
import { openProject, settingsOf } from "./scan/settings.js";

export type { IssueReference, Todo, Warning } from "./comments/todo.js";

export interface ScanResult {
  /** Sorted by path and position. */
  todos: Todo[];
  warnings: Warning[];
}

export interface ScanTextOptions {
  /** Picks the language, and is the `path` of every result. No file is read. */
  path: string;
  /** Replaces the default tags. */
  tags?: readonly string[];
}

export interface ScanOptions {
  /** The folder that paths are relative to. Defaults to the current one. */
  cwd?: string;
  /** Replaces the default or configured tags. */
  tags?: readonly string[];
  /** Globs to leave out, besides the config's. */
  exclude?: readonly string[];
  /** False acts as `--no-ignore`. */
  ignore?: boolean;
  /** A config file to read in place of the project's `.issue-scan.json`. */
  config?: string;
}

/** Scans files, folders and globs as `issue-scan scan` does. Rejects when a path does not exist or the config is bad. */
export async function scan(paths: string | readonly string[] = [], options: ScanOptions = {}): Promise<ScanResult> {
  const { cwd = ".", tags, exclude, ignore, config } = options;
  const list = typeof paths === "string" ? [paths] : paths;
  const { settings } = await openProject(resolve(cwd), list, { tags, exclude, useIgnore: ignore, configFile: config });
  const { todos, warnings } = await scanPaths(list, settings);
  return { todos, warnings };
}

/** Scans one source text, or its bytes in any supported encoding. */
export function scanText(source: string | Uint8Array, { path, tags }: ScanTextOptions): ScanResult {
  const settings = { ...settingsOf(".", ".", {}, { tags }), maxFileSize: Infinity };
  const { todos, warnings } = scanBytes(path, Buffer.from(source), settings);
  return { todos, warnings };
}
