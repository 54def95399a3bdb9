// Comments that sit in text, where the white space around them shows.
import { WHITESPACE } from "../../lexer/bytes.js";
import { indentOf } from "../../text/indent.js";
import { type Cut, leaveEmptyLine, remove, removeToLineEnd, withBlanks } from "../cut.js";
import { SIGHT } from "../draft.js";
import {
  hasText,
  isBlank,
  isInText,
  lineAbove,
  lineBelow,
  nearLines,
  type Site,
  takesItsLines,
  trailsCode,
} from "../site.js";
import { type Guard, oncePerFile, only, onlyInFiles } from "./guard.js";

/** A child that is only a comment parts the text around it, and each part is trimmed on its own. */
const jsxText: Guard = (site, cut) => {
  const { draft, start, end, kind, whole } = site;
  if (kind !== "jsx" || !whole || (site.file.language.traits?.expressionBlocks && takesItsLines(site)))
    return undefined;
  // Only the white space next to the comment is at stake, so one character stands for the text beyond it.
  const from = draft.runStart(WHITESPACE, start, start - SIGHT);
  const to = draft.runEnd(WHITESPACE, end, end + SIGHT);
  const left = /[>}]/.test(draft.slice(from - 1, from)) ? "" : "a";
  const right = /[<{]/.test(draft.slice(to, to + 1)) ? "" : "b";
  const shown = renderJsx(left + draft.slice(from, start)) + renderJsx(draft.slice(end, to) + right);
  const keepsText = (option: Cut): boolean => {
    const kept = option.map((edit, index) => draft.slice(option[index - 1]?.end ?? from, edit.start));
    return renderJsx(left + kept.join("") + draft.slice(option.at(-1)?.end ?? end, to) + right) === shown;
  };
  return [cut, remove(start, end)].find(keepsText) ?? "the spaces in the JSX text around it would change";
};

function renderJsx(text: string): string {
  return text
    .split(/[ \t]*\n\s*/)
    .filter((line) => line !== "")
    .join(" ");
}

const readByServerOrBrowser: Guard = ({ draft, kind, start }) =>
  kind === "markup" && /^<!--(?:\[if\b|#[a-z]+ +\w+=|\s*ko )/.test(draft.slice(start, start + 40))
    ? "a browser or a server reads this comment"
    : undefined;

/** `{#- … -#}` and `{{~! … ~}}` swallow the white space around them. With one mark, a line of its own hides that. */
const trimMarks: Guard = (site) => {
  const { draft, kind, whole, start, end } = site;
  if (kind !== "markup" || !whole) return undefined;
  const before = /^(?:\{[{#%][-~]|<%[-_](?!-))/.test(draft.slice(start, start + 4));
  const after = /(?:(?<!-)-[#%}]\}|~[#%}]\}|(?<!-)[-_]%>)$/.test(draft.slice(end - 4, end));
  const matters = takesItsLines(site) ? before && after : before || after;
  return matters ? "it trims the white space around it from the template's output" : undefined;
};

/** Under `{{- if a -}}`, a comment is what stops the trimming, which would otherwise reach the next line. */
const underTrimMark: Guard = (site) => {
  const { draft, file, kind, start } = site;
  if (!file.language.host || kind === "markup" || !takesItsLines(site)) return undefined;
  const above = lineAbove(site, hasText) ?? "";
  if (!/[-~][#%}]\}\s*$/.test(above)) return undefined;
  const indent = indentOf(lineBelow(site, hasText) ?? "");
  const keepsLineStart = /^\s*\{[{#%](?![-~])[^{]*$/.test(above) && indentOf(above) === indent;
  const opensFile =
    nearLines(draft.linesAbove(start), (line) => /^\s*(?:\{[{#%].*\})?\s*$/.test(line)).stop === undefined;
  return keepsLineStart || (opensFile && indent === 0)
    ? undefined
    : "the tag above it would trim the white space before the next line";
};

const joinedMarkup: Guard = ({ kind, whole, lead, rest }) =>
  kind === "markup" && whole && /(?:[<{]|&#?\w{0,30})$/.test(lead) && /^[\w/!?{%#;]/.test(rest)
    ? "the text on its two sides would join into markup"
    : undefined;

/** Every space and line break in `<pre>` shows. */
const preformatted: Guard = ({ file, kind, whole, start, end }) =>
  kind === "markup" && whole && preformattedEnds(file).has(end) ? remove(start, end) : undefined;

const preformattedEnds = oncePerFile(({ source, comments }) => {
  const ends = new Set<number>();
  let inside = false;
  comments.forEach(({ start, end }, index) => {
    const code = source.text.toString("latin1", comments[index - 1]?.end ?? 0, start);
    for (const [, slash] of code.matchAll(/(?<!`)<(\/?)pre[\s>]/gi)) inside = slash === "";
    if (inside) ends.add(end);
  });
  return ends;
});

const LIST_ITEM = /^\s*(?:[-+*]|\d+[.)])(?:\s|$)/;
/** Headings, fences and comments: lines that no text runs on from or into. */
const CLOSED_BLOCK = /^\s*(?:#{1,6}\s|```|~~~|<!--)|-->$/;

/** A comment on its own lines ends the paragraph, list or code block above it. */
const markdownBlocks: Guard = (site) => {
  if (!isInText(site) || !takesItsLines(site)) return undefined;
  if (partsTwoBlocks(site)) return "it keeps the lists or indented blocks around it apart";
  const [above = "", below = ""] = [lineAbove(site), lineBelow(site)];
  const standsApart = (line: string): boolean => isBlank(line) || CLOSED_BLOCK.test(line);
  const isInList = site.lead !== "" && LIST_ITEM.test(below);
  const isInHtml = above.trimEnd().endsWith(">") && below.trimStart().startsWith("<");
  if (standsApart(above) || standsApart(below) || isInList || isInHtml) return undefined;
  return leaveEmptyLine(site);
};

function partsTwoBlocks(site: Site): boolean {
  const continues = (line = ""): boolean =>
    LIST_ITEM.test(line) ? indentOf(line) >= site.lead.length : indentOf(line) > site.lead.length + 1;
  return continues(lineAbove(site, hasText)) && continues(lineBelow(site, hasText));
}

/** Two spaces at a line's end are a line break, and a lone `-` underlines a heading. */
const markdownLineEnd: Guard = (site) => {
  if (!isInText(site) || !trailsCode(site)) return undefined;
  if (/^\s*-\s+$/.test(site.lead)) return "it is all that its list item holds";
  return site.rest.startsWith("  ") ? remove(withBlanks(site).start, site.end) : undefined;
};

/** A `%` also swallows its line break, which would otherwise be a space. */
const texLineEnd: Guard = (site) =>
  trailsCode(site) && !/\s$/.test(site.lead) ? removeToLineEnd(site.draft, site.start + 1, site.end) : undefined;

export const MARKUP_GUARDS: readonly Guard[] = [
  jsxText,
  readByServerOrBrowser,
  trimMarks,
  underTrimMark,
  joinedMarkup,
  onlyInFiles("markdownBlocks", markdownBlocks),
  onlyInFiles("markdownBlocks", markdownLineEnd),
  preformatted,
  only("swallowsLineBreak", texLineEnd),
];
