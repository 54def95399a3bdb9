// What commits did to the lines that hold some text.
import { UTF8 } from "../files/encoding.js";
import { type GitContext, runGit, tryGit } from "../git/run.js";
import { shallowCommits } from "./checkout.js";
import { diffText, type Hunk, hunksIn } from "./diff-lines.js";

export interface Change {
  /** Empty for what has not been committed. */
  commit: string;
  /** A ref that leads to the commit. */
  ref: string;
  /** Of the commit, or now, in milliseconds. */
  time: number;
  /** A shallow clone lacks its parents, so it seems to add every line, and some may be far older. */
  isBoundary: boolean;
  hunks: Hunk[];
}

export interface LineQuery {
  /** The lines that matter. Other lines are dropped, and so are changes that are left with none. */
  keep: RegExp;
  /** An extended regular expression that all those lines match. Git prints no other commits. */
  pattern: string;
}

export interface FileQuery extends LineQuery {
  /** From the context's folder. */
  path: string;
  encoding: string;
}

/** The user's settings must not change the form of a diff, nor run a program. */
const PLAIN_DIFF = ["-p", "--inter-hunk-context=0", "--no-color", "--no-ext-diff", "--no-textconv"];
const PLAIN_LOG = ["log", "--root", "--no-show-signature", "--no-follow", "--no-renames", "--encoding=UTF-8"];
const FOLLOW = ["--follow", "-M"];
/** How many lines around a line count as near it. */
const NEAR = 3;
/** How many earlier states of the current branch are known for its own. */
const REFLOG_ENTRIES = 50;

/** Reads a checkout's history. Changes come newest first. Outside git, and where git fails, there are none. */
export class ChangeLog {
  private boundaries: Promise<Set<string>> | undefined;
  private ownStates: Promise<string[]> | undefined;

  /** `fetchHistory` is called once, before the first question to a shallow clone. */
  constructor(
    private readonly context: GitContext,
    private readonly fetchHistory?: () => Promise<void>,
  ) {}

  async isShallow(): Promise<boolean> {
    return (await this.findBoundaries()).size > 0;
  }

  /** In all files, between two times in milliseconds. */
  ofTree({ keep, pattern }: LineQuery, since: number, until: number): Promise<Change[]> {
    const times = [`--since=${new Date(since).toISOString()}`, `--until=${new Date(until).toISOString()}`];
    return this.committed([`-G${pattern}`, "--date-order", ...times, "--"], keep, UTF8);
  }

  /** Led by what has not been committed. An untracked file has no changes. */
  async ofFile(query: FileQuery, { followRenames = false } = {}): Promise<Change[]> {
    const [hunks, committed] = await Promise.all([
      this.diffFrom("HEAD", query, 0),
      this.committedTo(query, followRenames ? FOLLOW : []),
    ]);
    const uncommitted = { commit: "", ref: "", time: Date.now(), isBoundary: false, hunks };
    return hunks.length > 0 ? [uncommitted, ...committed] : committed;
  }

  /** What the current branch does not have, and did not have before an amend or a rebase. */
  async onOtherBranches(query: FileQuery): Promise<Change[]> {
    const own = await (this.ownStates ??= this.findOwnStates());
    return this.committedTo(query, ["--glob=refs/heads", "--glob=refs/remotes", "--not", "HEAD", ...own]);
  }

  /** Whether a ref's version of the file differs from ours in or near one of the lines. */
  async differsFrom(ref: string, query: FileQuery): Promise<boolean> {
    return (await this.diffFrom(ref, query, NEAR)).length > 0;
  }

  /** When the file began as a copy of another, whose past `followRenames` then takes for the file's own. */
  async copiedAt(path: string): Promise<number | undefined> {
    const log = await this.run([...PLAIN_LOG, ...FOLLOW, "--diff-filter=C", "--format=%ct", "--", path], UTF8);
    return log === "" ? undefined : parseInt(log) * 1000;
  }

  /** The last commit that added or deleted a file. Undefined if none has had it. */
  async lastAdditionOrDeletion(path: string): Promise<{ commit: string; isDeletion: boolean } | undefined> {
    const options = ["-1", "--diff-filter=AD", "--name-status", "--format=%H", "--", path];
    const [, commit, status] = /^(\w+)\s+([AD])\t/.exec(await this.run([...PLAIN_LOG, ...options], UTF8)) ?? [];
    return commit === undefined ? undefined : { commit, isDeletion: status === "D" };
  }

  private committedTo({ path, keep, pattern, encoding }: FileQuery, options: readonly string[]): Promise<Change[]> {
    // Git searches bytes, and would miss the text in another encoding.
    const search = encoding === UTF8 ? [`-G${pattern}`] : [];
    // A file that `.gitattributes` calls binary still has its TODOs, and so has a branch that left no trace in a merge.
    return this.committed([...search, "--text", "--full-history", ...options, "--", path], keep, encoding);
  }

  private async committed(options: readonly string[], keep: RegExp, encoding: string): Promise<Change[]> {
    const boundaries = await this.findBoundaries();
    const log = await this.run([...PLAIN_LOG, ...PLAIN_DIFF, "-U0", "--format=%x00%H %ct %S", ...options], encoding);
    return log.split(/^\0(?=\w+ \d+ )/m).flatMap((text) => {
      const [commit = "", seconds, ref = ""] = text.slice(0, text.indexOf("\n")).split(" ");
      const hunks = hunksIn(text, keep, encoding);
      const change = { commit, ref, time: Number(seconds) * 1000, isBoundary: boundaries.has(commit), hunks };
      return hunks.length > 0 ? [change] : [];
    });
  }

  private async diffFrom(ref: string, { path, keep, encoding }: FileQuery, context: number): Promise<Hunk[]> {
    const diff = await this.run(["diff-index", ...PLAIN_DIFF, `-U${context}`, "--text", ref, "--", path], encoding);
    return hunksIn(diff, keep, encoding);
  }

  private async run(args: readonly string[], encoding: string): Promise<string> {
    if (args.some((arg) => arg.includes("\0"))) return "";
    const { ok, stdout } = await runGit(this.context, ["--literal-pathspecs", ...args]);
    return ok ? diffText(stdout, encoding) : "";
  }

  private async findOwnStates(): Promise<string[]> {
    const branch = await tryGit(this.context, ["symbolic-ref", "--quiet", "HEAD"]);
    if (branch === undefined) return [];
    const states = await tryGit(this.context, ["rev-list", "--walk-reflogs", `-${REFLOG_ENTRIES}`, branch, "--"]);
    return states?.match(/\w+/g) ?? [];
  }

  private findBoundaries(): Promise<Set<string>> {
    return (this.boundaries ??= shallowCommits(this.context).then(async (commits) => {
      if (commits.size === 0 || !this.fetchHistory) return commits;
      await this.fetchHistory();
      return shallowCommits(this.context);
    }));
  }
}

export function addedBy({ hunks }: Change): string[] {
  return hunks.flatMap(({ added }) => added);
}

export function removedBy({ hunks }: Change): string[] {
  return hunks.flatMap(({ removed }) => removed);
}

/** How many more lines there are after the changes than before. */
export function growthOf(...changes: readonly Change[]): number {
  return changes.reduce((sum, change) => sum + addedBy(change).length - removedBy(change).length, 0);
}

/** The changes with fewer of their lines. */
export function narrowed(changes: readonly Change[], keep: RegExp): Change[] {
  const kept = (lines: readonly string[]): string[] => lines.filter((line) => keep.test(line));
  return changes.map((change) => ({
    ...change,
    hunks: change.hunks.map((hunk) => ({ ...hunk, removed: kept(hunk.removed), added: kept(hunk.added) })),
  }));
}
