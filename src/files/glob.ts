import type { PicomatchOptions } from "picomatch";
import { UserError } from "../errors.js";
import { boundedTest } from "../text/pattern-search.js";
import { formatCount } from "../text/plural.js";
import { picomatch } from "./lazy.js";

export const MAX_GLOB_LENGTH = 4096;
const MAX_GROUPS = 100;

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
  const matches = matcherOf(pattern, { flags: ignoreCase ? "is" : "s" });
  return trimmed.includes("/") ? (path) => matches(path) : (path) => matches(path.slice(path.lastIndexOf("/") + 1));
}

/** Looks paths up in a table keyed by glob. The last entry that matches wins. */
export function globLookup(table: Readonly<Record<string, string>>): (path: string) => string | undefined {
  const entries = Object.entries(table).map(([glob, value]) => ({ matches: globTest(glob), value }));
  return (path) => entries.findLast(({ matches }) => matches(path))?.value;
}

/** Every glob is compiled here, so that none can take exponential time. One over the limits matches only itself. */
export function matcherOf(glob: string, own: PicomatchOptions): PathTest {
  if (faultOfGlob(glob) !== undefined) return (path) => path === glob;
  // Without `posix`, `[!a]` is `!` or `a`.
  const pattern = picomatch().makeRe(glob, { dot: true, nonegate: true, posix: true, ...own });
  const matches = boundedTest(pattern, wildcardsIn(glob));
  return (path) => path === glob || (path !== "" && matches(path));
}

/** How many parts of a glob can match in more than one way. */
export function wildcardsIn(glob: string): number {
  const count = (pattern: RegExp): number => glob.match(pattern)?.length ?? 0;
  const repeatsAGroup = /[*+]\(|[)}]\+/.test(glob);
  if (repeatsAGroup || count(/[({]/g) > 2) return Infinity;
  return count(/\*+|[({+]/g);
}

/** A sentence, if the glob is over a limit. */
export function faultOfGlob(glob: string): string | undefined {
  const subject = `the glob ${glob.length > 40 ? `${glob.slice(0, 40)}…` : glob}`;
  if (glob.length > MAX_GLOB_LENGTH) {
    return `${subject} is longer than ${formatCount(MAX_GLOB_LENGTH)} characters. Split it into several.`;
  }
  if (glob.split(/[({]/).length - 1 > MAX_GROUPS) {
    return `${subject} has more than ${MAX_GROUPS} braces or parentheses. Split it into several.`;
  }
  return glob.includes("(?<") ? `${subject} has "(?<", which belongs in a regular expression. Take it out.` : undefined;
}

export function requireGlob(glob: string): void {
  const fault = faultOfGlob(glob);
  if (fault !== undefined) throw new UserError(fault);
}
