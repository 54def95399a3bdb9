import { picomatch } from "./lazy.js";

export type PathTest = (path: string) => boolean;

/**
 * Tests relative paths (with `/`) much as a `.gitignore` line would: a glob without a `/` matches at any depth, and a
 * folder's match takes in all that is below it.
 */
export function globTest(glob: string, ignoreCase = false): PathTest {
  const matches = entryTest(glob, ignoreCase);
  return (path) => {
    for (let end = path.indexOf("/"); end >= 0; end = path.indexOf("/", end + 1)) {
      if (matches(path.slice(0, end))) return true;
    }
    return matches(path);
  };
}

/** The same for one file or folder, whatever matches the folders above it. */
export function entryTest(glob: string, ignoreCase = false): PathTest {
  const trimmed = glob.replace(/\/+$/, "");
  // To git, `a/**` is all that is in `a`, and not `a` itself.
  const pattern = trimmed.replace(/^\.?\//, "").replace(/\/\*\*$/, "/**/*");
  if (pattern === "" || pattern === ".") return () => true;
  const matches = picomatch()(pattern, { dot: true, nonegate: true, flags: ignoreCase ? "is" : "s" });
  return trimmed.includes("/") ? (path) => matches(path) : (path) => matches(path.slice(path.lastIndexOf("/") + 1));
}

/** Looks paths up in a table keyed by glob. The last entry that matches wins. */
export function globLookup(table: Readonly<Record<string, string>>): (path: string) => string | undefined {
  const entries = Object.entries(table).map(([glob, value]) => ({ matches: globTest(glob), value }));
  return (path) => entries.findLast(({ matches }) => matches(path))?.value;
}
