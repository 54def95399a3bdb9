import { isOverdue, isTracked, type Todo, trailingLinks } from "../comments/todo.js";
import type { Finding, Rule } from "../scan/finding.js";
import type { Connection } from "../trackers/tracker.js";
import type { RunOptions } from "./options.js";
import {
  areAllClosed,
  faultOf,
  nameOf,
  notesOnUnreached,
  ReferenceReader,
  type ReferenceStatus,
} from "./read/references.js";
import { namesIssues, tolerateIfOnlyRelated } from "./read/related.js";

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
  untracked: { id: "untracked", summary: "TODO with no issue", help: "File one with issue-scan report." },
  related: {
    id: "related-issue",
    summary: "TODO that names an issue, later in its text, that is no longer open",
    help: "If the TODO is done too, remove it. If not, say what it is waiting for now.",
  },
} as const satisfies Record<string, Rule>;

export const CHECK_RULES: readonly Rule[] = Object.values(RULES);

export interface CheckOptions extends Omit<RunOptions, "settings"> {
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
}

/** Changes nothing, and connects only if a TODO refers to an issue. */
export async function check(options: CheckOptions, connect: () => Promise<Connection>): Promise<CheckOutcome> {
  const notes: string[] = [];
  const lookUp = async (): Promise<Map<Todo, ReferenceStatus[]>> => {
    const connection = await connect();
    const reader = await ReferenceReader.open(connection, options.config);
    const found = await reader.read(options.todos, options.onProgress);
    notes.push(...notesOnUnreached(found, connection));
    return found;
  };
  const statuses = options.todos.some(namesIssues) ? await tolerateIfOnlyRelated(options, notes, lookUp) : undefined;
  const own = (todo: Todo): ReferenceStatus[] => statuses?.get(todo)?.filter(({ isRelated }) => !isRelated) ?? [];
  return {
    problems: options.todos.flatMap((todo) => problemsOf(todo, own(todo), options)),
    warnings: options.todos.flatMap((todo) => warningsOnRelated(todo, statuses?.get(todo) ?? [])),
    notes,
  };
}

/** The link that we wrote to an issue that has since been moved or deleted looks like any related one. */
function warningsOnRelated(todo: Todo, statuses: readonly ReferenceStatus[]): Problem[] {
  return statuses.flatMap((status) => {
    const { isRelated, state, reference, issue, url } = status;
    const isGone = (state === "transferred" || state === "deleted") && trailingLinks(todo).includes(reference);
    if (!isRelated || (state !== "closed" && !isGone)) return [];
    const message = faultOf(status) ?? `the related issue ${nameOf(reference)} is closed`;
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
