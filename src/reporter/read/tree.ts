import { closeSync, existsSync, lstatSync, openSync, readFileSync, readSync } from "node:fs";
import { join } from "node:path";
import { escapeForRegExp } from "../../comments/patterns.js";
import { DEFAULT_TAGS } from "../../comments/tags.js";
import { BASELINE_FILE } from "../../config/load.js";
import { isNotThere } from "../../errors.js";
import { detectEncoding, SNIFF_BYTES } from "../../files/encoding.js";
import { lsFiles } from "../../files/list.js";
import { relativePath } from "../../files/paths.js";
import { walk } from "../../files/walk.js";
import type { GitContext } from "../../git/run.js";
import { groupBy } from "../../groups.js";
import { FileParser, type ParsedFile } from "../../scan/parser.js";
import { type ScanSettings, tagsIn } from "../../scan/settings.js";
import type { MarkedIssue } from "../../trackers/marker.js";
import { fingerprintOf } from "../issue/fingerprint.js";
import { formerIdentities } from "../issue/release-1.js";
import { type RepoTodo, repoTodosOf } from "../repo-todo.js";
import type { TargetRepository } from "../target-repository.js";
import { isVendored, type TodoFile } from "./files.js";
import { numberFinder } from "./issue-numbers.js";

/** Past this, a file's text would not fit in a string. */
const MAX_BYTES = 400 * 1024 * 1024;

/** What the whole repository holds, whatever paths, tags, excludes and size limits a run was given. */
export interface TreeScan {
  todos: RepoTodo[];
  /** Issues that a comment refers to in a way that `todos` may lack: under another tag, or in an unknown language. */
  claimed: Set<number>;
  /** By number, a file with any trace of the issue or of its TODO. */
  mentions: Map<number, string>;
  present: Set<string>;
  /** Unreadable files and folders, and those that a sparse checkout leaves out. */
  unread: Set<string>;
}

export interface TreeScanOptions {
  settings: ScanSettings;
  /** Tags to look for besides those of `settings`. */
  tags: readonly string[];
  target: TargetRepository;
  /** The issues to look for. */
  issues: readonly MarkedIssue[];
  /** Files that the run has read. They are not read again, so that it works from one state of each. */
  opened: readonly TodoFile[];
  env: GitContext["env"];
}

export function emptyTreeScan(): TreeScan {
  return { todos: [], claimed: new Set(), mentions: new Map(), present: new Set(), unread: new Set() };
}

export async function scanTree(options: TreeScanOptions): Promise<TreeScan> {
  const { root } = options.settings;
  const { files, unread } = await listRepository({ cwd: root, env: options.env });
  const tree = { ...emptyTreeScan(), unread };
  const opened = new Map(options.opened.map(({ path, file }) => [path, file.source.original]));
  const examine = examiner(options, tree);
  for (const path of new Set([...files, ...opened.keys()])) {
    if (path === BASELINE_FILE) continue;
    const bytes = opened.get(path) ?? read(join(root, path));
    if (bytes === "unreadable") unread.add(path);
    else if (bytes) examine(path, bytes);
  }
  return tree;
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
  { settings, target, issues, ...options }: TreeScanOptions,
  tree: TreeScan,
): (path: string, bytes: Buffer) => void {
  const tags = [
    ...new Set([
      ...tagsIn({ ...settings, hasFixedTags: false }),
      ...options.tags,
      ...DEFAULT_TAGS,
      ...issues.map(({ marker }) => marker.tag),
    ]),
  ];
  const parser = new FileParser({ ...settings, tags });
  const anyTag = new RegExp(tags.map(escapeForRegExp).join("|"), "iu");
  const numbersIn = numberFinder(new Set(issues.map(({ number }) => number)), tags, target);
  const byWords = groupBy(issues, ({ marker }) => marker.fingerprint);

  return (path, bytes) => {
    tree.present.add(path);
    const name = relativePath(settings.cwd, join(settings.root, path));
    const source = parser.decode(name, bytes);
    const text = source ? source.text.toString() : bytes.toString("latin1");
    const numbers = [...numbersIn(text)];
    const hasTag = anyTag.test(text);
    const parsed = hasTag || numbers.some(({ isTagged }) => isTagged) ? parser.parse(name, bytes) : undefined;
    const file = typeof parsed === "object" ? parsed : undefined;

    for (const item of file ? repoTodosOf(file, path) : []) tree.todos.push(item);
    for (const { number, index, isTagged } of numbers) {
      // Chance puts a bare `#12` in most binary files, and in vendored code it is another project's.
      if (isTagged || (source && !isVendored(path))) tree.mentions.set(number, path);
      if (isTagged && mayBeInComment(file, text, index)) tree.claimed.add(number);
    }
    for (const fingerprint of file && issues.length > 0 ? unlistedIn(file, path, tags) : []) {
      for (const { number, marker } of byWords.get(fingerprint) ?? []) {
        // The same words in another file say nothing, unless the issue's own file has gone.
        if (marker.path === path || !existsSync(join(settings.root, marker.path))) tree.mentions.set(number, path);
      }
    }
    if (!hasTag || file?.lexedCleanly) return;
    for (const { number, marker } of issues) if (text.includes(marker.text)) tree.mentions.set(number, path);
  };
}

/** The fingerprints of comments that may have an issue and are in no list: silenced, or a TODO only to release 1. */
function unlistedIn(file: ParsedFile, path: string, tags: readonly string[]): Set<string> {
  const former = formerIdentities(file, [], path, tags);
  for (const { extent } of file.todos) former.delete(extent.tagStart);
  return new Set([
    ...file.silenced.map(({ todo }) => fingerprintOf(todo)),
    ...[...former.values()].flat().map(({ fingerprint }) => fingerprint),
  ]);
}

function mayBeInComment(file: ParsedFile | undefined, text: string, index: number): boolean {
  if (!file?.lexedCleanly) return true;
  const offset = text.length === file.source.text.length ? index : Buffer.byteLength(text.slice(0, index));
  return file.comments.some(({ start, end }) => start <= offset && offset < end);
}
