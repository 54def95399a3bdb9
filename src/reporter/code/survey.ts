import { closeSync, lstatSync, openSync, readFileSync, readSync } from "node:fs";
import { join } from "node:path";
import { DEFAULT_TAGS, escapeForRegExp } from "../../comments/tags.js";
import { isNotThere } from "../../errors.js";
import { detectEncoding, SNIFF_BYTES } from "../../files/encoding.js";
import { lsFiles } from "../../files/list.js";
import { relativePath } from "../../files/paths.js";
import { walk } from "../../files/walk.js";
import type { GitContext } from "../../git/run.js";
import { FileParser, type ParsedFile } from "../../scan/parser.js";
import type { ScanSettings } from "../../scan/settings.js";
import type { Home } from "../home.js";
import type { MarkedIssue } from "../issue/marker.js";
import { type Entry, entriesOf } from "./entry.js";
import { numberFinder } from "./numbers.js";
import { isVendored, type ScopedFile } from "./scope.js";

/** Past this, a file's text would not fit in a string. */
const MAX_BYTES = 400 * 1024 * 1024;

/** What the whole repository holds, whatever paths, tags, excludes and size limits a run was given. */
export interface Survey {
  entries: Entry[];
  /** Issues that a comment refers to in a way that `entries` may lack: under another tag, or in an unknown language. */
  claimed: Set<number>;
  /** By number, a file with any trace of the issue or of its TODO. */
  mentions: Map<number, string>;
  present: Set<string>;
  /** Unreadable files and folders, and those that a sparse checkout leaves out. */
  unread: Set<string>;
}

export interface SurveyOptions {
  settings: ScanSettings;
  /** Tags to look for besides those of `settings`. */
  tags: readonly string[];
  home: Home;
  /** The issues to look for. */
  issues: readonly MarkedIssue[];
  /** Files that the run has read. They are not read again, so that it works from one state of each. */
  opened: readonly ScopedFile[];
  env: GitContext["env"];
}

export function emptySurvey(): Survey {
  return { entries: [], claimed: new Set(), mentions: new Map(), present: new Set(), unread: new Set() };
}

export async function surveyRepository(options: SurveyOptions): Promise<Survey> {
  const { root } = options.settings;
  const { files, unread } = await listRepository({ cwd: root, env: options.env });
  const survey = { ...emptySurvey(), unread };
  const opened = new Map(options.opened.map(({ path, file }) => [path, file.source.original]));
  const examine = examiner(options, survey);
  for (const path of new Set([...files, ...opened.keys()])) {
    const bytes = opened.get(path) ?? read(join(root, path));
    if (bytes === "unreadable") unread.add(path);
    else if (bytes) examine(path, bytes);
  }
  return survey;
}

async function listRepository(context: GitContext): Promise<{ files: string[]; unread: Set<string> }> {
  const listing = await lsFiles(context, ["-t", "-co", "--exclude-standard"]);
  const { files, unreadable } = listing ?? walk(context.cwd, context.cwd, true);
  const folders = unreadable.map(({ path }) => path);
  if (!listing) return { files, unread: new Set(folders) };
  // Each of git's rows starts with a letter and a space; `S` is a file outside a sparse checkout.
  const skipped = files.filter((row) => row.startsWith("S")).map((row) => row.slice(2));
  return { files: files.map((row) => row.slice(2)), unread: new Set([...skipped, ...folders]) };
}

/** Undefined for what has no text: a deleted file, a link, a submodule, a huge binary. */
function read(path: string): Buffer | "unreadable" | undefined {
  try {
    const stats = lstatSync(path);
    if (!stats.isFile()) return undefined;
    if (stats.size <= MAX_BYTES) return readFileSync(path);
    return detectEncoding(headOf(path)) ? "unreadable" : undefined;
  } catch (error) {
    // A name that is not UTF-8 was mangled when it was listed.
    return isNotThere(error) && !path.includes("\ufffd") ? undefined : "unreadable";
  }
}

function headOf(path: string): Buffer {
  const descriptor = openSync(path, "r");
  try {
    const head = Buffer.alloc(SNIFF_BYTES);
    return head.subarray(0, readSync(descriptor, head));
  } finally {
    closeSync(descriptor);
  }
}

function examiner(
  { settings, home, issues, ...options }: SurveyOptions,
  survey: Survey,
): (path: string, bytes: Buffer) => void {
  const tags = [
    ...new Set([...settings.tags, ...options.tags, ...DEFAULT_TAGS, ...issues.map(({ marker }) => marker.tag)]),
  ];
  const parser = new FileParser({ ...settings, tags });
  const anyTag = new RegExp(tags.map(escapeForRegExp).join("|"), "iu");
  const numbersIn = numberFinder(new Set(issues.map(({ number }) => number)), tags, home);

  return (path, bytes) => {
    survey.present.add(path);
    const name = relativePath(settings.cwd, join(settings.root, path));
    const source = parser.decode(name, bytes);
    const text = source ? source.text.toString() : bytes.toString("latin1");
    const numbers = [...numbersIn(text)];
    const hasTag = anyTag.test(text);
    const parsed = hasTag || numbers.some(({ isTagged }) => isTagged) ? parser.parse(name, bytes) : undefined;
    const file = typeof parsed === "object" ? parsed : undefined;

    for (const entry of file ? entriesOf(file, path) : []) survey.entries.push(entry);
    for (const { number, index, isTagged } of numbers) {
      // Chance puts a bare `#12` in most binary files, and in vendored code it is another project's.
      if (isTagged || (source && !isVendored(path))) survey.mentions.set(number, path);
      if (isTagged && mayBeInComment(file, text, index)) survey.claimed.add(number);
    }
    if (!hasTag || file?.lexedCleanly) return;
    for (const { number, marker } of issues) if (text.includes(marker.text)) survey.mentions.set(number, path);
  };
}

function mayBeInComment(file: ParsedFile | undefined, text: string, index: number): boolean {
  if (!file?.lexedCleanly) return true;
  const offset = text.length === file.source.text.length ? index : Buffer.byteLength(text.slice(0, index));
  return file.comments.some(({ start, end }) => start <= offset && offset < end);
}
