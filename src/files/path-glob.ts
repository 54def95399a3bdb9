// A glob that stands for paths on the command line.
import { UserError } from "../errors.js";
import { formatCount } from "../text/plural.js";
import { matcherOf, requireGlob, wildcardsIn } from "./glob.js";
import { fastGlob } from "./lazy.js";
import { IS_WINDOWS } from "./paths.js";

const MAX_EXPANSIONS = 10_000;
/** With more, fast-glob's own matching can take for ever on a long name. */
const MAX_WILDCARDS = 3;

const OPTIONS = {
  dot: true,
  onlyFiles: false,
  followSymbolicLinks: false,
  suppressErrors: true,
  caseSensitiveMatch: !IS_WINDOWS,
};

/** The files and folders that match, and the folders that the search started from. */
export async function searchByGlob(glob: string, cwd: string): Promise<{ matches: string[]; bases: string[] }> {
  requireGlob(glob);
  const options = { ...OPTIONS, cwd };
  const tasks = tasksOf(glob, options);
  const bases = tasks.map(({ base }) => base);
  if (tasks.every(({ positive }) => positive.every((pattern) => wildcardsIn(pattern) <= MAX_WILDCARDS))) {
    return { matches: await fastGlob()(glob, options), bases };
  }
  const patterns = tasks.flatMap(({ positive }) => positive);
  const tests = patterns.map((pattern) => matcherOf(pattern, { flags: IS_WINDOWS ? "is" : "s" }));
  const found = await fastGlob()(patterns.map(loosened), options);
  return { matches: found.filter((path) => tests.some((test) => test(path.replace(/^\.\//, "")))), bases };
}

function tasksOf(glob: string, options: typeof OPTIONS): { base: string; positive: string[] }[] {
  const refusal = new UserError(
    `the braces in ${glob} stand for too many paths: the limit is ${formatCount(MAX_EXPANSIONS)}, and 1,000 for one range.\n` +
      "Use * in place of some of them.",
  );
  if (expansionsOf(glob) > MAX_EXPANSIONS) throw refusal;
  try {
    return fastGlob().generateTasks(glob, options);
  } catch (error) {
    throw error instanceof RangeError ? refusal : error;
  }
}

/** How many patterns the braces stand for, without making them. */
function expansionsOf(glob: string): number {
  const outer: { before: number; current: number }[] = [];
  let group = { before: 0, current: 1 };
  for (const [token, from, to = ""] of glob.matchAll(/\\.|\{([^{}.,]+)\.\.([^{}.,]+)(?:\.\.[^{}]*)?\}|[{},]/g)) {
    if (from !== undefined) {
      group.current *= 1 + Math.abs(Number(to) - Number(from) || to.charCodeAt(0) - from.charCodeAt(0));
    } else if (token === "{") {
      outer.push(group);
      group = { before: 0, current: 1 };
    } else if (token === "," && outer.length > 0) {
      group = { before: group.before + group.current, current: 1 };
    } else if (token === "}" && outer.length > 0) {
      const count = group.before + group.current;
      group = outer.pop() ?? group;
      group.current *= count;
    }
  }
  return [...outer, group].reduce((product, { before, current }) => product * (before + current), 1);
}

/** A cheap pattern that matches all that this one does. */
function loosened(pattern: string): string {
  const names = pattern.split("/");
  const deep = names.findIndex((name) => name.includes("**") || name.includes("("));
  const fixed = names.slice(0, deep < 0 ? undefined : deep).map((name) => (wildcardsIn(name) > 0 ? "*" : name));
  return [...fixed, ...(deep < 0 ? [] : ["**"])].join("/");
}
