import { type GitContext, runGit, splitAtNul } from "../../git/run.js";
import type { Variables } from "../../trackers/github/server.js";

type Setting = readonly [key: string, value: string];

const SETTINGS: readonly Setting[] = [
  // In a container, the workspace belongs to another user.
  ["safe.directory", "*"],
  // The project's hooks are written for its people, and may be a fork's.
  ["core.hooksPath", "/dev/null"],
  ["core.fsmonitor", "false"],
  ["core.autocrlf", "false"],
  ["core.sparseCheckout", "false"],
  ["maintenance.auto", "false"],
];

/** Settings travel in variables, so that nothing is written to the job's checkout and no argument holds a token. */
export function withSettings(env: Variables = {}, settings: readonly Setting[]): Variables {
  const first = Number(env.GIT_CONFIG_COUNT ?? 0);
  const pairs = settings.flatMap(([key, value], index): Setting[] => [
    [`GIT_CONFIG_KEY_${first + index}`, key],
    [`GIT_CONFIG_VALUE_${first + index}`, value],
  ]);
  return { ...env, ...Object.fromEntries(pairs), GIT_CONFIG_COUNT: String(first + settings.length) };
}

/** The variables for every run of git. */
export async function gitEnvironment({ cwd, env }: GitContext, serverUrl: string, token: string): Promise<Variables> {
  const context = { cwd, env: withSettings({ ...env, GIT_TERMINAL_PROMPT: "0", LC_ALL: "C" }, SETTINGS) };
  return withSettings(context.env, [...(await credentials(context, serverUrl, token)), ...(await noFilters(context))]);
}

/** Those that actions/checkout left, or else the token. Git sends them to this server alone. */
async function credentials(context: GitContext, serverUrl: string, token: string): Promise<Setting[]> {
  const key = `http.${new URL(serverUrl).origin}/.extraheader`;
  const persisted = await readConfig(context, "--get-all", key);
  const ours = `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString("base64")}`;
  // The empty value starts the list afresh: GitHub refuses a header that comes twice.
  return ["", ...(persisted.length > 0 ? persisted : [ours])].map((header) => [key, header]);
}

/** Files are read as they are stored, so that Git LFS downloads nothing and git-crypt discloses nothing. */
async function noFilters(context: GitContext): Promise<Setting[]> {
  const keys = await readConfig(context, "--name-only", "--get-regexp", "^filter\\.");
  return keys.map((key) => [key, key.endsWith(".required") ? "false" : ""]);
}

async function readConfig(context: GitContext, ...query: string[]): Promise<string[]> {
  return splitAtNul((await runGit(context, ["config", "-z", ...query])).stdout);
}
