import type { Todo, Warning } from "../comments/todo.js";
import type { Site } from "../output/links.js";
import type { Problem } from "../reporter/check.js";
import type { Step } from "../reporter/outcome.js";
import type { PullRequest } from "../trackers/github/pull-requests.js";

/** What a run comes to. It is filled in along the way, so that a run that fails can still say what it did. */
export interface Result {
  /** Undefined until the code has been read. */
  todoCount?: number;
  dryRun?: boolean;
  steps: Step[];
  /** The TODOs that stay though their issues are closed, as evidence is lacking. */
  unsure: Step[];
  /** The commit that holds the write-back. */
  commit?: string;
  pullRequest?: PullRequest;
  review?: Review;
  warnings: Warning[];
  /** Plain sentences about the run as a whole. */
  notes: string[];
  /** Something that went wrong, but does not fail the job. */
  runWarning?: string;
  /** Why the job fails, apart from the review's problems. */
  errors: string[];
}

/** What a pull request does to the TODOs. */
export interface Review {
  added: Todo[];
  removed: Todo[];
  problems: Problem[];
  /** For links: `removed` are in `before`, and the others in `after`. */
  before: Site;
  after: Site;
}

export function emptyResult(): Result {
  return { steps: [], unsure: [], warnings: [], notes: [], errors: [] };
}
