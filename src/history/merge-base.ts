import { UserError } from "../errors.js";
import { type GitContext, tryGit } from "../git/run.js";
import { commitOf, requireCheckout, shallowCommits } from "./checkout.js";

/** The history that `--since` needs is not in this clone, and a fetch may bring it. */
export class MissingBaseError extends UserError {
  override readonly name = "MissingBaseError";

  constructor(
    /** The ref itself, or the commits between it and `HEAD`. */
    readonly missing: "ref" | "history",
    message: string,
  ) {
    super(message);
  }
}

/** The commit at which `HEAD` branched from `ref`. */
export async function mergeBaseWith(ref: string, context: GitContext): Promise<string> {
  if (ref === "" || ref.startsWith("-")) {
    throw new UserError(
      `--since needs a branch, a tag or a commit, and got "${ref}".\nFor example: --since origin/main`,
    );
  }
  await requireCheckout(context, "--since");
  const commit = await commitOf(context, ref);
  const base = commit && (await tryGit(context, ["merge-base", commit, "HEAD"]));
  if (base) return base;

  const shallow = (await shallowCommits(context)).size > 0;
  if (commit === undefined) {
    const advice = await howToFetch(ref, shallow, context);
    throw new MissingBaseError("ref", `--since: this ${shallow ? "shallow " : ""}clone has no "${ref}".\n${advice}`);
  }
  if (!shallow) throw new UserError(`--since: "${ref}" shares no history with HEAD.\nName another ref.`);
  throw new MissingBaseError(
    "history",
    `--since: this shallow clone ends before the merge base with "${ref}".\n${UNSHALLOW}`,
  );
}

export const UNSHALLOW = "Run git fetch --unshallow, or give actions/checkout fetch-depth: 0.";

async function howToFetch(ref: string, shallow: boolean, context: GitContext): Promise<string> {
  const name = ref.replace(/[~^].*/s, "");
  const fetch = `git fetch ${shallow ? "--unshallow " : ""}`;
  if (/^[\da-f]{40,}$/.test(name)) return `Fetch it: ${fetch}origin ${name}`;
  if (/^(?:HEAD|@|[\da-f]{7,})$/.test(name)) return shallow ? UNSHALLOW : "Check the name, or run git fetch.";

  const remotes = (await tryGit(context, ["remote"]))?.split("\n") ?? [];
  const remote = remotes.find((candidate) => name.startsWith(`${candidate}/`));
  if (remote === undefined) {
    if (await commitOf(context, `origin/${ref}`)) return `To use the branch that was fetched, write origin/${ref}.`;
    return `Check the name, or fetch it: ${fetch}origin ${name}:${name}`;
  }
  return `Check the name, or fetch it: ${fetch}${remote} ${name.slice(remote.length + 1)}:refs/remotes/${name}`;
}
