import { resolve } from "node:path";
import { UserError } from "../errors.js";
import { readOptionalText } from "../files/paths.js";
import { git, type GitContext, runGit, splitAtNul, tryGit } from "../git/run.js";
import { NEWLINE } from "../lexer/bytes.js";

/** Fails unless git can work here. `need` names what history is wanted for. */
export async function requireCheckout(context: GitContext, need: string): Promise<void> {
  const { ok, status, stderr } = await runGit(context, ["rev-parse", "--show-toplevel"]);
  if (ok) return;
  if (status === null) {
    throw new UserError(
      `${need} needs git, which could not be started.\nInstall it on your PATH, outside the checkout.`,
    );
  }
  throw new UserError(
    `${need} needs a git repository: ${complaintOf(stderr)}\nRun it in a checkout that git can read.`,
  );
}

/** The line in which git says why it failed. */
export function complaintOf(stderr: string): string {
  return /^(?:fatal|error): (.*)/m.exec(stderr)?.[1] ?? stderr.trim();
}

/** The id of the commit that a ref names, if there is one. */
export async function commitOf(context: GitContext, ref: string): Promise<string | undefined> {
  // Two steps, as a suffix would become part of the text in a ref such as `:/text`.
  const verify = (name: string): Promise<string | undefined> =>
    tryGit(context, ["rev-parse", "--verify", "--quiet", "--end-of-options", name]);
  const object = await verify(ref);
  return object === undefined || object.startsWith("^") ? undefined : verify(`${object}^{commit}`);
}

/** The commits whose parents a shallow clone left out. Empty in a full clone. */
export async function shallowCommits(context: GitContext): Promise<Set<string>> {
  const file = await tryGit(context, ["rev-parse", "--git-path", "shallow"]);
  return new Set(file === undefined ? [] : readOptionalText(resolve(context.cwd, file))?.match(/\w+/g));
}

/** The files in git's index. */
export async function trackedFiles(context: GitContext): Promise<Set<string>> {
  return new Set(splitAtNul(await git(context, ["ls-files", "-z", "--cached"])));
}

/** Reads blobs with one process, and returns them by id. */
export async function readBlobs(context: GitContext, ids: readonly string[]): Promise<Map<string, Buffer>> {
  const blobs = new Map<string, Buffer>();
  if (ids.length === 0) return blobs;
  const output = await git(context, ["cat-file", "--batch"], `${[...new Set(ids)].join("\n")}\n`);
  for (let offset = 0; offset < output.length;) {
    const start = output.indexOf(NEWLINE, offset) + 1;
    const [id = "", , size] = output.toString("latin1", offset, start - 1).split(" ");
    if (size === undefined) throw new UserError(`git lacks the object ${id}.\nRun git fetch, then try again.`);
    blobs.set(id, output.subarray(start, start + Number(size)));
    offset = start + Number(size) + 1;
  }
  return blobs;
}
