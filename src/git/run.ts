import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { UserError } from "../errors.js";
import { realPathOf } from "../files/paths.js";
import { type ProgramOptions, type ProgramResult, runProgram } from "../files/programs.js";

/** Git's status when it cannot go on. */
const FATAL = 128;

/** Where git runs, and with what variables. */
export interface GitContext {
  cwd: string;
  env?: Readonly<Record<string, string | undefined>>;
}

/** `ok` is false also when git is not installed. */
export function runGit(
  { cwd, env, whenSlow }: GitContext & Pick<ProgramOptions, "whenSlow">,
  args: readonly string[],
  input?: string | Buffer,
): Promise<ProgramResult> {
  const bare = bareRepositoryAround(realPathOf(resolve(cwd)));
  if (bare === undefined) return runProgram("git", args, { cwd, env, input, whenSlow });
  const stderr = `fatal: ${bare} looks like a bare repository, whose config could name a program to run`;
  return Promise.resolve({ ok: false, status: FATAL, stdout: Buffer.alloc(0), stderr });
}

/**
 * A clone cannot bring a `.git`, but it can bring a folder with the same files, and git obeys that folder's `config`
 * when it is run inside it. Git has a setting against this only since 2.38.
 */
function bareRepositoryAround(folder: string): string | undefined {
  const has = (name: string): boolean => existsSync(join(folder, name));
  if (has(".git")) return undefined;
  if (has("HEAD") && (has("commondir") || (has("objects") && has("refs")))) return folder;
  return folder === dirname(folder) ? undefined : bareRepositoryAround(dirname(folder));
}

/** Git's output without its last line end, or undefined when it fails. */
export async function tryGit(context: GitContext, args: readonly string[]): Promise<string | undefined> {
  const { ok, stdout } = await runGit(context, args);
  return ok ? stdout.toString().replace(/\n$/, "") : undefined;
}

/** Git's output, or an error that quotes git's complaint. */
export async function git(context: GitContext, args: readonly string[], input?: string | Buffer): Promise<Buffer> {
  const { ok, stdout, stderr } = await runGit(context, args, input);
  if (!ok)
    throw new UserError(
      `git ${args[0] ?? ""} failed: ${stderr.trim().split("\n")[0] ?? ""}\nMend what git names, then run again.`,
    );
  return stdout;
}

/** The entries of output that was asked for with `-z`. */
export function splitAtNul(output: Buffer): string[] {
  return output.toString().split("\0").slice(0, -1);
}
