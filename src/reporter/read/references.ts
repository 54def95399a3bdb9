import type { IssueReference, Todo } from "../../comments/todo.js";
import { isDuplicate } from "../../trackers/marker.js";
import type { Connection, IssueLookup } from "../../trackers/tracker.js";
import { commonLabel } from "../issue/attributes.js";
import type { RunOptions } from "../options.js";
import { TargetRepository } from "../target-repository.js";

/** What has become of one issue that a TODO refers to. */
export interface ReferenceStatus {
  reference: IssueReference;
  /** `elsewhere` was not looked up: it is on another host, or is a bare number of another repository. */
  state: "open" | "closed" | "duplicate" | "transferred" | "deleted" | "not-found" | "pull-request" | "elsewhere";
  url: string;
  /** False for a loose number whose issue we did not file: it may be a year, or the number of a step. */
  isCertain: boolean;
}

/** Looks up every reference, each issue once. TODOs with none have no entry. */
export async function readReferences(
  { todos, config, onProgress }: Omit<RunOptions, "settings">,
  connection: Connection,
): Promise<Map<Todo, ReferenceStatus[]>> {
  const { tracker } = connection;
  const target = new TargetRepository(connection, await tracker.repository());
  const index = tracker.openIndex();
  const numbers = new Set(todos.flatMap((todo) => target.referencesOf(todo).map(({ number }) => number)));
  await index.load({ numbers, state: "all", label: commonLabel(config) });

  const foreign = new Map<string, IssueLookup>();
  const lookUp = async (reference: IssueReference): Promise<IssueLookup> => {
    if (reference.repo === null || target.holds(reference)) return index.lookUp(reference.number);
    const key = nameOf(reference).toLowerCase();
    const lookup = foreign.get(key) ?? (await tracker.findIssue(reference.number, reference.repo));
    foreign.set(key, lookup);
    return lookup;
  };
  const statusOf = async (reference: IssueReference): Promise<ReferenceStatus> => {
    if (!target.reaches(reference)) return { reference, state: "elsewhere", url: "", isCertain: false };
    const lookup = await lookUp(reference);
    const marked = reference.loose ? index.marked.get(reference.number) : undefined;
    const isCertain = !reference.loose || (marked !== undefined && (await index.trusts(marked)));
    const url =
      "issue" in lookup
        ? lookup.issue.url
        : "url" in lookup
          ? lookup.url
          : tracker.issueUrl(target.repository, reference);
    return { reference, state: stateOf(lookup), url, isCertain };
  };

  const statuses = new Map<Todo, ReferenceStatus[]>();
  const referring = todos.filter(hasReferences);
  for (const todo of referring) {
    const own: ReferenceStatus[] = [];
    for (const reference of todo.references) own.push(await statusOf(reference));
    statuses.set(todo, own);
    onProgress?.(statuses.size, referring.length);
  }
  return statuses;
}

export function hasReferences({ references }: Todo): boolean {
  return references.length > 0;
}

/** All its issues are closed, and no other tracker has a say. Closed as not planned counts: the work is called off. */
export function isDone({ external }: Todo, statuses: readonly ReferenceStatus[]): boolean {
  return external.length === 0 && statuses.length > 0 && statuses.every(({ state }) => state === "closed");
}

export function nameOf({ repo, number }: IssueReference): string {
  return `${repo ?? ""}#${number}`;
}

/** What is wrong with a reference, if a person has to put it right. */
export function faultOf({ reference, state }: ReferenceStatus): string | undefined {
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
  return [`Bare numbers such as #12 were not looked up: ${destination.repository} is not a remote of this checkout.`];
}

function stateOf(lookup: IssueLookup): ReferenceStatus["state"] {
  if (lookup.kind !== "found") return lookup.kind;
  return lookup.issue.state === "closed" && isDuplicate(lookup.issue) ? "duplicate" : lookup.issue.state;
}
