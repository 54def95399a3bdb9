import { UserError } from "../errors.js";
import { type ProgramOptions, type ProgramResult, runProgram } from "../files/programs.js";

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
  return runProgram("git", args, { cwd, env, input, whenSlow });
}

/** Git's output without its last line end, or undefined when it fails. */
export async function tryGit(context: GitContext, args: readonly string[]): Promise<string | undefined> {
  const { ok, stdout } = await runGit(context, args);
  return ok ? stdout.toString().replace(/\n$/, "") : undefined;
}

/** Git's output, or an error that quotes git's complaint. */
export async function git(context: GitContext, args: readonly string[], input?: string | Buffer): Promise<Buffer> {
  const { ok, stdout, stderr } = await runGit(context, args, input);
  if (!ok) throw new UserError(`git ${args[0] ?? ""} failed: ${stderr.trim().split("\n")[0] ?? ""}`);
  return stdout;
}

/** The entries of output that was asked for with `-z`. */
export function splitAtNul(output: Buffer): string[] {
  return output.toString().split("\0").slice(0, -1);
}
