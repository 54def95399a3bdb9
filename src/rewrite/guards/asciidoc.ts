// AsciiDoc's comments are blocks of the document, which end the list or the paragraph above them.
import { leaveEmptyLine, removeToLineEnd } from "../cut.js";
import { hasText, lineAbove, lineBelow, nearLines, type Site, takesItsLines } from "../site.js";
import { type Guard, only } from "./guard.js";

const LIST_ITEM = /^\s*(?:[-*.]+|\w+[.)]|<[\d.]+>)\s|(?:::|;;)(?:\s|$)/;
/** What a list takes in across a blank line, besides an item: indented text, a `+`, and the lines that lead a block. */
const ATTACHABLE = /^(?:[\s+[]|\.\S)/;
const HEADING = /^=+ /;
const UNDERLINE = /^([-=~^+])\1+$/;
const DELIMITER = /^(?:([-.+=*_`])\1{2,}|--|[|,:!]={3,})\s*$/;

/** An empty comment is the usual way to keep two lists apart. */
const endOfList: Guard = (site) => {
  if (!takesItsLines(site) || !followsList(site)) return undefined;
  const below = lineBelow(site, hasText) ?? "";
  if (below.startsWith("//") || (!LIST_ITEM.test(below) && !ATTACHABLE.test(below))) return undefined;
  return site.kind === "line"
    ? removeToLineEnd(site.draft, site.textStart, site.end)
    : "it ends the list above it, which would take in what follows";
};

/** A block that ends with a delimiter may be attached to a list further up, and a paragraph to a term above it. */
function followsList(site: Site): boolean {
  if (site.kind === "line" && hasText(lineAbove(site) ?? "")) return false;
  const { passed } = nearLines(site.draft.linesAbove(site.start), (line) => !HEADING.test(line));
  const [block = "", before = ""] = passed
    .map((line) => line.trimEnd())
    .join("\n")
    .replace(/^\n+/, "")
    .split(/\n\n+/, 2);
  const isInList = (line: string): boolean => LIST_ITEM.test(line) || /^(?:\+$|\s)/.test(line) || DELIMITER.test(line);
  return block.split("\n").some(isInList) || /^.*(?:::|;;)(?:\n|$)/.test(before);
}

/** After a bare term or a `+`, a comment fills the place of a block. Before a fence, it keeps text from being underlined. */
const placeOfBlock: Guard = (site) => {
  if (site.kind !== "line" || !takesItsLines(site)) return undefined;
  const [above = "", below = ""] = [lineAbove(site)?.trimEnd(), lineBelow(site)?.trimEnd()];
  if (below.startsWith("//")) return undefined;
  const isAwaited = above === "+" || (/(?:::|;;)$/.test(above) && !/^\s*\w/.test(below));
  const wouldUnderline = /^\w/.test(above) && UNDERLINE.test(below) && Math.abs(above.length - below.length) < 2;
  return isAwaited || wouldUnderline ? removeToLineEnd(site.draft, site.textStart, site.end) : undefined;
};

const endOfParagraph: Guard = (site) =>
  site.kind === "section" && takesItsLines(site) && hasText(lineAbove(site) ?? "") && hasText(lineBelow(site) ?? "")
    ? leaveEmptyLine(site)
    : undefined;

export const ASCIIDOC_GUARDS: readonly Guard[] = [
  only("asciiDocBlocks", endOfParagraph),
  only("asciiDocBlocks", endOfList),
  only("asciiDocBlocks", placeOfBlock),
];
