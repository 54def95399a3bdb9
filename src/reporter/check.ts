import { isOverdue, isTracked, type Todo, trailingLinks } from "../comments/todo.js";
import { groupBy } from "../groups.js";
import type { Finding, Rule } from "../scan/finding.js";
import { daysBetween } from "../text/dates.js";
import { plural } from "../text/plural.js";
import type { Connection } from "../trackers/tracker.js";
import {
  CONDITION_RULES,
  type ConditionOptions,
  findingsOnConditions,
  findingsOnUpstream,
} from "./conditions/findings.js";
import {
  areAllClosed,
  faultOf,
  nameOf,
  notesOnUnreached,
  ReferenceReader,
  type ReferenceStatus,
} from "./read/references.js";
import { namesIssues, tolerateIfOnlyRelated } from "./read/related.js";

const DUE_SOON_DAYS = 14;

const RULES = {
  closed: {
    id: "closed-issue",
    summary: "TODO whose issue is closed",
    help: "Remove the TODO with issue-scan purge. If work is left, do it, or reopen the issue.",
  },
  moved: {
    id: "moved-issue",
    summary: "TODO whose issue was transferred or closed as a duplicate",
    help: "Make the TODO refer to the issue that took its place.",
  },
  missing: {
    id: "missing-issue",
    summary: "TODO whose issue cannot be found",
    help: "Correct the number, or take it out and run issue-scan report to file a new issue.",
  },
  overdue: { id: "overdue", summary: "TODO past its due date", help: "Do the work, or give the TODO a later date." },
  soon: { id: "due-soon", summary: "TODO whose due date is near", help: "Do the work, or give the TODO a later date." },
  untracked: { id: "untracked", summary: "TODO with no issue", help: "File one with issue-scan report." },
  related: {
    id: "related-issue",
    summary: "TODO that names an issue, later in its text, that is no longer open",
    help: "If the TODO is done too, remove it. If not, say what it is waiting for now.",
  },
} as const satisfies Record<string, Rule>;

export const CHECK_RULES: readonly Rule[] = [...Object.values(RULES), ...Object.values(CONDITION_RULES)];

export interface CheckOptions extends ConditionOptions {
  requireIssue: boolean;
  /** `YYYY-MM-DD`. */
  today: string;
}

export interface Problem extends Finding {
  place: Todo;
  /** The number of the issue that it is about. */
  issue?: number;
}

export interface CheckOutcome {
  /** In the order of the TODOs. */
  problems: Problem[];
  /** What deserves a look, and does not fail the check. */
  warnings: Problem[];
  notes: string[];
  /** How many TODOs need no issue because they are old. */
  leftInBaseline: number;
}

/** Changes nothing, and connects only if a TODO refers to an issue. */
export async function check(options: CheckOptions, connect: () => Promise<Connection>): Promise<CheckOutcome> {
  const notes: string[] = [];
  let connection: Promise<Connection> | undefined;
  let reader: Promise<ReferenceReader> | undefined;
  const connected = (): Promise<Connection> => (connection ??= connect());
  const openReader = (): Promise<ReferenceReader> =>
    (reader ??= connected().then((opened) => ReferenceReader.open(opened, options.config)));
  const lookUp = async (): Promise<Map<Todo, ReferenceStatus[]>> => {
    const found = await (await openReader()).read(options.todos, options.onProgress);
    notes.push(...notesOnUnreached(found, await connected()));
    return found;
  };
  const statuses = options.todos.some(namesIssues) ? await tolerateIfOnlyRelated(options, notes, lookUp) : undefined;

  const onIssuesAndDates = options.todos.flatMap((todo): Problem[] => {
    const all = statuses?.get(todo) ?? [];
    const own = all.filter(({ isRelated }) => !isRelated);
    return [
      ...problemsOf(todo, own, options),
      ...findingsOnUpstream(todo, own),
      ...warningsOnRelated(todo, all),
      ...warningsOnDate(todo, options),
    ];
  });
  const onConditions = await findingsOnConditions(options, openReader);
  const byTodo = groupBy([...onIssuesAndDates, ...onConditions], ({ place }) => place);
  const findings = (options.since?.todos ?? options.todos).flatMap((todo) => byTodo.get(todo) ?? []);
  return {
    problems: findings.filter(({ level }) => level === "error"),
    warnings: findings.filter(({ level }) => level !== "error"),
    notes,
    leftInBaseline: options.todos.filter((todo) => !isTracked(todo) && options.baselined?.(todo)).length,
  };
}

function warningsOnDate(todo: Todo, { config, today }: CheckOptions): Problem[] {
  const limit = config.dueSoonDays ?? DUE_SOON_DAYS;
  if (todo.due === null || limit === 0) return [];
  const days = daysBetween(today, todo.due);
  if (days < 0 || days > limit) return [];
  const message = days === 0 ? "due today" : `due in ${plural(days, "day")}, on ${todo.due}`;
  return [{ rule: RULES.soon, level: "warning", message, place: todo }];
}

/** The link that we wrote to an issue that has since been moved or deleted looks like any related one. */
function warningsOnRelated(todo: Todo, statuses: readonly ReferenceStatus[]): Problem[] {
  return statuses.flatMap((status) => {
    const { isRelated, state, reference, issue, url, pull, isUpstream } = status;
    const isGone = (state === "transferred" || state === "deleted") && trailingLinks(todo).includes(reference);
    const isMerged = isUpstream && pull === "merged";
    if (!isRelated || (state !== "closed" && !isGone && !isMerged)) return [];
    const name = nameOf(reference);
    const message =
      faultOf(status) ?? `the related ${isMerged ? `pull request ${name} was merged` : `issue ${name} is closed`}`;
    return [
      {
        rule: RULES.related,
        level: "warning",
        message,
        place: todo,
        link: url,
        issue: reference.number,
        issueTitle: issue?.title,
      },
    ];
  });
}

function problemsOf(
  todo: Todo,
  statuses: readonly ReferenceStatus[],
  { requireIssue, baselined, today }: CheckOptions,
): Problem[] {
  const problems: Problem[] = [];
  const add = (rule: Rule, message: string, status?: ReferenceStatus): void => {
    const about = status && { link: status.url, issue: status.reference.number, issueTitle: status.issue?.title };
    problems.push({ rule, level: "error", message, place: todo, ...about });
  };
  const hedge = ({ isCertain }: ReferenceStatus): string =>
    isCertain ? "" : "; if it is not an issue's number, reword it";

  const [first] = statuses;
  if (first && areAllClosed(todo, statuses)) {
    const names = statuses.map(({ reference }) => nameOf(reference)).join(", ");
    add(RULES.closed, `${names} ${statuses.length > 1 ? "are" : "is"} closed${hedge(first)}`, first);
  }
  for (const status of statuses) {
    const fault = faultOf(status);
    const rule = status.state === "duplicate" || status.state === "transferred" ? RULES.moved : RULES.missing;
    if (fault !== undefined) add(rule, fault + hedge(status), status);
  }
  const open = statuses.find(({ state }) => state === "open");
  if (isOverdue(todo, today)) add(RULES.overdue, `overdue since ${todo.due ?? ""}`, open);
  if (requireIssue && !isTracked(todo) && !baselined?.(todo)) add(RULES.untracked, `this ${todo.tag} has no issue`);
  return problems;
}
