import type { Language } from "../language.js";
import { erbLexer, lexEjs } from "./erb.js";
import { lexHaml } from "./haml.js";
import { jinjaLexer, lexDjango, lexLiquid, lexTwig } from "./jinja.js";
import { goTemplateLexer, lexHandlebars, lexMustache } from "./mustache.js";
import { lexPug } from "./pug.js";
import { lexRazor } from "./razor.js";

const JINJA_SUFFIXES = [".j2", ".jinja", ".jinja2"];

function jinjaOver(...extensions: string[]): string[] {
  return extensions.flatMap((extension) => JINJA_SUFFIXES.map((suffix) => extension + suffix));
}

export const TEMPLATES: readonly Language[] = [
  { id: "erb", name: "ERB", extensions: [".erb", ".rhtml"], lex: erbLexer("html") },
  { id: "javascript-erb", name: "JavaScript with ERB", extensions: [".js.erb"], lex: erbLexer("javascript") },
  { id: "yaml-erb", name: "YAML with ERB", extensions: [".yml.erb", ".yaml.erb"], lex: erbLexer("yaml") },
  { id: "ejs", name: "EJS", extensions: [".ejs"], lex: lexEjs },
  { id: "handlebars", name: "Handlebars", extensions: [".hbs", ".handlebars"], lex: lexHandlebars },
  { id: "mustache", name: "Mustache", extensions: [".mustache"], lex: lexMustache },
  { id: "jinja", name: "Jinja", extensions: JINJA_SUFFIXES, lex: jinjaLexer("html") },
  { id: "shell-jinja", name: "Shell with Jinja", extensions: jinjaOver(".sh"), lex: jinjaLexer("shell") },
  { id: "yaml-jinja", name: "YAML with Jinja", extensions: jinjaOver(".yml", ".yaml"), lex: jinjaLexer("yaml") },
  {
    id: "django",
    name: "HTML with Django, Jinja or Liquid tags",
    extensions: [".html", ".htm"],
    recognizes: (head) => /\{%[-+]?[ \t]*[a-z]|\{#-?\s|\{#[^{}\n]*#\}/.test(head),
    lex: lexDjango,
  },
  { id: "twig", name: "Twig", extensions: [".twig"], lex: lexTwig },
  { id: "nunjucks", name: "Nunjucks", extensions: [".njk", ".nunjucks"], lex: jinjaLexer("html") },
  { id: "liquid", name: "Liquid", extensions: [".liquid"], lex: lexLiquid },
  {
    id: "go-template",
    name: "Go template",
    extensions: [".gohtml", ".gotmpl"],
    fileNames: ["_helpers.tpl"],
    lex: goTemplateLexer("html"),
  },
  {
    id: "helm",
    name: "Helm template",
    extensions: [".yaml", ".yml"],
    // In the first column, such an action cannot be part of a YAML scalar.
    recognizes: (head) => /^\{\{(?:- | ?\/\*| ?(?:if|include|range|with|define) )/m.test(head),
    lex: goTemplateLexer("yaml"),
  },
  { id: "razor", name: "Razor", extensions: [".cshtml", ".razor"], lex: lexRazor },
  { id: "pug", name: "Pug", extensions: [".pug", ".jade"], lex: lexPug },
  { id: "haml", name: "Haml", extensions: [".haml"], lex: lexHaml },
];
