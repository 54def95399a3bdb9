import type { Config } from "../../config/schema.js";
import { draftIssue, type Subject } from "../issue/draft.js";
import { isDuplicate } from "../issue/marker.js";
import type { KnownIssues } from "../search/known-issues.js";
import type { Lookout } from "../search/lookout.js";
import { type Issue, type IssueCreated, type NewIssue, TrackerError } from "../../trackers/tracker.js";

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
export class Filing {
  /** Issues that the plan knew of. It has already decided that they are not for the TODOs that it files. */
  private readonly planned: ReadonlySet<number>;
  private hasRival = false;

  constructor(
    private readonly known: KnownIssues,
    private readonly lookout: Lookout,
    private readonly config: Config,
  ) {
    this.planned = new Set(known.marked.keys());
  }

  async file(subject: Subject, extras: Omit<NewIssue, "title" | "body">): Promise<Filed> {
    if (this.hasRival) await this.lookout.lookAhead();
    const [early] = await this.arrivalsFor(subject);
    const created = early ? undefined : await this.create(subject, extras);
    const [issue = created?.issue, ...duplicates] = await this.arrivalsFor(subject);
    if (!issue) throw new TrackerError("not-found", "the new issue was deleted at once.\nRun again to carry on.");
    const isNew = issue.number === created?.issue.number;
    this.hasRival ||= !isNew;
    return { issue, isNew, refusedAssignees: isNew ? created.refusedAssignees : [], duplicates };
  }

  /** Never sends a request again without looking whether the last one landed. */
  private async create(subject: Subject, extras: Omit<NewIssue, "title" | "body">): Promise<IssueCreated> {
    for (let attempt = 1; ; attempt++) {
      const draft = draftIssue(subject, this.lookout.census, this.config);
      const result = await this.known.tracker.createIssue({ ...draft, ...extras });
      if (result.kind === "created") {
        this.known.addCreated(result.issue);
        await this.lookout.catchUpTo(result.issue.number);
        return result;
      }
      await this.lookout.lookAhead();
      const [landed] = await this.arrivalsFor(subject);
      if (landed) return { kind: "created", issue: landed, refusedAssignees: [] };
      if (attempt === ATTEMPTS) {
        throw new TrackerError("unavailable", `cannot create an issue: ${result.reason}.\nRun again to carry on.`);
      }
    }
  }

  /** The issues that have been filed for this very comment since the plan was made, oldest first. */
  private arrivalsFor({ entry }: Subject): Promise<Issue[]> {
    return this.known.ours(
      (issue) => issue.marker.origin === entry.origin && !this.planned.has(issue.number) && !isDuplicate(issue),
    );
  }
}
