// The file `.issue-scan-baseline`. docs/adopting.md describes the format.
import { existsSync, lstatSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { BASELINE_FILE } from "../config/load.js";
import { UserError } from "../errors.js";
import { retryWhileLocked } from "../files/locks.js";
import { reasonOf } from "../files/paths.js";
import { decode } from "../files/source.js";
import type { Entry } from "./entry.js";

const VERSION = 1;
const ADVICE = "# Old comments that need no issue. To record them again: issue-scan check --update-baseline";
const HEADER = /^issue-scan baseline (\d+)$/;
const ROW = /^(\S+) (\S+) ([\da-f]{4})([\da-f]{4})(?: (.*))?$/;
const CONFLICT = /^(?:[<>|]{7,}(?: |$)|={7,}$)/;
/** What would end a field, or make a line a comment or a conflict marker. */
const UNSAFE = /[%#<>|=\s\p{Cc}]/gu;

function formatBaseline(entries: readonly Entry[]): string {
  const escape = (field: string): string => field.replace(UNSAFE, encodeURIComponent);
  const orderOf = ({ path, words, tag, above, below }: Entry): string => [path, words, tag, above, below].join("\0");
  const rows = entries
    .map((entry) => ({ entry, order: orderOf(entry) }))
    .sort((a, b) => Number(a.order > b.order) - Number(a.order < b.order))
    .map(({ entry: { path, tag, above, below, words } }) =>
      `${escape(path)} ${escape(tag)} ${above}${below} ${words}`.trimEnd(),
    );
  return `${[`issue-scan baseline ${VERSION}`, ADVICE, ...rows].join("\n")}\n`;
}

/** With `joinsConflicts`, a file in a merge conflict gives the entries of both sides. */
export function parseBaseline(bytes: Buffer, joinsConflicts = false): Entry[] {
  const lines = (decode(bytes)?.text.toString() ?? "\0")
    .split("\n")
    .map((text, index) => ({ text: text.trim(), line: index + 1 }));
  const fail = (line: number, problem: string): never => {
    throw new UserError(`${BASELINE_FILE}:${line}: ${problem}`);
  };
  const conflict = lines.find(({ text }) => CONFLICT.test(text));
  if (conflict && !joinsConflicts) {
    fail(
      conflict.line,
      "this is a merge conflict.\nDelete the marker lines and keep both sides, or run issue-scan check --update-baseline.",
    );
  }
  const rows = lines.filter(({ text }) => text !== "" && !text.startsWith("#") && !CONFLICT.test(text));
  // A merge of two branches that each added the file may leave the header twice.
  const headers = rows.filter(({ text }) => HEADER.test(text));
  for (const { text, line } of headers) {
    const version = Number(HEADER.exec(text)?.[1]);
    if (version > VERSION)
      fail(line, `it has version ${version}, and this issue-scan reads version ${VERSION}.\nUpgrade issue-scan.`);
  }
  if (rows[0] && headers.length === 0)
    fail(rows[0].line, `the line "issue-scan baseline ${VERSION}" is missing.\n${REPAIR}`);
  return rows
    .filter(({ text }) => !HEADER.test(text))
    .map(({ text, line }) => entryOf(text) ?? fail(line, `this line is not an entry.\n${REPAIR}`));
}

const REPAIR = "Restore the file with git, or delete it and run issue-scan check --update-baseline.";

function entryOf(row: string): Entry | undefined {
  const [, path, tag = "", above = "", below = "", words = ""] = ROW.exec(row) ?? [];
  try {
    return path === undefined
      ? undefined
      : { path: decodeURIComponent(path), tag: decodeURIComponent(tag), above, below, words };
  } catch {
    return undefined;
  }
}

export function hasBaseline(root: string): boolean {
  return existsSync(join(root, BASELINE_FILE));
}

/** Undefined if the project has no baseline. */
export function readBaseline(root: string, joinsConflicts = false): Entry[] | undefined {
  const path = join(root, BASELINE_FILE);
  let bytes: Buffer;
  try {
    const stats = lstatSync(path, { throwIfNoEntry: false });
    if (!stats) return undefined;
    if (!stats.isFile()) throw new Error("it is not a regular file");
    bytes = readFileSync(path);
  } catch (error) {
    throw new UserError(
      `cannot read ${BASELINE_FILE}: ${reasonOf(error)}.\nMake it a readable file, or restore it from git.`,
    );
  }
  return parseBaseline(bytes, joinsConflicts);
}

/** Replaces the file in one step, as half a baseline would have the other half filed. */
export function writeBaseline(root: string, entries: readonly Entry[]): void {
  const path = join(root, BASELINE_FILE);
  const copy = `${path}.new`;
  try {
    rmSync(copy, { force: true });
    writeFileSync(copy, formatBaseline(entries), { flag: "wx" });
    retryWhileLocked(() => renameSync(copy, path));
  } catch (error) {
    throw new UserError(`cannot write ${BASELINE_FILE}: ${reasonOf(error)}.\nCheck that you can write to its folder.`);
  }
}
