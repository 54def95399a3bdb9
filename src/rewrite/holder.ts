import { WHITESPACE } from "../lexer/bytes.js";
import { C_FAMILY } from "./guards/guard.js";
import { isBlank, lineAbove, type Site, widened } from "./site.js";

/** By the file's language, the code before a line comment that is there only so that a comment may follow. */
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
  const { file, draft, start, end, kind, language, lead, opener } = site;
  if (!site.whole) return site;
  if (kind === "jsx") return widened(site, draft.runStart(WHITESPACE, start) - 1, draft.runEnd(WHITESPACE, end) + 1);
  if (isAloneOnMacroLine(site)) return widened(site, draft.lineStart(start) - "\\\n".length, end);
  const pattern = BASICS.includes(language) && /^rem/i.test(opener) ? BASIC_SEPARATOR : INTRODUCERS[file.language.id];
  const introducer = kind === "line" ? pattern?.exec(lead)?.[0] : undefined;
  return introducer === undefined ? site : widened(site, start - introducer.length, end);
}

function isAloneOnMacroLine(site: Site): boolean {
  const { language, lead, rest } = site;
  return C_FAMILY.includes(language) && isBlank(lead) && rest.trim() === "\\" && !!lineAbove(site)?.endsWith("\\");
}
