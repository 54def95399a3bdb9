// A pull request or a merge queue: say what it does to the TODOs, and file nothing.
import type { Todo } from "../comments/todo.js";
import type { Config } from "../config/schema.js";
import { UserError } from "../errors.js";
import { trackedFiles } from "../history/checkout.js";
import { today } from "../text/dates.js";
import { plural } from "../text/plural.js";
import { pathFromRoot } from "../output/findings/finding.js";
import type { Site } from "../output/links.js";
import { check, type CheckOptions, type CheckOutcome } from "../reporter/check.js";
import { changesSince } from "../history/since.js";
import { keepComment } from "./comment.js";
import type { WorkTree } from "./git/work-tree.js";
import type { Job } from "./job.js";
import { linesIn } from "./lines.js";
import type { Result, Review } from "./result.js";
import type { ReviewTarget } from "./runner.js";
import { scanTree, type ScannedTree } from "./scan-tree.js";

/** How many more generations to fetch, in turn, until a shallow clone has the merge base. */
const DEEPENINGS = [1, 100, 1000, Infinity];

export async function review(job: Job, target: ReviewTarget, result: Result): Promise<void> {
  const { commit, base } = await findRange(job, target);
  // A fork has no say in the config, which names the repository that our token reads.
  const config = await job.configAt(target.isFromFork ? base : commit);
  await job.inWorkTree(async (tree) => {
    await tree.moveTo(commit);
    const scanned = await scanTree(job, tree, config, target.isFromFork ? base : undefined);
    const { todos, warnings, files, settings } = scanned.scan;
    result.todoCount = todos.length;
    result.warnings = warnings;
    if (files.unreadable > 0) result.errors.push("some files could not be read. The warnings say which.");

    const { added, removed, base: before } = await changesSince(base, todos, { paths: [], settings }, tree.env);
    const since = job.inputs.check === "all" ? undefined : { ref: base, todos, env: tree.env };
    const toCheck = since ? added : todos;
    const place = await linesIn(target.head, added, tree);
    const sites = await sitesOf(job, tree, before, target.head, removed);
    const found: Review = { added: added.map(place), removed, problems: [], ...sites };
    result.review = found;

    if (job.inputs.check !== "none") {
      const {
        problems,
        warnings: advice,
        notes,
        leftInBaseline,
      } = await checkTodos({ todos: toCheck, since }, job, config, scanned);
      // An old TODO can come due too, and its file need not be among those of the new ones.
      const placeOf = await linesIn(
        target.head,
        problems.map((problem) => problem.place),
        tree,
      );
      found.problems = problems.map((problem) => ({ ...problem, place: placeOf(problem.place) }));
      for (const { place, message } of advice) result.warnings.push({ path: place.path, line: place.line, message });
      result.notes.push(...notes);
      if (leftInBaseline > 0) result.notes.push(`Passed over ${plural(leftInBaseline, "old TODO")} in the baseline.`);
    }
    if (job.inputs.comment && !job.inputs.dryRun) await keepComment(job, config, target, found, result);
  });
}

/** The commit to read, and the one to compare it with. The clone is given the history that joins them. */
async function findRange({ clone, runner }: Job, target: ReviewTarget): Promise<{ commit: string; base: string }> {
  const [first, second] = runner.eventName === "pull_request" ? (await clone.describe(runner.sha)).parents : [];
  // The trial merge holds all that the base branch has gained, which the event's own base may not.
  const isTrialMerge = first !== undefined && second === target.head;
  const [commit, base] = isTrialMerge ? [runner.sha, first] : [target.head, target.base];
  for (const needed of [commit, base, target.head]) await clone.fetchCommit(needed);
  for (const generations of [0, ...DEEPENINGS]) {
    if (generations > 0) await clone.deepen([commit, base], generations);
    if (await clone.mergeBase(commit, base)) return { commit, base };
  }
  throw new UserError("the pull request shares no history with its base branch.\nRebase it onto that branch.");
}

async function checkTodos(
  { todos, since }: Pick<CheckOptions, "todos" | "since">,
  job: Job,
  config: Config,
  scanned: ScannedTree,
): Promise<CheckOutcome> {
  const requireIssue = job.inputs.requireIssue ?? config.requireIssue ?? false;
  const baselined = requireIssue ? await scanned.findBaselined({ asked: todos }) : undefined;
  const { settings } = scanned.scan;
  return check({ todos, since, settings, config, requireIssue, baselined, today: today() }, () => job.issues(config));
}

async function sitesOf(
  { runner }: Job,
  { cwd, root, env }: WorkTree,
  base: string,
  head: string,
  removed: readonly Todo[],
): Promise<Record<"before" | "after", Site>> {
  const site = { cwd, root, webUrl: runner.serverUrl, repository: runner.repository };
  return {
    before: { ...site, commit: base, tracked: new Set(removed.map(({ path }) => pathFromRoot(path, site))) },
    after: { ...site, commit: head, tracked: await trackedFiles({ cwd: root, env }) },
  };
}
