import { type Command, Option } from "commander";
import { text } from "node:stream/consumers";
import { UserError } from "../../errors.js";
import { listRemotes } from "../../git/remotes.js";
import { printable } from "../../text/printable.js";
import { findServer } from "../../trackers/github/destination.js";
import { signInWithDevice } from "../../trackers/github/device-flow.js";
import { type Server, serverNamed } from "../../trackers/github/server.js";
import { findToken, missingToken, requireConfirmed, Token, tokenVariable } from "../../trackers/github/tokens.js";
import { viewerOf } from "../../trackers/github/viewer.js";
import { withProxy } from "../../trackers/http/proxy.js";
import { forgetToken, loginsPath, storedToken, storeToken } from "../../trackers/logins.js";
import { command, type DefineCommand } from "../command.js";
import type { Context, Output } from "../context.js";
import { apiUrlOption, type NetworkContext, openApi } from "../github-options.js";
import { asStream } from "../prompt-output.js";

interface AuthFlags {
  hostname?: string;
  apiUrl?: string;
  clientId?: string;
}

export const define: DefineCommand = ({ context }) =>
  command("auth", "Sign in to GitHub, see who is signed in, or sign out", [
    ["issue-scan auth login", "Paste a token, and store it"],
    ["issue-scan auth status", "See which token is in use"],
  ])
    .addCommand(
      subcommand("login", "Check a token and store it", [
        ["issue-scan auth login", "Paste a token at a hidden prompt"],
        ["issue-scan auth login --hostname github.example.com < token.txt", "Store a token for an Enterprise Server"],
        ["issue-scan auth login --client-id <id>", "Sign in with a browser, through an OAuth app of your own"],
      ])
        .option("--client-id <id>", "use the device flow of this OAuth app")
        .action((flags: AuthFlags) => login(context, flags)),
    )
    .addCommand(
      subcommand("status", "Say whose token is in use, and where it came from", [
        ["issue-scan auth status", "Check the token for this checkout's host"],
      ]).action((flags: AuthFlags) => status(context, flags)),
    )
    .addCommand(
      subcommand("logout", "Remove the stored token", [
        ["issue-scan auth logout --hostname github.com", "Remove the token for github.com"],
      ]).action((flags: AuthFlags) => logout(context, flags)),
    );

function subcommand(...args: Parameters<typeof command>): Command {
  const hostname = new Option("--hostname <host>", "the GitHub host (default: the git remote's, then github.com)");
  return command(...args)
    .addOption(hostname.conflicts("apiUrl"))
    .addOption(apiUrlOption());
}

async function login(context: NetworkContext, flags: AuthFlags): Promise<void> {
  const server = await chooseServer(context, flags);
  requireConfirmed(server, context.env);
  const path = loginsPath(context.env);
  // A damaged file should fail now, not once the user has gone to the trouble of signing in.
  await storedToken(path, server.host);

  const token = await (flags.clientId === undefined
    ? readToken(context, server)
    : authorizeDevice(context, server, flags.clientId));
  const signedIn = await describeSignIn(context, server, token);
  await storeToken(path, server.host, token.value);
  say(context.stdout, `${signedIn} The token is stored in ${path}.`);
  noteVariable(context, server, "and is used instead of the stored token");
}

async function status(context: NetworkContext, flags: AuthFlags): Promise<void> {
  const server = await chooseServer(context, flags);
  const token = await findToken(server, context.env, context.cwd);
  if (!token) throw missingToken(server, context.env);
  say(context.stdout, `${await describeSignIn(context, server, token)} The token comes from ${token.source}.`);
}

async function logout(context: Context, flags: AuthFlags): Promise<void> {
  const server = await chooseServer(context, flags);
  const { host, webUrl } = server;
  const message = (await forgetToken(loginsPath(context.env), host))
    ? `Removed the stored token for ${host}. It stays valid until you revoke it at ${webUrl}/settings.`
    : `No token is stored for ${host}.`;
  say(context.stdout, message);
  noteVariable(context, server, "so its token is still used");
}

async function chooseServer(context: Context, flags: AuthFlags): Promise<Server> {
  if (flags.hostname !== undefined) return serverNamed(flags.hostname, "--hostname");
  return findServer({ flags, configRepo: undefined, env: context.env, remotes: await listRemotes(context) });
}

async function readToken({ stdin, stderr }: Context, { host, webUrl }: Server): Promise<Token> {
  if (!stdin.isTTY) {
    const piped = await text(stdin);
    if (piped.trim()) return new Token(piped, "standard input");
    throw new UserError("no token on standard input.\nPipe one in, or run this on a terminal to be asked for it.");
  }
  const { password } = await import("@clack/prompts");
  say(stderr, `Make a token at ${webUrl}/settings/tokens, with read and write access to issues.`);
  const answer = await password({
    message: `Paste the token for ${printable(host)}`,
    validate: (value) => (value?.trim() ? undefined : "Paste a token, or press Ctrl-C to stop."),
    input: stdin,
    output: asStream(stderr),
  });
  if (typeof answer !== "string") throw new UserError("cancelled. Nothing was stored.");
  return new Token(answer, "the prompt");
}

async function authorizeDevice(context: NetworkContext, { webUrl }: Server, clientId: string): Promise<Token> {
  const { token, lifetime } = await signInWithDevice({
    webUrl,
    clientId,
    fetch: await withProxy(context.fetch, context.env),
    sleep: context.sleep,
    onCode: (url, code) => say(context.stderr, `Open ${url} and enter the code ${code}. Waiting for you to approve…`),
  });
  if (lifetime) say(context.stderr, `This token expires in ${Math.round(lifetime / 3600)} hours; sign in again then.`);
  return token;
}

/** Fails if GitHub does not accept the token. */
async function describeSignIn(context: NetworkContext, { host, apiUrl }: Server, token: Token): Promise<string> {
  const viewer = await viewerOf(await openApi(context, { apiUrl, token }));
  return `Signed in to ${host} ${viewer === undefined ? "with an app's or a workflow's token" : `as ${viewer}`}.`;
}

function noteVariable({ env, stderr }: Context, server: Server, consequence: string): void {
  const name = tokenVariable(server, env);
  if (name) say(stderr, `warning: ${name} is set, ${consequence}.`);
}

function say(stream: Output, line: string): void {
  stream.write(`${printable(line)}\n`);
}
