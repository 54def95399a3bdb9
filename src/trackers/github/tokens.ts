import { UserError } from "../../errors.js";
import { runProgram } from "../../files/programs.js";
import { loginsPath, storedToken } from "../logins.js";
import { defaultServer, GITHUB_COM, isCloud, isLoopback, type Server, type Variables } from "./server.js";

const CLOUD_VARIABLES = ["GH_TOKEN", "GITHUB_TOKEN"];
const ENTERPRISE_VARIABLES = ["GH_ENTERPRISE_TOKEN", "GITHUB_ENTERPRISE_TOKEN"];
const PROJECT_VARIABLE = "ISSUE_SCAN_PROJECT_TOKEN";
const GH_TIMEOUT = 30_000;

/** A token that stays out of sight when the object that holds it is logged or serialized. */
export class Token {
  readonly #value: string;

  /** `source` completes "the token from …". */
  constructor(
    text: string,
    readonly source: string,
  ) {
    this.#value = text.trim();
    // Caught here because `fetch`, given such a header, quotes it in its error.
    if (!/^[!-~]+$/.test(this.#value)) {
      throw new UserError(
        `the token from ${source} is empty, or holds a space, a line break or a character that no token has.\nCopy it again.`,
      );
    }
  }

  get value(): string {
    return this.#value;
  }
}

/** The token for a server: from the environment, then from `auth login`, then from the GitHub CLI. */
export async function findToken(server: Server, env: Variables, cwd: string): Promise<Token | undefined> {
  const name = tokenVariable(server, env);
  if (name) return new Token(env[name] ?? "", name);
  return (await tokenFromLogin(server, env)) ?? tokenFromGh(server, env, cwd);
}

/** A Project's token reaches a whole organization, so it goes to no host that only a git remote names. */
export function findProjectToken({ host, chosenBy }: Server, env: Variables, input?: string): Token {
  const [text, source] = input?.trim() ? [input, "the input project-token"] : [env[PROJECT_VARIABLE], PROJECT_VARIABLE];
  if (!text?.trim()) {
    const cure = input === undefined ? `set ${PROJECT_VARIABLE}` : "give the action the input project-token";
    throw new UserError(`a project needs a token of its own; ${cure}`);
  }
  if (chosenBy === "remote" && host !== defaultServer(env).host) {
    throw new UserError(`only the git remote names ${host}; set GH_HOST=${host} to send ${source} there`);
  }
  return new Token(text, source);
}

/** The variable that this server's token comes from, if one is set. */
export function tokenVariable(server: Server, env: Variables): string | undefined {
  return variablesFor(server, env).find((name) => env[name]?.trim());
}

/** The variables whose token this server may be sent. A variable does not say which host it is for. */
function variablesFor(server: Server, env: Variables): string[] {
  const { host, chosenBy } = server;
  if (isCloud(host)) return CLOUD_VARIABLES;
  // A runner's own token is in GITHUB_TOKEN, whatever its server.
  if (chosenBy === "GITHUB_API_URL" || (chosenBy === "--api-url" && isLoopback(host))) {
    return [...ENTERPRISE_VARIABLES, ...CLOUD_VARIABLES];
  }
  return isUnconfirmed(server, env) ? [] : ENTERPRISE_VARIABLES;
}

/** Only a git remote names this other machine, and a remote can name any. */
function isUnconfirmed({ host, chosenBy }: Server, env: Variables): boolean {
  return chosenBy === "remote" && !isCloud(host) && !isLoopback(host) && defaultServer(env).host !== host;
}

/** Someone who pipes in a github.com token must not have it sent to whatever host the checkout's remote names. */
export function requireConfirmed(server: Server, env: Variables): void {
  if (!isUnconfirmed(server, env)) return;
  throw new UserError(
    `the git remote is on ${server.host}, which may not be the host that your token is for.\n` +
      `Say which you mean: --hostname ${server.host} or --hostname ${GITHUB_COM}.`,
  );
}

async function tokenFromLogin({ host }: Server, env: Variables): Promise<Token | undefined> {
  const path = loginsPath(env);
  const text = await storedToken(path, host);
  return text === undefined ? undefined : new Token(text, path);
}

async function tokenFromGh({ host }: Server, env: Variables, cwd: string): Promise<Token | undefined> {
  // gh would hand back a variable's token for any host that it is asked about.
  const secrets = [...CLOUD_VARIABLES, ...ENTERPRISE_VARIABLES, PROJECT_VARIABLE];
  const rest = Object.fromEntries(Object.entries(env).filter(([name]) => !secrets.includes(name.toUpperCase())));
  // It also takes any name under github.com for github.com itself.
  if (!isCloud(host) && /(^|\.)github\.com(:|$)/.test(host)) return undefined;
  const options = { cwd, env: rest, timeout: GH_TIMEOUT };
  const { ok, stdout } = await runProgram("gh", ["auth", "token", "--hostname", host], options);
  const text = stdout.toString().trim();
  return ok && text ? new Token(text, "`gh auth token`") : undefined;
}

/** The error for a server that we have no token for. It says how to get one. */
export function missingToken(server: Server, env: Variables): UserError {
  const { host, webUrl } = server;
  const login = `\`issue-scan auth login${flagsFor(server)}\``;
  if (isUnconfirmed(server, env)) {
    return new UserError(
      `no token for ${host}, the host of the git remote.\n` +
        `If it is a GitHub Enterprise Server, set GH_HOST=${host} and GH_ENTERPRISE_TOKEN, or run ${login}.`,
    );
  }
  const cure =
    env.GITHUB_ACTIONS === "true"
      ? "Give the step `env: { GITHUB_TOKEN: ${{ github.token }} }`, and the job the permission `issues: write`."
      : `Make one at ${webUrl}/settings/tokens, then set ${isCloud(host) ? "GH_TOKEN" : "GH_ENTERPRISE_TOKEN"} ` +
        `or run ${login}. A login with \`gh auth login\` works too.`;
  return new UserError(`no token for ${host}.\n${cure}`);
}

function flagsFor({ host, apiUrl, chosenBy }: Server): string {
  if (chosenBy === "--api-url") return ` --api-url ${apiUrl}`;
  return host === GITHUB_COM || chosenBy === "GITHUB_API_URL" ? "" : ` --hostname ${host}`;
}
