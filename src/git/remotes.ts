import { isIP } from "node:net";
import { runProgram } from "../files/programs.js";
import { type GitContext, runGit, splitAtNul, tryGit } from "./run.js";

const SSH_TIMEOUT = 5000;
const PROTOCOLS = new Map([
  ["https:", "https:"],
  ["http:", "http:"],
  ["git:", "git:"],
  ["ssh:", "ssh:"],
  ["git+ssh:", "ssh:"],
  ["ssh+git:", "ssh:"],
]);
/** `[user@]host:path`, which git tells from a local path by there being no slash before the colon. */
const SCP_LIKE = /^(?:[^/]*@)?([^/\\:@]{2,}):(?!\/\/|:)(.+)$/;

/** Where a remote is. It holds none of the credentials that its URL may have. */
export interface RemoteAddress {
  protocol: string;
  /** In lower case. It has a port only for HTTP, as that of ssh says nothing about the web server's. */
  host: string;
  /** With no `.git` and no slash at either end. */
  path: string;
}

/** A remote that is a folder on this machine has an empty `host`. */
export interface Remote extends RemoteAddress {
  name: string;
  /** Chosen with `gh repo set-default`. */
  isGhDefault: boolean;
}

/** Undefined for a local path. */
export function parseRemoteUrl(text: string): RemoteAddress | undefined {
  const address = text.replace(SCP_LIKE, "ssh://$1/$2");
  const url = URL.canParse(address) ? new URL(address) : undefined;
  const protocol = PROTOCOLS.get(url?.protocol ?? "");
  if (!url || !protocol || !/^[\w[]/.test(url.hostname)) return undefined;
  const host = (protocol.startsWith("http") ? url.host : url.hostname).toLowerCase();
  return { protocol, host, path: url.pathname.replace(/^\/+|(\.git)?\/*$/g, "") };
}

/** The checkout's remotes; none outside a checkout. */
export async function listRemotes(context: GitContext): Promise<Remote[]> {
  const { stdout } = await runGit(context, ["config", "-z", "--get-regexp", "^remote\\..*\\.(url|gh-resolved)$"]);
  const settings = splitAtNul(stdout);
  const remotes: Remote[] = [];
  for (const setting of settings) {
    const [, name, url] = /^remote\.(.+)\.url\n(.*)$/.exec(setting) ?? [];
    if (name === undefined || url === undefined) continue;
    const address = (await addressOf(context, url)) ?? { protocol: "file:", host: "", path: url };
    remotes.push({ ...address, name, isGhDefault: settings.includes(`remote.${name}.gh-resolved\nbase`) });
  }
  return remotes;
}

/** Never a guess among several: the TODOs of a private fork must not be filed in its public upstream. */
export function mainRemote(remotes: readonly Remote[]): Remote | undefined {
  const chosen = remotes.find((remote) => remote.isGhDefault) ?? remotes.find((remote) => remote.name === "origin");
  const [first] = remotes;
  return (
    chosen ?? (remotes.every((remote) => remote.host === first?.host && remote.path === first.path) ? first : undefined)
  );
}

/** Expands shorthands, of git's `insteadOf` and of ssh's config. A URL on github.com stays, even if fetched from a mirror. */
async function addressOf(context: GitContext, url: string): Promise<RemoteAddress | undefined> {
  const written = parseRemoteUrl(url);
  if (written?.host === "github.com") return written;
  const expanded = await tryGit(context, ["ls-remote", "--get-url", "--", url]);
  const address = parseRemoteUrl(expanded ?? url) ?? (written?.host.includes(".") ? written : undefined);
  return address?.protocol === "ssh:" ? { ...address, host: await sshHostName(context, address.host) } : address;
}

/** `ssh -G` prints the settings for a host, and connects to nothing. */
async function sshHostName({ cwd, env }: GitContext, alias: string): Promise<string> {
  const { ok, stdout } = await runProgram("ssh", ["-G", alias], { cwd, env, timeout: SSH_TIMEOUT });
  const name = /^hostname (\S+)/m.exec(ok ? stdout.toString() : "")?.[1]?.toLowerCase() ?? alias;
  // A bare address or a tunnel says how to reach the host, not what it is called.
  return isIP(name) || name === "localhost" ? alias : name;
}
