import type { Config } from "../../config/schema.js";
import { groupBy } from "../../groups.js";
import { type Entry, needsIssue } from "../code/entry.js";
import type { Survey } from "../code/survey.js";
import type { Home } from "../home.js";
import { hasOurTitle, type Staleness, type Subject, whyStale } from "../issue/draft.js";
import { isDuplicate, type MarkedIssue } from "../issue/marker.js";
import type { Issue } from "../../trackers/tracker.js";
import { findRepeats } from "./duplicates.js";
import { findGone } from "./gone.js";
import { matchByMarker, type Traces } from "./match.js";
import { ownerOf, referrersByNumber } from "./owners.js";

export type Action =
  | { kind: "create"; subject: Subject }
  /** The issue exists, and its number goes into the comment. */
  | { kind: "link"; subject: Subject; issue: Issue }
  | { kind: "update"; subject: Subject; issue: MarkedIssue; why: Staleness }
  | { kind: "reopen"; subject: Subject; issue: Issue }
  | { kind: "close"; issue: MarkedIssue; branch: string; commit: string }
  | { kind: "close-duplicate"; issue: Issue; original: Issue };

export interface Plan {
  actions: Action[];
  /** Issues whose TODO seems to be gone, but that stay open, and why. */
  spared: { issue: MarkedIssue; reason: string }[];
}

export interface Facts {
  /** The TODOs that the run was asked about, in order. */
  subjects: readonly Subject[];
  /** The whole repository. */
  survey: Survey;
  fates: Traces["fates"];
  /** Issues with a marker and a trusted author, oldest first. */
  ours: readonly MarkedIssue[];
  /** Any issue that has been loaded. */
  issueOf: (number: number) => Issue | undefined;
}

export interface Rules {
  home: Home;
  /** Which repository the code is in, as the marker has it. */
  source: string;
  config: Config;
  /** Takes a path from the repository's root. */
  mayWrite: (path: string) => boolean;
  reopen: boolean;
  /** Given when issues may be closed: the branch that the checkout is the unmodified tip of. */
  closeAt: { branch: string; commit: string } | undefined;
}

/** Decides what a run does. It does no I/O, and a dry run prints its result. */
export function planReport(facts: Facts, rules: Rules): Plan {
  const { subjects, survey, fates, ours } = facts;
  const entries = withScope(survey.entries, subjects);
  const referrers = referrersByNumber(entries, rules.home);
  const unclaimed = ours.filter(({ number }) => !referrers.has(number) && !survey.claimed.has(number));
  const repeats = findRepeats(ours);
  const free = unclaimed.filter((issue) => !repeats.has(issue));
  const matches = matchByMarker(entries.filter(needsIssue), free, { ...survey, fates, source: rules.source });

  const owned = groupBy(ours, (issue) => ownerOf(issue, referrers.get(issue.number) ?? []));
  const reopened = rules.reopen ? toReopen(facts, rules.home, matches) : new Map<Entry, Issue[]>();
  const upkeep = subjects.flatMap((subject) => {
    const match = matches.get(subject.entry);
    const issues = match ? [match] : (owned.get(subject.entry) ?? []);
    return [...track(subject, match, rules), ...keepCurrent(subject, issues, reopened.get(subject.entry) ?? [], rules)];
  });

  const { closeAt, source } = rules;
  const evidence = { entries, matches, subjects, survey, source };
  const judged = closeAt ? findGone(free.filter(isOpenAndNeverClosed), closeAt.branch, evidence) : [];
  const closing = judged.flatMap(({ issue, doubt }): Action[] =>
    closeAt && doubt === undefined ? [{ kind: "close", issue, ...closeAt }] : [],
  );
  return {
    actions: [...closeDuplicates(unclaimed, repeats, survey), ...upkeep, ...closing],
    spared: judged.flatMap(({ issue, doubt }) => (doubt === undefined ? [] : [{ issue, reason: doubt }])),
  };
}

/**
 * The survey's TODOs, with the run's own objects for those that it was asked about. Their files come first, so that a
 * TODO in code that is never reported does not win a tie for an issue.
 */
function withScope(everywhere: readonly Entry[], subjects: readonly Subject[]): Entry[] {
  const placeOf = ({ path, todo }: Entry): string => `${todo.line}:${todo.column}:${path}`;
  const asked = subjects.map(({ entry }) => entry);
  const paths = new Set(asked.map(({ path }) => path));
  const entries = new Map([...everywhere, ...asked].map((entry) => [placeOf(entry), entry]));
  return [...entries.values()].sort((a, b) => Number(paths.has(b.path)) - Number(paths.has(a.path)));
}

function track(subject: Subject, match: MarkedIssue | undefined, { mayWrite }: Rules): Action[] {
  if (match) return mayWrite(subject.entry.path) ? [{ kind: "link", subject, issue: match }] : [];
  return needsIssue(subject.entry) ? [{ kind: "create", subject }] : [];
}

function keepCurrent(subject: Subject, owned: MarkedIssue[], reopened: Issue[], { config }: Rules): Action[] {
  const updates = owned.flatMap((issue): Action[] => {
    const isOpen = issue.state === "open" || reopened.some(({ number }) => number === issue.number);
    const why = isOpen ? whyStale(issue, subject, config) : undefined;
    return why ? [{ kind: "update", subject, issue, why }] : [];
  });
  return [...reopened.map((issue): Action => ({ kind: "reopen", subject, issue })), ...updates];
}

/** Each closed issue once, under the first TODO that is surely its own. */
function toReopen(facts: Facts, home: Home, matches: ReadonlyMap<Entry, MarkedIssue>): Map<Entry, Issue[]> {
  const marked = new Set(facts.ours.map(({ number }) => number));
  const asked = new Set<number>();
  const closedOf = (entry: Entry): Issue[] => {
    const sure = home.referencesOf(entry.todo).filter(({ number, loose }) => !loose || marked.has(number));
    const match = matches.get(entry);
    return (match ? [match] : sure.flatMap(({ number }) => facts.issueOf(number) ?? [])).filter((issue) => {
      const isDue = issue.state === "closed" && !isDuplicate(issue) && !asked.has(issue.number);
      asked.add(issue.number);
      return isDue;
    });
  };
  return new Map(facts.subjects.map(({ entry }) => [entry, closedOf(entry)]));
}

/** What a person reopens after we closed it, we do not close again. */
function isOpenAndNeverClosed({ state, marker }: MarkedIssue): boolean {
  return state === "open" && marker.closedAs === undefined;
}

/** One that a person has given another title is no longer a mere copy. */
function closeDuplicates(
  unclaimed: readonly MarkedIssue[],
  repeats: ReadonlyMap<MarkedIssue, MarkedIssue>,
  { unread }: Survey,
): Action[] {
  return unclaimed.flatMap((issue): Action[] => {
    const original = repeats.get(issue);
    const isUntouched = isOpenAndNeverClosed(issue) && hasOurTitle(issue);
    return original && isUntouched && unread.size === 0 ? [{ kind: "close-duplicate", issue, original }] : [];
  });
}
