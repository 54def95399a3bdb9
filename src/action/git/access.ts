// How git signs in to `origin`.
import { parseRemoteUrl } from "../../git/remotes.js";
import { type GitContext, runGit } from "../../git/run.js";
import type { Variables } from "../../trackers/github/server.js";
import { readConfig, type Setting, withSettings } from "./environment.js";

export interface Access {
  /** Whose rights a push has. `input` is the input token, where that is not the workflow's. */
  source: "workflow" | "input" | "checkout" | "ssh";
  /** The token that git sends. Over ssh, the input's. */
  token: string;
}

export interface Tokens {
  input: string;
  workflow: string | undefined;
}

const BASIC = "AUTHORIZATION: basic ";
const USER = "x-access-token:";

/** Takes what actions/checkout left, or else the input token. Git sends a token to this server alone. */
export async function findAccess(
  context: GitContext,
  serverUrl: string,
  tokens: Tokens,
): Promise<{ access: Access; env: Variables }> {
  const server = new URL(serverUrl);
  const key = `http.${server.origin}/.extraheader`;
  // Since v6 they are in a file that is included for the clone, but not always for its other work trees.
  const persisted = await readConfig(context, "--get-all", key);
  const headers = persisted.length > 0 ? persisted : [BASIC + Buffer.from(USER + tokens.input).toString("base64")];
  const { isSsh, settings } = await chooseTransport(context, server);
  // The empty value starts the list afresh: GitHub refuses a header that comes twice.
  const env = withSettings(context.env, [...["", ...headers].map((header): Setting => [key, header]), ...settings]);
  if (isSsh) return { access: { source: "ssh", token: tokens.input }, env };

  const token = headers.map(tokenIn).findLast(Boolean) ?? tokens.input;
  const source = token === tokens.workflow ? "workflow" : token === tokens.input ? "input" : "checkout";
  return { access: { source, token }, env };
}

/** With `ssh-key` and `persist-credentials: false`, the checkout keeps an ssh address and removes the key. */
async function chooseTransport(context: GitContext, server: URL): Promise<{ isSsh: boolean; settings: Setting[] }> {
  const [url = ""] = await readConfig(context, "--get", "remote.origin.url");
  const address = parseRemoteUrl(url);
  if (address?.protocol !== "ssh:") return { isSsh: false, settings: [] };
  // The machine, or another step, may have a key of its own.
  const staysOnSsh =
    address.host !== server.hostname || (await runGit(context, ["ls-remote", "--heads", "origin", "HEAD"])).ok;
  return { isSsh: staysOnSsh, settings: staysOnSsh ? [] : [[`url.${server.origin}/${address.path}.insteadOf`, url]] };
}

function tokenIn(header: string): string | undefined {
  const credentials = header.startsWith(BASIC) ? Buffer.from(header.slice(BASIC.length), "base64").toString() : "";
  return credentials.startsWith(USER) ? credentials.slice(USER.length) : undefined;
}
