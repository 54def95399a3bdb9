import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type GitContext, runGit, splitAtNul } from "../../git/run.js";
import type { Variables } from "../../trackers/github/server.js";

export type Setting = readonly [key: string, value: string];

const VARIABLES = { GIT_TERMINAL_PROMPT: "0", GCM_INTERACTIVE: "never", LC_ALL: "C" };
/** With these, what is meant for our work tree would be done to the job's. */
const LOCATION = /^GIT_(?:DIR|COMMON_DIR|WORK_TREE|INDEX_FILE)$/;
/** Our errors quote git's. A trace would crowd out the server's reason, and can hold the token. */
const TRACE = /^GIT_(?:TRACE|CURL_VERBOSE)/;

const SETTINGS: readonly Setting[] = [
  // In a container, the workspace belongs to another user.
  ["safe.directory", "*"],
  // The project's hooks are written for its people, and may be a fork's.
  ["core.hooksPath", "/dev/null"],
  // Git before 2.36 takes `false` for a program to run.
  ["core.fsmonitor", ""],
  ["core.autocrlf", "false"],
  ["core.eol", "lf"],
  ["core.safecrlf", "false"],
  // On Windows, paths that fit in the workspace may be too long in our work tree.
  ["core.longpaths", "true"],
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

/** The variables for every run of git, but for its credentials. */
export async function gitEnvironment(cwd: string, jobEnv: Variables, temp: string): Promise<Variables> {
  const inherited = Object.entries(jobEnv).filter(([name]) => !LOCATION.test(name) && !TRACE.test(name));
  const base = withSettings({ ...Object.fromEntries(inherited), ...VARIABLES }, SETTINGS);
  const { ok } = await runGit({ cwd, env: base }, ["rev-parse", "--git-dir"]);
  const env = ok ? base : trustingAnyOwner(base, temp);
  return withSettings(env, await noFilters({ cwd, env }));
}

/** Git before 2.38 takes `safe.directory` only from a global file, so it is given one that includes the user's. */
function trustingAnyOwner(env: Variables, temp: string): Variables {
  const homeFiles = [`${env.XDG_CONFIG_HOME || "~/.config"}/git/config`, "~/.gitconfig"];
  const included = env.GIT_CONFIG_GLOBAL ? [env.GIT_CONFIG_GLOBAL] : env.HOME ? homeFiles : [];
  const lines = ["[include]", ...included.map((path) => `path = ${JSON.stringify(path)}`), "[safe]", "directory = *"];
  const folder = mkdtempSync(join(temp, "issue-scan-config-"));
  const file = join(folder, "git", "config");
  mkdirSync(join(folder, "git"));
  writeFileSync(file, `${lines.join("\n")}\n`);
  // Git 2.31 knows only the second.
  return { ...env, GIT_CONFIG_GLOBAL: file, XDG_CONFIG_HOME: folder };
}

/** Files are read as they are stored, so that Git LFS downloads nothing and git-crypt discloses nothing. */
async function noFilters(context: GitContext): Promise<Setting[]> {
  const keys = await readConfig(context, "--name-only", "--get-regexp", "^filter\\.");
  return keys.map((key) => [key, key.endsWith(".required") ? "false" : ""]);
}

export async function readConfig(context: GitContext, ...query: string[]): Promise<string[]> {
  return splitAtNul((await runGit(context, ["config", "-z", ...query])).stdout);
}
