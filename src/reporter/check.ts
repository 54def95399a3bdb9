import { isOverdue, isTracked, type Todo } from "../comments/todo.js";
import type { Finding, Rule } from "../output/findings/finding.js";
import type { Connection, RunOptions } from "./options.js";
import { faultOf, hasReferences, isDone, nameOf, notesOnUnreached, type Verdict, verdictsOf } from "./verdicts.js";

const RULES = {
  closed: {
    id: "closed-issue",
    summary: "TODO whose issue is closed",
    help: "Remove the TODO with issue-scan purge, or reopen the issue if work is left.",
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
  const verdicts = connection ? await verdictsOf(options, connection) : new Map<Todo, Verdict[]>();
  return {
    problems: options.todos.flatMap((todo) => problemsOf(todo, verdicts.get(todo) ?? [], options)),
    notes: connection ? notesOnUnreached(verdicts, connection) : [],
  };
}

function problemsOf(todo: Todo, verdicts: readonly Verdict[], { requireIssue, today }: CheckOptions): Problem[] {
  const problems: Problem[] = [];
  const add = (rule: Rule, message: string, verdict?: Verdict): void => {
    const about = verdict && { link: verdict.url, issue: verdict.reference.number };
    problems.push({ rule, level: "error", message, place: todo, ...about });
  };
  const hedge = ({ isCertain }: Verdict): string => (isCertain ? "" : "; if it is not an issue's number, reword it");

  const [first] = verdicts;
  if (first && isDone(todo, verdicts)) {
    const names = verdicts.map(({ reference }) => nameOf(reference)).join(", ");
    add(RULES.closed, `${names} ${verdicts.length > 1 ? "are" : "is"} closed${hedge(first)}`, first);
  }
  for (const verdict of verdicts) {
    const fault = faultOf(verdict);
    const rule = verdict.state === "duplicate" || verdict.state === "transferred" ? RULES.moved : RULES.missing;
    if (fault !== undefined) add(rule, fault + hedge(verdict), verdict);
  }
  const open = verdicts.find(({ state }) => state === "open");
  if (isOverdue(todo, today)) add(RULES.overdue, `overdue since ${todo.due ?? ""}`, open);
  if (requireIssue && !isTracked(todo)) add(RULES.untracked, `this ${todo.tag} has no issue`);
  return problems;
}
