import type { Language } from "../language.js";
import { lazyLexers } from "../lazy.js";
import { isAsciiDoc, isGherkin, isNotMachineDescription, isTexClass, isTypst } from "./content-tests.js";
import type * as Lexers from "./lexers.js";

const lazy = lazyLexers<typeof Lexers>("prose");

export const PROSE: readonly Language[] = [
  {
    id: "markdown",
    name: "Markdown",
    extensions: [".md", ".markdown", ".mdown", ".mkd", ".mkdn"],
    confirms: { ".md": isNotMachineDescription },
    traits: { markdownBlocks: true },
    lex: lazy("lexMarkdown"),
  },
  {
    id: "mdx",
    name: "MDX",
    extensions: [".mdx"],
    traits: { markdownBlocks: true, expressionBlocks: true },
    lex: lazy("lexMdx"),
  },
  {
    id: "r-markdown",
    name: "R Markdown and Quarto",
    extensions: [".rmd", ".qmd"],
    traits: { markdownBlocks: true },
    lex: lazy("lexRMarkdown"),
  },
  { id: "restructuredtext", name: "reStructuredText", extensions: [".rst"], lex: lazy("lexRestructuredText") },
  { id: "org", name: "Org", extensions: [".org"], lex: lazy("lexOrg") },
  {
    id: "tex",
    name: "TeX",
    extensions: [".tex", ".ltx", ".sty", ".cls", ".dtx", ".tikz"],
    confirms: { ".cls": isTexClass },
    traits: { swallowsLineBreak: true },
    lex: lazy("lexTex"),
  },
  {
    id: "asciidoc",
    name: "AsciiDoc",
    extensions: [".adoc", ".asciidoc", ".asc"],
    confirms: { ".asc": isAsciiDoc },
    traits: { paragraphs: true, asciiDocBlocks: true, continuesPastComments: true },
    lex: lazy("lexAsciiDoc"),
  },
  {
    id: "typst",
    name: "Typst",
    extensions: [".typ"],
    confirms: { ".typ": isTypst },
    traits: { paragraphs: true, layout: true, continuesPastComments: true },
    lex: lazy("lexTypst"),
  },
  {
    id: "gherkin",
    name: "Gherkin",
    extensions: [".feature"],
    confirms: { ".feature": isGherkin },
    lex: lazy("lexGherkin"),
  },
];
