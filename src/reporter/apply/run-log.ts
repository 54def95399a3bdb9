import { join, relative } from "node:path";
import type { ScanSettings } from "../../scan/settings.js";
import { withMarker } from "../../trackers/marker.js";
import type { Issue } from "../../trackers/tracker.js";
import { type Outcome, stepOf } from "../outcome.js";
import type { Action } from "../plan/plan.js";
import type { RepoTodo } from "../repo-todo.js";

/** What a warning is about: a TODO, or an issue whose TODO is gone. */
type Subject = RepoTodo | Issue;

/** Keeps an outcome true to what has been done, also where an action fails half way. */
export class RunLog {
  private readonly said = new Set<string>();
  private begun: { kind: Action["kind"]; issue: Issue } | undefined;

  constructor(
    private readonly outcome: Outcome,
    private readonly settings: Pick<ScanSettings, "cwd" | "root">,
  ) {}

  /** The action under way has changed this issue. If it then fails, that still counts as a step of this kind. */
  begin(kind: Action["kind"], issue: Issue): void {
    this.begun = { kind, issue };
  }

  /** Ends the action under way. Without an issue, it did no more than it had begun. */
  end(action: Action, issue?: Issue): void {
    const done = issue ? { kind: action.kind, issue } : this.begun;
    if (done) this.outcome.steps.push({ ...stepOf(action, done.issue), action: done.kind });
    this.begun = undefined;
  }

  warn(subject: Subject, message: string): void {
    this.outcome.warnings.push({ ...this.placeOf(subject), message: message.replaceAll("\n", " ") });
  }

  /** For a cause that will hold for the next issue too. */
  warnOnce(subject: Subject, message: string): void {
    if (!this.said.has(message)) this.warn(subject, message);
    this.said.add(message);
  }

  note(sentence: string): void {
    if (!this.outcome.notes.includes(sentence)) this.outcome.notes.push(sentence);
  }

  private placeOf(subject: Subject): { path: string; line: number } {
    if ("todo" in subject) return { path: subject.todo.path, line: subject.todo.line };
    const { cwd, root } = this.settings;
    const path = relative(cwd, join(root, withMarker(subject)?.marker.path ?? ""));
    return { path: path.replaceAll("\\", "/"), line: 1 };
  }
}
