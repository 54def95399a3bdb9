import type { MarkedIssue } from "../../trackers/marker.js";
import type { IssueIndex } from "../../trackers/tracker.js";

/** The loaded issues that are `wanted` and whose marker counts, oldest first. Trust costs a request for each author. */
export async function ourIssues(index: IssueIndex, wanted: (issue: MarkedIssue) => boolean): Promise<MarkedIssue[]> {
  const trusted: MarkedIssue[] = [];
  for (const issue of index.marked.values()) {
    if (wanted(issue) && (await index.trusts(issue))) trusted.push(issue);
  }
  return trusted.sort((a, b) => a.number - b.number);
}
