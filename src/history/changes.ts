// What commits did to the lines that hold some text.
import { type GitContext, tryGit } from "../git/run.js";
import { shallowCommits } from "./checkout.js";

/** Lines that took the place of others, without the white space at their ends. Either list may be empty. */
export interface Hunk {
  removed: string[];
  added: string[];
}

export interface Change {
  /** Empty for what has not been committed. */
  commit: string;
  /** Of the commit, or now, in milliseconds. */
  time: number;
  /** A shallow clone lacks its parents, so it seems to add every line, and some may be far older. */
  isBoundary: boolean;
  hunks: Hunk[];
}

export interface ChangeQuery {
  /** Options of `git log` that choose commits, such as `-S<text>`. */
  select: readonly string[];
  /** From the context's folder. None for the whole tree. */
  path?: string;
  /** The lines that matter. Other lines are dropped, and so are changes that are left with none. */
  keep: (line: string) => boolean;
}

/** The user's settings must not change the form of a diff, nor run a program. */
const PLAIN_DIFF = ["-p", "-U0", "--inter-hunk-context=0", "--no-color", "--no-ext-diff", "--no-textconv"];
const PLAIN_LOG = ["log", ...PLAIN_DIFF, "--root", "--no-show-signature", "--no-follow", "--format=%x00%H %ct"];

/** Reads a checkout's history. Outside git, and where git fails, there are no changes. */
export class ChangeLog {
  private boundaries: Promise<Set<string>> | undefined;

  /** `fetchHistory` is called once, before the first question to a shallow clone. */
  constructor(
    private readonly context: GitContext,
    private readonly fetchHistory?: () => Promise<void>,
  ) {}

  async isShallow(): Promise<boolean> {
    return (await this.findBoundaries()).size > 0;
  }

  /** Newest first. */
  async committed({ select, path, keep }: ChangeQuery): Promise<Change[]> {
    const boundaries = await this.findBoundaries();
    // A file that `.gitattributes` calls binary still has its TODOs.
    const where = path === undefined ? ["--"] : ["--text", "--", path];
    const log = await this.run([...PLAIN_LOG, "--no-renames", ...select, ...where]);
    return log.split(/^\0(?=\w+ \d+$)/m).flatMap((text) => {
      const [commit = "", seconds] = text.slice(0, text.indexOf("\n")).split(" ");
      const hunks = hunksIn(text, keep);
      return hunks.length > 0
        ? [{ commit, time: Number(seconds) * 1000, isBoundary: boundaries.has(commit), hunks }]
        : [];
    });
  }

  /** The same for one file, led by what has not been committed. An untracked file has no changes. */
  async ofFile(query: Required<ChangeQuery>): Promise<Change[]> {
    const [diff, committed] = await Promise.all([
      this.run(["diff-index", ...PLAIN_DIFF, "--text", "HEAD", "--", query.path]),
      this.committed(query),
    ]);
    const hunks = hunksIn(diff, query.keep);
    return hunks.length > 0 ? [{ commit: "", time: Date.now(), isBoundary: false, hunks }, ...committed] : committed;
  }

  private async run(args: readonly string[]): Promise<string> {
    if (args.some((arg) => arg.includes("\0"))) return "";
    return (await tryGit(this.context, ["--literal-pathspecs", ...args])) ?? "";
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

/** How many more lines there are after the change than before. */
export function growthOf(change: Change): number {
  return addedBy(change).length - removedBy(change).length;
}

/** The changes with fewer of their lines. */
export function narrowed(changes: readonly Change[], keep: ChangeQuery["keep"]): Change[] {
  return changes.map((change) => ({
    ...change,
    hunks: change.hunks.map(({ removed, added }) => ({ removed: removed.filter(keep), added: added.filter(keep) })),
  }));
}

function hunksIn(diff: string, keep: ChangeQuery["keep"]): Hunk[] {
  const hunks: Hunk[] = [];
  let hunk: Hunk | undefined;
  for (const line of diff.split("\n")) {
    if (line.startsWith("@@")) hunks.push((hunk = { removed: [], added: [] }));
    else if (line.startsWith("diff ")) hunk = undefined;
    else if (/^[+-]/.test(line) && keep(line))
      hunk?.[line.startsWith("+") ? "added" : "removed"].push(line.slice(1).trim());
  }
  return hunks.filter(({ removed, added }) => removed.length + added.length > 0);
}
