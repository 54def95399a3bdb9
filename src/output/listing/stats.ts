import { isOverdue, isTracked } from "../../comments/todo.js";
import { groupBy } from "../../groups.js";
import { dayOf, monthsBefore } from "../../text/dates.js";
import { type ListedTodo, type TodoFields, ownersOf } from "./listed-todo.js";

export interface Count {
  /** Null for the TODOs that have no owner, or whose age is not known. */
  name: string | null;
  count: number;
}

/** What `scan --stats` prints. */
export interface Stats {
  total: number;
  untracked: number;
  overdue: number;
  byTag: Count[];
  byFolder: Count[];
  byOwner: Count[];
  /** Null without blame. */
  byAge: Count[] | null;
}

/** Each with the age in months at which it ends. */
const AGES = [
  ["under 1 month", 1],
  ["1–6 months", 6],
  ["6–12 months", 12],
  ["1–2 years", 24],
  ["2–5 years", 60],
] as const;
const OLDEST = "over 5 years";

export function statsOf(entries: readonly ListedTodo[], today: string, blamed: boolean): Stats {
  return {
    total: entries.length,
    untracked: entries.filter((entry) => !isTracked(entry)).length,
    overdue: entries.filter((entry) => isOverdue(entry, today)).length,
    byTag: countByTag(entries),
    byFolder: countByFolder(entries),
    byOwner: countByOwner(entries),
    byAge: blamed ? countByAge(entries, today) : null,
  };
}

export function countByTag(items: readonly TodoFields[]): Count[] {
  return tally(items.map(({ tag }) => tag));
}

/** A TODO with two owners counts for both. */
export function countByOwner(items: readonly TodoFields[]): Count[] {
  const owners = items.map(ownersOf);
  // `@Ann` and `ann` are one owner, under the first spelling.
  const spellings = groupBy(owners.flat(), (name) => name.toLowerCase());
  const names = [...spellings.values()].flatMap((group) => group.map((name) => group[0] ?? name));
  return tally([...names, ...owners.filter(({ length }) => length === 0).map(() => null)]);
}

export function countByFolder(items: readonly TodoFields[]): Count[] {
  const depth = branchingDepth(items);
  return tally(items.map(({ path }) => folderOf(path, depth)));
}

/** One level below the folder that holds them all, as a single line for `src` would say nothing. */
export function branchingDepth(items: readonly TodoFields[]): number {
  const folders = [...new Set(items.map(({ path }) => path))].map((path) => path.split("/").slice(0, -1));
  const [first = []] = folders;
  const parting = first.findIndex((name, level) => folders.some((folder) => folder[level] !== name));
  return (parting < 0 ? first.length : parting) + 1;
}

/** The file's folder, cut to `depth` names. */
export function folderOf(path: string, depth: number): string {
  return path.split("/").slice(0, -1).slice(0, depth).join("/") || ".";
}

/** From young to old, empty groups included. */
export function countByAge(items: readonly TodoFields[], today: string): Count[] {
  const groups = groupBy(items, ageGrouper(today));
  const names = [...AGES.map(([name]) => name), OLDEST, ...(groups.has(null) ? [null] : [])];
  return names.map((name) => ({ name, count: groups.get(name)?.length ?? 0 }));
}

export function ageGrouper(today: string): (facts: TodoFields) => string | null {
  const groups = AGES.map(([name, months]) => ({ name, from: monthsBefore(today, months) }));
  return ({ blame }) => (blame ? (groups.find(({ from }) => dayOf(blame.date) >= from)?.name ?? OLDEST) : null);
}

/** Largest first, then by name. */
function tally(names: readonly (string | null)[]): Count[] {
  return [...groupBy(names, (name) => name)]
    .map(([name, { length }]) => ({ name, count: length }))
    .sort((a, b) => b.count - a.count || ((a.name ?? "") < (b.name ?? "") ? -1 : 1));
}
