// Block comments with code beside them, where they part tokens, end statements or set columns.
import { BLANKS } from "../../lexer/bytes.js";
import { indentOf } from "../../text/indent.js";
import { remove, removeAroundLineBreak, withBlanks } from "../cut.js";
import { hasText, isBlank, lineBelow, type Site, splitsCode } from "../site.js";
import { type Guard, only } from "./guard.js";

export const MOVES_ALIGNED_CODE = "the code after it would change its column, which this language reads";

/** A comment's line break can end a statement, so one has to stay, whether or not the comment does. */
const heldLineBreak: Guard = (site, cut) => {
  const { draft, kind, traits, start, end, lead, rest } = site;
  if (kind !== "block" || isBlank(lead) || isBlank(rest) || traits.breakInComment === "space") return undefined;
  const gone = site.whole ? withBlanks(site) : cut.length === 1 && cut[0];
  if (!gone || !draft.slice(gone.start, gone.end).includes("\n")) return undefined;
  if (draft.lineEnd(start) < gone.start || draft.lineEnd(gone.end) < end) return undefined;
  if (!traits.breakInComment) return "the line break in it may end a statement";
  return removeAroundLineBreak(draft, draft.runStart(BLANKS, gone.start), gone.end);
};

/** In a selector a space is a combinator, while a comment only parts tokens. */
const cssTokens: Guard = (site) => {
  const { lead, rest, start, end } = site;
  const neighbours = lead.slice(-1) + rest.charAt(0);
  if (!splitsCode(site) || /\s/.test(neighbours)) return undefined;
  const staysApart = /[{};,:>)[\]]|^\(|^\D[.#]/.test(neighbours);
  return staysApart ? remove(start, end) : "it parts two tokens where a space may mean something else";
};

/** In Lex, the `;` of `a ;` is an action, and that of `a;` is part of the pattern. */
const closingBlank: Guard = (site) =>
  splitsCode(site) && /\s$/.test(site.lead) ? remove(site.start, withBlanks(site).end) : undefined;

/** Whether code follows the comment on its line, at a column that opens or continues a block. */
export function alignsCode(site: Site): boolean {
  const { traits, lead, rest } = site;
  if (!traits.layout || isBlank(rest)) return false;
  return isBlank(lead) || indentOf(lineBelow(site, hasText) ?? "") > lead.length;
}

const layout: Guard = (site) => (alignsCode(site) ? MOVES_ALIGNED_CODE : undefined);

export const TOKEN_GUARDS: readonly Guard[] = [
  only("closingBlanks", closingBlank),
  heldLineBreak,
  only("significantSpaces", cssTokens),
  layout,
];
