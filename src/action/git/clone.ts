import { UserError } from "../../errors.js";
import { git, type GitContext, runGit, tryGit } from "../../git/run.js";
import { commitOf, complaintOf, shallowCommits } from "../../history/checkout.js";

const FETCH = ["fetch", "--quiet", "--no-tags", "--no-recurse-submodules", "--no-write-fetch-head"];
const PUSH = ["push", "--porcelain", "--no-follow-tags", "--no-signed", "--recurse-submodules=no"];

export interface Rejection {
  /** `declined` is by a rule of the repository, and `denied` is for want of access. */
  kind: "declined" | "denied" | "failed";
  /** In git's words. */
  reason: string;
}

/** The job's clone, as the way to `origin`. Its files, index and branches are never changed. */
export class Clone {
  constructor(readonly context: GitContext) {}

  /** Where a ref, such as `refs/heads/main`, is on the server now. */
  async tipOf(ref: string): Promise<string | undefined> {
    const rows = (await this.ask(["ls-remote", "origin", ref])).split("\n").map((row) => row.split("\t"));
    return rows.find(([, name]) => name === ref)?.[0];
  }

  /** Fetches a commit if it is missing. A full clone stays full. */
  async obtain(commit: string): Promise<void> {
    if (await commitOf(this.context, commit)) return;
    await this.ask([...FETCH, ...((await this.isShallow()) ? ["--depth=1"] : []), "origin", commit]);
  }

  /** Fetches so many more generations of history, if the clone is shallow. */
  async deepen(commits: readonly string[], generations: number): Promise<void> {
    const amount = generations === Infinity ? "--unshallow" : `--deepen=${generations}`;
    if (await this.isShallow()) await this.ask([...FETCH, amount, "origin", ...commits]);
  }

  mergeBase(one: string, other: string): Promise<string | undefined> {
    return tryGit(this.context, ["merge-base", one, other]);
  }

  /** From the commit itself, as a shallow clone hides the parents of its oldest commits. */
  async describe(commit: string): Promise<{ parents: string[]; committer: string | undefined }> {
    await this.obtain(commit);
    const [header = ""] = (await git(this.context, ["cat-file", "commit", commit])).toString().split("\n\n");
    return { parents: header.match(/(?<=^parent )\w+/gm) ?? [], committer: /^committer .*<(.*)>/m.exec(header)?.[1] };
  }

  /** An empty `commit` deletes the branch. With `replacing`, it is overwritten if that is still its tip. */
  async push(commit: string, branch: string, replacing?: string): Promise<Rejection | undefined> {
    const ref = `refs/heads/${branch}`;
    const lease = replacing === undefined ? [] : [`--force-with-lease=${ref}:${replacing}`];
    const { ok, stdout, stderr } = await runGit(this.context, [...PUSH, ...lease, "origin", `${commit}:${ref}`]);
    if (ok) return undefined;
    const [, byServer, verdict] = /\[(remote )?rejected\] \((.*)\)/.exec(stdout.toString()) ?? [];
    const reason = verdict ?? complaintOf(stderr);
    if (byServer) return { kind: "declined", reason };
    return {
      kind: /error: 40[13]|denied|not granted|could not read Username/i.test(stderr) ? "denied" : "failed",
      reason,
    };
  }

  private async isShallow(): Promise<boolean> {
    return (await shallowCommits(this.context)).size > 0;
  }

  private async ask(args: readonly string[]): Promise<string> {
    const { ok, stdout, stderr } = await runGit(this.context, args);
    if (ok) return stdout.toString();
    throw new UserError(
      `cannot fetch from origin: ${complaintOf(stderr)}\nThe job needs the permission \`contents: read\`, and git 2.31 or later.`,
    );
  }
}
