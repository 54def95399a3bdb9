import { UserError } from "../../errors.js";
import { git, type GitContext, runGit, tryGit } from "../../git/run.js";
import { commitOf, shallowCommits } from "../../history/checkout.js";
import type { Access } from "./access.js";
import { adviceForDenial, type Rejection, rejectionOf, TRY_AGAIN } from "./rejection.js";

const FETCH = ["fetch", "--quiet", "--no-tags", "--no-recurse-submodules", "--no-write-fetch-head"];
const PUSH = ["push", "--porcelain", "--no-follow-tags", "--no-signed", "--recurse-submodules=no"];
/** Git's status for an option that it does not know. */
const BAD_USAGE = 129;

export interface CommitFacts {
  tree: string;
  parents: string[];
  /** Each is `Name <address>`. */
  author: string;
  committer: string;
  /** It has a signature, which nobody has checked. */
  isSigned: boolean;
  message: string;
}

/** The job's clone, as the way to `origin`. Its files, index and branches are never changed. */
export class Clone {
  constructor(
    readonly context: GitContext,
    readonly access: Access,
  ) {}

  /** Where a ref, such as `refs/heads/main`, is on the server now. */
  async tipOf(ref: string): Promise<string | undefined> {
    // Without `--heads`, the server lists the refs of every pull request that there ever was.
    const listing = await this.runRemote([
      "ls-remote",
      ...(ref.startsWith("refs/heads/") ? ["--heads"] : []),
      "origin",
      ref,
    ]);
    const rows = listing.split("\n").map((row) => row.split("\t"));
    return rows.find(([, name]) => name === ref)?.[0];
  }

  /** Fetches a commit if it is missing. A full clone stays full. */
  async fetchCommit(commit: string): Promise<void> {
    if (await commitOf(this.context, commit)) return;
    await this.runRemote([...FETCH, ...((await this.isShallow()) ? ["--depth=1"] : []), "origin", commit]);
  }

  /** Fetches so many more generations of history, if the clone is shallow. */
  async deepen(commits: readonly string[], generations: number): Promise<void> {
    const amount = generations === Infinity ? "--unshallow" : `--deepen=${generations}`;
    if (await this.isShallow()) await this.runRemote([...FETCH, amount, "origin", ...commits]);
  }

  mergeBase(one: string, other: string): Promise<string | undefined> {
    return tryGit(this.context, ["merge-base", one, other]);
  }

  /** From the commit itself, as a shallow clone hides the parents of its oldest commits. */
  async describe(commit: string): Promise<CommitFacts> {
    await this.fetchCommit(commit);
    const [header = "", ...message] = (await git(this.context, ["cat-file", "commit", commit]))
      .toString()
      .split("\n\n");
    const person = (role: string): string => new RegExp(`^${role} (.*>)`, "m").exec(header)?.[1] ?? "";
    return {
      tree: /^tree (\w+)/.exec(header)?.[1] ?? "",
      parents: header.match(/(?<=^parent )\w+/gm) ?? [],
      author: person("author"),
      committer: person("committer"),
      isSigned: /^gpgsig/m.test(header),
      message: message.join("\n\n").trim(),
    };
  }

  /** Moves a branch only if it is still at `from`. Without `from` it is created, and without `to` deleted. */
  async push(branch: string, from = "", to = ""): Promise<Rejection | undefined> {
    const ref = `refs/heads/${branch}`;
    // A plain push would also go through after a reset or a deletion, and so bring back what was dropped.
    const args = [...PUSH, `--force-with-lease=${ref}:${from}`, "origin", `${to}:${ref}`];
    const { ok, stdout, stderr } = await runGit(this.context, args);
    const verdict = /\[(?:remote )?rejected\] \((.*)\)/.exec(stdout.toString())?.[1] ?? "";
    return ok ? undefined : rejectionOf(`${stderr}\n${verdict}`);
  }

  private async isShallow(): Promise<boolean> {
    return (await shallowCommits(this.context)).size > 0;
  }

  private async runRemote(args: readonly string[]): Promise<string> {
    const { ok, status, stdout, stderr } = await runGit(this.context, args);
    if (ok) return stdout.toString();
    if (status === BAD_USAGE)
      throw new UserError("this git is too old.\nThe action needs git 2.31 or later: install that on the runner.");
    const { kind, reason } = rejectionOf(stderr);
    const advice = kind === "denied" ? `${adviceForDenial(this.access, "read")} Git must be 2.31 or later.` : TRY_AGAIN;
    throw new UserError(`cannot fetch from origin: ${reason}.\n${advice}`);
  }
}
