import type { IssueReference, Todo } from "../comments/todo.js";
import type { Destination } from "../trackers/github/destination.js";
import { sameName } from "../trackers/github/names.js";
import type { Repository } from "../trackers/tracker.js";

/** The repository that a run works on, as comments refer to it. */
export class Home {
  constructor(
    readonly destination: Destination,
    /** Knows today's name after a rename, and the web host behind an API proxy. */
    readonly repository: Repository,
  ) {}

  /** Whether the run's token and server are the right ones to look it up. */
  reaches({ repo, host }: Pick<IssueReference, "repo" | "host">): boolean {
    if (repo === null) return this.destination.ownsBareReferences;
    return host === null || host === this.destination.host || host === new URL(this.webUrl).host;
  }

  holds(reference: Pick<IssueReference, "repo" | "host">): boolean {
    const { repo } = reference;
    const names = [this.destination.repository, this.repository.fullName];
    return this.reaches(reference) && (repo === null || names.some((name) => sameName(name, repo)));
  }

  referencesOf(todo: Todo): IssueReference[] {
    return todo.references.filter((reference) => this.holds(reference));
  }

  urlOf({ repo, number }: IssueReference): string {
    return `${repo === null ? this.webUrl : `${new URL(this.webUrl).origin}/${repo}`}/issues/${number}`;
  }

  get webUrl(): string {
    return this.repository.webUrl;
  }
}

/** What goes into a comment. */
export function referenceTo(number: number, destination: Destination | undefined): string {
  return `${destination?.ownsBareReferences === false ? destination.repository : ""}#${number}`;
}
