import type { ListedTodo, TodoFields } from "../listing/listed-todo.js";

export interface Link {
  label: string;
  url?: string;
}

export interface Row extends TodoFields, Pick<ListedTodo, "line" | "title" | "description" | "labels"> {
  source?: string;
  /** Empty for an untracked TODO. */
  issues: Link[];
  overdue: boolean;
}

/** What the report hands to the page's script. */
export interface PageData {
  project: string;
  /** Short phrases about the scan. */
  about: string[];
  /** The summary line of the scan. */
  summary: string;
  today: string;
  blamed: boolean;
  rows: Row[];
}
