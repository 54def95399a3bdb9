// A shebang, front matter, a coding line and Docker's directives count only at the top of a file.
import { isKnownEncoding } from "../../files/encoding.js";
import { type Cut, leaveEmptyLine } from "../cut.js";
import { type Site, takesItsLines } from "../site.js";
import { type Guard, only } from "./guard.js";

const CODING_LINE = /^[ \t\f]*#.*?coding[:=][ \t]*([\w.-]+)/;
/** Python and Ruby look for a coding line in this many lines. */
const CODING_LINES = 2;
const FIRST_LINE_MARK = /^(?:#!|<\?xml|@charset|%!|%&|;.*-\*-)/;
const FRONT_MATTER = /^(?:---|\+\+\+)\s*$/;
const DOCKER_DIRECTIVE = /^\s*#\s*(?:syntax|escape|check)\s*=/i;
const DOCKER_DIRECTIVES = 3;

const firstLine: Guard = (site, cut) => {
  const { draft, start, kind, opener, todoText } = site;
  if (draft.lineStart(start) > draft.start) return undefined;
  if (opener.startsWith("#!") && start === draft.start) return "it is part of the #! line";
  if (/-\*-.*-\*-/.test(todoText)) return "it holds the file's mode line";
  const [next = ""] = linesAfter(site, cut);
  const isPromoted = FIRST_LINE_MARK.test(next) || (kind === "markup" && FRONT_MATTER.test(next));
  return isPromoted && takesItsLines(site) ? leaveEmptyLine(site) : undefined;
};

const codingLine: Guard = (site, cut) => {
  const { draft, start } = site;
  const linesAbove = take(draft.linesAbove(start), CODING_LINES).length;
  const declaration = (lines: Iterable<string>): string | undefined =>
    take(lines, CODING_LINES - linesAbove)
      .map((line) => CODING_LINE.exec(line)?.[1])
      .find((name) => name !== undefined && isKnownEncoding(name));
  if (declaration([draft.slice(draft.lineStart(start), draft.lineEnd(start))])) {
    return "its line also declares the file's encoding";
  }
  const isPromoted = declaration(linesAfter(site, cut)) !== declaration(["", ...take(draft.linesBelow(start), 1)]);
  return isPromoted && takesItsLines(site) ? "the coding line below it would take effect" : undefined;
};

/** Docker reads directives up to the first line that is not one, and an empty line will do for that. */
const dockerDirective: Guard = (site, cut) => {
  const [next = ""] = linesAfter(site, cut);
  const lines = [next, ...take(site.draft.linesAbove(site.start), DOCKER_DIRECTIVES)];
  return takesItsLines(site) && lines.every((line) => DOCKER_DIRECTIVE.test(line)) ? leaveEmptyLine(site) : undefined;
};

/** The lines that move up when a cut takes whole lines. */
function linesAfter({ draft }: Site, cut: Cut): Iterable<string> {
  return draft.linesBelow((cut.at(-1)?.end ?? 0) - 1);
}

function take(lines: Iterable<string>, count: number): string[] {
  const taken: string[] = [];
  for (const line of lines) {
    if (taken.length === count) break;
    taken.push(line);
  }
  return taken;
}

export const HEADER_GUARDS: readonly Guard[] = [
  only("codingLine", codingLine),
  only("parserDirectives", dockerDirective),
  firstLine,
];
