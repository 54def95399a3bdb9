import { TrackerError } from "../../trackers/errors.js";
import { isDuplicate } from "../../trackers/marker.js";
import type { Issue, IssueCreated, IssueIndex, NewIssue } from "../../trackers/tracker.js";
import { type DraftContext, draftIssue } from "../issue/draft.js";
import { ourIssues } from "../read/trust.js";
import type { RepoTodo } from "../repo-todo.js";

const ATTEMPTS = 3;

export interface Filed {
  /** The one issue that the TODO is to carry. */
  issue: Issue;
  /** Whether this run filed it, as far as it can tell. */
  isNew: boolean;
  refusedAssignees: string[];
  /** Later issues for the same TODO. */
  duplicates: Issue[];
}

/** Files issues so that each TODO ends with one, even when a reply is lost or another run is doing the same. */
export class IssueFiler {
  /** Issues that the plan knew of. It has already decided that they are not for the TODOs that it files. */
  private readonly planned: ReadonlySet<number>;
  private hasRival = false;

  constructor(
    private readonly index: IssueIndex,
    private readonly context: DraftContext,
  ) {
    this.planned = new Set(index.marked.keys());
  }

  async file(item: RepoTodo, extras: Omit<NewIssue, "title" | "body">): Promise<Filed> {
    if (this.hasRival) await this.index.loadNew();
    const [early] = await this.arrivalsFor(item);
    const created = early ? undefined : await this.create(item, extras);
    const [issue = created?.issue, ...duplicates] = await this.arrivalsFor(item);
    if (!issue) throw new TrackerError("not-found", "the new issue was deleted at once.\nRun again to carry on.");
    const isNew = issue.number === created?.issue.number;
    this.hasRival ||= !isNew;
    return { issue, isNew, refusedAssignees: isNew ? created.refusedAssignees : [], duplicates };
  }

  /** Never sends a request again without looking whether the last one landed. */
  private async create(item: RepoTodo, extras: Omit<NewIssue, "title" | "body">): Promise<IssueCreated> {
    for (let attempt = 1; ; attempt++) {
      const draft = draftIssue(item, this.index.checkpoint, this.context);
      const result = await this.index.create({ ...draft, ...extras });
      if (result.kind === "created") return result;
      const [landed] = await this.arrivalsFor(item);
      if (landed) return { kind: "created", issue: landed, refusedAssignees: [] };
      if (attempt === ATTEMPTS) {
        throw new TrackerError("unavailable", `cannot create an issue: ${result.reason}.\nRun again to carry on.`);
      }
    }
  }

  /** The issues that have been filed for this very comment since the plan was made, oldest first. */
  private arrivalsFor(item: RepoTodo): Promise<Issue[]> {
    return ourIssues(
      this.index,
      (issue) => issue.marker.origin === item.origin && !this.planned.has(issue.number) && !isDuplicate(issue),
    );
  }
}
