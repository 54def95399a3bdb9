import type { Todo } from "../../comments/todo.js";
import { TrackerError } from "../../trackers/errors.js";
import type { Issue, IssueIndex, Tracker } from "../../trackers/tracker.js";
import { attributesOf, excessOf, usable, without } from "../issue/attributes.js";
import type { DraftContext } from "../issue/draft.js";
import type { ReportOptions } from "../options.js";
import { type Outcome, stepOf } from "../outcome.js";
import type { Action } from "../plan/plan.js";
import type { RepoTodo } from "../repo-todo.js";
import { referenceTo, type TargetRepository } from "../target-repository.js";
import { IssueFiler } from "./issue-filer.js";
import { IssueUpdater } from "./issue-updater.js";
import type { NumberWriter } from "./number-writer.js";

export interface ApplyContext extends DraftContext, Pick<ReportOptions, "mayWrite" | "onProgress"> {
  target: TargetRepository;
  index: IssueIndex;
  writer: NumberWriter;
  /** The commit that brought each TODO, if its author is to be assigned. */
  commits: ReadonlyMap<Todo, string | null>;
}

/** Carries a plan out, and adds what it does to `outcome`. */
export class Applier {
  private readonly tracker: Tracker;
  private readonly filer: IssueFiler;
  private readonly updater: IssueUpdater;

  constructor(
    private readonly context: ApplyContext,
    private readonly outcome: Outcome,
  ) {
    const { target, index } = context;
    this.tracker = target.tracker;
    this.filer = new IssueFiler(index, context);
    this.updater = new IssueUpdater(this.tracker, index, context, (item, message) => this.warn(item, message));
  }

  async apply(actions: readonly Action[]): Promise<void> {
    const { writer, onProgress } = this.context;
    onProgress?.(0, actions.length);
    try {
      for (const [index, action] of actions.entries()) {
        await this.perform(action).catch((error: unknown) => this.passOver(action, error));
        writer.flushIfDue();
        onProgress?.(index + 1, actions.length);
      }
    } catch (error) {
      if (!(error instanceof TrackerError)) throw error;
      this.outcome.error = error;
      this.outcome.complete = false;
    } finally {
      writer.flush();
    }
  }

  private async perform(action: Action): Promise<void> {
    switch (action.kind) {
      case "create":
        return this.create(action.item);
      case "link":
        return this.link(action.item, action.issue);
      case "update":
        return this.record(action, await this.updater.update(action.issue, action.item));
      case "reopen":
        return this.record(action, await this.updater.reopen(action.issue, action.item));
      case "close":
        return this.record(action, await this.updater.closeAsGone(action.issue, action.branch, action.commit));
      case "close-duplicate":
        return this.record(action, await this.updater.closeAsDuplicate(action.issue, action.original));
    }
  }

  private async create(item: RepoTodo): Promise<void> {
    const { todo } = item;
    if (!this.context.writer.isStillUntracked(todo)) return;
    const attributes = attributesOf(todo, this.context.config);
    const { issue, isNew, refusedAssignees, duplicates } = await this.filer.file(item, {
      labels: attributes.labels,
      assignees: usable([...attributes.assignees, ...(await this.authorOf(todo))]),
      milestone: await this.updater.milestoneNumber(attributes.milestone, item),
    });
    this.writeNumber(item, issue);
    this.record(isNew ? { kind: "create", item } : { kind: "link", item, issue }, issue);

    const excess = excessOf(todo, attributes);
    if (excess.length > 0) this.warn(item, `too long or too many for ${this.tracker.name}: ${excess.join(", ")}`);
    this.updater.warnOfRefused(refusedAssignees, item);
    if (isNew && without(attributes.labels, issue.labels).length > 0) {
      this.note(`${this.tracker.name} dropped the labels, as it does for a token without write access.`);
    }
    for (const later of duplicates) await this.perform({ kind: "close-duplicate", issue: later, original: issue });
  }

  private link(item: RepoTodo, issue: Issue): void {
    this.writeNumber(item, issue);
    this.record({ kind: "link", item, issue }, issue);
  }

  private async authorOf(todo: Todo): Promise<string[]> {
    const commit = this.context.commits.get(todo);
    const login = commit ? await this.tracker.commitAuthor(commit) : undefined;
    return login === undefined ? [] : [login];
  }

  private writeNumber(item: RepoTodo, { number }: Issue): void {
    const { target, mayWrite, writer } = this.context;
    if (mayWrite(item.path)) writer.add(item.todo, referenceTo(number, target.destination));
  }

  /** Goes on after a failure that concerns one issue alone. */
  private async passOver(action: Action, error: unknown): Promise<void> {
    if (!(error instanceof TrackerError)) throw error;
    const isOthers = error.kind === "forbidden" && (await this.tracker.repository()).canPush === false;
    const isOneIssue = action.kind !== "create" && (error.kind === "not-found" || isOthers);
    if (error.kind !== "rejected" && !isOneIssue) throw error;
    const message = error.message.replaceAll("\n", " ");
    if ("item" in action) this.warn(action.item, message);
    else this.note(message);
    this.outcome.complete = false;
  }

  private record(action: Action, issue: Issue | undefined): void {
    if (issue) this.outcome.steps.push(stepOf(action, issue));
  }

  private warn(item: RepoTodo, message: string): void {
    this.outcome.warnings.push({ path: item.todo.path, line: item.todo.line, message });
  }

  private note(sentence: string): void {
    if (!this.outcome.notes.includes(sentence)) this.outcome.notes.push(sentence);
  }
}
