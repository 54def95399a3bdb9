import type { BaselineLookup } from "../baseline/baseline.js";
import type { Todo } from "../comments/todo.js";
import type { Config } from "../config/schema.js";
import type { GitContext } from "../git/run.js";
import type { ScanSettings } from "../scan/settings.js";
import type { Choose } from "./outcome.js";

/** What `report`, `purge` and `check` all work from. */
export interface RunOptions {
  /** What a scan found, in order. */
  todos: readonly Todo[];
  settings: ScanSettings;
  config: Config;
  /** Tells the old TODOs, which need no issue. */
  baselined?: BaselineLookup;
  onProgress?: (done: number, total: number) => void;
}

export interface ChangeOptions extends RunOptions {
  /** For git. */
  env?: GitContext["env"];
  dryRun: boolean;
  /** Takes a path from the repository's root. Where it says no, `report` still files, and tracks by the marker. */
  mayWrite: (path: string) => boolean;
  /** Without it, every step is taken. */
  choose?: Choose;
  /** Makes a shallow clone whole. It is called only when a decision needs history. */
  fetchHistory?: () => Promise<void>;
}

export interface PurgeOptions extends ChangeOptions {
  /** Also remove the TODOs that evidence is lacking for. */
  includeUnsure?: boolean;
}

export interface ReportOptions extends ChangeOptions {
  /** With more new TODOs than this and no `choose`, none is filed. */
  maxNew: number;
  close: boolean;
  reopen: boolean;
  /** The branch that issues are closed from. Defaults to the repository's default branch. */
  branch?: string;
  assignAuthor: boolean;
  assignCodeOwners?: boolean;
  /** Also file the TODOs that name an issue only later in their text. */
  includeRelated?: boolean;
}

export const DEFAULT_MAX_NEW = 100;
