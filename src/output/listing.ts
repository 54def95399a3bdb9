import type { Warning } from "../comments/todo.js";
import type { Entry } from "../insight/entry.js";
import type { FileCounts } from "../scan/result.js";

/** What `scan` found and what it looked for: all that a format has to show. */
export interface Listing {
  /** Filtered and sorted. */
  entries: Entry[];
  warnings: Warning[];
  files: FileCounts;
  /** How many TODOs there were before the filters. */
  found: number;
  tags: readonly string[];
  /** As they were given. */
  paths: readonly string[];
  /** As flags, such as `--owner ann`. */
  filters: string[];
  blamed: boolean;
  today: string;
}
