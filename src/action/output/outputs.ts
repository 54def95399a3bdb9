import type { Step } from "../../reporter/outcome.js";
import type { Result } from "../result.js";

/** The lines for GITHUB_OUTPUT. They hold numbers and a commit's id, never anyone's text. */
export function outputsOf({ todoCount, dryRun, steps, commit, pullRequest, review }: Result): string {
  const issuesOf = (action: Step["action"]): (number | null)[] =>
    dryRun ? [] : steps.filter((step) => step.action === action).map(({ issue }) => issue);
  const [created, closed] = [issuesOf("create"), issuesOf("close")];
  const outputs = {
    "todo-count": todoCount ?? 0,
    "created-count": created.length,
    "created-issues": JSON.stringify(created),
    "closed-count": closed.length,
    "closed-issues": JSON.stringify(closed),
    "purged-count": issuesOf("purge").length,
    commit: commit ?? "",
    "pull-request": pullRequest?.number ?? "",
    "added-count": review?.added.length ?? 0,
    "removed-count": review?.removed.length ?? 0,
    "problem-count": review?.problems.length ?? 0,
  };
  return Object.entries(outputs)
    .map(([name, value]) => `${name}=${value}\n`)
    .join("");
}
