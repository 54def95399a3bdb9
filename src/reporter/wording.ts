import type { Issue } from "../trackers/tracker.js";

/** So many issues are named in a note. */
const NAMED = 20;

/** `#1, #2 and 3 more`. */
export function listIssues(issues: readonly Pick<Issue, "number">[]): string {
  const names = issues.slice(0, NAMED).map(({ number }) => `#${number}`);
  return names.join(", ") + (issues.length > NAMED ? ` and ${issues.length - NAMED} more` : "");
}
