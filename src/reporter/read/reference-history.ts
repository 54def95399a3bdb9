// What git knows of the comments that carry an issue's number.
import { escapeForRegExp } from "../../comments/patterns.js";
import { addedBy, type Change, type ChangeLog, narrowed } from "../../history/changes.js";
import { type LineHistory, traceLine } from "../../history/line-history.js";
import type { RepoTodo } from "../repo-todo.js";

/** Matches a reference to any of the numbers. It reads the same as a pattern of git's and of JavaScript's. */
function patternFor(numbers: Iterable<number>): string {
  return `(#|GH-|issues/)(${[...new Set(numbers)].join("|")})([^0-9]|$)`;
}

/** What happened in a TODO's file to the lines that have any of the numbers, and beside them to those with `words`. */
export function changesToReferences(
  log: ChangeLog,
  { path, encoding }: RepoTodo,
  numbers: Iterable<number>,
  words?: string,
): Promise<Change[]> {
  const pattern = patternFor(numbers);
  const keep = new RegExp(words ? `${pattern}|${escapeForRegExp(words)}` : pattern);
  return log.ofFile({ path, encoding, pattern, keep }, { followRenames: true });
}

/** The past of the TODO's line that has the number. It has the line from before it was numbered, if `changes` do. */
export function traceReference(
  changes: readonly Change[],
  { todo, lines }: RepoTodo,
  number: number,
): LineHistory | undefined {
  const numbered = new RegExp(patternFor([number]));
  const hasNumber = (text: string): boolean => numbered.test(text);
  const line = lines.slice(todo.line - 1, todo.endLine).find(hasNumber);
  if (line === undefined) return undefined;
  const history = traceLine(line, lines.filter(hasNumber).length, narrowed(changes, numbered));
  if (!history) return undefined;
  const arrival = changes.find(({ commit }) => commit === history.arrival.commit);
  const replaced = arrival?.hunks.find(({ added }) => added.includes(history.versions.at(-1) ?? ""))?.removed ?? [];
  return {
    ...history,
    versions: [...history.versions, ...replaced.filter((text) => !/(?:#|GH-|issues\/)\d/.test(text))],
  };
}

/** A time in which an issue's number may first have been written, in milliseconds. */
export interface Search {
  number: number;
  since: number;
  until: number;
}

/** By number, the first commit that put the number on a line with a tag in any file, and those lines. */
export async function firstReferences(
  log: ChangeLog,
  searches: readonly Search[],
  tags: readonly string[],
): Promise<Map<number, { commit: string; lines: string[] }>> {
  if (searches.length === 0) return new Map();
  const pattern = patternFor(searches.map(({ number }) => number));
  const since = Math.min(...searches.map((search) => search.since));
  const until = Math.max(...searches.map((search) => search.until));
  const all = await log.ofTree({ pattern, keep: new RegExp(pattern) }, since, until);
  const changes = narrowed(all, new RegExp(tags.map(escapeForRegExp).join("|"), "i"));

  return new Map(
    searches.flatMap((search) => {
      const own = new RegExp(patternFor([search.number]));
      const linesOf = (change: Change): string[] => addedBy(change).filter((line) => own.test(line));
      const first = changes.findLast((change) => change.time >= search.since && linesOf(change).length > 0);
      return first ? [[search.number, { commit: first.commit, lines: linesOf(first) }] as const] : [];
    }),
  );
}
