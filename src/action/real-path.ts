import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, join } from "node:path";

/** An absolute path without links, as far as it exists. A sparse checkout may lack the rest. */
export function withoutLinks(path: string): string {
  if (existsSync(path)) return realpathSync.native(path);
  return path === dirname(path) ? path : join(withoutLinks(dirname(path)), basename(path));
}
