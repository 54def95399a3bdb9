import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
import type { Todo, Warning } from "../comments/todo.js";
import { findWorkTree, reasonOf, relativePath } from "../files/paths.js";
import { inParallel } from "../git/parallel.js";
import type { GitContext } from "../git/run.js";
import { groupBy } from "../groups.js";
import { FileParser } from "../scan/parser.js";
import type { ScanSettings } from "../scan/settings.js";
import { commitOf, requireCheckout, shallowCommits, trackedFiles } from "./checkout.js";
import { gitLineNumbers } from "./git-lines.js";
import { UNSHALLOW } from "./merge-base.js";
import { withoutZeros } from "./numbering-change.js";
import { isCommitted, type Origin } from "./porcelain.js";
import { Tracer } from "./tracer.js";

/** Who wrote a TODO's first line, and when. A line that is not committed has only a date, which is now. */
export interface Blame {
  author: string | null;
  email: string | null;
  /** The author's date, as ISO 8601 in UTC. */
  date: string;
  commit: string | null;
}

export interface BlameOptions {
  env?: GitContext["env"];
  /** Counts files. */
  onProgress?: (done: number, total: number) => void;
}

export interface BlameResult {
  /** Has no entry where history cannot tell. A warning then says why. */
  blames: Map<Todo, Blame>;
  warnings: Warning[];
}

interface Repository {
  root: string;
  tracer: Tracer;
  tracked: ReadonlySet<string>;
  shallow: ReadonlySet<string>;
}

/** A blame, or why there is none. */
type Answer = Blame | string;

const SHALLOW = `this clone is shallow. ${UNSHALLOW}`;
const OTHER_LINES =
  "git does not split the file into the same lines, as happens with CR line ends. Save it with LF or CRLF";

/** Runs one `git blame` for each file, several at a time. */
export async function blameTodos(
  todos: readonly Todo[],
  settings: ScanSettings,
  { env, onProgress }: BlameOptions = {},
): Promise<BlameResult> {
  const repository = await openRepository({ cwd: settings.root, env });
  const parser = new FileParser(settings);
  const uncommitted = { author: null, email: null, date: isoDate(Date.now() / 1000), commit: null };
  const files = groupBy(todos, ({ path }) => path);
  const answers = new Map<Todo, Answer>();
  let done = 0;

  await inParallel(files, async ([path, inFile]) => {
    const answerFor = await blameFile(path, inFile, parser, repository).catch(
      (error: unknown) => () => reasonOf(error),
    );
    for (const todo of inFile) answers.set(todo, answerFor(todo) ?? uncommitted);
    onProgress?.(++done, files.size);
  });
  return collect(todos, answers);
}

async function openRepository(context: GitContext): Promise<Repository> {
  await requireCheckout(context, "blame");
  const [tracer, tracked, shallow, head] = await Promise.all([
    Tracer.open(context),
    trackedFiles(context),
    shallowCommits(context),
    commitOf(context, "HEAD"),
  ]);
  return { root: context.cwd, tracer, tracked: head === undefined ? new Set() : tracked, shallow };
}

/** The function returned gives undefined for a TODO that is not committed. */
async function blameFile(
  path: string,
  todos: readonly Todo[],
  parser: FileParser,
  { root, tracer, tracked, shallow }: Repository,
): Promise<(todo: Todo) => Answer | undefined> {
  const absolute = resolve(parser.settings.cwd, path);
  const name = relativePath(root, absolute);
  if (!tracked.has(name))
    return () => (findWorkTree(absolute) === root ? undefined : "outside this repository. Scan that one by itself");

  const source = parser.decode(path, await readFile(absolute));
  const lines = [...new Set(todos.map(({ line }) => line))].sort((a, b) => a - b);
  const gitLines = source ? gitLineNumbers(source, lines) : [];
  const known = gitLines.filter((line) => line !== undefined);
  const origins = known.length > 0 ? await tracer.trace(name, known) : new Map<number, Origin>();
  const byLine = new Map(lines.map((line, index) => [line, origins.get(gitLines[index] ?? 0)]));

  return ({ line, tag }) => {
    const origin = byLine.get(line);
    if (!origin || (source?.text !== source?.original && !mayHoldTag(origin.content, tag))) return OTHER_LINES;
    if (!isCommitted(origin)) return undefined;
    // Where history was cut off, git blames the last commit that it has for all that came before.
    if (shallow.has(origin.commit)) return SHALLOW;
    return { author: origin.author, email: origin.email, date: isoDate(origin.time), commit: origin.commit };
  };
}

/** Guards the line count of a file that is not plain UTF-8. Only an ASCII tag looks the same in every encoding. */
function mayHoldTag(content: string, tag: string): boolean {
  return /[^ -~]/.test(tag) || withoutZeros(content).toUpperCase().includes(tag);
}

function isoDate(seconds: number): string {
  return new Date(seconds * 1000).toISOString().replace(/\.\d+Z$/, "Z");
}

/** One warning for each reason, at the first TODO that it holds for. */
function collect(todos: readonly Todo[], answers: ReadonlyMap<Todo, Answer>): BlameResult {
  const blames = new Map<Todo, Blame>();
  const warnings: Warning[] = [];
  for (const [answer, group] of groupBy(todos, (todo) => answers.get(todo))) {
    const [first] = group;
    if (typeof answer === "object") for (const todo of group) blames.set(todo, answer);
    else if (first && answer !== undefined) {
      const which = group.length > 1 ? `this TODO and ${group.length - 1} more` : "this TODO";
      warnings.push({ path: first.path, line: first.line, message: `no author or date for ${which}: ${answer}` });
    }
  }
  return { blames, warnings };
}
