import { hasOwnIssue, type Warning } from "../../comments/todo.js";
import { groupBy } from "../../groups.js";
import type { MarkedIssue } from "../../trackers/marker.js";
import type { Issue } from "../../trackers/tracker.js";
import { commonLabel } from "../issue/attributes.js";
import { hasOurTitle, type Staleness, wasSeenOn, whyStale } from "../issue/draft.js";
import { hasSameWords, sharesOneSide } from "../likeness.js";
import type { ReportOptions } from "../options.js";
import type { Facts } from "../read/facts.js";
import { goesByMarker, hasOnlyRelated, isToBeFiled, type RepoTodo } from "../repo-todo.js";
import { listIssues } from "../wording.js";
import { findRepeats } from "./duplicates.js";
import { findGone, findOldTodos } from "./gone.js";
import { matchByMarker, type Matches } from "./match.js";
import { isClaimed, mayBeReworded, ownerOf, type Referrer, referrersByNumber } from "./owners.js";
import { toReopen } from "./reopen.js";
import { notesOnUntrusted, ofFormerFilers } from "./untrusted.js";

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
  /** What is left undone for one TODO, or needs a person's eye, and why. */
  warnings: Warning[];
  /** The same for issues. */
  notes: string[];
  /** How many TODOs are not filed because they name a related issue. */
  leftAsRelated: number;
  /** How many are not filed because they are old. */
  leftInBaseline: number;
}

type PlanOptions = Pick<ReportOptions, "config" | "mayWrite" | "reopen" | "includeRelated" | "baselined">;

/** Decides what a run does. It does no I/O, and a dry run prints its result. */
export function planReport(facts: Facts, options: PlanOptions): Plan {
  return new Planner(facts, options).plan();
}

class Planner {
  private readonly result: Plan = { actions: [], warnings: [], notes: [], leftAsRelated: 0, leftInBaseline: 0 };
  /** Every TODO in the repository. */
  private readonly everywhere: RepoTodo[];
  private readonly referrers: Map<number, Referrer[]>;
  private readonly repeats: Map<MarkedIssue, MarkedIssue>;
  /** Our issues that no comment refers to, and that repeat no other. */
  private readonly free: MarkedIssue[];
  private readonly matches: Matches;
  /** The issues that a former colleague filed for TODOs that have no other. */
  private readonly untrustedMatches: Map<RepoTodo, MarkedIssue>;
  private readonly owned: Map<RepoTodo | undefined, MarkedIssue[]>;
  private readonly withOwner: Set<MarkedIssue>;

  constructor(
    private readonly facts: Facts,
    private readonly options: PlanOptions,
  ) {
    const { target, todos, tree, ours, untrusted } = facts;
    this.everywhere = withOwnObjects(tree.todos, todos);
    this.referrers = referrersByNumber(this.everywhere, target);
    this.owned = groupBy(ours, (issue) => ownerOf(issue, this.referrers.get(issue.number) ?? [], facts));
    this.withOwner = new Set([...this.owned].flatMap(([item, issues]) => (item ? issues : [])));
    this.repeats = findRepeats(ours);
    this.free = this.unclaimed(ours).filter((issue) => !this.repeats.has(issue));
    const untracked = this.everywhere.filter((item) => this.lacksNumber(item));
    this.matches = matchByMarker(untracked, this.free, facts);
    this.untrustedMatches = matchByMarker(
      untracked.filter((item) => !this.matches.sure.has(item)),
      this.unclaimed(ofFormerFilers(untrusted, commonLabel(options.config))),
      facts,
    ).sure;
  }

  plan(): Plan {
    this.closeDuplicates();
    const reopened = toReopen(this.facts, (item) => this.issuesOf(item), this.options.reopen);
    for (const item of this.facts.todos) {
      if (this.lacksNumber(item)) this.track(item, reopened.get(item) ?? []);
      this.keepCurrent(item, reopened.get(item) ?? []);
    }
    this.warnOfCopies();
    this.closeGone();
    this.result.notes.push(...notesOnUntrusted(this.facts.untrusted));
    return this.result;
  }

  /** A comment in other words has no claim to an open issue whose own TODO still stands in its place. */
  private unclaimed(issues: readonly MarkedIssue[]): MarkedIssue[] {
    const untracked = groupBy(this.everywhere.filter(goesByMarker), ({ path }) => path);
    const isInPlace = ({ state, marker }: MarkedIssue): boolean =>
      state === "open" &&
      untracked.get(marker.path)?.some((item) => hasSameWords(marker, item) && sharesOneSide(marker, item)) === true;
    const isReferredTo = (issue: MarkedIssue): boolean =>
      isClaimed(issue, this.referrers) || this.facts.tree.claimed.has(issue.number);
    return issues.filter((issue) => !this.withOwner.has(issue) && (!isReferredTo(issue) || isInPlace(issue)));
  }

  private lacksNumber(item: RepoTodo): boolean {
    return goesByMarker(item) && !this.owned.has(item);
  }

  private issuesOf(item: RepoTodo): MarkedIssue[] {
    const match = this.matches.sure.get(item);
    return match ? [match] : (this.owned.get(item) ?? []);
  }

  private track(item: RepoTodo, reopened: readonly Issue[]): void {
    const [issue, undecided, untrusted] = [this.matches.sure, this.matches.undecided, this.untrustedMatches].map(
      (map) => map.get(item),
    );
    if (issue) {
      if (!this.options.mayWrite(item.path) || hasOwnIssue(item.todo)) return;
      this.result.actions.push({ kind: "link", item, issue });
      if (issue.state === "closed" && reopened.length === 0) this.warn(item, whyLinkedToClosed(issue));
    } else if (!isToBeFiled(item, this.options.includeRelated)) {
      if (hasOnlyRelated(item)) this.result.leftAsRelated++;
    } else if (this.options.baselined?.(item.todo)) {
      this.result.leftInBaseline++;
    } else if (undecided) {
      this.warn(item, whyUndecided(item, undecided, this.facts));
    } else if (untrusted) {
      this.warn(
        item,
        `not filed: ${untrusted.author?.login ?? ""} seems to have filed it as #${untrusted.number}. If so, write that number into the TODO`,
      );
    } else this.result.actions.push({ kind: "create", item });
  }

  private keepCurrent(item: RepoTodo, reopened: readonly Issue[]): void {
    const { source, branch, hasTip } = this.facts;
    for (const issue of reopened) this.result.actions.push({ kind: "reopen", item, issue });
    for (const issue of this.issuesOf(item)) {
      const isOpen = issue.state === "open" || reopened.some(({ number }) => number === issue.number);
      const why = isOpen ? whyStale(issue, item, { config: this.options.config, source }) : undefined;
      if (!why) continue;
      // An older branch would put back words that have been changed since.
      if (hasTip === false && wasSeenOn(issue.marker, source, branch)) {
        this.warn(
          item,
          `#${issue.number} was not updated: it follows ${branch}, whose last commit this checkout lacks. Merge ${branch} in, and run again`,
        );
      } else this.result.actions.push({ kind: "update", item, issue, why });
    }
  }

  /** While the issue's own TODO is there, others may refer to the issue in any words. */
  private warnOfCopies(): void {
    const asked = new Set(this.facts.todos);
    const matched = new Set(this.matches.sure.values());
    const ownerless = this.owned.get(undefined)?.filter((issue) => issue.state === "open" && !matched.has(issue));
    for (const { number, marker } of ownerless ?? []) {
      const copies = (this.referrers.get(number) ?? []).filter(mayBeReworded);
      for (const { item } of copies.filter(({ item, isLink }) => asked.has(item) && !isLink)) {
        const advice = "To give this one an issue of its own, take the number out";
        this.warn(
          item,
          `#${number} was not updated: it was filed for another TODO ("${marker.text}" in ${marker.path}). ${advice}`,
        );
      }
    }
  }

  /** One that a person has given another title is no longer a mere copy. */
  private closeDuplicates(): void {
    if (this.facts.tree.unread.size > 0) return;
    for (const issue of this.unclaimed(this.facts.ours).filter(isOpenAndNeverClosed).filter(hasOurTitle)) {
      const original = this.repeats.get(issue);
      if (original) this.result.actions.push({ kind: "close-duplicate", issue, original });
    }
  }

  private closeGone(): void {
    const { closeAt } = this.facts;
    if (!closeAt) return;
    const matches = new Map([...this.matches.sure, ...this.matches.undecided]);
    const unmatched = this.everywhere.filter((item) => this.lacksNumber(item) && !this.matches.sure.has(item));
    const oldTodoOf = findOldTodos(unmatched, this.options.baselined);
    const context = { ...this.facts, everywhere: this.everywhere, matches, oldTodoOf };
    const gone = findGone(this.free.filter(isOpenAndNeverClosed), closeAt.branch, context);
    for (const [doubt, group] of groupBy(gone, ({ doubt }) => doubt)) {
      const issues = group.map(({ issue }) => issue);
      if (doubt !== undefined)
        this.result.notes.push(`Did not close ${listIssues(issues)}: ${doubt}. Close by hand what is done.`);
      else for (const issue of issues) this.result.actions.push({ kind: "close", issue, ...closeAt });
    }
  }

  private warn({ todo: { path, line } }: RepoTodo, message: string): void {
    this.result.warnings.push({ path, line, message });
  }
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

/** What a person reopens after we closed it, we do not close again. */
function isOpenAndNeverClosed({ state, marker }: MarkedIssue): boolean {
  return state === "open" && marker.closedAs === undefined;
}

function whyLinkedToClosed({ marker, url }: MarkedIssue): string {
  return marker.closedAs === "gone"
    ? `its issue is closed, because the TODO is gone from another branch. The work may be missing from this one: see ${url}`
    : `its issue is closed, so purge will remove it. If work is left, reopen ${url}`;
}

function whyUndecided(item: RepoTodo, { number, state }: MarkedIssue, { wordHistories }: Facts): string {
  const isShallow = wordHistories.get(item)?.get(number)?.isShallow === true;
  const cure = isShallow
    ? "Run git fetch --unshallow"
    : `If it is, write ${item.todo.tag}(#${number}); if not, reword it`;
  return `not filed: it may be the TODO of the ${state} issue #${number}, and git's history here cannot tell. ${cure}`;
}
