// Docstrings and doc comments, which are part of the program.
import { indentOf } from "../../text/indent.js";
import { SIGHT } from "../draft.js";
import { isBlank, lineAbove, lineBelow, nearLines, type Site, takesItsLines } from "../site.js";
import { type Guard, oncePerFile, only } from "./guard.js";

const IN_EXAMPLE = "it is part of an example that runs as a test";
const IEX_PROMPT = /^[ \t]*iex(?:\(\d+\))?>/m;

/** A docstring is a statement: a body needs one, and the first one that is a string documents it. */
const docstringStatement: Guard = (site) => {
  const { kind, whole, lead, rest, file } = site;
  if (kind !== "docstring" || !whole) return undefined;
  if (!isBlank(lead) || !/^\s*(?:#|$)/.test(rest)) return "the docstring shares its line with code";
  const next = lineBelow(site, (line) => !/^\s*(?:#|$)/.test(line)) ?? "";
  if (indentOf(next) < lead.length) return "the docstring is the only statement of its body";
  if (/^[\s(]*(?:[ru]?["']|\($)/i.test(next)) return "the string below it would become the docstring";
  return readsDocstrings(file) ? "the code reads __doc__, which would become None" : undefined;
};

const readsDocstrings = oncePerFile(({ source }) => source.text.includes("__doc__"));

/** From a prompt to the next blank line, all is code or its expected output. */
const doctest: Guard = ({ kind, traits, draft, extent, start, todoText }) => {
  if (kind !== "docstring" || /^#.*$/.test(todoText)) return undefined;
  const above = draft.slice(Math.max(start, extent.start - SIGHT), extent.start);
  const paragraph = above.split(/\n[ \t]*\n/).at(-1) ?? "";
  const isInExample = traits.docAttributes ? IEX_PROMPT.test(paragraph + todoText) : paragraph.includes(">>>");
  return isInExample ? IN_EXAMPLE : undefined;
};

const docAttribute: Guard = ({ file, kind, whole, opener, todoText }) => {
  if (kind !== "docstring") return undefined;
  if (todoText.includes("#{")) return "it holds an interpolation, which is code";
  return whole && opener.startsWith("@moduledoc") && readsModuleDoc(file)
    ? "the code reads @moduledoc, which would become nil"
    : undefined;
};

const readsModuleDoc = oncePerFile(({ source }) =>
  /@moduledoc\b(?! +(?:["~]|false|\w+:))/.test(source.text.toString()),
);

function isRustDoc({ opener }: Site): boolean {
  return /^(?:\/\/[/!]|\/\*[*!])$/.test(opener);
}

const rustDoctest: Guard = (site) => {
  const { draft, extent, kind, opener, start, todoText } = site;
  if (!isRustDoc(site) || /^\/\/.*$/.test(todoText)) return undefined;
  const above =
    kind === "line"
      ? nearLines(draft.linesAbove(start), (line) => line.trimStart().startsWith(opener)).passed.join("\n")
      : draft.slice(Math.max(start, extent.start - SIGHT), extent.start);
  const isInFence = above.split(/`{3,}|~{3,}/).length % 2 === 0;
  return isInFence || todoText.includes("```") ? IN_EXAMPLE : undefined;
};

/** `deny(missing_docs)` may stand in another file. Variants and a trait's items are public without saying so. */
const lastRustDoc: Guard = (site) => {
  if (!site.whole || !isRustDoc(site)) return undefined;
  const isInner = site.opener.endsWith("!");
  const marker = isInner ? /^\s*(?:\/[/*]!|#!\[doc\s*=)/ : /^\s*(?:\/\/\/(?!\/)|\/\*\*|#\[doc\s*=)/;
  const matters = (line: string): boolean => (marker.test(line) ? /\w/.test(line) : !/^\s*(?:\/\/|#!?\[|$)/.test(line));
  const below = isBlank(site.rest) ? (lineBelow(site, matters) ?? "") : site.lead + site.rest.trimStart();
  if (marker.test(below) || marker.test(lineAbove(site, matters) ?? "")) return undefined;
  const isPrivate = /^(?:\s*(?:pub\s*\(|let |impl\b|use )|(?!pub\b|macro_rules)[a-z])/.test(below);
  return isPrivate && !isInner
    ? undefined
    : "it is the item's only documentation, which the missing_docs lint may require";
};

const lastElmDoc: Guard = ({ whole, opener }) =>
  whole && opener === "{-|" ? "Elm requires the doc comment of what a package exposes" : undefined;

/** In Nim a doc comment is a statement too. */
const nimBody: Guard = (site) => {
  if (!takesItsLines(site) || !site.opener.startsWith("##")) return undefined;
  const isStatement = (line: string): boolean => !/^\s*(?:#(?!#)|$)/.test(line);
  const isOutside = (line = ""): boolean => indentOf(line) < site.lead.length;
  const isAlone = isOutside(lineAbove(site, isStatement)) && isOutside(lineBelow(site, isStatement));
  const opensBody = /[=:]\s*(?:#.*)?$/.test(lineAbove(site, isStatement) ?? "");
  return isAlone && opensBody ? "the doc comment is the only statement of its body" : undefined;
};

const xmlDocTag: Guard = ({ opener, todoText }) => {
  if (opener !== "///" && opener !== "'''") return undefined;
  const closed = [...todoText.matchAll(/<\/(\w+)>/g)].map(([, name = ""]) => name);
  return closed.every((name) => todoText.includes(`<${name}`)) ? undefined : "it holds the end tag of a doc element";
};

export const DOCUMENTATION_GUARDS: readonly Guard[] = [
  docstringStatement,
  doctest,
  only("docAttributes", docAttribute),
  only("docComments", rustDoctest, "rustdoc"),
  only("docComments", lastRustDoc, "rustdoc"),
  only("docComments", nimBody, "statements"),
  only("docComments", lastElmDoc, "required"),
  only("docComments", xmlDocTag, "xml"),
];
