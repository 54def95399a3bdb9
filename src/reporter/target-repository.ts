import { type IssueReference, type Todo, trailingLinks } from "../comments/todo.js";
import { sameName } from "../trackers/names.js";
import type { Connection, Destination, Repository, Tracker } from "../trackers/tracker.js";

/** The repository that a run works on, as comments refer to it. */
export class TargetRepository {
  readonly tracker: Tracker;
  readonly destination: Destination;

  constructor(
    { tracker, destination }: Connection,
    /** Knows today's name after a rename, and the web host behind an API proxy. */
    readonly repository: Repository,
  ) {
    this.tracker = tracker;
    this.destination = destination;
  }

  /** Whether the run's token and server are the right ones to look it up. */
  reaches({ repo, host }: Pick<IssueReference, "repo" | "host">): boolean {
    if (repo === null) return this.destination.ownsBareReferences;
    return host === null || host === this.destination.host || host === new URL(this.repository.webUrl).host;
  }

  holds(reference: Pick<IssueReference, "repo" | "host">): boolean {
    const { repo } = reference;
    const names = [this.destination.repository, this.repository.fullName];
    return this.reaches(reference) && (repo === null || names.some((name) => sameName(name, repo)));
  }

  referencesOf(todo: Todo): IssueReference[] {
    return todo.references.filter((reference) => this.holds(reference));
  }

  /** Each may be the TODO's own issue, or background. Only the issue's marker tells. */
  linksOf(todo: Todo): IssueReference[] {
    return trailingLinks(todo).filter((reference) => this.holds(reference));
  }
}

/** What goes into a comment. */
export function referenceTo(number: number, destination: Destination | undefined): string {
  return `${destination?.ownsBareReferences === false ? destination.repository : ""}#${number}`;
}
