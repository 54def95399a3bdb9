import { isLocalRefusal, localRefusal, TrackerError } from "../../trackers/errors.js";
import { type MarkedIssue, type Marker, replaceMarker } from "../../trackers/marker.js";
import { sameName } from "../../trackers/names.js";
import type { Issue, IssueIndex, StateReason, Tracker } from "../../trackers/tracker.js";
import type { Attributes } from "../issue/attributes.js";
import { codeSpan } from "../issue/body.js";
import { type DraftContext, reviseIssue } from "../issue/draft.js";
import type { RepoTodo } from "../repo-todo.js";
import type { IssueLabeller } from "./issue-labeller.js";
import type { RunLog } from "./run-log.js";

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
    private readonly labeller: IssueLabeller,
    private readonly log: RunLog,
  ) {}

  async update({ number }: Issue, item: RepoTodo): Promise<Issue | undefined> {
    let issue = await this.reread(number);
    if (!issue) return undefined;
    // These go first, because the marker will say that they have been asked for.
    const { added } = reviseIssue(issue, item, this.context);
    if (await this.addAttributes(issue, added, item)) issue = await this.reread(number);
    if (!issue) return undefined;

    const { title, body } = reviseIssue(issue, item, this.context);
    const isOurMilestone = !issue.milestone || sameName(issue.milestone.title, issue.marker.milestone ?? "");
    const milestone = isOurMilestone ? await this.milestoneNumber(added.milestone, item) : undefined;
    return this.tracker.updateIssue(number, { title, body, milestone });
  }

  closeAsGone({ number }: Issue, branch: string, commit: string): Promise<Issue | undefined> {
    return this.close(number, `The TODO is gone from ${codeSpan(branch)} as of ${commit}.`, "completed", {
      closedAs: "gone",
      closedOn: branch,
    });
  }

  closeAsDuplicate({ number }: Issue, original: Issue): Promise<Issue | undefined> {
    return this.close(number, `Duplicate of #${original.number}`, "duplicate", { closedAs: "duplicate" });
  }

  async reopen({ number }: Issue, item: RepoTodo): Promise<Issue | undefined> {
    await this.index.reload(number);
    if (this.index.get(number)?.state !== "closed") return undefined;
    const reopened = await this.tracker.updateIssue(number, { state: "open", stateReason: "reopened" });
    this.log.begin("reopen", reopened);
    const refusal = await this.comment(
      number,
      `The ${codeSpan(item.todo.tag)} is still in ${codeSpan(item.path)}.`,
    ).then(() => undefined, localRefusal);
    if (refusal) this.log.warn(item, `#${number} was reopened without a comment: ${refusal.reason}`);
    return reopened;
  }

  async milestoneNumber(title: string | null, item: RepoTodo): Promise<number | undefined> {
    const number = title === null ? undefined : await this.tracker.findMilestone(title);
    if (title !== null && number === undefined)
      this.log.warn(item, `there is no milestone "${title}". Create it, or correct the name`);
    return number;
  }

  warnOfRefused(logins: readonly string[], item: RepoTodo): void {
    if (logins.length > 0)
      this.log.warn(
        item,
        `${this.tracker.name} would not assign ${logins.join(", ")}. Check the login, and its access to the repository`,
      );
  }

  /** The comment goes first: once the issue is closed, no later run would add it. */
  private async close(
    number: number,
    comment: string,
    stateReason: StateReason,
    record: Pick<Marker, "closedAs" | "closedOn">,
  ): Promise<Issue | undefined> {
    const before = await this.reread(number);
    if (before?.state !== "open") return undefined;
    const commented = await this.comment(number, comment).catch(localRefusal);
    if (commented === true) this.log.begin("update", before);
    const issue = await this.reread(number);
    if (issue?.state !== "open") return undefined;
    const body = replaceMarker(issue.body, { ...issue.marker, seen: [], ...record });
    const closed = await this.tracker.updateIssue(number, { body, state: "closed", stateReason });
    if (isLocalRefusal(commented))
      this.log.warn(closed, `#${number} was closed without a comment: ${commented.reason}`);
    return closed;
  }

  /** Says it once, also when a reply is lost or an earlier run was cut short. Returns whether this run said it. */
  private async comment(number: number, body: string): Promise<boolean> {
    for (let attempt = 1; ; attempt++) {
      if ((await this.tracker.listComments(number)).at(-1)?.body === body) return attempt > 1;
      const result = await this.tracker.addComment(number, body);
      if (result.kind === "created") return true;
      if (attempt === ATTEMPTS) {
        throw new TrackerError("unavailable", `cannot comment on issue ${number}: ${result.reason}.\nRun again later.`);
      }
    }
  }

  /** Returns whether it sent anything. */
  private async addAttributes(issue: Issue, { labels, assignees }: Attributes, item: RepoTodo): Promise<boolean> {
    if (await this.labeller.add(issue.number, labels, item)) this.log.begin("update", issue);
    if (assignees.length > 0) {
      const answer = await this.tracker.addAssignees(issue.number, assignees).catch(localRefusal);
      const refused = isLocalRefusal(answer) ? assignees : answer;
      if (refused.length < assignees.length) this.log.begin("update", issue);
      this.warnOfRefused(refused, item);
    }
    return labels.length + assignees.length > 0;
  }

  private async reread(number: number): Promise<MarkedIssue | undefined> {
    await this.index.reload(number);
    return this.index.marked.get(number);
  }
}
