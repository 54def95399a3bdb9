import type { Warning } from "../comments/todo.js";
import type { Issue } from "../trackers/tracker.js";
import type { Attributes } from "./issue/attributes.js";
import { headlineOf, titleOf } from "./issue/title.js";
import type { Action } from "./plan/plan.js";

/** One thing that a run did, or in a dry run would do. `--format json` prints these. */
export interface Step {
  action: Action["kind"] | "purge";
  /** Of the TODO, relative to the current folder. Null for an issue that has none. */
  path: string | null;
  line: number | null;
  /** Raw text. */
  title: string;
  description: string;
  /** Null for an issue that has yet to be filed. */
  issue: number | null;
  url: string | null;
  /** For an issue that has yet to be filed, what it would be given. */
  draft?: Draft;
  /** For a purge, the issue's own title, by which a reader can see that it is about something else. */
  issueTitle?: string;
  /** For a purge that evidence is lacking for: the reason, and the lines that go. */
  unsure?: { reason: string; lines: string[] };
}

export interface Draft extends Attributes {
  /** What a reader would see, as Markdown. */
  body: string;
}

/** What `report` and `purge` come to. */
export interface Outcome {
  steps: Step[];
  /** The purges that were left out for lack of evidence. Each also has a warning. */
  unsure: Step[];
  /** The files that were written, relative to the current folder. */
  files: string[];
  /** In a dry run, what would be written. */
  diff: string;
  warnings: Warning[];
  /** Plain sentences about the run as a whole, such as why it closed nothing. */
  notes: string[];
  /** How many new TODOs there are, if `maxNew` kept them from being filed, or would. Otherwise 0. */
  heldBack: number;
  /** False if work was left undone. The warnings, the notes or `error` say which. */
  complete: boolean;
  /** What ended the run early. All that came before is saved, and is in this outcome. */
  error: Error | undefined;
}

/** Lets a person pick among steps. Returns those to take. */
export type Choose = (steps: readonly Step[]) => Promise<readonly Step[]>;

export function emptyOutcome(): Outcome {
  return {
    steps: [],
    unsure: [],
    files: [],
    diff: "",
    warnings: [],
    notes: [],
    heldBack: 0,
    complete: true,
    error: undefined,
  };
}

export function addFailures(outcome: Outcome, failures: Iterable<Warning>): void {
  for (const failure of failures) {
    outcome.warnings.push(failure);
    outcome.complete = false;
  }
}

export function stepOf(action: Action, issue: Issue | undefined = "issue" in action ? action.issue : undefined): Step {
  const todo = "item" in action ? action.item.todo : undefined;
  const title = action.kind === "create" ? titleOf(action.item) : todo && headlineOf(todo).title;
  return {
    action: action.kind,
    path: todo?.path ?? null,
    line: todo?.line ?? null,
    title: title?.replaceAll("\u200b", "") ?? issue?.title ?? "",
    description: todo?.description ?? "",
    issue: issue?.number ?? null,
    url: issue?.url ?? null,
  };
}
