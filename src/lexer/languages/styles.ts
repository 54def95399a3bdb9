import type { Language } from "../language.js";
import { lexCss, lexLess, lexSass, lexScss, lexStylus } from "../targets/css.js";

export const STYLES: readonly Language[] = [
  { id: "css", name: "CSS", extensions: [".css", ".pcss", ".postcss", ".wxss"], lex: lexCss },
  { id: "scss", name: "SCSS", extensions: [".scss"], lex: lexScss },
  { id: "sass", name: "Sass", extensions: [".sass"], lex: lexSass },
  { id: "less", name: "Less", extensions: [".less"], lex: lexLess },
  { id: "stylus", name: "Stylus", extensions: [".styl"], lex: lexStylus },
];
