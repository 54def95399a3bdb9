// What a command says besides its result and its errors. `--quiet` holds it back.
import type { Context } from "./context.js";

type Speaker = Pick<Context, "stderr" | "heldNotices">;

export function isQuiet({ heldNotices }: Speaker): boolean {
  return heldNotices !== undefined;
}

/** Whole lines, for standard error. */
export function notify({ stderr, heldNotices }: Speaker, lines: string): void {
  if (heldNotices) heldNotices.push(lines);
  else stderr.write(lines);
}

/** For a run that has failed or left work undone: the reason is often in a warning. */
export function releaseNotices({ stderr, heldNotices = [] }: Speaker): void {
  for (const lines of heldNotices.splice(0)) stderr.write(lines);
}
