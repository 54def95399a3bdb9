import type { Language } from "../language.js";
import { lexMarkdown, lexRMarkdown } from "./markdown.js";
import { lexMdx } from "./mdx.js";
import { lexOrg } from "./org.js";
import { lexRestructuredText } from "./restructuredtext.js";
import { lexTex } from "./tex.js";

export const PROSE: readonly Language[] = [
  {
    id: "markdown",
    name: "Markdown",
    extensions: [".md", ".markdown", ".mdown", ".mkd", ".mkdn"],
    traits: { markdownBlocks: true },
    lex: lexMarkdown,
  },
  {
    id: "mdx",
    name: "MDX",
    extensions: [".mdx"],
    traits: { markdownBlocks: true, expressionBlocks: true },
    lex: lexMdx,
  },
  {
    id: "r-markdown",
    name: "R Markdown and Quarto",
    extensions: [".rmd", ".qmd"],
    traits: { markdownBlocks: true },
    lex: lexRMarkdown,
  },
  { id: "restructuredtext", name: "reStructuredText", extensions: [".rst"], lex: lexRestructuredText },
  { id: "org", name: "Org", extensions: [".org"], lex: lexOrg },
  {
    id: "tex",
    name: "TeX",
    extensions: [".tex", ".ltx", ".sty", ".cls", ".dtx", ".tikz"],
    traits: { swallowsLineBreak: true },
    lex: lexTex,
  },
];
