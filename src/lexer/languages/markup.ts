import type { Language } from "../language.js";
import { lexCss, lexLess, lexSass, lexScss, lexStylus } from "../targets/css.js";
import { lexHtml } from "../targets/html.js";
import { lexMarkdown } from "../targets/markdown.js";

export const MARKUP: readonly Language[] = [
  { id: "html", name: "HTML", extensions: [".html", ".htm", ".xhtml", ".shtml"], lex: lexHtml },
  { id: "markdown", name: "Markdown", extensions: [".md", ".markdown", ".mdown", ".mkd", ".mkdn"], lex: lexMarkdown },
  { id: "css", name: "CSS", extensions: [".css", ".pcss", ".postcss", ".wxss"], lex: lexCss },
  { id: "scss", name: "SCSS", extensions: [".scss"], lex: lexScss },
  { id: "sass", name: "Sass", extensions: [".sass"], lex: lexSass },
  { id: "less", name: "Less", extensions: [".less"], lex: lexLess },
  { id: "stylus", name: "Stylus", extensions: [".styl"], lex: lexStylus },
];
