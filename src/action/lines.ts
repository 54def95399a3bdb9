// GitHub shows annotations on a pull request's own commit, whose lines may not be those of the trial merge.
import type { Todo } from "../comments/todo.js";
import { git, type GitContext, splitAtNul } from "../git/run.js";

const DIFF = ["--literal-pathspecs", "diff-tree", "-r", "--relative"];
const HUNK = /^@@ -(\d+)(?:,(\d+))? \+\d+(?:,(\d+))? @@/gm;

/** Returns a function that gives one of these TODOs, read at `HEAD`, the line that it has in `commit`. */
export async function linesIn(commit: string, todos: readonly Todo[], tree: GitContext): Promise<(todo: Todo) => Todo> {
  const differing = splitAtNul(await git(tree, [...DIFF, "-z", "--name-only", "--diff-filter=M", "HEAD", commit]));
  const wanted = new Set(todos.map(({ path }) => path));
  const patches = new Map<string, string>();
  for (const path of differing.filter((path) => wanted.has(path))) {
    patches.set(path, (await git(tree, [...DIFF, "--unified=0", "HEAD", commit, "--", path])).toString("latin1"));
  }
  return (todo) => ({ ...todo, line: lineAfter(patches.get(todo.path) ?? "", todo.line) });
}

function lineAfter(patch: string, line: number): number {
  let shift = 0;
  for (const [, start, removed = "1", added = "1"] of patch.matchAll(HUNK)) {
    // A hunk that removes nothing names the line above it.
    const isAbove = Number(start) + Math.max(Number(removed), 1) <= line;
    if (isAbove) shift += Number(added) - Number(removed);
  }
  return line + shift;
}
