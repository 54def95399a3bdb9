import { createHash } from "node:crypto";
import { realpathSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { loadConfig } from "../config/load.js";
import type { Config } from "../config/schema.js";
import { UserError } from "../errors.js";
import { findWorkTree, isInside, relativePath } from "../files/paths.js";
import { listRemotes } from "../git/remotes.js";
import { requireCheckout } from "../history/checkout.js";
import type { GitHubClient } from "../trackers/github/client.js";
import { findDestination, type GitHubDestination, whyNoDestination } from "../trackers/github/destination.js";
import type { Variables } from "../trackers/github/server.js";
import { Token } from "../trackers/github/tokens.js";
import type { Connection } from "../trackers/tracker.js";
import { Clone } from "./git/clone.js";
import { gitEnvironment } from "./git/environment.js";
import { WorkTree } from "./git/work-tree.js";
import type { Inputs } from "./inputs.js";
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
  private readonly connections = new Map<string | undefined, GitHubConnection>();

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
    const cwd = findFolder(runner.workspace, inputs.workingDirectory);
    const root = findWorkTree(cwd);
    // A repository above the workspace is that of the machine.
    if (root === undefined || isInside(root, dirname(realpathSync.native(runner.workspace)))) {
      throw new UserError(
        "there is no git checkout to read.\nPut actions/checkout first; if it has a path, give that as working-directory.",
      );
    }
    const env = await gitEnvironment({ cwd: root, env: host.env }, runner.serverUrl, inputs.token);
    await requireCheckout({ cwd: root, env }, "the action");
    return new Job(host, inputs, runner, new Clone({ cwd: root, env }), relativePath(root, cwd));
  }

  /** Ends the names of our branch and our comment, so that uses in different folders each have their own. */
  get suffix(): string {
    return this.folder && `-${createHash("sha256").update(this.folder).digest("hex").slice(0, 8)}`;
  }

  get hasWorkflowToken(): boolean {
    return this.inputs.token === this.host.env.ISSUE_SCAN_WORKFLOW_TOKEN;
  }

  /** The config of the job's own checkout. */
  checkedOutConfig(): Promise<Config> {
    const root = this.clone.context.cwd;
    return this.configOf({ root, cwd: resolve(root, this.folder) });
  }

  configOf({ cwd, root }: Pick<WorkTree, "cwd" | "root">): Promise<Config> {
    return loadConfig(cwd, root, this.inputs.config);
  }

  async inWorkTree(work: (tree: WorkTree) => Promise<void>): Promise<void> {
    const { temp, proposal } = this.runner;
    const tree = await WorkTree.add(this.clone, temp, this.folder, { symlinks: !proposal?.isFromFork });
    await work(tree).finally(() => tree.remove());
  }

  /** The repository that has the issues, which the config may name. */
  async issues({ repo, writeInterval }: Config): Promise<GitHubConnection> {
    const connection = this.connections.get(repo) ?? (await this.connect(repo, writeInterval));
    this.connections.set(repo, connection);
    return connection;
  }

  /** The repository that the workflow runs in, which has the branches and the pull requests. */
  async home({ writeInterval }: Config): Promise<GitHubClient> {
    return (await this.issues({ writeInterval })).tracker;
  }

  private async connect(configRepo: string | undefined, writeInterval: number | undefined): Promise<GitHubConnection> {
    const remotes = await listRemotes(this.clone.context);
    const destination = findDestination({ flags: {}, configRepo, env: this.host.env, remotes });
    if (!destination) throw whyNoDestination(remotes);
    if (destination.chosenBy !== "GITHUB_API_URL") throw new UserError("GITHUB_API_URL is not set.");
    const token = new Token(this.inputs.token, "the input token");
    return { destination, tracker: await this.host.openTracker(destination, token, writeInterval) };
  }
}

function findFolder(workspace: string, name: string): string {
  const path = resolve(workspace, name);
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) return realpathSync.native(path);
  throw new UserError(`the input working-directory must name a folder, and ${JSON.stringify(name)} is none.`);
}
