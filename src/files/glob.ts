import { picomatch } from "./lazy.js";

export type PathTest = (path: string) => boolean;

/**
 * Tests relative paths (with `/`) much as a `.gitignore` line would: a glob without a `/` matches at any depth, and a
 * folder's match takes in all that is below it.
 */
export function globTest(glob: string, ignoreCase = false): PathTest {
  const trimmed = glob.replace(/\/+$/, "");
  const anchored = trimmed.includes("/");
  const pattern = trimmed.replace(/^\.?\//, "");
  if (pattern === "" || pattern === ".") return () => true;
  const matches = picomatch()(anchored ? [pattern, `${pattern}/**`] : pattern, {
    dot: true,
    nonegate: true,
    flags: ignoreCase ? "is" : "s",
  });
  if (anchored) return (path) => matches(path);
  return (path) => path.split("/").some((name) => matches(name));
}

/** Looks paths up in a table keyed by glob. The last entry that matches wins. */
export function globLookup(table: Readonly<Record<string, string>>): (path: string) => string | undefined {
  const entries = Object.entries(table).map(([glob, value]) => ({ matches: globTest(glob), value }));
  return (path) => entries.findLast(({ matches }) => matches(path))?.value;
}
