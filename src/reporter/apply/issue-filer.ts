import { isLocalRefusal, localRefusal, TrackerError } from "../../trackers/errors.js";
import { isDuplicate, type MarkedIssue } from "../../trackers/marker.js";
import type { Issue, IssueCreated, IssueIndex, NewIssue, UncertainCreate } from "../../trackers/tracker.js";
import { type DraftContext, draftIssue } from "../issue/draft.js";
import { sortByTrust } from "../read/trust.js";
import type { RepoTodo } from "../repo-todo.js";
import type { RunLog } from "./run-log.js";

const ATTEMPTS = 3;

/** What an issue can do without. */
export type Extras = Omit<NewIssue, "title" | "body">;
type Refusals = Partial<Record<keyof Extras, TrackerError>>;

export interface Filed {
  /** The one issue that the TODO is to carry. */
  issue: Issue;
  /** Whether this run filed it, as far as it can tell. */
  isNew: boolean;
  refusedAssignees: string[];
  /** The extras that it was filed without, and why. */
  refusals: Refusals;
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
    private readonly log: RunLog,
  ) {
    this.planned = new Set(index.marked.keys());
  }

  async file(item: RepoTodo, extras: Extras): Promise<Filed> {
    if (this.hasRival) await this.index.loadNew();
    const [early] = await this.arrivalsFor(item);
    const created = early ? undefined : await this.create(item, extras);
    if (created) {
      this.log.begin("create", created.issue);
      await this.index.loadBefore(created.issue.number);
    }
    const [issue = created?.issue, ...duplicates] = await this.arrivalsFor(item);
    if (!issue) throw new TrackerError("not-found", "the new issue was deleted at once.\nRun again to carry on.");
    const isNew = issue.number === created?.issue.number;
    this.hasRival ||= !isNew;
    const { refusedAssignees, refusals } = isNew ? created : { refusedAssignees: [], refusals: {} };
    return { issue, isNew, refusedAssignees, refusals, duplicates };
  }

  /** Never sends a request again without knowing that the last one did not land. */
  private async create(item: RepoTodo, wanted: Extras): Promise<IssueCreated & { refusals: Refusals }> {
    const extras = { ...wanted };
    const refusals: Refusals = {};
    for (let losses = 0; ;) {
      const draft = draftIssue(item, this.index.checkpoint, this.context);
      const result = await this.index.create({ ...draft, ...extras }).catch(localRefusal);
      if (isLocalRefusal(result)) {
        const blamed = blamedExtra(result, extras);
        if (!blamed) throw result;
        refusals[blamed] = result;
        extras[blamed] = undefined;
        continue;
      }
      if (result.kind === "created") return { ...result, refusals };
      const [landed] = await this.arrivalsFor(item);
      if (landed) return { kind: "created", issue: landed, refusedAssignees: [], refusals };
      if (!result.wouldBeSeen || ++losses === ATTEMPTS) throw lossOf(result);
    }
  }

  /** The issues that have been filed for this very comment since the plan was made, oldest first. */
  private async arrivalsFor({ origin }: RepoTodo): Promise<Issue[]> {
    const isArrival = (issue: MarkedIssue): boolean =>
      issue.marker.origin === origin && !this.planned.has(issue.number) && !isDuplicate(issue);
    return (await sortByTrust(this.index, this.context.config, isArrival)).ours;
  }
}

function blamedExtra({ subject }: TrackerError, { labels = [], milestone, type }: Extras): keyof Extras | undefined {
  if (subject === "labels" && labels.length > 0) return "labels";
  if (subject === "milestone" && milestone !== undefined) return "milestone";
  // Servers that have no types, or not this one, object in ways that need not name it.
  return type === undefined ? undefined : "type";
}

function lossOf({ reason, wouldBeSeen }: UncertainCreate): TrackerError {
  const message = wouldBeSeen
    ? `cannot create an issue: ${reason}.\nRun again to carry on.`
    : `cannot tell whether an issue was filed: ${reason}.\nRun again in a few minutes, when it will be listed if it was.`;
  return new TrackerError("unavailable", message);
}
