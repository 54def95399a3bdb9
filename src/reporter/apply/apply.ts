import type { Todo } from "../../comments/todo.js";
import { referenceTo } from "../home.js";
import type { Subject } from "../issue/draft.js";
import { excessOf, usable, wishesOf, without } from "../issue/wishes.js";
import { type Outcome, stepOf } from "../outcome.js";
import type { Action, Rules } from "../plan/plan.js";
import type { KnownIssues } from "../search/known-issues.js";
import type { Lookout } from "../search/lookout.js";
import { type Issue, TrackerError } from "../../trackers/tracker.js";
import { Filing } from "./filing.js";
import { Upkeep } from "./upkeep.js";
import type { WriteBack } from "./number-writer.js";

export interface Means {
  known: KnownIssues;
  lookout: Lookout;
  writeBack: WriteBack;
  rules: Rules;
  /** The commit that brought each TODO, if its author is to be assigned. */
  commits: ReadonlyMap<Todo, string | null>;
  onProgress?: (done: number, total: number) => void;
}

/** Carries a plan out, and adds what it does to `outcome`. */
export class Applier {
  private readonly filing: Filing;
  private readonly upkeep: Upkeep;

  constructor(
    private readonly means: Means,
    private readonly outcome: Outcome,
  ) {
    const { known, lookout, rules } = means;
    this.filing = new Filing(known, lookout, rules.config);
    this.upkeep = new Upkeep(known, rules.config, (subject, message) => this.warn(subject, message));
  }

  async apply(actions: readonly Action[]): Promise<void> {
    const { writeBack, onProgress } = this.means;
    onProgress?.(0, actions.length);
    try {
      for (const [index, action] of actions.entries()) {
        await this.perform(action).catch((error: unknown) => this.passOver(action, error));
        writeBack.flushIfDue();
        onProgress?.(index + 1, actions.length);
      }
    } catch (error) {
      if (!(error instanceof TrackerError)) throw error;
      this.outcome.error = error;
      this.outcome.complete = false;
    } finally {
      writeBack.flush();
    }
  }

  private async perform(action: Action): Promise<void> {
    switch (action.kind) {
      case "create":
        return this.create(action.subject);
      case "link":
        return this.link(action.subject, action.issue);
      case "update":
        return this.record(action, await this.upkeep.update(action.issue, action.subject));
      case "reopen":
        return this.record(action, await this.upkeep.reopen(action.issue, action.subject));
      case "close":
        return this.record(action, await this.upkeep.closeAsGone(action.issue, action.branch, action.commit));
      case "close-duplicate":
        return this.record(action, await this.upkeep.closeAsDuplicate(action.issue, action.original));
    }
  }

  private async create(subject: Subject): Promise<void> {
    const { todo } = subject.entry;
    if (!this.means.writeBack.isStillUntracked(todo)) return;
    const wishes = wishesOf(todo, this.means.rules.config);
    const { issue, isNew, refusedAssignees, duplicates } = await this.filing.file(subject, {
      labels: wishes.labels,
      assignees: usable([...wishes.assignees, ...(await this.authorOf(todo))]),
      milestone: await this.upkeep.milestoneNumber(wishes.milestone, subject),
    });
    this.writeNumber(subject, issue);
    this.record(isNew ? { kind: "create", subject } : { kind: "link", subject, issue }, issue);

    const excess = excessOf(todo, wishes);
    if (excess.length > 0) this.warn(subject, `too long or too many for GitHub: ${excess.join(", ")}`);
    this.upkeep.warnOfRefused(refusedAssignees, subject);
    if (isNew && without(wishes.labels, issue.labels).length > 0) {
      this.note("GitHub dropped the labels, as it does for a token without write access.");
    }
    for (const later of duplicates) await this.perform({ kind: "close-duplicate", issue: later, original: issue });
  }

  private link(subject: Subject, issue: Issue): void {
    this.writeNumber(subject, issue);
    this.record({ kind: "link", subject, issue }, issue);
    if (issue.state === "closed" && !this.means.rules.reopen) {
      this.warn(subject, `its issue is closed, so purge will remove it. If work is left, reopen ${issue.url}`);
    }
  }

  private async authorOf(todo: Todo): Promise<string[]> {
    const commit = this.means.commits.get(todo);
    const login = commit ? await this.means.known.tracker.commitAuthor(commit) : undefined;
    return login === undefined || login.endsWith("[bot]") ? [] : [login];
  }

  private writeNumber({ entry }: Subject, { number }: Issue): void {
    const { rules, writeBack } = this.means;
    if (rules.mayWrite(entry.path)) writeBack.add(entry.todo, referenceTo(number, rules.home.destination));
  }

  /** Goes on after a failure that concerns one issue alone. */
  private async passOver(action: Action, error: unknown): Promise<void> {
    if (!(error instanceof TrackerError)) throw error;
    const isOthers = error.kind === "forbidden" && (await this.means.known.tracker.repository()).canPush === false;
    const isOneIssue = action.kind !== "create" && (error.kind === "not-found" || isOthers);
    if (error.kind !== "rejected" && !isOneIssue) throw error;
    const message = error.message.replaceAll("\n", " ");
    if ("subject" in action) this.warn(action.subject, message);
    else this.note(message);
    this.outcome.complete = false;
  }

  private record(action: Action, issue: Issue | undefined): void {
    if (issue) this.outcome.steps.push(stepOf(action, issue));
  }

  private warn({ entry }: Subject, message: string): void {
    this.outcome.warnings.push({ path: entry.todo.path, line: entry.todo.line, message });
  }

  private note(sentence: string): void {
    if (!this.outcome.notes.includes(sentence)) this.outcome.notes.push(sentence);
  }
}
