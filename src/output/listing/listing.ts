import type { Warning } from "../../comments/todo.js";
import type { ListedTodo } from "./listed-todo.js";
import type { FileCounts } from "../../scan/result.js";

/** What `scan` found and what it looked for: all that a format has to show. */
export interface Listing {
  /** Filtered and sorted. */
  entries: ListedTodo[];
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
