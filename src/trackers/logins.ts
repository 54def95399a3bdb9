import { randomUUID } from "node:crypto";
import { renameSync } from "node:fs";
import { mkdir, readFile, realpath, rm, writeFile } from "node:fs/promises";
import { homedir, platform } from "node:os";
import { dirname, isAbsolute, join } from "node:path";
import * as v from "valibot";
import { codeOf, isNotThere, messageOf, UserError } from "../errors.js";
import { retryWhileLocked } from "../files/locks.js";
import type { Variables } from "./github/server.js";

const VERSION = 1;
/** Loose, so that fields which a later release adds outlive our rewriting of the file. */
const LoginsFile = v.looseObject({
  version: v.literal(VERSION),
  hosts: v.record(v.string(), v.looseObject({ token: v.string() })),
});
type Logins = v.InferOutput<typeof LoginsFile>;

/** The file that `auth login` keeps tokens in. */
export function loginsPath(env: Variables, system: string = platform()): string {
  const folders = [
    env.XDG_CONFIG_HOME,
    system === "win32" ? env.APPDATA : undefined,
    env.HOME && join(env.HOME, ".config"),
  ];
  // A relative folder would put the token inside whatever checkout we are run in.
  const folder = folders.find((path) => path && isAbsolute(path)) ?? join(homedir(), ".config");
  return join(folder, "issue-scan", "logins.json");
}

export async function storedToken(path: string, host: string): Promise<string | undefined> {
  return (await readLogins(path)).hosts[host]?.token;
}

export async function storeToken(path: string, host: string, token: string): Promise<void> {
  const logins = await readLogins(path);
  await writeLogins(path, { ...logins, hosts: { ...logins.hosts, [host]: { token } } });
}

/** Returns whether there was one. */
export async function forgetToken(path: string, host: string): Promise<boolean> {
  const logins = await readLogins(path);
  if (!Object.hasOwn(logins.hosts, host)) return false;
  const others = Object.entries(logins.hosts).filter(([name]) => name !== host);
  await writeLogins(path, { ...logins, hosts: Object.fromEntries(others) });
  return true;
}

async function readLogins(path: string): Promise<Logins> {
  const text = await readFile(path, "utf8").catch((error: unknown) => {
    if (isNotThere(error)) return undefined;
    throw new UserError(`cannot read ${path}: ${codeOf(error) ?? messageOf(error)}.\nCheck its owner and permissions.`);
  });
  if (text === undefined) return { version: VERSION, hosts: {} };
  const data = parseQuietly(text);
  if (v.is(LoginsFile, data) && !Array.isArray(data.hosts)) return data;
  if (v.is(v.object({ version: v.pipe(v.number(), v.gtValue(VERSION)) }), data)) {
    throw new UserError(`${path} was written by a newer issue-scan.\nUpgrade, or set GH_TOKEN instead.`);
  }
  throw new UserError(`${path} is damaged.\nRepair it, or delete it and run \`issue-scan auth login\` again.`);
}

/** The parser's own message would quote the file, tokens and all. */
function parseQuietly(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ""));
  } catch {
    return undefined;
  }
}

async function writeLogins(path: string, logins: Logins): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const temporary = `${target}.${randomUUID()}.tmp`;
  try {
    await mkdir(dirname(target), { recursive: true, mode: 0o700 });
    await writeFile(temporary, `${JSON.stringify(logins, null, 2)}\n`, { mode: 0o600, flag: "wx", flush: true });
    retryWhileLocked(() => renameSync(temporary, target));
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => undefined);
    throw new UserError(
      `cannot write ${path}: ${codeOf(error) ?? messageOf(error)}.\nSet XDG_CONFIG_HOME to a folder that you can write to.`,
    );
  }
}
