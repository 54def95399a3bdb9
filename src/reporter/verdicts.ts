import type { IssueReference, Todo } from "../comments/todo.js";
import { Home } from "./home.js";
import { isDuplicate } from "./issue/marker.js";
import { commonLabel } from "./issue/wishes.js";
import type { Connection, RunOptions } from "./options.js";
import { gatherAll } from "./search/gather.js";
import { KnownIssues } from "./search/known-issues.js";
import type { IssueLookup } from "../trackers/tracker.js";

/** What has become of one issue that a TODO refers to. */
export interface Verdict {
  reference: IssueReference;
  /** `elsewhere` was not looked up: it is on another host, or is a bare number of another repository. */
  state: "open" | "closed" | "duplicate" | "transferred" | "deleted" | "not-found" | "pull-request" | "elsewhere";
  url: string;
  /** False for a loose number whose issue we did not file: it may be a year, or the number of a step. */
  isCertain: boolean;
}

/** Looks up every reference, each issue once. TODOs with none have no entry. */
export async function verdictsOf(
  { todos, config, onProgress }: Omit<RunOptions, "settings">,
  { tracker, destination }: Connection,
): Promise<Map<Todo, Verdict[]>> {
  const home = new Home(destination, await tracker.repository());
  const known = new KnownIssues(tracker);
  const numbers = new Set(todos.flatMap((todo) => home.referencesOf(todo).map(({ number }) => number)));
  await gatherAll(known, { numbers, state: "all", label: commonLabel(config) });

  const abroad = new Map<string, IssueLookup>();
  const lookUp = async (reference: IssueReference): Promise<IssueLookup> => {
    if (reference.repo === null || home.holds(reference)) return known.lookUp(reference.number);
    const key = nameOf(reference).toLowerCase();
    const lookup = abroad.get(key) ?? (await tracker.findIssue(reference.number, reference.repo));
    abroad.set(key, lookup);
    return lookup;
  };
  const judge = async (reference: IssueReference): Promise<Verdict> => {
    if (!home.reaches(reference)) return { reference, state: "elsewhere", url: "", isCertain: false };
    const lookup = await lookUp(reference);
    const marked = reference.loose ? known.marked.get(reference.number) : undefined;
    const isCertain = !reference.loose || (marked !== undefined && (await known.trusts(marked)));
    const url = "issue" in lookup ? lookup.issue.url : "url" in lookup ? lookup.url : home.urlOf(reference);
    return { reference, state: stateOf(lookup), url, isCertain };
  };

  const verdicts = new Map<Todo, Verdict[]>();
  const referring = todos.filter(hasReferences);
  for (const todo of referring) {
    const own: Verdict[] = [];
    for (const reference of todo.references) own.push(await judge(reference));
    verdicts.set(todo, own);
    onProgress?.(verdicts.size, referring.length);
  }
  return verdicts;
}

export function hasReferences({ references }: Todo): boolean {
  return references.length > 0;
}

/** All its issues are closed, and no other tracker has a say. Closed as not planned counts: the work is called off. */
export function isDone({ external }: Todo, verdicts: readonly Verdict[]): boolean {
  return external.length === 0 && verdicts.length > 0 && verdicts.every(({ state }) => state === "closed");
}

export function nameOf({ repo, number }: IssueReference): string {
  return `${repo ?? ""}#${number}`;
}

/** What is wrong with a reference, if a person has to put it right. */
export function faultOf({ reference, state }: Verdict): string | undefined {
  const faults: Partial<Record<Verdict["state"], string>> = {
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
  verdicts: ReadonlyMap<Todo, readonly Verdict[]>,
  { destination }: Connection,
): string[] {
  const isBare = ({ state, reference }: Verdict): boolean => state === "elsewhere" && reference.repo === null;
  if (![...verdicts.values()].flat().some(isBare)) return [];
  return [`Bare numbers such as #12 were not looked up: ${destination.repository} is not a remote of this checkout.`];
}

function stateOf(lookup: IssueLookup): Verdict["state"] {
  if (lookup.kind !== "found") return lookup.kind;
  return lookup.issue.state === "closed" && isDuplicate(lookup.issue) ? "duplicate" : lookup.issue.state;
}
