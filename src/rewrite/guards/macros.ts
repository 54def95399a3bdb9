// Comments in text that is expanded before it is run: m4, RPM specs, Velocity and just's recipes.
import { leaveEmptyLine, removeLines, removeToLineEnd } from "../cut.js";
import { hasText, lineAbove, lineBelow, nearLines, takesItsLines, trailsCode } from "../site.js";
import { type Guard, onlyInFiles } from "./guard.js";
import { isContinued } from "./lines.js";

/** A comment such as m4's `dnl` joins the text before it to the next line, and an empty one does the same. */
const joinedLines: Guard = (site) => {
  const { draft, file, kind, opener, lead, start, textStart, end } = site;
  const joining = file.language.traits?.joiningOpener;
  if (!joining) return undefined;
  const opensWithOne = (text: string): boolean => text.trimStart().search(joining) === 0;
  const joins = kind === "line" && opensWithOne(opener);
  if (joins && trailsCode(site)) return removeToLineEnd(draft, textStart, end);
  if (!takesItsLines(site)) return undefined;

  const above = nearLines(draft.linesAbove(start), opensWithOne).stop ?? "";
  if (!joining.test(above) && !isContinued(site, above)) return undefined;
  if (!joins) return leaveEmptyLine(site);
  return lead !== "" && joining.test(above) ? removeToLineEnd(draft, textStart, end) : removeLines(draft, site, 0, 0);
};

const expandedMacro: Guard = ({ file, opener, todoText }) => {
  const { macroInComment, joiningOpener } = file.language.traits ?? {};
  return macroInComment?.test(todoText) && !joiningOpener?.test(opener)
    ? "it holds a macro, which is expanded even in a comment"
    : undefined;
};

/** A recipe whose first line is `#!` is a script. */
const promotedShebang: Guard = (site) =>
  takesItsLines(site) && /^\S/.test(lineAbove(site, hasText) ?? "") && /^\s+#!/.test(lineBelow(site, hasText) ?? "")
    ? "the #! line below it would take effect"
    : undefined;

export const MACRO_GUARDS: readonly Guard[] = [
  expandedMacro,
  joinedLines,
  onlyInFiles("shebangRecipes", promotedShebang),
];
