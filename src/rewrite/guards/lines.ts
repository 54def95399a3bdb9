// Comments whose line matters: it ends a continued line, fills a block, or keeps the next line from the top.
import { isKnownEncoding } from "../../files/encoding.js";
import { type Cut, remove, removeToLineEnd, withBlanks } from "../cut.js";
import { indentOf, isBlank, lineAbove, lineBelow, nearLines, type Site, takesItsLines, trailsCode } from "../site.js";
import { C_FAMILY, type Guard, oncePerFile, only } from "./guard.js";

/** What carries a line on to the next, where it is not a backslash. */
const CONTINUATIONS: Readonly<Record<string, string>> = {
  powershell: "`",
  batch: "^",
  "visual-basic": " _",
  vba: " _",
  vbscript: " _",
};

function isContinued({ language }: Site, line = ""): boolean {
  return line.trimEnd().endsWith(CONTINUATIONS[language] ?? "\\");
}

function leaveEmptyLine(site: Site): Cut {
  return removeToLineEnd(site.draft, withBlanks(site).start, site.end);
}

/** A comment line ends the continued line above it, and so does an empty one. Docker skips comment lines instead. */
const endOfContinuedLine: Guard = (site) => {
  if (!takesItsLines(site) || site.language === "dockerfile" || !isContinued(site, lineAbove(site))) return undefined;
  const markIsInComment = lineCommentEnds(site.file).has(site.draft.lineStart(site.start) - 1);
  return markIsInComment ? undefined : leaveEmptyLine(site);
};

const lineCommentEnds = oncePerFile(
  ({ comments }) => new Set(comments.filter(({ kind }) => kind === "line").map(({ end }) => end)),
);

const uncoveredContinuation: Guard = (site) =>
  trailsCode(site) && isContinued(site, site.lead) ? "its line would run on into the next" : undefined;

/** A macro's line that held only the comment and a backslash goes whole. */
const emptyMacroLine: Guard = (site) => {
  const { draft, whole, lead, rest, start, end } = site;
  const isLeftEmpty = whole && isBlank(lead) && rest.trim() === "\\" && isContinued(site, lineAbove(site));
  return isLeftEmpty ? remove(draft.lineStart(start), draft.nextLineStart(end)) : undefined;
};

const CODING_LINE = /^[ \t\f]*#.*?coding[:=][ \t]*[\w.-]/;
const FIRST_LINE_MARK = /^(?:#!|<\?xml|@charset|%!|%&)/;
const FRONT_MATTER = /^(?:---|\+\+\+)\s*$/;
const DOCKER_DIRECTIVE = /^\s*#\s*(?:syntax|escape|check)\s*=/i;

/** A shebang, front matter, a coding line and Docker's directives count only at the top of a file. */
const topOfFile: Guard = (site, cut) => {
  const { draft, language, kind, lead, opener } = site;
  const above = firstFew(draft.linesAbove(site.start), 3);
  if (above.length === 0 && lead === "" && opener.startsWith("#!")) return "it is part of the #! line";
  const readsCoding = ["python", "cython", "ruby"].includes(language) && above.length < 2;
  if (readsCoding && kind === "line" && namesEncoding(site)) return "its line also declares the file's encoding";
  if (!takesItsLines(site)) return undefined;

  const below = firstFew(draft.linesBelow((cut.at(-1)?.end ?? 0) - 1), 2);
  const [next = ""] = below;
  if (readsCoding && below.slice(0, 2 - above.length).some((line) => CODING_LINE.test(line))) {
    const wasSecondLine =
      above.length === 0 && CODING_LINE.test(lineBelow(site) ?? "") && !site.todoText.includes("\n");
    return wasSecondLine ? undefined : "the coding line below it would take effect";
  }
  const isPromoted =
    language === "dockerfile"
      ? DOCKER_DIRECTIVE.test(next) && above.every((line) => DOCKER_DIRECTIVE.test(line))
      : above.length === 0 && (FIRST_LINE_MARK.test(next) || (kind === "markup" && FRONT_MATTER.test(next)));
  return isPromoted ? leaveEmptyLine(site) : undefined;
};

function namesEncoding({ draft, start }: Site): boolean {
  const name = /coding[:=][ \t]*([\w.-]+)/.exec(draft.slice(start, draft.lineEnd(start)))?.[1];
  return name !== undefined && isKnownEncoding(name);
}

function firstFew(lines: Iterable<string>, count: number): string[] {
  let seen = 0;
  return nearLines(lines, () => seen++ < count).passed;
}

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
  const hasText = (line: string): boolean => !isBlank(line);
  const before = (isBlank(lead) ? lineAbove(site, hasText) : lead) ?? "";
  const opensBlock = before.trimEnd().endsWith("(");
  if (opensBlock && lineBelow(site, hasText)?.trimStart().startsWith(")")) return "it is the only command of its block";
  if (isBlank(lead) || opensBlock) return undefined;
  if (draft.slice(start, start + 1) !== "&") return "it is the command that the rest of its line runs";
  return /\b(?:set|echo)\b(?!\s+"|\s+(?:on|off)\s*$)/i.test(lead) ? removeToLineEnd(draft, start, end) : undefined;
};

/** A `|+` scalar takes in the blank lines after it, up to the first comment. */
const keptBlankLines: Guard = (site) => {
  if (!takesItsLines(site) || !isBlank(lineBelow(site) ?? "#")) return undefined;
  let depth = Infinity;
  for (const line of site.draft.linesAbove(site.start)) {
    if (isBlank(line) || indentOf(line) >= depth) continue;
    if (/(?:^|\s)[|>]\d?\+\d?\s*(?:#.*)?$/.test(line)) return "the blank line below would join the scalar above";
    depth = indentOf(line);
    if (depth <= site.lead.length) break;
  }
  return undefined;
};

export const LINE_GUARDS: readonly Guard[] = [
  uncoveredContinuation,
  endOfContinuedLine,
  only(C_FAMILY, emptyMacroLine),
  topOfFile,
  only(["makefile"], makeValue),
  only(["makefile"], onlyRecipeLine),
  only(["batch"], batchCommand),
  only(["yaml"], keptBlankLines),
];
