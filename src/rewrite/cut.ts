// The tidy way to take a TODO out, in any language. The guards overrule it where a language needs that.
import { BLANKS, NEWLINE } from "../lexer/bytes.js";
import type { Span } from "../lexer/tokens.js";
import type { Draft } from "./draft.js";
import type { Edit } from "./edit.js";
import { DECORATION, isBlank, isInText, lineAbove, lineBelow, nearLines, type Site } from "./site.js";

/** The edits that take out one TODO, in order, in a draft's offsets. */
export type Cut = Edit[];

/** Enough bytes to hold any opener. */
const MAX_AHEAD = 40;

export function cutOf(site: Site): Cut {
  return site.whole ? cutComment(site) : cutFromComment(site);
}

export function remove(start: number, end: number): Cut {
  return [{ start, end, text: "" }];
}

/** Removes a span that reaches to the end of a line. If it has several lines, the first keeps its own line break. */
export function removeToLineEnd(draft: Draft, start: number, end: number): Cut {
  const firstEnd = draft.lineEnd(start);
  if (firstEnd >= end || draft.byteAt(firstEnd) !== NEWLINE) return remove(start, draft.lineEnd(end));
  return [...remove(start, firstEnd), ...remove(firstEnd + 1, draft.nextLineStart(end))];
}

/** Removes a span of several lines, but for its last line break and the indentation after that. */
export function removeAroundLineBreak(draft: Draft, start: number, end: number): Cut {
  let lineStart = end;
  while (draft.byteAt(lineStart - 1) !== NEWLINE) lineStart--;
  return [...remove(start, lineStart - 1), ...remove(draft.runEnd(BLANKS, lineStart, end), end)];
}

/** Removes a comment that has its lines to itself, and leaves one of them empty. */
export function leaveEmptyLine(site: Site): Cut {
  return removeToLineEnd(site.draft, withBlanks(site).start, site.end);
}

/** The span with the blanks on both sides of it. */
export function withBlanks({ draft, start, end }: Site): Span {
  return { start: draft.runStart(BLANKS, start), end: draft.runEnd(BLANKS, end) };
}

function cutComment(site: Site): Cut {
  const { draft, start, end, lead, rest } = site;
  const outer = withBlanks(site);
  if (isBlank(lead)) return isBlank(rest) ? cutCommentLines(site) : remove(start, outer.end);
  return isBlank(rest) ? removeToLineEnd(draft, outer.start, end) : cutBetweenCode(site);
}

/** An empty line comment that only set the TODO apart from the rest goes too. */
function cutCommentLines(site: Site): Cut {
  const { draft, kind, opener, lead } = site;
  if (kind !== "line") return removeLines(draft, site, 0, 0);
  const isEmpty = (line: string): boolean => line.trimEnd() === lead + opener.trimEnd();
  const isComment = (line = ""): boolean => line.startsWith(lead + opener);
  const above = nearLines(draft.linesAbove(site.start), isEmpty);
  const below = nearLines(draft.linesBelow(site.end), isEmpty);
  const [emptyAbove, emptyBelow] = [above.passed.length, below.passed.length];
  if (emptyBelow > 0) {
    if (!isComment(above.stop) && !isComment(below.stop)) return removeLines(draft, site, emptyAbove, emptyBelow);
    return removeLines(draft, site, 0, emptyAbove > 0 || !isComment(lineAbove(site)) ? 1 : 0);
  }
  // Before a blank line, an empty comment line may be the frame of a heading.
  const next = lineBelow(site) ?? "";
  return removeLines(draft, site, isBlank(next) || isComment(next) ? 0 : emptyAbove, 0);
}

/** Removes the lines of a span, and some more above and below. */
export function removeLines(draft: Draft, span: Span, above: number, below: number): Cut {
  let start = draft.lineStart(span.start);
  let end = draft.nextLineStart(span.end);
  for (let count = 0; count < above; count++) start = draft.lineStart(start - 1);
  for (let count = 0; count < below; count++) end = draft.nextLineStart(end);
  return remove(start, end);
}

/** Leaves one gap where there was any, unless the two sides plainly need none. */
function cutBetweenCode(site: Site): Cut {
  const { start, end, lead, rest } = site;
  const outer = withBlanks(site);
  const isText = isInText(site);
  const neighbours = lead.trimEnd().slice(-1) + rest.trimStart().charAt(0);
  if (!isText && /^(?:[([][\w"')\]]|[\w"')\]][)\],;])$/.test(neighbours)) return remove(outer.start, outer.end);
  if (outer.start < start) return remove(start, outer.end);
  return [{ start, end, text: isText || outer.end > end || neighbours === "{}" ? "" : " " }];
}

function cutFromComment(site: Site): Cut {
  const { draft, extent, textStart, textEnd } = site;
  const lineStart = draft.lineStart(extent.start);
  const lineEnd = draft.lineEnd(extent.end);
  const headStart = Math.max(lineStart, textStart);
  const tailEnd = Math.min(lineEnd, textEnd);
  const followsText = draft.runStart(DECORATION, extent.start, headStart) > headStart;
  if (draft.runEnd(DECORATION, extent.end, tailEnd) < tailEnd) return cutBeforeText(site, followsText);

  const start = draft.runStart(BLANKS, extent.start, textStart);
  const meetsCloser = textEnd <= lineEnd && textEnd < site.end;
  if (!followsText && lineStart > site.start) return cutInnerLines(site, meetsCloser);
  if (!meetsCloser) {
    const next = draft.linesBelow(extent.end).next().value;
    const takesNext = !followsText && next !== undefined && isMargin(next);
    return removeToLineEnd(draft, start, takesNext ? lineEnd + 1 : extent.end);
  }
  return site.todoText.includes("\n") ? removeAroundLineBreak(draft, start, textEnd) : remove(start, extent.end);
}

/** Other words follow on the line. If they have an opener of their own, that takes over. */
function cutBeforeText({ draft, extent, kind, start, opener }: Site, followsText: boolean): Cut {
  const next = draft.runEnd(BLANKS, extent.end);
  const ahead = draft.slice(next, next + MAX_AHEAD);
  if (followsText) return remove(/^[.,;:!?)]/.test(ahead) ? draft.runStart(BLANKS, extent.start) : extent.start, next);
  if (kind === "line" && ahead.startsWith(opener)) return remove(start, next);
  return remove(extent.start, next + Buffer.byteLength(/^(?:(?:[,;:]|[-–—]+) +|[，；：])/.exec(ahead)?.[0] ?? ""));
}

/** The TODO starts a line inside a block. An empty line that only set it apart goes too. */
function cutInnerLines({ draft, extent, textStart, textEnd }: Site, meetsCloser: boolean): Cut {
  const lineStart = draft.lineStart(extent.start);
  const lineEnd = draft.lineEnd(extent.end);
  const emptyAbove = draft.lineStart(lineStart - 1) > textStart && isMargin(draft.linesAbove(lineStart).next().value);
  if (meetsCloser) {
    const gap = emptyAbove ? remove(draft.lineStart(lineStart - 1), lineStart) : [];
    return [...gap, ...remove(draft.runEnd(BLANKS, lineStart), textEnd)];
  }
  const emptyBelow = draft.lineEnd(lineEnd + 1) < textEnd && isMargin(draft.linesBelow(lineEnd).next().value);
  const isFirst = draft.runStart(DECORATION, lineStart, textStart) === textStart;
  const isLast = draft.runEnd(DECORATION, lineEnd, textEnd) >= textEnd;
  if (emptyBelow) return removeLines(draft, extent, 0, emptyAbove || isFirst ? 1 : 0);
  return removeLines(draft, extent, emptyAbove && isLast ? 1 : 0, 0);
}

function isMargin(line: string | undefined): boolean {
  return line !== undefined && ["", "*", "**"].includes(line.trim());
}
