import { UserError } from "../errors.js";
import { childProcess } from "../files/lazy.js";

/** Where git runs, and with what variables. */
export interface GitContext {
  cwd: string;
  env?: Readonly<Record<string, string | undefined>>;
}

export interface GitResult {
  /** False also when git is not installed. */
  ok: boolean;
  status: number | null;
  stdout: Buffer;
  stderr: string;
}

/** Runs git with no shell. Never rejects. */
export function runGit({ cwd, env }: GitContext, args: readonly string[], input?: string | Buffer): Promise<GitResult> {
  return new Promise((resolve) => {
    const child = childProcess().spawn("git", args, { cwd, env, windowsHide: true });
    const stdout: Buffer[] = [];
    const stderr: Buffer[] = [];
    child.stdout.on("data", (chunk: Buffer) => stdout.push(chunk));
    child.stderr.on("data", (chunk: Buffer) => stderr.push(chunk));
    child.on("error", (error) => resolve({ ok: false, status: null, stdout: Buffer.alloc(0), stderr: error.message }));
    child.on("close", (status) => {
      resolve({ ok: status === 0, status, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr).toString() });
    });
    // Git may exit before it has read its input; its status tells the story.
    child.stdin.on("error", () => undefined).end(input);
  });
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
