import { type Command, InvalidArgumentError, Option } from "commander";
import { listRemotes } from "../git/remotes.js";
import { printable } from "../text/printable.js";
import { Api, type ApiOptions } from "../trackers/github/api.js";
import type { GitHubClient } from "../trackers/github/client.js";
import { findDestination, type GitHubDestination, whyNoDestination } from "../trackers/github/destination.js";
import { findProjectToken, findToken, missingToken, type Token } from "../trackers/github/tokens.js";
import { withProxy } from "../trackers/http/proxy.js";
import type { Sleep } from "../trackers/http/sleep.js";
import type { Context } from "./context.js";

/** GitHub asks for a second between writes. */
const DEFAULT_WRITE_INTERVAL = 1000;

export interface GitHubFlags {
  repo?: string;
  apiUrl?: string;
  /** Undefined unless given, so that the config file can have its say. */
  writeInterval?: number;
}

/** A repository, its server, and the token that may be sent there. */
export interface Target extends GitHubDestination {
  token: Token | undefined;
}

/** A test may add a `sleep` that does not wait. */
export type NetworkContext = Context & { sleep?: Sleep };

export interface ConnectOptions extends Pick<ApiOptions, "writeInterval" | "signal" | "onWait"> {
  /** The action's input, which is empty if it was not given. */
  projectToken?: string;
}

export function apiUrlOption(): Option {
  return new Option("--api-url <url>", "the address of GitHub's API (default: GITHUB_API_URL, then the remote's host)");
}

export function addGitHubOptions(command: Command, { writes = false } = {}): Command {
  command.option("--repo <owner/name>", "the repository (default: GITHUB_REPOSITORY, then the git remote)");
  command.addOption(apiUrlOption());
  if (!writes) return command;
  const meaning = `the pause between writes to GitHub (default: ${DEFAULT_WRITE_INTERVAL})`;
  return command.option("--write-interval <ms>", meaning, parseMilliseconds);
}

function parseMilliseconds(text: string): number {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError("Give a whole number of milliseconds.");
  return Number(text);
}

/** Makes no request. Undefined when nothing names a repository, which a dry run can do without. */
export async function findTarget(
  context: Context,
  flags: GitHubFlags,
  configRepo?: string,
): Promise<Target | undefined> {
  const { env } = context;
  const destination = findDestination({ flags, configRepo, env, remotes: await listRemotes(context) });
  return destination && { ...destination, token: await findToken(destination, env, context.cwd) };
}

/** Like `findTarget`, but fails when nothing names a repository. */
export async function resolveTarget(context: Context, flags: GitHubFlags, configRepo?: string): Promise<Target> {
  const target = await findTarget(context, flags, configRepo);
  if (!target) throw whyNoDestination(await listRemotes(context));
  return target;
}

/** Fails, and says how to get a token, if the target has none. */
export function requireToken(context: Context, target: Target): void {
  if (!target.token) throw missingToken(target, context.env);
}

/** Makes no request yet. With no token it can read a public repository, 60 times an hour. */
export async function connect(
  context: NetworkContext,
  target: Target,
  options: ConnectOptions = {},
): Promise<GitHubClient> {
  const { gitHubClient } = await import("../trackers/github/client.js");
  return gitHubClient(await openApi(context, target, options), target, target.repository, () =>
    openApi(context, { ...target, token: findProjectToken(target, context.env, options.projectToken) }, options),
  );
}

export async function openApi(
  context: NetworkContext,
  { apiUrl, token }: Pick<Target, "apiUrl" | "token">,
  { writeInterval = DEFAULT_WRITE_INTERVAL, signal, onWait }: ConnectOptions = {},
): Promise<Api> {
  // Octokit takes long to load, and `--help` and a dry run with no token never need it.
  const { Api } = await import("../trackers/github/api.js");
  return new Api({
    apiUrl,
    token,
    writeInterval,
    signal,
    fetch: await withProxy(context.fetch, context.env),
    sleep: context.sleep,
    onWait: onWait ?? ((message) => context.stderr.write(`${printable(message)}\n`)),
  });
}
