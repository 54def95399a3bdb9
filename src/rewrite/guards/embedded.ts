// Comments inside a value of the file's own language, such as a script in YAML.
import { indentOf } from "../../text/indent.js";
import { hasText, lineAbove, nearLines, takesItsLines } from "../site.js";
import { type Guard, onlyInFiles } from "./guard.js";

const LITERAL_HEADER = /(?:^\s*-|:)\s+(?:[&!]\S+\s+)*\|[\d+-]*\s*(?:#.*)?$/;

/** A `|` scalar takes its indentation from its first line, and a step with no script is invalid. */
const firstLineOfScript: Guard = (site) => {
  const { draft, start, end, lead, traits } = site;
  if (site.whole && LITERAL_HEADER.test(lead) && draft.slice(start, end).includes("\n")) {
    return "it runs on from the YAML into the script below";
  }
  if (traits.blockScalars || !takesItsLines(site) || !LITERAL_HEADER.test(lineAbove(site, hasText) ?? ""))
    return undefined;
  const { passed: blanks, stop: next = "" } = nearLines(draft.linesBelow(end), (line) => !hasText(line));
  if (indentOf(next) < lead.length) return "it is all that its script holds";
  const shiftsIndent = indentOf(next) > lead.length || blanks.some((line) => line.length > lead.length);
  return shiftsIndent ? "its line sets the indentation of the script" : undefined;
};

export const EMBEDDED_GUARDS: readonly Guard[] = [onlyInFiles("blockScalars", firstLineOfScript)];
