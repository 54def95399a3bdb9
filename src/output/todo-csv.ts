import { dayOf } from "../text/dates.js";
import type { ListedTodo } from "./listing/listed-todo.js";
import { type Cell, csv } from "./csv.js";
import { trackerLabels } from "./labels.js";
import { issueUrl, type Site, sourceUrl } from "./links.js";
import type { Listing } from "./listing/listing.js";

/** The same whatever the flags, so that a sheet built on them keeps working. New ones go at the end. */
const COLUMNS: Readonly<Record<string, (entry: ListedTodo, site: Site | undefined) => Cell>> = {
  path: ({ path }) => path,
  line: ({ line }) => line,
  column: ({ column }) => column,
  tag: ({ tag }) => tag,
  title: ({ title }) => title,
  description: ({ description }) => description,
  issue: ({ issue }) => issue,
  references: (entry) => trackerLabels(entry).join(", "),
  owners: ({ owners }) => owners.join(", "),
  labels: ({ labels }) => labels.join(", "),
  due: ({ due }) => due,
  author: ({ blame }) => blame?.author,
  date: ({ blame }) => blame && dayOf(blame.date),
  commit: ({ blame }) => blame?.commit,
  source_url: (entry, site) => sourceUrl(site, entry),
  issue_url: ({ references }, site) => issueUrl(site, references[0]),
};

export function todoCsv({ entries }: Listing, site: Site | undefined): string {
  const cells = Object.values(COLUMNS);
  return csv([Object.keys(COLUMNS), ...entries.map((entry) => cells.map((cellOf) => cellOf(entry, site)))]);
}
