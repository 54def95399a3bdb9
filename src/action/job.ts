import { createHash } from "node:crypto";
import { existsSync, realpathSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { Config } from "../config/schema.js";
import { UserError } from "../errors.js";
import { findWorkTree, isInside, relativePath } from "../files/paths.js";
import { listRemotes } from "../git/remotes.js";
import { type GitContext, tryGit } from "../git/run.js";
import { requireCheckout } from "../history/checkout.js";
import type { GitHubClient } from "../trackers/github/client.js";
import { findDestination, type GitHubDestination, whyNoDestination } from "../trackers/github/destination.js";
import type { Variables } from "../trackers/github/server.js";
import { Token } from "../trackers/github/tokens.js";
import type { Connection } from "../trackers/tracker.js";
import { readConfigAt } from "./config.js";
import { findAccess } from "./git/access.js";
import { Clone } from "./git/clone.js";
import { gitEnvironment } from "./git/environment.js";
import { WorkTree } from "./git/work-tree.js";
import type { Inputs } from "./inputs.js";
import { withoutLinks } from "./real-path.js";
import { readRunner, type Runner } from "./runner.js";

/** What the action needs of the process that it runs in. */
export interface Host {
  env: Variables;
  openTracker: (
    destination: GitHubDestination,
    token: Token,
    writeInterval: number | undefined,
  ) => Promise<GitHubClient>;
  onProgress: (done: number, total: number) => void;
}

interface GitHubConnection extends Connection {
  tracker: GitHubClient;
}

/** One use of the action in a job. */
export class Job {
  private readonly connections = new Map<string, GitHubConnection>();

  private constructor(
    readonly host: Host,
    readonly inputs: Inputs,
    readonly runner: Runner,
    readonly clone: Clone,
    /** The working directory, from the repository's root. Empty for the root itself. */
    private readonly folder: string,
  ) {}

  static async open(host: Host, inputs: Inputs): Promise<Job> {
    const runner = readRunner(host.env);
    const cwd = withoutLinks(resolve(runner.workspace, inputs.workingDirectory));
    const root = findWorkTree(cwd);
    // A repository above the workspace is that of the machine.
    if (root === undefined || isInside(root, dirname(realpathSync.native(runner.workspace)))) {
      throw new UserError(
        "there is no git checkout to read.\nPut actions/checkout first; if it has a path, give that as working-directory.",
      );
    }
    const context = { cwd: root, env: await gitEnvironment(root, host.env, runner.temp) };
    await requireCheckout(context, "the action");
    const folder = relativePath(root, cwd);
    await requireFolder(context, folder, inputs.workingDirectory);
    const { access, env } = await findAccess(context, runner.serverUrl, {
      input: inputs.token,
      workflow: runner.token,
    });
    return new Job(host, inputs, runner, new Clone({ cwd: root, env }, access), folder);
  }

  /** Ends the names of our branch and our comment, so that uses in different folders each have their own. */
  get suffix(): string {
    return this.folder && `-${createHash("sha256").update(this.folder).digest("hex").slice(0, 8)}`;
  }

  get hasWorkflowToken(): boolean {
    return this.inputs.token === this.runner.token;
  }

  async configAt(commit: string): Promise<Config> {
    await this.clone.fetchCommit(commit);
    return readConfigAt(commit, this.clone.context, this.folder, this.inputs.config);
  }

  async inWorkTree(work: (tree: WorkTree) => Promise<void>): Promise<void> {
    const { temp, reviewTarget } = this.runner;
    const tree = await WorkTree.add(this.clone, temp, this.folder, { symlinks: !reviewTarget?.isFromFork });
    await work(tree).finally(() => tree.remove());
  }

  /** The repository that has the issues, which the config may name. */
  issues({ repo, writeInterval }: Config): Promise<GitHubConnection> {
    return this.connection(repo, writeInterval, this.inputs.token);
  }

  /** The repository that the workflow runs in, which has the branches and the pull requests. */
  async ownRepository({ writeInterval }: Config, token = this.inputs.token): Promise<GitHubClient> {
    return (await this.connection(undefined, writeInterval, token)).tracker;
  }

  private async connection(
    repo: string | undefined,
    writeInterval: number | undefined,
    token: string,
  ): Promise<GitHubConnection> {
    const key = JSON.stringify([repo, token]);
    const connection = this.connections.get(key) ?? (await this.connect(repo, writeInterval, token));
    this.connections.set(key, connection);
    return connection;
  }

  private async connect(
    configRepo: string | undefined,
    writeInterval: number | undefined,
    token: string,
  ): Promise<GitHubConnection> {
    const remotes = await listRemotes(this.clone.context);
    const destination = findDestination({ flags: {}, configRepo, env: this.host.env, remotes });
    if (!destination) throw whyNoDestination(remotes);
    if (destination.chosenBy !== "GITHUB_API_URL")
      throw new UserError("GITHUB_API_URL is not set.\nOutside a workflow, use the issue-scan command.");
    const source =
      token === this.inputs.token
        ? "the input token"
        : token === this.runner.token
          ? "the workflow"
          : "actions/checkout";
    return { destination, tracker: await this.host.openTracker(destination, new Token(token, source), writeInterval) };
  }
}

/** A sparse checkout may have it in the commit alone. */
async function requireFolder(root: GitContext, folder: string, name: string): Promise<void> {
  const path = resolve(root.cwd, folder);
  const isFolder = existsSync(path)
    ? statSync(path).isDirectory()
    : (await tryGit(root, ["cat-file", "-t", `HEAD:${folder}`])) === "tree";
  if (!isFolder)
    throw new UserError(
      `the input working-directory must name a folder, and ${JSON.stringify(name)} is none.\nGive its path from the workspace.`,
    );
}
