import { WHITESPACE } from "../lexer/bytes.js";
import { isBlank, lineAbove, type Site, widened } from "./site.js";

/** The colon of `x = 1 : REM`, but not that of a label. */
const BASIC_SEPARATOR = /(?<!^\s*\w+\s*):[ \t]*$/;

/** Widens a comment that goes to the code that only holds it: the braces of a JSX child, the `;` of Tcl's `;#`. */
export function withHolder(site: Site): Site {
  const { file, draft, start, end, kind, traits, lead, opener } = site;
  if (!site.whole) return site;
  if (kind === "jsx") return widened(site, draft.runStart(WHITESPACE, start) - 1, draft.runEnd(WHITESPACE, end) + 1);
  if (isAloneOnMacroLine(site)) return widened(site, draft.lineStart(start) - "\\\n".length, end);
  const pattern = traits.remStatements && /^rem/i.test(opener) ? BASIC_SEPARATOR : file.language.traits?.introducer;
  const introducer = kind === "line" ? pattern?.exec(lead)?.[0] : undefined;
  return introducer === undefined ? site : widened(site, start - introducer.length, end);
}

function isAloneOnMacroLine(site: Site): boolean {
  const { traits, lead, rest } = site;
  return !!traits.macros && isBlank(lead) && rest.trim() === "\\" && !!lineAbove(site)?.endsWith("\\");
}
