// A purge needs evidence that the closed issue is the TODO's own, and that the work is over.
import type { LineHistory } from "../../history/line-history.js";
import { dayOf } from "../../text/dates.js";
import { isNearlySame } from "../../text/similarity.js";
import { type MarkedIssue, withMarker } from "../../trackers/marker.js";
import type { Issue } from "../../trackers/tracker.js";
import { startOfTitle } from "../issue/fingerprint.js";
import { upgradeMarker } from "../issue/release-1.js";
import { hasNearlySameWords, isCopy, isFiledFor, sharesOneSide } from "../likeness.js";
import type { RepoTodo } from "../repo-todo.js";

/** How far git's clock and the tracker's may differ, in milliseconds. */
export const CLOCK_SLACK = 60 * 60_000;
/** Some bots have a person's account. */
const BOT_NAME = /[-_](?:ro)?bot$/i;

/** All that is known of one closed issue and one TODO that refers to it. */
export interface Evidence {
  item: RepoTodo;
  issue: Issue;
  /** As the TODO writes it, such as `#12`. */
  name: string;
  /** It is in another repository, and was not filed for this one's code. */
  isForeign: boolean;
  /** The TODO names it only later in its text, and it was not filed for that TODO. */
  isRelated: boolean;
  /** We filed it: it has a marker that counts. */
  isOurs: boolean;
  /** The TODO has a bare number, and this checkout shares its history with another repository. */
  mayMeanUpstream: boolean;
  /** Of the line that has the number. Undefined outside git, and in a file that git does not have. */
  history?: LineHistory;
  /** When its file began as a copy of another, if that has been asked and is so. */
  fileCopiedAt?: number;
  /** The first commit that wrote the number into a TODO, if it has been looked for and found. */
  firstReference?: { commit: string; lines: readonly string[] };
  now: number;
}

/** A clause that says what evidence is lacking, or undefined if none is. */
export function doubtAboutIssue(evidence: Evidence): string | undefined {
  return doubtWithoutHistory(evidence) ?? doubtThatItIsOwn(evidence) ?? doubtAboutReturn(evidence);
}

/** The doubts that no commit could dispel. */
export function doubtWithoutHistory({ issue, name, isRelated, isForeign }: Evidence): string | undefined {
  if (isRelated) return `it names ${name} only later in its text, so that issue may be mere background`;
  if (isForeign) return `${name} is another repository's issue, so its close may be where this work starts`;
  const { closedBy, stateReason } = issue;
  if (withMarker(issue)?.marker.closedAs === "gone") {
    return `report closed ${name} because the TODO was gone, and yet it is here`;
  }
  const how = stateReason === "not_planned" ? " as not planned" : "";
  if (closedBy && (closedBy.isBot || BOT_NAME.test(closedBy.login)))
    return `a bot (${closedBy.login}) closed ${name}${how}`;
  if (!closedBy && how !== "") return `${name} was closed${how}, and nothing shows that a person did it`;
  return undefined;
}

function doubtThatItIsOwn(evidence: Evidence): string | undefined {
  const { item, issue, name, isOurs, history } = evidence;
  const stored = withMarker(issue);
  const marked = stored && { ...stored, marker: upgradeMarker(stored.marker, item) };
  if (marked && !describes(marked, item, history))
    return `${name} was filed for another TODO, in ${marked.marker.path}`;
  if (!isOurs) return doubtAboutNumber(evidence);
  // The marker shows that the TODO is older than the close, but not that a copy in another file is.
  return marked?.marker.path === item.path || history?.arrival.isBoundary !== false
    ? undefined
    : doubtAboutArrival(evidence);
}

/** A copy that has been reworded, however lightly, is another TODO. */
function describes(issue: MarkedIssue, item: RepoTodo, history: LineHistory | undefined): boolean {
  const { marker } = issue;
  if (isFiledFor(marker, item)) return true;
  if (item.path !== marker.path || isCopy(marker, history) || !hasNearlySameWords(issue, item)) return false;
  return sharesOneSide(marker, item) || history?.versions.some((line) => line.includes(marker.text)) === true;
}

/** With no marker, what ties a TODO to an issue is that it was the first to carry the number while the issue was open. */
function doubtAboutNumber(evidence: Evidence): string | undefined {
  const { item, issue, name, mayMeanUpstream, history } = evidence;
  if (isNearlySame(item.todo.title, issue.title)) {
    const late = history?.arrival.isBoundary === false ? doubtAboutArrival(evidence) : undefined;
    return late ?? doubtThatItWasFirst(evidence);
  }
  if (mayMeanUpstream)
    return `this is a fork, where ${name} may mean an issue of the repository that it was forked from`;
  if (history && history.arrival.time < Date.parse(issue.createdAt) - CLOCK_SLACK) {
    return `the comment is older than ${name}, so it meant another issue`;
  }
  return doubtAboutArrival(evidence) ?? doubtThatItWasFirst(evidence);
}

function doubtThatItWasFirst({
  item,
  name,
  history,
  fileCopiedAt,
  firstReference: first,
}: Evidence): string | undefined {
  if (!first || first.lines.some((line) => line.includes(startOfTitle(item.todo)))) return undefined;
  // In a copied file, what is older than the copy happened to the original's line.
  const cameFirst = first.commit === history?.arrival.commit && history.arrival.time > (fileCopiedAt ?? 0);
  return cameFirst ? undefined : `a TODO with other words had ${name} first`;
}

/** Without history, all that is known is that the comment is here now. */
function doubtAboutArrival({ issue, name, history, now }: Evidence): string | undefined {
  const closedAt = issue.closedAt ?? issue.updatedAt;
  if ((history?.arrival.time ?? now) <= Date.parse(closedAt) + CLOCK_SLACK) return undefined;
  const closing = `${name} was closed on ${dayOf(closedAt)}`;
  if (!history) return `${closing}, and git has no commit to show that the comment is older`;
  if (history.arrival.isBoundary) return `${closing}, and only a full clone could show that the comment is older`;
  return `${closing}, before the comment came`;
}

function doubtAboutReturn({ issue, name, history }: Evidence): string | undefined {
  const closedAt = Date.parse(issue.closedAt ?? issue.updatedAt);
  const isBack = history?.removedAt !== undefined && (history.removedAt >= closedAt || history.arrival.time > closedAt);
  return isBack ? `the comment was removed, and came back after ${name} was closed` : undefined;
}
