import { isOverdue, isTracked, type Todo } from "../comments/todo.js";
import type { Finding, Rule } from "../scan/finding.js";
import type { Connection } from "../trackers/tracker.js";
import type { RunOptions } from "./options.js";
import {
  areAllClosed,
  faultOf,
  hasReferences,
  nameOf,
  notesOnUnreached,
  ReferenceReader,
  type ReferenceStatus,
} from "./read/references.js";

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
  notes: string[];
}

/** Changes nothing, and connects only if a TODO refers to an issue. */
export async function check(options: CheckOptions, connect: () => Promise<Connection>): Promise<CheckOutcome> {
  const connection = options.todos.some(hasReferences) ? await connect() : undefined;
  const reader = connection && (await ReferenceReader.open(connection, options.config));
  const statuses = (await reader?.read(options.todos, options.onProgress)) ?? new Map<Todo, ReferenceStatus[]>();
  return {
    problems: options.todos.flatMap((todo) => problemsOf(todo, statuses.get(todo) ?? [], options)),
    notes: connection ? notesOnUnreached(statuses, connection) : [],
  };
}

function problemsOf(
  todo: Todo,
  statuses: readonly ReferenceStatus[],
  { requireIssue, today }: CheckOptions,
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
  if (requireIssue && !isTracked(todo)) add(RULES.untracked, `this ${todo.tag} has no issue`);
  return problems;
}
