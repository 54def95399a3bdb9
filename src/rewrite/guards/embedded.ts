// Comments inside a value of the file's own language: a script in YAML, or the text of an Elixir attribute.
import { SIGHT } from "../draft.js";
import { hasText, indentOf, lineAbove, nearLines, takesItsLines } from "../site.js";
import { type Guard, oncePerFile, only, onlyInFiles } from "./guard.js";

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

/** From `iex>` to the next blank line, all is code or its expected result. */
const docAttribute: Guard = ({ file, kind, whole, opener, draft, extent, start, todoText }) => {
  if (kind !== "docstring") return undefined;
  if (whole && opener.startsWith("@moduledoc") && readsModuleDoc(file))
    return "the code reads @moduledoc, which would become nil";
  if (todoText.includes("#{")) return "it holds an interpolation, which is code";
  const above = draft.slice(Math.max(start, extent.start - SIGHT), extent.start);
  const paragraph = (above.split(/\n[ \t]*\n/).at(-1) ?? "") + todoText;
  return /^[ \t]*iex(?:\(\d+\))?>/m.test(paragraph) && !/^#.*$/.test(todoText)
    ? "it is part of an example that runs as a test"
    : undefined;
};

const readsModuleDoc = oncePerFile(({ source }) =>
  /@moduledoc\b(?! +(?:["~]|false|\w+:))/.test(source.text.toString()),
);

export const EMBEDDED_GUARDS: readonly Guard[] = [
  onlyInFiles("blockScalars", firstLineOfScript),
  only("docAttributes", docAttribute),
];
