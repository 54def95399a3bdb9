// `write-back: commit`
import type { Pass, PassContext } from "../pass.js";
import { updateBranch, rejectionError, TITLE } from "./update-branch.js";

/** Commits to the branch, and returns the commit. Undefined if the branch has moved. */
export async function pushEdits({ files }: Pass, context: PassContext): Promise<string | undefined> {
  const target = { branch: context.branch, from: context.tip };
  const update = await updateBranch(await context.tree.commit(files, `${TITLE}\n`), target, context);
  if ("commit" in update) return update.commit;
  if (update.hasMoved) return undefined;
  throw rejectionError(update.rejection, target, context);
}
