// The ways in which a TODO can be like the one that an issue's marker describes.
import { posix } from "node:path";
import type { LineHistory } from "../history/line-history.js";
import { isNearlySame } from "../text/similarity.js";
import type { MarkedIssue, Marker } from "../trackers/marker.js";
import { hasOurTitle } from "./issue/draft.js";
import { START_LENGTH } from "./issue/fingerprint.js";
import type { RepoTodo } from "./repo-todo.js";

export function hasSameWords(marker: Marker, item: RepoTodo): boolean {
  return item.fingerprint === marker.fingerprint;
}

/** It has the words that the issue has now, or the words and the file that the issue was filed with. */
export function isFiledFor(marker: Marker, item: RepoTodo): boolean {
  return hasSameWords(marker, item) || item.origin === marker.origin;
}

/** The marker has only the start of a long title. The issue has more of it, unless a person has renamed the issue. */
export function hasNearlySameWords(issue: MarkedIssue, { todo }: RepoTodo): boolean {
  const { tag, text } = issue.marker;
  if (tag !== todo.tag) return false;
  if (text.length < START_LENGTH) return isNearlySame(text, todo.title);
  const known = hasOurTitle(issue) ? issue.title : text;
  const length = Math.max(Math.min(known.length, todo.title.length), START_LENGTH);
  return isNearlySame(known.slice(0, length), todo.title.slice(0, length));
}

/** The code above it and the code below it are both what they were. */
export function sharesBothSides({ around }: Marker, item: RepoTodo): boolean {
  return around[0] === item.around[0] && around[1] === item.around[1];
}

/** One side is enough, unless all that it has in common is the edge of the file. */
export function sharesOneSide(marker: Marker, item: RepoTodo): boolean {
  return (
    sharesBothSides(marker, item) || item.around.some((side, index) => side !== "" && side === marker.around[index])
  );
}

/** It is in the file that the issue has now, or in the one that it was filed from. */
export function isInItsFile(marker: Marker, item: RepoTodo): boolean {
  return item.path === marker.path || item.origin === marker.origin;
}

/** Code can move to a file with the same extension, and a file can be given another extension. */
export function isInLikeFile(marker: Marker, item: RepoTodo): boolean {
  const [before, now] = [posix.parse(marker.path), posix.parse(item.path)];
  return before.ext === now.ext || before.name === now.name;
}

/** Whether a line with the issue's number came after the issue's own TODO, or along with it. */
export function isCopy({ text }: Marker, history: LineHistory | undefined): boolean {
  return history !== undefined && (history.isCopy || history.companions.some((line) => line.includes(text)));
}

/** Whether a typo in the issue's TODO has been fixed. */
export function isCorrected(issue: MarkedIssue, item: RepoTodo): boolean {
  const { state, marker } = issue;
  const isInPlace = marker.path === item.path && sharesOneSide(marker, item);
  return state === "open" && isInPlace && marker.fingerprint !== item.fingerprint && hasNearlySameWords(issue, item);
}
