import { hasOwnIssue, isTracked, type LocatedTodo, type Todo } from "../comments/todo.js";
import type { ParsedFile } from "../scan/parser.js";
import { identifier, type Identity } from "./issue/identity.js";
import { formerIdentities, type FormerIdentity } from "./issue/release-1.js";

/** A TODO with all that the reporter knows it by. */
export interface RepoTodo extends LocatedTodo, Identity {
  /** From the repository's root. */
  path: string;
  /** Empty if release 1 saw no TODO here. */
  former: FormerIdentity[];
  /** Another TODO or issue has the same words, so its title needs its place. */
  sharesTitle?: boolean;
  /** The whole file. */
  lines: readonly string[];
  /** The name of the file's encoding. */
  encoding: string;
  /** In a notebook, the TODO among the lines of its cell, which people read in place of the JSON. */
  inCell?: Pick<RepoTodo, "todo" | "lines">;
  /** Its lines in the last pushed commit. */
  permalink?: string;
  /** The branch at whose tip this run sees it, if it does. */
  seenOn?: string;
}

export function repoTodosOf(file: ParsedFile, path: string): RepoTodo[] {
  const todos = file.todos.map(({ todo }) => todo);
  if (todos.length === 0) return [];
  const lines = file.source.text.toString().split("\n");
  const encoding = file.source.encoding.name;
  const identify = identifier(todos, lines, path);
  const former = formerIdentities(file, lines, path, [...new Set(todos.map(({ tag }) => tag))]);
  const inCells = new Map(file.cells?.flatMap((cell) => repoTodosOf(cell.file, path)).map((item) => [item.todo, item]));
  return file.todos.map(({ todo, extent, cell }) => {
    const item = {
      todo,
      extent,
      cell,
      path,
      lines,
      encoding,
      ...identify(todo),
      former: former.get(extent.tagStart) ?? [],
    };
    const inCell = cell && inCells.get(cell.located.todo);
    // The JSON around a cell changes whenever the notebook is run, and release 1 read no notebooks.
    return inCell ? { ...item, inCell, around: inCell.around, former: [] } : item;
  });
}

/** Whether it has no issue here or elsewhere, and has text to make one from. */
export function needsIssue({ todo }: { todo: Todo }): boolean {
  return !isTracked(todo) && todo.title !== "";
}

/** Whether it names only related issues, and has text to make one of its own from. */
export function hasOnlyRelated({ todo }: { todo: Todo }): boolean {
  return isTracked(todo) && !hasOwnIssue(todo) && todo.title !== "";
}

/** Whether it may have an issue of ours without carrying that issue's number. */
export function goesByMarker(item: RepoTodo): boolean {
  return needsIssue(item) || hasOnlyRelated(item) || item.former.some(({ neededIssue }) => neededIssue);
}

export function isToBeFiled(item: RepoTodo, includeRelated = false): boolean {
  return needsIssue(item) || (includeRelated && hasOnlyRelated(item));
}
