import type { IssueReference, Todo } from "../../comments/todo.js";
import type { Config } from "../../config/schema.js";
import { ignoring } from "../../trackers/errors.js";
import { isDuplicate } from "../../trackers/marker.js";
import type { Connection, Issue, IssueIndex, IssueLookup, PullRequestState } from "../../trackers/tracker.js";
import { commonLabel } from "../issue/attributes.js";
import { fingerprintOf } from "../issue/fingerprint.js";
import type { RunOptions } from "../options.js";
import { TargetRepository } from "../target-repository.js";
import { goesByRelated, namesIssues } from "./related.js";
import { isTrusted } from "./trust.js";

/** What has become of one issue that a TODO refers to. */
export interface ReferenceStatus {
  reference: IssueReference;
  /** `elsewhere` was not looked up: it is on another host, or is a bare number of another repository. */
  state: "open" | "closed" | "duplicate" | "transferred" | "deleted" | "not-found" | "pull-request" | "elsewhere";
  /** Set for a pull request. */
  pull?: PullRequestState;
  /** It is a pull request of another repository, which the TODO waits for. */
  isUpstream?: boolean;
  url: string;
  /** Where one was found. */
  issue: Issue | undefined;
  /** False for a loose number whose issue we did not file: it may be a year, or the number of a step. */
  isCertain: boolean;
  /** The TODO names it later in its text, and it was not filed for that TODO. */
  isRelated?: boolean;
}

/** Looks up the issues that TODOs refer to, each once. */
export class ReferenceReader {
  private readonly index: IssueIndex;
  private readonly foreign = new Map<string, IssueLookup>();
  private readonly reloaded = new Set<number>();

  private constructor(
    readonly target: TargetRepository,
    private readonly config: Config,
  ) {
    this.index = target.tracker.openIndex();
  }

  static async open(connection: Connection, config: Config): Promise<ReferenceReader> {
    return new ReferenceReader(new TargetRepository(connection, await connection.tracker.repository()), config);
  }

  /** TODOs that name no issue have no entry. Related issues count only for one that has no issue of its own. */
  async read(todos: readonly Todo[], onProgress: RunOptions["onProgress"]): Promise<Map<Todo, ReferenceStatus[]>> {
    const named = todos.flatMap((todo) => (goesByRelated(todo) ? todo.related : todo.references));
    const numbers = new Set(named.filter((reference) => this.target.holds(reference)).map(({ number }) => number));
    await this.index.load({ numbers, state: "all", label: commonLabel(this.config) });

    const statuses = new Map<Todo, ReferenceStatus[]>();
    const referring = todos.filter(namesIssues);
    for (const todo of referring) {
      const own: ReferenceStatus[] = [];
      for (const reference of todo.references) own.push(await this.statusOf(reference));
      statuses.set(todo, goesByRelated(todo) ? await this.readRelated(todo) : own);
      onProgress?.(statuses.size, referring.length);
    }
    return statuses;
  }

  /** Whether we filed this issue of the repository: it has a marker that counts. */
  async isOurs(number: number): Promise<boolean> {
    const marked = this.index.marked.get(number);
    return marked !== undefined && isTrusted(marked, this.index, this.config);
  }

  /** The closed issue, asked for again if a list did not say who closed it. Undefined if it is closed no longer. */
  async withCloser({ reference, issue }: ReferenceStatus): Promise<Issue | undefined> {
    const { number } = reference;
    if (issue?.closedBy || !this.target.holds(reference)) return issue;
    if (!this.reloaded.has(number)) await this.index.reload(number);
    this.reloaded.add(number);
    const now = this.index.get(number);
    return now?.state === "closed" ? now : undefined;
  }

  /** A link after the text is the TODO's own reference if the issue's marker has the TODO's words. */
  private async readRelated(todo: Todo): Promise<ReferenceStatus[]> {
    const links = this.target.linksOf(todo);
    const statuses: ReferenceStatus[] = [];
    for (const reference of todo.related) {
      const status = await this.statusOf(reference).catch(ignoring("forbidden"));
      if (!status) continue;
      const hasItsWords =
        links.includes(reference) &&
        this.index.marked.get(reference.number)?.marker.fingerprint === fingerprintOf(todo);
      if (hasItsWords && (await this.isOurs(reference.number))) return [status];
      statuses.push({ ...status, isRelated: true });
    }
    return statuses;
  }

  async statusOf(reference: IssueReference): Promise<ReferenceStatus> {
    const { target } = this;
    if (!target.reaches(reference))
      return { reference, state: "elsewhere", url: "", issue: undefined, isCertain: false };
    const lookup = await this.lookUp(reference);
    const issue = "issue" in lookup ? lookup.issue : undefined;
    const url = issue?.url ?? ("url" in lookup ? lookup.url : target.tracker.issueUrl(target.repository, reference));
    const isCertain = !reference.loose || (await this.isOurs(reference.number));
    const pull = lookup.kind === "pull-request" && { pull: lookup.state, isUpstream: !target.holds(reference) };
    return { reference, state: stateOf(lookup), url, issue, isCertain, ...pull };
  }

  private async lookUp(reference: IssueReference): Promise<IssueLookup> {
    if (reference.repo === null || this.target.holds(reference)) return this.index.lookUp(reference.number);
    const key = nameOf(reference).toLowerCase();
    const lookup = this.foreign.get(key) ?? (await this.target.tracker.findIssue(reference.number, reference.repo));
    this.foreign.set(key, lookup);
    return lookup;
  }
}

/** All its issues are closed, and no other tracker has a say. */
export function areAllClosed({ external }: Todo, statuses: readonly ReferenceStatus[]): boolean {
  return external.length === 0 && statuses.length > 0 && statuses.every(({ state }) => state === "closed");
}

export function nameOf({ repo, number }: IssueReference): string {
  return `${repo ?? ""}#${number}`;
}

/** What is wrong with a reference, if a person has to put it right. */
export function faultOf({ reference, state, isUpstream }: ReferenceStatus): string | undefined {
  if (isUpstream) return undefined;
  const faults: Partial<Record<ReferenceStatus["state"], string>> = {
    duplicate: "was closed as a duplicate; refer to the issue that it repeats",
    transferred: "was transferred; refer to it by its new name",
    deleted: "was deleted",
    "not-found": "does not exist, or the token cannot see it",
    "pull-request": "is a pull request, not an issue",
  };
  const fault = faults[state];
  return fault && `${nameOf(reference)} ${fault}`;
}

/** Says which references could not be judged from here. */
export function notesOnUnreached(
  statuses: ReadonlyMap<Todo, readonly ReferenceStatus[]>,
  { destination }: Connection,
): string[] {
  const isBare = ({ state, reference }: ReferenceStatus): boolean => state === "elsewhere" && reference.repo === null;
  if (![...statuses.values()].flat().some(isBare)) return [];
  return [
    `Bare numbers such as #12 were not looked up: ${destination.repository} is not a remote of this checkout. Add it as one, or write owner/name#12.`,
  ];
}

function stateOf(lookup: IssueLookup): ReferenceStatus["state"] {
  if (lookup.kind !== "found") return lookup.kind;
  return lookup.issue.state === "closed" && isDuplicate(lookup.issue) ? "duplicate" : lookup.issue.state;
}
