import { mkdirSync, mkdtempSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { UserError } from "../../errors.js";
import { relativePath } from "../../files/paths.js";
import { git, type GitContext, runGit } from "../../git/run.js";
import { shortCommit } from "../../output/labels.js";
import type { Clone } from "./clone.js";
import { withSettings } from "./environment.js";
import { stage, undoLossyConversions } from "./stored-bytes.js";

/** The account that GitHub shows for a workflow's own token. */
export const BOT = { name: "github-actions[bot]", email: "41898282+github-actions[bot]@users.noreply.github.com" };

/**
 * A second work tree of the job's clone, in which all reading and editing is done. So what other steps have built,
 * changed or staged is never filed or committed, and they find the workspace as they left it.
 */
export class WorkTree implements GitContext {
  private converted: ReadonlySet<string> = new Set();

  private constructor(
    private readonly clone: Clone,
    readonly root: string,
    /** The counterpart of the working directory. */
    readonly cwd: string,
    readonly env: GitContext["env"],
  ) {}

  /** It is empty until `moveTo`. `folder` is from the root. Without `symlinks`, each is checked out as a plain file. */
  static async add(clone: Clone, temp: string, folder: string, { symlinks }: { symlinks: boolean }): Promise<WorkTree> {
    const root = realpathSync.native(mkdtempSync(join(temp, "issue-scan-tree-")));
    await git(clone.context, ["worktree", "add", "--quiet", "--detach", "--no-checkout", root, "HEAD"]);
    const env = withSettings(clone.context.env, symlinks ? [] : [["core.symlinks", "false"]]);
    return new WorkTree(clone, root, join(root, folder), env);
  }

  /** Throws away any edits. */
  async moveTo(commit: string): Promise<void> {
    await this.clone.fetchCommit(commit);
    const root = { cwd: this.root, env: this.env };
    await git(root, ["reset", "--quiet", "--hard", "--no-recurse-submodules", commit]);
    this.converted = await undoLossyConversions(root);
    try {
      // The folder may be new, or gone.
      mkdirSync(this.cwd, { recursive: true });
    } catch {
      throw new UserError(
        `the input working-directory is not a folder in commit ${shortCommit(commit)}.\nName a folder that is committed.`,
      );
    }
  }

  /** Commits these files and no others, and returns the commit. */
  async commit(files: readonly string[], message: string): Promise<string> {
    const paths = files.map((path) => relativePath(this.root, join(this.cwd, path)));
    const root = { cwd: this.root, env: this.env };
    await stage(root, paths, this.converted);
    const tree = (await git(root, ["write-tree"])).toString().trim();
    const env = {
      ...this.env,
      GIT_AUTHOR_NAME: BOT.name,
      GIT_AUTHOR_EMAIL: BOT.email,
      GIT_COMMITTER_NAME: BOT.name,
      GIT_COMMITTER_EMAIL: BOT.email,
    };
    return (await git({ cwd: this.root, env }, ["commit-tree", tree, "-p", "HEAD"], message)).toString().trim();
  }

  async remove(): Promise<void> {
    await runGit(this.clone.context, ["worktree", "remove", "--force", this.root]);
  }
}
