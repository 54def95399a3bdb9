import type { IssueReference } from "../../comments/todo.js";
import { ISSUE_NAME } from "../../config/places.js";
import type { Config } from "../../config/schema.js";
import { UserError } from "../../errors.js";
import { TrackerError } from "../../trackers/errors.js";
import { sameName } from "../../trackers/names.js";
import type { Issue, Tracker } from "../../trackers/tracker.js";

/** One thing that the config asks for a new issue, and that the issue can do without. */
export interface Placement {
  kind: "type" | "parent" | "project";
  /** Completes "the issue was …". */
  wording: string;
  /** Changes nothing, and fails where it is plain that no issue can be placed. Returns what places one. */
  prepare: (tracker: Tracker) => Promise<(issue: Issue) => Promise<void>>;
}

export function placementsOf({ issueType, parentIssue, project }: Config): Placement[] {
  return [
    ...(issueType === undefined ? [] : [withType(issueType)]),
    ...(parentIssue === undefined ? [] : [underParent(parentIssue)]),
    ...(project === undefined ? [] : [inProject(project)]),
  ];
}

/** For a dry run that would file issues: where they would go, and what is already known to stand in the way. */
export async function describePlacements(config: Config, tracker?: Tracker): Promise<string[]> {
  const notes: string[] = [];
  for (const { wording, prepare } of placementsOf(config)) {
    const obstacle = tracker && (await prepare(tracker).then(() => undefined, reasonOf));
    notes.push(obstacle ? `New issues would not be ${wording}: ${obstacle}.` : `New issues would be ${wording}.`);
  }
  return notes;
}

/** For `catch`: why a placement failed. It throws an interruption, and any fault of our own. */
export function reasonOf(error: unknown): string {
  if (!(error instanceof UserError) || (error instanceof TrackerError && error.kind === "interrupted")) throw error;
  const reason = error instanceof TrackerError ? error.reason : error.message;
  return reason.replaceAll("\n", " ").replace(/\.$/, "");
}

/** The type goes with the create, so all that is left is to see whether it was kept. */
function withType(name: string): Placement {
  const dropped = "it was dropped, as happens without write access, or where there is no such type";
  const confirm = ({ type = "" }: Issue): Promise<void> =>
    sameName(type, name) ? Promise.resolve() : Promise.reject(new UserError(dropped));
  return { kind: "type", wording: `given the type ${name}`, prepare: () => Promise.resolve(confirm) };
}

function underParent(name: string | number): Placement {
  const text = typeof name === "number" ? `#${name}` : name;
  const [, repo, digits] = ISSUE_NAME.exec(text) ?? [];
  const parent: Pick<IssueReference, "repo" | "number"> = { repo: repo ?? null, number: Number(digits) };
  return {
    kind: "parent",
    wording: `put under ${text}`,
    // Looked for first, or else a mistyped number could come to be that of an issue which this run files.
    async prepare(tracker) {
      const { kind } = await tracker.findIssue(parent.number, repo);
      if (kind === "transferred") throw new UserError("it was transferred");
      if (kind !== "found") throw new UserError("there is no such issue, or the token cannot see it");
      return (issue) => tracker.setParent(issue, parent);
    },
  };
}

function inProject(name: string): Placement {
  return {
    kind: "project",
    wording: `added to the project ${name}`,
    async prepare(tracker) {
      const project = await tracker.openProject(name);
      return (issue) => project.add(issue);
    },
  };
}
