import type { Config } from "../../config/schema.js";
import { groupBy } from "../../groups.js";
import { TrackerError } from "../../trackers/errors.js";
import type { Issue, Tracker } from "../../trackers/tracker.js";
import type { RepoTodo } from "../repo-todo.js";
import { listIssues } from "../wording.js";
import { type Placement, placementsOf, reasonOf } from "./placement.js";
import type { RunLog } from "./run-log.js";

/** A placement that has failed so many times in a row is not tried again. */
const MAX_FAILURES = 3;

interface Progress extends Placement {
  /** What places an issue or, once it has been given up, the reason. */
  place: ((issue: Issue) => Promise<void>) | string;
  failures: number;
}

/** Gives new issues their type, parent and project. Whatever fails, the run goes on, with one warning for each cause. */
export class IssuePlacer {
  private placements: Progress[] | undefined;
  private readonly misses: { issue: Issue; item: RepoTodo; wording: string; reason: string }[] = [];

  constructor(
    private readonly tracker: Tracker,
    private readonly config: Config,
  ) {}

  /** Comes before each create. Returns the type to ask for. */
  async prepare(): Promise<string | undefined> {
    this.placements ??= await Promise.all(
      placementsOf(this.config).map(async (placement) => {
        const place = await placement.prepare(this.tracker).catch(reasonOf);
        return { ...placement, place, failures: 0 };
      }),
    );
    const isGivenUp = this.placements.some(({ kind, place }) => kind === "type" && typeof place === "string");
    return isGivenUp ? undefined : this.config.issueType;
  }

  async place(issue: Issue, item: RepoTodo, typeRefusal: TrackerError | undefined): Promise<void> {
    for (const placement of this.placements ?? []) {
      const { kind, wording, place } = placement;
      const miss = (reason: string): void => void this.misses.push({ issue, item, wording, reason });
      if (typeof place === "string") {
        miss(place);
        continue;
      }
      const error =
        (kind === "type" ? typeRefusal : undefined) ?? (await place(issue).catch((cause: unknown) => cause));
      placement.failures = error === undefined ? 0 : placement.failures + 1;
      if (error === undefined) continue;
      const failure = error instanceof TrackerError ? error.kind : undefined;
      // The run ends at its next request, and first says what this issue lacks.
      const reason = failure === "interrupted" ? "the run was interrupted" : reasonOf(error);
      if (placement.failures === MAX_FAILURES || failure === "rate-limited") placement.place = reason;
      miss(reason);
    }
  }

  warnOfMisses(log: RunLog): void {
    for (const group of groupBy(this.misses, ({ wording, reason }) => `${wording}: ${reason}`).values()) {
      const [first] = group;
      const names = `${listIssues(group.map(({ issue }) => issue))} ${group.length > 1 ? "were" : "was"}`;
      if (first)
        log.warn(
          first.item,
          `${names} not ${first.wording}: ${first.reason}. Later runs do not try again, so do it by hand`,
        );
    }
  }
}
