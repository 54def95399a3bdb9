// Block comments with code beside them, where they part tokens, end statements or set columns.
import { remove, removeAroundLineBreak, withBlanks } from "../cut.js";
import { hasText, indentOf, isBlank, lineBelow, type Site, splitsCode } from "../site.js";
import { type Guard, only } from "./guard.js";

export const MOVES_ALIGNED_CODE = "the code after it would change its column, which this language reads";

const heldLineBreak: Guard = (site) => {
  const { draft, kind, traits, start, end } = site;
  if (kind !== "block" || !splitsCode(site) || !draft.slice(start, end).includes("\n")) return undefined;
  if (traits.breakInComment === "space") return undefined;
  if (!traits.breakInComment) return "the line break in it may end a statement";
  const outer = withBlanks(site);
  return removeAroundLineBreak(draft, outer.start, outer.end);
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
