import { ignoring, TrackerError } from "../../trackers/errors.js";
import { type MarkedIssue, type Marker, replaceMarker } from "../../trackers/marker.js";
import { sameName } from "../../trackers/names.js";
import type { Issue, IssueIndex, StateReason, Tracker } from "../../trackers/tracker.js";
import type { Attributes } from "../issue/attributes.js";
import { codeSpan } from "../issue/body.js";
import { type DraftContext, reviseIssue } from "../issue/draft.js";
import type { RepoTodo } from "../repo-todo.js";

const ATTEMPTS = 3;

/**
 * Changes issues that exist. Each is read again first, as people may have edited it since it was listed. A change
 * returns the issue as it now is, or undefined if there was nothing left to do.
 */
export class IssueUpdater {
  constructor(
    private readonly tracker: Tracker,
    private readonly index: IssueIndex,
    private readonly context: DraftContext,
    private readonly warn: (item: RepoTodo, message: string) => void,
  ) {}

  async update({ number }: Issue, item: RepoTodo): Promise<Issue | undefined> {
    let issue = await this.reread(number);
    if (!issue) return undefined;
    // These go first, because the marker will say that they have been asked for.
    const { added } = reviseIssue(issue, item, this.context);
    if (await this.addAttributes(number, added, item)) issue = await this.reread(number);
    if (!issue) return undefined;

    const { title, body } = reviseIssue(issue, item, this.context);
    const isOurMilestone = !issue.milestone || sameName(issue.milestone.title, issue.marker.milestone ?? "");
    const milestone = isOurMilestone ? await this.milestoneNumber(added.milestone, item) : undefined;
    return this.tracker.updateIssue(number, { title, body, milestone });
  }

  closeAsGone({ number }: Issue, branch: string, commit: string): Promise<Issue | undefined> {
    return this.close(number, `The TODO is gone from ${codeSpan(branch)} as of ${commit}.`, "completed", { closedAs: "gone", closedOn: branch });
  }

  closeAsDuplicate({ number }: Issue, original: Issue): Promise<Issue | undefined> {
    return this.close(number, `Duplicate of #${original.number}`, "duplicate", { closedAs: "duplicate" });
  }

  async reopen({ number }: Issue, item: RepoTodo): Promise<Issue | undefined> {
    await this.index.reload(number);
    if (this.index.get(number)?.state !== "closed") return undefined;
    const reopened = await this.tracker.updateIssue(number, { state: "open", stateReason: "reopened" });
    await this.comment(number, `The ${codeSpan(item.todo.tag)} is still in ${codeSpan(item.path)}.`);
    return reopened;
  }

  async milestoneNumber(title: string | null, item: RepoTodo): Promise<number | undefined> {
    const number = title === null ? undefined : await this.tracker.findMilestone(title);
    if (title !== null && number === undefined) this.warn(item, `there is no milestone "${title}"`);
    return number;
  }

  warnOfRefused(logins: readonly string[], item: RepoTodo): void {
    if (logins.length > 0) this.warn(item, `${this.tracker.name} would not assign ${logins.join(", ")}`);
  }

  /** The comment goes first: once the issue is closed, no later run would add it. */
  private async close(
    number: number,
    comment: string,
    stateReason: StateReason,
    record: Pick<Marker, "closedAs" | "closedOn">,
  ): Promise<Issue | undefined> {
    if ((await this.reread(number))?.state !== "open") return undefined;
    await this.comment(number, comment);
    const issue = await this.reread(number);
    if (issue?.state !== "open") return undefined;
    const body = replaceMarker(issue.body, { ...issue.marker, seen: [], ...record });
    return this.tracker.updateIssue(number, { body, state: "closed", stateReason });
  }

  /** Says it once, also when a reply is lost or an earlier run was cut short. */
  private async comment(number: number, body: string): Promise<void> {
    for (let attempt = 1; (await this.tracker.listComments(number)).at(-1)?.body !== body; attempt++) {
      const result = await this.tracker.addComment(number, body);
      if (result.kind === "created") return;
      if (attempt === ATTEMPTS) {
        throw new TrackerError("unavailable", `cannot comment on issue ${number}: ${result.reason}.\nRun again later.`);
      }
    }
  }

  /** Returns whether it sent anything. */
  private async addAttributes(number: number, { labels, assignees }: Attributes, item: RepoTodo): Promise<boolean> {
    if (labels.length > 0) {
      const isAdded = await this.tracker.addLabels(number, labels).then(() => true, ignoring("forbidden", "rejected"));
      if (!isAdded) this.warn(item, `${this.tracker.name} would not add the labels ${labels.join(", ")}`);
    }
    if (assignees.length > 0) this.warnOfRefused(await this.tracker.addAssignees(number, assignees), item);
    return labels.length + assignees.length > 0;
  }

  private async reread(number: number): Promise<MarkedIssue | undefined> {
    await this.index.reload(number);
    return this.index.marked.get(number);
  }
}
