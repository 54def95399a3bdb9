import type { Todo, Warning } from "../comments/todo.js";

/** What became of the files that a scan met. */
export interface FileCounts {
  scanned: number;
  binary: number;
  /** In no language that is known. */
  unknown: number;
  /** Generated, minified or marked as vendored. Only files that hold a TODO are tested for this. */
  generated: number;
  excluded: number;
  tooLarge: number;
  /** Files and folders. Each has a warning, and the scan is incomplete. */
  unreadable: number;
}

export interface ScanResult {
  /** Sorted by path and position. */
  todos: Todo[];
  warnings: Warning[];
  files: FileCounts;
}

export function emptyResult(): ScanResult {
  const files = { scanned: 0, binary: 0, unknown: 0, generated: 0, excluded: 0, tooLarge: 0, unreadable: 0 };
  return { todos: [], warnings: [], files };
}

/** Joins results that have no file in common, and sorts them. */
export function mergeResults(results: readonly ScanResult[]): ScanResult {
  const { files } = emptyResult();
  for (const key of Object.keys(files) as (keyof FileCounts)[]) {
    files[key] = results.reduce((sum, result) => sum + result.files[key], 0);
  }
  // The sort is stable, and each file's entries are in order already.
  return {
    todos: results.flatMap(({ todos }) => todos).sort(byPath),
    warnings: results.flatMap(({ warnings }) => warnings).sort(byPath),
    files,
  };
}

/** By code unit, so that the order is the same in every locale. */
export function byPath(a: { path: string }, b: { path: string }): number {
  if (a.path === b.path) return 0;
  return a.path < b.path ? -1 : 1;
}
