import { WHITESPACE } from "../lexer/bytes.js";
import { type Site, widened } from "./site.js";

/** By language, the code before a line comment that is there only so that a comment may follow. */
const INTRODUCERS: Readonly<Record<string, RegExp>> = {
  tcl: /(?<!\\);[ \t]*$/,
  batch: /(?:(?<![&^>])&[ \t]*@?|(?<=^[ \t]*)@)$/,
  makefile: /(?<=^\t[ \t]*)@[ \t]*$/,
};
/** The colon of `x = 1 : REM`, but not that of a label. */
const BASIC_SEPARATOR = /(?<!^\s*\w+\s*):[ \t]*$/;
const BASICS = ["visual-basic", "vba", "vbscript"];

/** Widens a comment that goes to the code that only holds it: the braces of a JSX child, the `;` of Tcl's `;#`. */
export function withHolder(site: Site): Site {
  const { draft, start, end, kind, language, lead, opener } = site;
  if (!site.whole) return site;
  if (kind === "jsx") return widened(site, draft.runStart(WHITESPACE, start) - 1, draft.runEnd(WHITESPACE, end) + 1);
  const pattern = BASICS.includes(language) && /^rem/i.test(opener) ? BASIC_SEPARATOR : INTRODUCERS[language];
  const introducer = kind === "line" ? pattern?.exec(lead)?.[0] : undefined;
  return introducer === undefined ? site : widened(site, start - introducer.length, end);
}
