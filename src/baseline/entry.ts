// What the baseline knows of a TODO. The words and digests are stored, so a change here needs a new version of the file.
import { createHash } from "node:crypto";
import { resolve } from "node:path";
import type { Todo } from "../comments/todo.js";
import { readOptionalText, relativePath } from "../files/paths.js";
import { groupBy } from "../groups.js";
import type { ScanSettings } from "../scan/settings.js";

export interface Entry {
  /** From the repository's root. */
  path: string;
  /** In lower case, like the words, so that no search for TODOs finds the baseline. */
  tag: string;
  /** The start of the TODO's whole text, with no punctuation and no line breaks. */
  words: string;
  /** Digests of the nearest code on either side. They tell a TODO from others with its words. */
  above: string;
  below: string;
}

const MAX_LETTERS = 100;
const DIGEST_LENGTH = 4;
/** How many lines away to look for code, and how much of a line or a TODO is read. */
const REACH = { lines: 30, width: 1000 };

export function wordsOf(text: string): string {
  const plain = text.slice(0, REACH.width).normalize("NFC").toLowerCase();
  const words = plain.match(/[\p{L}\p{M}\p{N}]+/gu)?.join(" ") ?? "";
  return START.exec(words)?.[0] ?? "";
}

/** Spaces do not count, as wrapping puts them into Chinese text. */
const START = new RegExp(String.raw`(?: ?\S){0,${MAX_LETTERS}}`, "u");

/** `todos` must hold all the TODOs of their files, which are read again for the code around them. */
export function entriesOf(todos: readonly Todo[], { cwd, root }: ScanSettings): Map<Todo, Entry> {
  const entries = new Map<Todo, Entry>();
  for (const [name, inFile] of groupBy(todos, ({ path }) => path)) {
    const absolute = resolve(cwd, name);
    const path = relativePath(root, absolute).normalize("NFC");
    const lines = readOptionalText(absolute)?.split("\n") ?? [];
    // The lines of TODOs change as they are numbered and reworded.
    for (const { line, endLine } of inFile) lines.fill("", line - 1, endLine);
    for (const todo of inFile) {
      entries.set(todo, {
        path,
        tag: todo.tag.toLowerCase(),
        words: wordsOf(`${todo.title} ${todo.description}`),
        above: digestOfFirst(lines.slice(Math.max(todo.line - 1 - REACH.lines, 0), todo.line - 1).reverse()),
        below: digestOfFirst(lines.slice(todo.endLine, todo.endLine + REACH.lines)),
      });
    }
  }
  return entries;
}

/** Only ASCII words count, which read the same in every code page and however the line is formatted. */
function digestOfFirst(lines: readonly string[]): string {
  const nearest = lines.find((line) => /\w/.test(line.slice(0, REACH.width))) ?? "";
  const code = nearest.slice(0, REACH.width).replace(/\W+/g, "");
  return createHash("sha256").update(code).digest("hex").slice(0, DIGEST_LENGTH);
}
