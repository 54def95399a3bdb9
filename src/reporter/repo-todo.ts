import { isTracked, type LocatedTodo, type Todo } from "../comments/todo.js";
import type { ParsedFile } from "../scan/parser.js";
import { contentOf, digest, fingerprintOf, normalized } from "./issue/fingerprint.js";

/** A TODO with all that the reporter knows it by. */
export interface RepoTodo extends LocatedTodo {
  /** From the repository's root. */
  path: string;
  fingerprint: string;
  content: string;
  /** Digests of the code above and below it. A side with no code is empty. */
  around: [string, string];
  /** Tells it from every other TODO in this state of the tree, even from one with the same text. */
  origin: string;
  /** The whole file. */
  lines: readonly string[];
  /** Its lines in the last pushed commit. */
  permalink?: string;
  /** The branch at whose tip this run sees it, if it does. */
  seenOn?: string;
}

/** How many lines of code make a side, how far to look for them, and how much of each counts. */
const SIDE = { lines: 3, reach: 30, width: 200 };

export function repoTodosOf({ source, todos }: ParsedFile, path: string): RepoTodo[] {
  if (todos.length === 0) return [];
  const lines = source.text.toString().split("\n");
  const code = codeLines(lines, todos);
  const copies = new Map<string, number>();
  return todos.map(({ todo, extent }) => {
    const fingerprint = fingerprintOf(todo);
    const copy = copies.get(fingerprint) ?? 0;
    copies.set(fingerprint, copy + 1);
    const above = code.slice(Math.max(todo.line - 1 - SIDE.reach, 0), todo.line - 1).reverse();
    const around: RepoTodo["around"] = [sideOf(above), sideOf(code.slice(todo.endLine, todo.endLine + SIDE.reach))];
    return {
      todo,
      extent,
      path,
      fingerprint,
      content: contentOf(todo),
      around,
      origin: digest(fingerprint, path, copy),
      lines,
    };
  });
}

/** Whether it has no issue here or elsewhere, and has text to make one from. */
export function needsIssue({ todo }: { todo: Todo }): boolean {
  return !isTracked(todo) && todo.title !== "";
}

/** Blanks the lines of TODOs, which change as they are numbered and purged. */
function codeLines(lines: readonly string[], todos: ParsedFile["todos"]): string[] {
  const code = lines.map((line) => line.slice(0, SIDE.width));
  for (const { todo } of todos) code.fill("", todo.line - 1, todo.endLine);
  return code;
}

function sideOf(nearestFirst: readonly string[]): string {
  const lines = nearestFirst.filter((line) => /[\p{L}\p{N}]/u.test(line)).slice(0, SIDE.lines);
  return lines.length === 0 ? "" : digest(...lines.map(normalized));
}
