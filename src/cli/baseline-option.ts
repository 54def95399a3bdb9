import { type BaselineLookup, type BaselineQuery, matchBaseline, type Update } from "../baseline/baseline.js";
import { readBaseline } from "../baseline/file.js";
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
  query: BaselineQuery,
  { paths, config }: Code,
  scan: Scan,
  { includeBaseline }: BaselineFlags,
  { env }: Context,
): Promise<BaselineLookup | undefined> {
  const recorded = includeBaseline ? undefined : readBaseline(scan.settings.root);
  return recorded && matchBaseline(recorded, query, { scan, paths, config, env });
}

export function describeUpdate({ total, added, removed }: Update): string {
  return `Recorded ${plural(total, "TODO")} in ${BASELINE_FILE}: ${added} added, ${removed} removed.`;
}
