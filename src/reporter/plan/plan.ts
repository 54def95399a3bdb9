import { groupBy } from "../../groups.js";
import { isDuplicate, type MarkedIssue } from "../../trackers/marker.js";
import type { Issue } from "../../trackers/tracker.js";
import { type DraftContext, hasOurTitle, type Staleness, whyStale } from "../issue/draft.js";
import type { ReportOptions } from "../options.js";
import type { Facts } from "../read/facts.js";
import type { TreeScan } from "../read/tree.js";
import { needsIssue, type RepoTodo } from "../repo-todo.js";
import { findRepeats } from "./duplicates.js";
import { findGone } from "./gone.js";
import { matchByMarker } from "./match.js";
import { ownerOf, referrersByNumber } from "./owners.js";

export type Action =
  | { kind: "create"; item: RepoTodo }
  /** The issue exists, and its number goes into the comment. */
  | { kind: "link"; item: RepoTodo; issue: Issue }
  | { kind: "update"; item: RepoTodo; issue: MarkedIssue; why: Staleness }
  | { kind: "reopen"; item: RepoTodo; issue: Issue }
  | { kind: "close"; issue: MarkedIssue; branch: string; commit: string }
  | { kind: "close-duplicate"; issue: Issue; original: Issue };

export interface Plan {
  actions: Action[];
  /** Issues whose TODO seems to be gone, but that stay open, and why. */
  keptOpen: { issue: MarkedIssue; reason: string }[];
}

type PlanOptions = Pick<ReportOptions, "config" | "mayWrite" | "reopen">;

/** Decides what a run does. It does no I/O, and a dry run prints its result. */
export function planReport(facts: Facts, options: PlanOptions): Plan {
  const { target, source, closeAt, todos, tree, histories, ours } = facts;
  const everywhere = withOwnObjects(tree.todos, todos);
  const referrers = referrersByNumber(everywhere, target);
  const unclaimed = ours.filter(({ number }) => !referrers.has(number) && !tree.claimed.has(number));
  const repeats = findRepeats(ours);
  const free = unclaimed.filter((issue) => !repeats.has(issue));
  const matches = matchByMarker(everywhere.filter(needsIssue), free, { ...tree, histories, source });

  const owned = groupBy(ours, (issue) => ownerOf(issue, referrers.get(issue.number) ?? []));
  const reopened = options.reopen ? toReopen(facts, matches) : new Map<RepoTodo, Issue[]>();
  const context = { config: options.config, source };
  const upkeep = todos.flatMap((item) => {
    const match = matches.get(item);
    const issues = match ? [match] : (owned.get(item) ?? []);
    return [...track(item, match, options), ...keepCurrent(item, issues, reopened.get(item) ?? [], context)];
  });

  const evidence = { everywhere, matches, todos, tree, source };
  const judged = closeAt ? findGone(free.filter(isOpenAndNeverClosed), closeAt.branch, evidence) : [];
  const closing = judged.flatMap(({ issue, doubt }): Action[] =>
    closeAt && doubt === undefined ? [{ kind: "close", issue, ...closeAt }] : [],
  );
  return {
    actions: [...closeDuplicates(unclaimed, repeats, tree), ...upkeep, ...closing],
    keptOpen: judged.flatMap(({ issue, doubt }) => (doubt === undefined ? [] : [{ issue, reason: doubt }])),
  };
}

/**
 * The repository's TODOs, with the run's own objects for those that it was asked about. Their files come first, so that a
 * TODO in code that is never reported does not win a tie for an issue.
 */
function withOwnObjects(everywhere: readonly RepoTodo[], asked: readonly RepoTodo[]): RepoTodo[] {
  const placeOf = ({ path, todo }: RepoTodo): string => `${todo.line}:${todo.column}:${path}`;
  const paths = new Set(asked.map(({ path }) => path));
  const items = new Map([...everywhere, ...asked].map((item) => [placeOf(item), item]));
  return [...items.values()].sort((a, b) => Number(paths.has(b.path)) - Number(paths.has(a.path)));
}

function track(item: RepoTodo, match: MarkedIssue | undefined, { mayWrite }: PlanOptions): Action[] {
  if (match) return mayWrite(item.path) ? [{ kind: "link", item, issue: match }] : [];
  return needsIssue(item) ? [{ kind: "create", item }] : [];
}

function keepCurrent(item: RepoTodo, owned: MarkedIssue[], reopened: Issue[], context: DraftContext): Action[] {
  const updates = owned.flatMap((issue): Action[] => {
    const isOpen = issue.state === "open" || reopened.some(({ number }) => number === issue.number);
    const why = isOpen ? whyStale(issue, item, context) : undefined;
    return why ? [{ kind: "update", item, issue, why }] : [];
  });
  return [...reopened.map((issue): Action => ({ kind: "reopen", item, issue })), ...updates];
}

/** Each closed issue once, under the first TODO that is surely its own. */
function toReopen(facts: Facts, matches: ReadonlyMap<RepoTodo, MarkedIssue>): Map<RepoTodo, Issue[]> {
  const marked = new Set(facts.ours.map(({ number }) => number));
  const asked = new Set<number>();
  const closedOf = (item: RepoTodo): Issue[] => {
    const sure = facts.target.referencesOf(item.todo).filter(({ number, loose }) => !loose || marked.has(number));
    const match = matches.get(item);
    return (match ? [match] : sure.flatMap(({ number }) => facts.issueOf(number) ?? [])).filter((issue) => {
      const isDue = issue.state === "closed" && !isDuplicate(issue) && !asked.has(issue.number);
      asked.add(issue.number);
      return isDue;
    });
  };
  return new Map(facts.todos.map((item) => [item, closedOf(item)]));
}

/** What a person reopens after we closed it, we do not close again. */
function isOpenAndNeverClosed({ state, marker }: MarkedIssue): boolean {
  return state === "open" && marker.closedAs === undefined;
}

/** One that a person has given another title is no longer a mere copy. */
function closeDuplicates(
  unclaimed: readonly MarkedIssue[],
  repeats: ReadonlyMap<MarkedIssue, MarkedIssue>,
  { unread }: TreeScan,
): Action[] {
  return unclaimed.flatMap((issue): Action[] => {
    const original = repeats.get(issue);
    const isUntouched = isOpenAndNeverClosed(issue) && hasOurTitle(issue);
    return original && isUntouched && unread.size === 0 ? [{ kind: "close-duplicate", issue, original }] : [];
  });
}
