import { groupBy } from "../../groups.js";
import type { Entry } from "../code/entry.js";
import type { Survey } from "../code/survey.js";
import { type Subject, wasSeenOn } from "../issue/draft.js";
import type { MarkedIssue } from "../issue/marker.js";

export interface Evidence {
  /** Every TODO in the repository. */
  entries: readonly Entry[];
  matches: ReadonlyMap<Entry, MarkedIssue>;
  subjects: readonly Subject[];
  survey: Survey;
  source: string;
}

/** An issue whose TODO seems to be gone. It may be closed only if there is no doubt. */
export interface Gone {
  issue: MarkedIssue;
  doubt: string | undefined;
}

/** `issues` are ours and open, and no comment carries their number. */
export function findGone(issues: readonly MarkedIssue[], branch: string, evidence: Evidence): Gone[] {
  const { entries, matches, subjects, survey, source } = evidence;
  const asked = new Set(subjects.map(({ entry }) => entry));
  const heirs = new Map([...matches].map(([entry, issue]) => [issue, entry]));
  const twins = groupBy(entries, ({ fingerprint }) => fingerprint);
  const [unread] = survey.unread;

  const isAccountedFor = (issue: MarkedIssue): boolean => {
    const heir = heirs.get(issue);
    return heir !== undefined && (asked.has(heir) || heir.path === issue.marker.path);
  };
  const doubtAbout = (issue: MarkedIssue): string | undefined => {
    const { number, marker } = issue;
    if (!wasSeenOn(marker, source, branch)) return `no run on ${branch} has seen the TODO there`;
    // A twin's reference may use a name that the repository once had.
    const twin = twins.get(marker.fingerprint)?.find(({ todo }) => todo.references.some((to) => to.number === number));
    const trace = (heirs.get(issue) ?? twin)?.path ?? survey.mentions.get(number);
    if (trace !== undefined) return `${trace} may still refer to it`;
    return unread === undefined ? undefined : `${unread} could not be read, or is not checked out`;
  };
  return issues.filter((issue) => !isAccountedFor(issue)).map((issue) => ({ issue, doubt: doubtAbout(issue) }));
}
