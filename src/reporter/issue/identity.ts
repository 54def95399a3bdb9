import type { Todo } from "../../comments/todo.js";
import { contentOf, digest, fingerprintOf, normalized } from "./fingerprint.js";

/** The digests that a TODO is known by. Its issue's marker has the same. */
export interface Identity {
  fingerprint: string;
  content: string;
  /** Digests of the code above and below it. A side with no code is empty. */
  around: [string, string];
  /** Tells it from every other TODO in this state of the tree, even from one with the same text. */
  origin: string;
}

type Reading = Pick<Todo, "tag" | "title" | "description" | "line" | "endLine">;

/** How many lines of code make a side, how far to look for them, and how much of each counts. */
const SIDE = { lines: 3, reach: 30, width: 200 };

/** Returns a function that must be given each of a file's `todos` once, in order. */
export function identifier(
  todos: readonly Reading[],
  lines: readonly string[],
  path: string,
): (todo: Reading) => Identity {
  const code = codeLines(lines, todos);
  const copies = new Map<string, number>();
  return (todo) => {
    const fingerprint = fingerprintOf(todo);
    const copy = copies.get(fingerprint) ?? 0;
    copies.set(fingerprint, copy + 1);
    const above = code.slice(Math.max(todo.line - 1 - SIDE.reach, 0), todo.line - 1).reverse();
    return {
      fingerprint,
      content: contentOf(todo),
      around: [sideOf(above), sideOf(code.slice(todo.endLine, todo.endLine + SIDE.reach))],
      origin: digest(fingerprint, path, copy),
    };
  };
}

/** Blanks the lines of TODOs, which change as they are numbered and purged. */
function codeLines(lines: readonly string[], todos: readonly Reading[]): string[] {
  const code = lines.map((line) => line.slice(0, SIDE.width));
  for (const todo of todos) code.fill("", todo.line - 1, todo.endLine);
  return code;
}

function sideOf(nearestFirst: readonly string[]): string {
  const lines = nearestFirst.filter((line) => /[\p{L}\p{N}]/u.test(line)).slice(0, SIDE.lines);
  return lines.length === 0 ? "" : digest(...lines.map(normalized));
}
