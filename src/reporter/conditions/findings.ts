import type { Todo } from "../../comments/todo.js";
import type { GitContext } from "../../git/run.js";
import type { Finding, Rule } from "../../scan/finding.js";
import type { RunOptions } from "../options.js";
import { nameOf, type ReferenceReader, type ReferenceStatus } from "../read/references.js";
import { conditionsOf, type FileCondition, needsTracker, type Verdict } from "./condition.js";
import { judgeByTracker, verdictOn } from "./from-tracker.js";

export const CONDITION_RULES = {
  due: {
    id: "condition-met",
    summary: "TODO whose condition has come true",
    help: "Do the work and remove the TODO, or give it a later condition.",
  },
  locked: {
    id: "condition-near",
    summary: "TODO whose version is in the lock file, but not yet required",
    help: "Raise the range in package.json, and the TODO comes due.",
  },
  unknown: {
    id: "unknown-condition",
    summary: "TODO whose condition cannot be judged",
    help: "Correct the condition, or the file that the message names.",
  },
  unmerged: {
    id: "unmerged-pull-request",
    summary: "TODO that waits for a pull request that was closed without being merged",
    help: "Refer to the pull request that took its place, or remove the TODO.",
  },
} as const satisfies Record<Exclude<Verdict["state"], "waiting">, Rule>;

export interface ConditionOptions extends RunOptions {
  /** Where `todos` are only those added since a commit: all of them, as the same change may make an old one due. */
  since?: { ref: string; todos: readonly Todo[]; env?: GitContext["env"] };
}

type TodoFinding = Finding & { place: Todo };

/** Reads no manifest and asks no tracker unless a condition calls for it. */
export async function findingsOnConditions(
  options: ConditionOptions,
  openReader: () => Promise<ReferenceReader>,
): Promise<TodoFinding[]> {
  const { todos, settings, since } = options;
  const added = new Set(todos);
  const judgeNow = lazyFileJudge(settings);
  const judgeAtBase = since && lazyFileJudge(settings, since);
  const findings: TodoFinding[] = [];
  for (const todo of since?.todos ?? todos) {
    for (const condition of conditionsOf(todo)) {
      const isOld = !added.has(todo);
      if (needsTracker(condition)) {
        if (!isOld) findings.push(...findingsOn(todo, await judgeByTracker(condition, openReader), condition.label));
        continue;
      }
      const verdict = await judgeNow(condition, todo);
      if (verdict.state === "waiting") continue;
      if (isOld && (await judgeAtBase?.(condition, todo))?.state === verdict.state) continue;
      findings.push(...findingsOn(todo, verdict, condition.label));
    }
  }
  return findings;
}

/** On the pull requests of other repositories among a TODO's references. */
export function findingsOnUpstream(todo: Todo, statuses: readonly ReferenceStatus[]): TodoFinding[] {
  return statuses
    .filter(({ isUpstream }) => isUpstream)
    .flatMap((status) => findingsOn(todo, verdictOn(status, "merged"), nameOf(status.reference)));
}

/** None or one. `label` is the condition as a message shows it. */
function findingsOn(place: Todo, verdict: Verdict, label: string): TodoFinding[] {
  if (verdict.state === "waiting") return [];
  const { state, reason, link } = verdict;
  const messages = {
    // A link says what was waited for.
    due: link === undefined ? `${label} has come true: ${reason}` : reason,
    locked: `${label} is near: ${reason}`,
    unknown: `${label} cannot be judged: ${reason}`,
    unmerged: reason,
  };
  const level = state === "due" ? "error" : "warning";
  return [{ rule: CONDITION_RULES[state], level, message: messages[state], place, link }];
}

function lazyFileJudge(
  settings: RunOptions["settings"],
  base?: ConditionOptions["since"],
): (condition: FileCondition, todo: Todo) => Promise<Verdict> {
  const open = async (): Promise<(condition: FileCondition, todo: Todo) => Verdict> => {
    const { fileJudge } = await import("./from-files.js");
    if (!base) return fileJudge(settings);
    const { filesBefore } = await import("../../history/since.js");
    return fileJudge(settings, await filesBefore(base.ref, settings, base.env));
  };
  let judge: ReturnType<typeof open> | undefined;
  return async (condition, todo) => (await (judge ??= open()))(condition, todo);
}
