import type { Todo } from "../../comments/todo.js";
import { isLocalRefusal, TrackerError } from "../../trackers/errors.js";
import type { Issue, IssueIndex, Tracker } from "../../trackers/tracker.js";
import { excessOf, usable } from "../issue/attributes.js";
import type { DraftContext } from "../issue/draft.js";
import type { NewAttributes } from "../issue/new-attributes.js";
import type { ReportOptions } from "../options.js";
import type { Outcome } from "../outcome.js";
import type { Action } from "../plan/plan.js";
import type { RepoTodo } from "../repo-todo.js";
import { referenceTo, type TargetRepository } from "../target-repository.js";
import { IssueFiler } from "./issue-filer.js";
import { IssueLabeller } from "./issue-labeller.js";
import { IssuePlacer } from "./issue-placer.js";
import { IssueUpdater } from "./issue-updater.js";
import type { NumberWriter } from "./number-writer.js";
import { RunLog } from "./run-log.js";

/** So many refusals with no clear cause, before anything has succeeded, show that it is the token that is refused. */
const MAX_UNEXPLAINED = 5;

export interface ApplyContext extends DraftContext, Pick<ReportOptions, "mayWrite" | "onProgress" | "settings"> {
  target: TargetRepository;
  index: IssueIndex;
  writer: NumberWriter;
  attributesFor: NewAttributes;
  /** The commit that brought each TODO, if its author is to be assigned. */
  commits: ReadonlyMap<Todo, string | null>;
}

/** Carries a plan out, and adds what it does to `outcome`. */
export class Applier {
  private readonly tracker: Tracker;
  private readonly filer: IssueFiler;
  private readonly labeller: IssueLabeller;
  private readonly placer: IssuePlacer;
  private readonly updater: IssueUpdater;
  private readonly log: RunLog;
  /** Held back until it is known whether they concern their issues or the run. */
  private readonly unexplained: { action: Action; refusal: TrackerError }[] = [];
  private hasWritten = false;

  constructor(
    private readonly context: ApplyContext,
    private readonly outcome: Outcome,
  ) {
    const { target, index } = context;
    this.tracker = target.tracker;
    this.log = new RunLog(outcome, context.settings);
    this.filer = new IssueFiler(index, context, this.log);
    this.labeller = new IssueLabeller(this.tracker, this.log);
    this.placer = new IssuePlacer(this.tracker, context.config);
    this.updater = new IssueUpdater(this.tracker, index, context, this.labeller, this.log);
  }

  async apply(actions: readonly Action[]): Promise<void> {
    const { writer, onProgress } = this.context;
    onProgress?.(0, actions.length);
    try {
      for (const [index, action] of actions.entries()) {
        await this.attempt(action);
        writer.flushIfDue();
        onProgress?.(index + 1, actions.length);
      }
    } catch (error) {
      if (!(error instanceof TrackerError)) throw error;
      this.outcome.error = error;
      this.outcome.complete = false;
    } finally {
      this.placer.warnOfMisses(this.log);
      for (const { action, refusal } of this.unexplained) this.warnOf(action, refusal);
      writer.flush();
    }
  }

  private async attempt(action: Action): Promise<void> {
    try {
      await this.perform(action);
    } catch (error) {
      this.log.end(action);
      await this.passOver(action, error);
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
    const attributes = this.context.attributesFor(item);
    const labels = this.labeller.worthAsking(attributes.labels);
    const { issue, isNew, refusedAssignees, refusals, duplicates } = await this.filer.file(item, {
      labels,
      assignees: usable([...attributes.assignees, ...(await this.authorOf(todo))]),
      milestone: await this.updater.milestoneNumber(attributes.milestone, item),
      type: await this.placer.prepare(),
    });
    this.writeNumber(item, issue);
    this.record(isNew ? { kind: "create", item } : { kind: "link", item, issue }, issue);

    const { name } = this.tracker;
    const excess = excessOf(todo, attributes);
    if (excess.length > 0)
      this.log.warn(
        item,
        `too long or too many for ${name}: ${excess.join(", ")}. Shorten or drop them in the comment or the config`,
      );
    this.updater.warnOfRefused(refusedAssignees, item);
    if (refusals.milestone)
      this.log.warnOnce(item, `${name} would not set the milestone: ${refusals.milestone.reason}. Set it by hand`);
    if (isNew) await this.placer.place(issue, item, refusals.type);
    if (refusals.labels) await this.labeller.addEach(issue.number, labels, item);
    else if (isNew) this.labeller.warnOfDropped(labels, issue.labels, item);
    for (const later of duplicates) await this.attempt({ kind: "close-duplicate", issue: later, original: issue });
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

  /** Goes on after a refusal that concerns one issue alone, and throws any other failure. */
  private async passOver(action: Action, error: unknown): Promise<void> {
    // A create names no issue, so only its content can be at fault.
    if (!isLocalRefusal(error) || (action.kind === "create" && error.kind !== "rejected")) throw error;
    this.outcome.complete = false;
    // A token without write access may still change the issues that it opened.
    const mayBeToken =
      error.kind === "forbidden" && !error.subject && (await this.tracker.repository()).canPush !== false;
    if (this.hasWritten || !mayBeToken) return this.warnOf(action, error);
    if (this.unexplained.push({ action, refusal: error }) < MAX_UNEXPLAINED) return;
    this.unexplained.length = 0;
    throw error;
  }

  private warnOf(action: Action, { message }: TrackerError): void {
    this.log.warn("item" in action ? action.item : action.issue, message);
  }

  private record(action: Action, issue: Issue | undefined): void {
    this.hasWritten ||= issue !== undefined && action.kind !== "link";
    this.log.end(action, issue);
  }
}
