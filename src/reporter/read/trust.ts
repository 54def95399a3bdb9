import type { Config } from "../../config/schema.js";
import type { MarkedIssue } from "../../trackers/marker.js";
import { sameName } from "../../trackers/names.js";
import type { Issue, IssueIndex } from "../../trackers/tracker.js";

/** Whether a marker in this issue counts. It may cost a request for each author. */
export async function isTrusted(issue: Issue, index: IssueIndex, { trustedAuthors = [] }: Config): Promise<boolean> {
  const login = issue.author?.login ?? "";
  return trustedAuthors.some((name) => sameName(name.replace(/^@/, ""), login)) || index.trusts(issue);
}

/** The loaded issues that have a marker and are `wanted`, oldest first, by whether the marker counts. */
export async function sortByTrust(
  index: IssueIndex,
  config: Config,
  wanted: (issue: MarkedIssue) => boolean,
): Promise<{ ours: MarkedIssue[]; untrusted: MarkedIssue[] }> {
  const sorted = { ours: [] as MarkedIssue[], untrusted: [] as MarkedIssue[] };
  for (const issue of [...index.marked.values()].filter(wanted).sort((a, b) => a.number - b.number)) {
    sorted[(await isTrusted(issue, index, config)) ? "ours" : "untrusted"].push(issue);
  }
  return sorted;
}
