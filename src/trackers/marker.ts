import * as v from "valibot";
import type { Issue } from "./tracker.js";

const strings = v.array(v.string());

/** Keys that a later release adds are kept. docs/marker.md describes the format. */
const markerSchema = v.looseObject({
  fingerprint: v.string(),
  tag: v.string(),
  /** The start of the TODO's title, to look for in files that cannot be lexed. */
  text: v.string(),
  /** From the repository's root. */
  path: v.string(),
  /** Digests: of the TODO's whole text, of the code above and below it, and of the title that we wrote. */
  content: v.string(),
  around: v.tuple([v.string(), v.string()]),
  title: v.string(),
  /** What has been asked for once, and is not asked for again. */
  labels: strings,
  assignees: strings,
  milestone: v.nullable(v.string()),
  /** Which repository the code is in. Issues get transferred, and several repositories may file into one. */
  source: v.string(),
  /** Its branches at whose tip a run has seen the TODO. */
  seen: strings,
  /** Set when we close the issue, with the branch that its TODO was gone from. */
  closedAs: v.optional(v.picklist(["gone", "duplicate"])),
  closedOn: v.optional(v.string()),
  /** Never changes: a digest of the very comment that the issue was filed for. */
  origin: v.string(),
  /** Never change: the filing run knew `repository`'s issues up to `after`, and only `filers` had any with a marker. */
  repository: v.number(),
  after: v.number(),
  filers: v.optional(strings),
});

export type Marker = v.InferOutput<typeof markerSchema>;

/** What a run knew of the repository's issues when it filed one. It lets a later run read less. */
export type Checkpoint = Pick<Marker, "repository" | "after" | "filers">;

export interface MarkedIssue extends Issue {
  marker: Marker;
}

const SECTION_START = "<!-- issue-scan:begin";
const ADVICE = "(this section gets rewritten, so write above or below it) -->";
/** On a line of its own, so that a quoted one does not count. */
const MARKER = /^<!-- issue-scan:v1 (\{.*\}) -->(?=[ \t]*$)/m;
/** What could end an HTML comment or its line, or be read as a mention or a reference. */
const UNSAFE = /[^ -~]|[<>&@#`]|(?<=-)-/g;

function formatMarker(marker: Marker): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `<!-- issue-scan:v1 ${JSON.stringify(marker).replace(UNSAFE, escape)} -->`;
}

/** Undefined unless the issue has a well-formed marker. Whether its author is to be trusted is another question. */
export function withMarker(issue: Issue): MarkedIssue | undefined {
  const json = MARKER.exec(issue.body)?.[1];
  try {
    return json === undefined ? undefined : { ...issue, marker: v.parse(markerSchema, JSON.parse(json)) };
  } catch {
    return undefined;
  }
}

/** Our part of a body. It ends with the marker. */
export function formatSection(text: string, marker: Marker): string {
  return `${SECTION_START} ${ADVICE}\n\n${text}\n\n${formatMarker(marker)}`;
}

export function replaceMarker(body: string, marker: Marker): string {
  return body.replace(MARKER, () => formatMarker(marker));
}

/** Where someone has removed the start of our section, no text is known to be ours, and only the marker changes. */
export function replaceSection(body: string, text: string, marker: Marker): string {
  const end = MARKER.exec(body);
  const start = end ? body.lastIndexOf(SECTION_START, end.index) : -1;
  if (!end || start < 0) return replaceMarker(body, marker);
  return body.slice(0, start) + formatSection(text, marker) + body.slice(end.index + end[0].length);
}

/** Text in which nothing can be taken for a marker, or for the start of our section. */
export function withoutMarkers(text: string): string {
  return text.replace(/(?<=<!--\s{0,8}issue)(?=-scan:)/g, "\u200b");
}

/** An older server cannot close an issue as a duplicate, and there only our marker tells. */
export function isDuplicate(issue: Issue): boolean {
  const { stateReason } = issue;
  return stateReason === "not_planned"
    ? withMarker(issue)?.marker.closedAs === "duplicate"
    : stateReason === "duplicate";
}
