// Comments whose line matters: it ends a continued line, fills a block, or bounds a value.
import { indentOf } from "../../text/indent.js";
import { leaveEmptyLine, removeToLineEnd } from "../cut.js";
import { hasText, isBlank, lineAbove, lineBelow, nearLines, type Site, takesItsLines, trailsCode } from "../site.js";
import { type Guard, oncePerFile, only, onlyInFiles } from "./guard.js";

export function isContinued({ traits }: Site, line = ""): boolean {
  return line.trimEnd().endsWith(traits.continuation ?? "\\");
}

/** A comment line ends the continued line above it, and so does an empty one. Docker skips comment lines instead. */
const endOfContinuedLine: Guard = (site) => {
  if (!takesItsLines(site) || site.traits.continuesPastComments || !isContinued(site, lineAbove(site)))
    return undefined;
  const markIsInComment = lineCommentEnds(site.file).has(site.draft.lineStart(site.start) - 1);
  return markIsInComment ? undefined : leaveEmptyLine(site);
};

const lineCommentEnds = oncePerFile(
  ({ comments }) => new Set(comments.filter(({ kind }) => kind === "line").map(({ end }) => end)),
);

const uncoveredContinuation: Guard = (site) =>
  trailsCode(site) && isContinued(site, site.lead) ? "its line would run on into the next" : undefined;

/** Make reads a backslash at the end of a command's comment before the shell sees the comment. */
const continuedCommand: Guard = ({ traits, todoText }) =>
  !traits.recipes && /\\$/m.test(todoText) ? "the backslash at its end carries the command on" : undefined;

/** After a tab it takes one name before the `=` to tell an assignment from a recipe's command. */
const MAKE_ASSIGNMENT = /^(?:\t\s*(?:export |override )?[^\s=]+\s*[:+?!]*|(?!\t| *ifn?eq)[^=]*)=\s*\S/;

/** The blanks between a value and its comment are part of the value. */
const makeValue: Guard = (site) => {
  if (!trailsCode(site)) return undefined;
  const continued = nearLines(site.draft.linesAbove(site.start), (line) => line.endsWith("\\")).passed;
  const statement = [...continued.reverse(), site.lead].join("");
  return MAKE_ASSIGNMENT.test(statement) ? removeToLineEnd(site.draft, site.start, site.end) : undefined;
};

/** Make looks for an implicit rule when a target has no recipe. */
const onlyRecipeLine: Guard = (site) => {
  if (!takesItsLines(site) || !site.lead.startsWith("\t")) return undefined;
  const counts = (line: string): boolean => !isBlank(line) && !line.startsWith("#");
  const isFirst = /^[^\t=][^=]*:[^=]*$/.test(lineAbove(site, counts) ?? "");
  return isFirst && !lineBelow(site, counts)?.startsWith("\t") ? "it is the whole recipe of its rule" : undefined;
};

/** `REM` is a command: a block or an `IF` needs one. The blanks before `& REM` belong to the command before. */
const batchCommand: Guard = (site) => {
  const { draft, whole, lead, start, end } = site;
  if (!whole) return undefined;
  const before = (isBlank(lead) ? lineAbove(site, hasText) : lead) ?? "";
  const opensBlock = before.trimEnd().endsWith("(");
  if (opensBlock && lineBelow(site, hasText)?.trimStart().startsWith(")")) return "it is the only command of its block";
  if (isBlank(lead) || opensBlock) return undefined;
  if (draft.slice(start, start + 1) !== "&") return "it is the command that the rest of its line runs";
  return /\b(?:set|echo)\b(?!\s+"|\s+(?:on|off)\s*$)/i.test(lead) ? removeToLineEnd(draft, start, end) : undefined;
};

/** A `|+` scalar takes in the blank lines after it, up to the first comment. */
const keptBlankLines: Guard = (site) => {
  if (!takesItsLines(site) || !hasKeepIndicator(site.file) || !isBlank(lineBelow(site) ?? "#")) return undefined;
  let depth = Infinity;
  for (const line of site.draft.linesAbove(site.start)) {
    if (isBlank(line) || indentOf(line) >= depth) continue;
    if (/(?:^|\s)[|>]\d?\+\d?\s*(?:#.*)?$/.test(line)) return "the blank line below would join the scalar above";
    depth = indentOf(line);
    if (depth <= site.lead.length) break;
  }
  return undefined;
};

export const hasKeepIndicator = oncePerFile(({ source }) => /[|>]\d?\+/.test(source.text.toString("latin1")));

export const LINE_GUARDS: readonly Guard[] = [
  uncoveredContinuation,
  endOfContinuedLine,
  only("recipes", makeValue),
  onlyInFiles("recipes", onlyRecipeLine),
  onlyInFiles("recipes", continuedCommand),
  only("commentCommands", batchCommand),
  only("blockScalars", keptBlankLines),
];
