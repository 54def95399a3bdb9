import { groupBy } from "../../groups.js";
import type { MarkedIssue } from "../../trackers/marker.js";

/**
 * Maps each issue that repeats an earlier one to that one: both were filed for the very same comment, the later by a
 * run that had not seen the earlier. Two TODOs with one text never meet this test. `issues` are oldest first.
 */
export function findRepeats(issues: readonly MarkedIssue[]): Map<MarkedIssue, MarkedIssue> {
  const repeats = new Map<MarkedIssue, MarkedIssue>();
  for (const group of groupBy(issues, ({ marker }) => `${marker.repository} ${marker.origin}`).values()) {
    for (const later of group) {
      const original = group.find(
        ({ number, state }) => state === "open" && number > later.marker.after && number < later.number,
      );
      if (original) repeats.set(later, repeats.get(original) ?? original);
    }
  }
  return repeats;
}
