// What git knows of the comments that carry an issue's number.
import { addedBy, type Change, type ChangeLog, narrowed } from "../../history/changes.js";
import { type LineHistory, traceLine } from "../../history/line-history.js";
import type { RepoTodo } from "../repo-todo.js";

/** Reads the same as a pattern of git's and of JavaScript's. */
function referenceTo(numbers: Iterable<number>): string {
  return `(#|GH-|issues/)(${[...new Set(numbers)].join("|")})([^0-9]|$)`;
}

/** The past of the TODO's line that has the number. With `words`, it has the line from before it was numbered. */
export async function traceReference(
  log: ChangeLog,
  { path, todo, lines }: RepoTodo,
  number: number,
  words?: string,
): Promise<LineHistory | undefined> {
  const pattern = new RegExp(referenceTo([number]));
  const line = lines.slice(todo.line - 1, todo.endLine).find((text) => pattern.test(text));
  if (line === undefined) return undefined;
  const hasNumber = (text: string): boolean => pattern.test(text);
  const keep = (text: string): boolean => hasNumber(text) || (words !== undefined && text.includes(words));
  const changes = await log.ofFile({ path, select: ["--follow", "-M", `-G${referenceTo([number])}`], keep });
  const history = traceLine(line, narrowed(changes, hasNumber));
  if (!history) return undefined;
  const arrival = changes.find(({ commit }) => commit === history.arrival.commit);
  const replaced = arrival?.hunks.find(({ added }) => added.includes(history.versions.at(-1) ?? ""))?.removed ?? [];
  return { ...history, versions: [...history.versions, ...replaced.filter((text) => !/#\d/.test(text))] };
}

/** A time in which an issue's number may first have been written, in milliseconds. */
export interface Search {
  number: number;
  tag: string;
  since: number;
  until: number;
}

/** By number, the first commit that put the number after a tag in any file, and the lines that it did so in. */
export async function firstReferences(
  log: ChangeLog,
  searches: readonly Search[],
): Promise<Map<number, { commit: string; lines: string[] }>> {
  if (searches.length === 0) return new Map();
  const anyNumber = referenceTo(searches.map(({ number }) => number));
  const pattern = new RegExp(anyNumber);
  const since = new Date(Math.min(...searches.map((search) => search.since))).toISOString();
  const until = new Date(Math.max(...searches.map((search) => search.until))).toISOString();
  const select = [`-G${anyNumber}`, "--date-order", `--since=${since}`, `--until=${until}`];
  const changes = await log.committed({ select, keep: (line) => pattern.test(line) });

  return new Map(
    searches.flatMap((search) => {
      const own = new RegExp(referenceTo([search.number]));
      const linesOf = (change: Change): string[] =>
        addedBy(change).filter((line) => own.test(line) && line.toUpperCase().includes(search.tag));
      const first = changes.findLast((change) => change.time >= search.since && linesOf(change).length > 0);
      return first ? [[search.number, { commit: first.commit, lines: linesOf(first) }] as const] : [];
    }),
  );
}
