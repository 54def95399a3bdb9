// Release 1 read some comments otherwise, and its issues hold digests of that reading. Such a marker is taken to say
// what we would have written for the same comment, so that an upgrade alone changes no issue.
import { Positions } from "../../comments/positions.js";
import { readAsRelease1 } from "../../comments/release-1.js";
import type { Todo } from "../../comments/todo.js";
import { groupBy } from "../../groups.js";
import type { Comment } from "../../lexer/tokens.js";
import type { ParsedFile } from "../../scan/parser.js";
import type { MarkedIssue, Marker } from "../../trackers/marker.js";
import { without } from "./attributes.js";
import { startOfTitle } from "./fingerprint.js";
import { identifier, type Identity } from "./identity.js";

/** What release 1 made of a TODO. */
export interface FormerIdentity extends Identity {
  assignees: string[];
  /** It had a title and no tracker, so release 1 would have filed it. */
  neededIssue: boolean;
}

interface KnownTodo extends Identity {
  todo: Todo;
  path: string;
  former: readonly FormerIdentity[];
}

const NUMBER = String.raw`(?:[\w.-]{1,100}/[\w.-]{1,100})?#\d+`;
/** What each style adds to a line. */
const WRITTEN_NUMBER = new RegExp(
  String.raw`(?<=[A-Z:]|todo|fixme) ?\(${NUMBER}\)|(?<=[(（])${NUMBER}, |(?<![\w./-])${NUMBER} - |(?:,|(?<=[.!?。！？]["'’”)\]）]{0,4})) https?://\S{1,300}/issues/\d+(?![\w,])`,
  "g",
);

/**
 * By the offset of each tag. A comment is read as it stands, and as it stood before its numbers were written, because
 * release 1 takes some of those for words: a number in a new style, or that of a TODO that it did not see.
 */
export function formerIdentities(
  { source, comments }: ParsedFile,
  lines: readonly string[],
  path: string,
  tags: readonly string[],
): Map<number, FormerIdentity[]> {
  const identities = new Map<number, FormerIdentity[]>();
  // Its lexer left one dash of Mustache's `--}}` in the text.
  const keepsDash = ({ language, textEnd, end }: Comment): boolean =>
    language.id === "mustache" && source.text.toString("latin1", textEnd, end) === "--}}";
  const tokens = comments.map((comment) =>
    keepsDash(comment) ? { ...comment, textEnd: comment.textEnd + 1 } : comment,
  );
  for (const edit of [undefined, (line: string): string => line.replace(WRITTEN_NUMBER, "")]) {
    const positions = new Positions(source.text);
    const readings = readAsRelease1(source.text, tokens, tags, edit).map((reading) => {
      const { line } = positions.at(reading.tagStart);
      return { ...reading, line, endLine: line + reading.linesBelow };
    });
    const identify = identifier(readings, lines, path);
    for (const reading of readings) {
      const { tagStart, assignees, isTracked, title } = reading;
      const identity = { ...identify(reading), assignees, neededIssue: !edit && !isTracked && title !== "" };
      identities.set(tagStart, [...(identities.get(tagStart) ?? []), identity]);
    }
  }
  return identities;
}

/** The marker in today's terms, if it has the TODO's words as release 1 read them. */
export function upgradeMarker(marker: Marker, item: KnownTodo): Marker {
  const { todo } = item;
  const former = readingOf(item, marker);
  if (!former) return marker;
  const side = (index: 0 | 1): string => (marker.around[index] === former.around[index] ? item : marker).around[index];
  return {
    ...marker,
    fingerprint: item.fingerprint,
    // A TODO that has lost its title is still to be found by its old words.
    text: todo.title === "" ? marker.text : startOfTitle(todo),
    content: (marker.content === former.content ? item : marker).content,
    around: [side(0), side(1)],
    origin: (marker.origin === former.origin ? item : marker).origin,
    // An owner whom release 1 took for part of the title counts as asked for.
    assignees: [...marker.assignees, ...without(todo.assignees, [...former.assignees, ...marker.assignees])],
  };
}

/** Upgrades each marker by the TODO that is most like it. */
export function upgradeIssues(issues: readonly MarkedIssue[], items: readonly KnownTodo[]): MarkedIssue[] {
  const readings = items.flatMap((item) => item.former.map((former) => ({ item, ...former })));
  const byWords = groupBy(readings, ({ fingerprint }) => fingerprint);
  return issues.map((issue) => {
    const { marker } = issue;
    const likenesses: ((reading: (typeof readings)[number]) => boolean)[] = [
      ({ item }) => item.path === marker.path,
      ({ content }) => content === marker.content,
      ({ around }) => around.join() === marker.around.join(),
      ({ origin }) => origin === marker.origin,
    ];
    const [best] = likenesses.reduce(
      (left, isAlike) => (left.some(isAlike) ? left.filter(isAlike) : left),
      byWords.get(marker.fingerprint) ?? [],
    );
    return best ? { ...issue, marker: upgradeMarker(marker, best.item) } : issue;
  });
}

function readingOf({ former }: KnownTodo, marker: Marker): FormerIdentity | undefined {
  const sameWords = former.filter(({ fingerprint }) => fingerprint === marker.fingerprint);
  return sameWords.find(({ content }) => content === marker.content) ?? sameWords[0];
}
