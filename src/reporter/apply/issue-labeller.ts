import { localRefusal, type TrackerError } from "../../trackers/errors.js";
import type { Tracker } from "../../trackers/tracker.js";
import { without } from "../issue/attributes.js";
import type { RepoTodo } from "../repo-todo.js";
import type { RunLog } from "./run-log.js";

/** Gives issues the labels that can be had. One bad label fails a whole request, so it is found, and then left out. */
export class IssueLabeller {
  private readonly refused: string[] = [];

  constructor(
    private readonly tracker: Tracker,
    private readonly log: RunLog,
  ) {}

  worthAsking(labels: readonly string[]): string[] {
    return without(labels, this.refused);
  }

  /** Returns whether it added any. */
  async add(number: number, labels: readonly string[], item: RepoTodo): Promise<boolean> {
    const wanted = this.worthAsking(labels);
    if (wanted.length === 0) return false;
    const refusal = await this.tracker.addLabels(number, wanted).then(() => undefined, localRefusal);
    if (!refusal) return true;
    if (blamesLabels(refusal) && wanted.length > 1) return this.addEach(number, wanted, item);
    if (blamesLabels(refusal)) this.refused.push(...wanted);
    this.warnOf(wanted, item, refusal.reason);
    return false;
  }

  async addEach(number: number, labels: readonly string[], item: RepoTodo): Promise<boolean> {
    let hasAdded = false;
    for (const label of labels) if (await this.add(number, [label], item)) hasAdded = true;
    return hasAdded;
  }

  /** Says which labels a new issue lacks, though the tracker raised no objection. */
  warnOfDropped(asked: readonly string[], kept: readonly string[], item: RepoTodo): void {
    const dropped = without(asked, kept);
    if (dropped.length === 0) return;
    if (kept.length > 0) this.warnOf(dropped, item, "it gave no reason");
    else
      this.log.note(
        `${this.tracker.name} dropped the labels, as it does for a token without write access. Use one that has it, and add these by hand.`,
      );
  }

  private warnOf(labels: readonly string[], item: RepoTodo, reason: string): void {
    const noun = labels.length > 1 ? "labels" : "label";
    this.log.warnOnce(
      item,
      `${this.tracker.name} would not add the ${noun} ${labels.join(", ")}: ${reason}. Check the name in the comment or the config`,
    );
  }
}

function blamesLabels({ kind, subject }: TrackerError): boolean {
  return subject === "labels" || (kind === "rejected" && subject === undefined);
}
