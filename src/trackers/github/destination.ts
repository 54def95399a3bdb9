import { UserError } from "../../errors.js";
import { mainRemote, type Remote } from "../../git/remotes.js";
import { sameName } from "../names.js";
import type { Destination } from "../tracker.js";
import {
  defaultServer,
  isRepositoryName,
  type Server,
  serverAtHost,
  serverFromApiUrl,
  type Variables,
} from "./server.js";

/** Hosts that are plainly not GitHub. Any other may be an Enterprise Server. */
const OTHER_FORGES =
  /(^|\.)(gitlab|bitbucket|gitea|forgejo)\.|(^|\.)(codeberg\.org|gitee\.com|sr\.ht|dev\.azure\.com|visualstudio\.com|googlesource\.com)$/;

export type GitHubDestination = Destination & Server;

export interface Clues {
  flags: { repo?: string; apiUrl?: string };
  configRepo: string | undefined;
  env: Variables;
  remotes: readonly Remote[];
}

/** Undefined when nothing names a repository; `whyNoDestination` then has the error. */
export function findDestination(clues: Clues): GitHubDestination | undefined {
  const { flags, env, remotes } = clues;
  const main = mainRemote(remotes);
  const fallback = main && mayBeGitHub(main) ? main : undefined;
  const repository = namedRepository(clues) ?? fallback?.path;
  const named = serverFromApiUrl(flags.apiUrl, env);
  if (repository === undefined) return undefined;

  const own = [fallback, ...remotes].find(
    (remote) => remote && mayBeGitHub(remote) && sameName(remote.path, repository),
  );
  const remote = own ?? fallback;
  const server = named ?? (remote ? serverOf(remote) : defaultServer(env));
  return { ...server, repository, ownsBareReferences: own !== undefined || remotes.every(({ host }) => host === "") };
}

/** The server of a checkout, for commands that need no repository. */
export function findServer(clues: Clues): Server {
  return findDestination(clues) ?? serverFromApiUrl(clues.flags.apiUrl, clues.env) ?? defaultServer(clues.env);
}

export function whyNoDestination(remotes: readonly Remote[]): UserError {
  return new UserError(
    `cannot tell which repository to use: ${describeRemotes(remotes)}.\nName it with --repo owner/name.`,
  );
}

function describeRemotes(remotes: readonly Remote[]): string {
  if (remotes.length === 0) return "no git remote names one";
  const main = mainRemote(remotes);
  if (main) return `the git remote ${main.name} (on ${main.host || "this machine"}) is not a GitHub repository`;
  const names = new Set(remotes.map((remote) => remote.name));
  return `there are several git remotes (${[...names].join(", ")}) and none is origin`;
}

function namedRepository({ flags, configRepo, env }: Clues): string | undefined {
  const sources = [
    ["--repo", flags.repo],
    ['"repo" in the config file', configRepo],
    ["GITHUB_REPOSITORY", env.GITHUB_REPOSITORY || undefined],
  ] as const;
  const [source, name] = sources.find(([, value]) => value !== undefined) ?? [];
  if (source === undefined || name === undefined || isRepositoryName(name)) return name;
  // The value is not shown, as a pasted URL may hold a token.
  throw new UserError(`${source} must have the form owner/name.\nFor https://github.com/acme/app, that is acme/app.`);
}

function mayBeGitHub({ host, path }: Remote): boolean {
  return host !== "" && isRepositoryName(path) && !OTHER_FORGES.test(host);
}

function serverOf({ host, protocol }: Remote): Server {
  return serverAtHost(host, "remote", protocol);
}
