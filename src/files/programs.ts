// The one place that starts other programs. Nothing in a checkout may be run, yet Windows looks for a program in the
// current folder first, and PATH may name that folder anywhere. So the search is ours, and the path is absolute.
import { accessSync, constants, statSync } from "node:fs";
import { delimiter, dirname, isAbsolute, join, resolve } from "node:path";
import { env as inherited } from "node:process";
import { childProcess, os } from "./lazy.js";
import { findWorkTree, IS_WINDOWS, isInside, realPathOf } from "./paths.js";

type Variables = Readonly<Record<string, string | undefined>>;

/** A batch file would need a shell. */
const EXTENSIONS = IS_WINDOWS ? [".com", ".exe"] : [""];
const DEFAULT_PATH = IS_WINDOWS ? (inherited.PATH ?? "") : "/usr/bin:/bin";

const SLOW_MS = 1000;

export interface ProgramOptions {
  cwd: string;
  /** By default, those of this process. */
  env?: Variables;
  input?: string | Buffer;
  /** In milliseconds. */
  timeout?: number;
  /** Called once if the program is slow. If it rejects, the program is ended and the run rejects too. */
  whenSlow?: () => Promise<void>;
}

export interface ProgramResult {
  ok: boolean;
  /** Null if the program was not found, could not start, or was killed. */
  status: number | null;
  stdout: Buffer;
  stderr: string;
}

/** Runs a program from PATH, with no shell. Its failure is a result, not an error. */
export function runProgram(name: string, args: readonly string[], options: ProgramOptions): Promise<ProgramResult> {
  const { cwd, env = inherited, input, timeout, whenSlow } = options;
  const isTrusted = outside(checkoutsOf(cwd, env));
  const pathKey = Object.keys(env).find((key) => (IS_WINDOWS ? key.toUpperCase() : key) === "PATH") ?? "PATH";
  const folders = foldersOf(env[pathKey] ?? DEFAULT_PATH).filter(isTrusted);
  const file = folders
    .flatMap((folder) => EXTENSIONS.map((extension) => join(folder, name + extension)))
    .find((path) => isExecutable(path) && isTrusted(path));
  if (file === undefined) {
    const stderr = `${name} is not on PATH, or only inside the checkout, where nothing is run`;
    return Promise.resolve({ ok: false, status: null, stdout: Buffer.alloc(0), stderr });
  }

  // The same goes for the programs that this one starts, such as ssh.
  const variables = {
    ...env,
    [pathKey]: folders.join(delimiter),
    ...(IS_WINDOWS && { NoDefaultCurrentDirectoryInExePath: "1" }),
  };
  const settings = {
    cwd,
    env: variables,
    timeout,
    windowsHide: true,
    maxBuffer: Infinity,
    encoding: "buffer",
  } as const;
  return new Promise((done, fail) => {
    const child = childProcess().execFile(file, args, settings, (error, stdout, stderr) => {
      clearTimeout(timer);
      const code = error ? error.code : 0;
      const status = typeof code === "number" ? code : null;
      done({
        ok: status === 0,
        status,
        stdout,
        stderr: typeof code === "string" ? `${name}: ${code}` : stderr.toString(),
      });
    });
    const giveUp = (error: Error): void => {
      fail(error);
      child.kill();
    };
    const timer = whenSlow && setTimeout(() => void whenSlow().catch(giveUp), SLOW_MS);
    // The program may exit before it has read its input; its status tells the story.
    child.stdin?.on("error", () => undefined).end(input);
  });
}

/** An empty or relative entry stands for the current folder, or for one near it. */
function foldersOf(path: string): string[] {
  const entries = (IS_WINDOWS ? path.replaceAll('"', "") : path).split(delimiter);
  return entries.filter((entry) => isAbsolute(entry));
}

/** The folder that the program runs in, ours and a workflow's, each with the work trees around it. */
function checkoutsOf(cwd: string, env: Variables): string[] {
  const folders = new Set([resolve(cwd), resolve(), resolve(env.GITHUB_WORKSPACE ?? "")]);
  for (const folder of folders) folders.add(findWorkTree(dirname(folder)) ?? folder);
  // The home folder and those above it hold the user's own programs, even if git keeps the dotfiles there.
  const home = homeFolder();
  return [...folders].map(realPathOf).filter((folder) => !isInside(folder, home));
}

/** From the system's records, as a job may set HOME to its workspace. */
function homeFolder(): string {
  try {
    return realPathOf(resolve("/", os().userInfo().homedir));
  } catch {
    return resolve("/");
  }
}

function outside(checkouts: readonly string[]): (path: string) => boolean {
  return (path) => {
    const spellings = [resolve(path), realPathOf(path)];
    return !checkouts.some((checkout) => spellings.some((spelling) => isInside(checkout, spelling)));
  };
}

function isExecutable(path: string): boolean {
  try {
    if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return false;
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}
