import { type BaselineLookup, lookUpIn, type Update } from "../baseline/baseline.js";
import { readBaseline } from "../baseline/file.js";
import type { Todo } from "../comments/todo.js";
import { BASELINE_FILE } from "../config/load.js";
import type { Scan } from "../scan/scan.js";
import { plural } from "../text/plural.js";
import type { Code } from "./code-options.js";
import type { Context } from "./context.js";

export interface BaselineFlags {
  includeBaseline?: boolean;
}

/** Undefined if there is no baseline, or the flags say to pass over it. */
export async function findBaselined(
  asked: readonly Todo[],
  { paths, config }: Code,
  scan: Scan,
  { includeBaseline }: BaselineFlags,
  { env }: Context,
): Promise<BaselineLookup | undefined> {
  const recorded = includeBaseline ? undefined : readBaseline(scan.settings.root);
  return recorded && lookUpIn(recorded, asked, { scan, paths, config, env });
}

export function describeUpdate({ total, added, removed }: Update): string {
  return `Recorded ${plural(total, "TODO")} in ${BASELINE_FILE}: ${added} added, ${removed} removed.`;
}
