import type { Language } from "../language.js";
import { lazyLexers } from "../lazy.js";
import type * as Lexers from "./lexers.js";

const lazy = lazyLexers<typeof Lexers>("templates");

const JINJA_SUFFIXES = [".j2", ".jinja", ".jinja2"];

function jinjaOver(...extensions: string[]): string[] {
  return extensions.flatMap((extension) => JINJA_SUFFIXES.map((suffix) => extension + suffix));
}

export const TEMPLATES: readonly Language[] = [
  { id: "erb", name: "ERB", extensions: [".erb", ".rhtml"], lex: lazy("erbLexer", "html") },
  { id: "javascript-erb", name: "JavaScript with ERB", extensions: [".js.erb"], lex: lazy("erbLexer", "javascript") },
  { id: "yaml-erb", name: "YAML with ERB", extensions: [".yml.erb", ".yaml.erb"], lex: lazy("erbLexer", "yaml") },
  { id: "ejs", name: "EJS", extensions: [".ejs"], lex: lazy("lexEjs") },
  { id: "handlebars", name: "Handlebars", extensions: [".hbs", ".handlebars"], lex: lazy("lexHandlebars") },
  { id: "mustache", name: "Mustache", extensions: [".mustache"], lex: lazy("lexMustache") },
  { id: "jinja", name: "Jinja", extensions: JINJA_SUFFIXES, lex: lazy("jinjaLexer", "html") },
  { id: "shell-jinja", name: "Shell with Jinja", extensions: jinjaOver(".sh"), lex: lazy("jinjaLexer", "shell") },
  {
    id: "yaml-jinja",
    name: "YAML with Jinja",
    extensions: jinjaOver(".yml", ".yaml"),
    lex: lazy("jinjaLexer", "yaml"),
  },
  {
    id: "django",
    name: "HTML with Django, Jinja or Liquid tags",
    extensions: [".html", ".htm"],
    recognizes: (head) => /\{%[-+]?[ \t]*[a-z]|\{#-?\s|\{#[^{}\n]*#\}/.test(head),
    lex: lazy("lexDjango"),
  },
  { id: "twig", name: "Twig", extensions: [".twig"], lex: lazy("lexTwig") },
  { id: "nunjucks", name: "Nunjucks", extensions: [".njk", ".nunjucks"], lex: lazy("jinjaLexer", "html") },
  { id: "liquid", name: "Liquid", extensions: [".liquid"], lex: lazy("lexLiquid") },
  {
    id: "go-template",
    name: "Go template",
    extensions: [".gohtml", ".gotmpl"],
    fileNames: ["_helpers.tpl"],
    lex: lazy("goTemplateLexer", "html"),
  },
  {
    id: "helm",
    name: "Helm template",
    extensions: [".yaml", ".yml"],
    // In the first column, such an action cannot be part of a YAML scalar.
    recognizes: (head) => /^\{\{(?:- | ?\/\*| ?(?:if|include|range|with|define) )/m.test(head),
    lex: lazy("goTemplateLexer", "yaml"),
  },
  { id: "razor", name: "Razor", extensions: [".cshtml", ".razor"], lex: lazy("lexRazor") },
  { id: "pug", name: "Pug", extensions: [".pug", ".jade"], lex: lazy("lexPug") },
  { id: "haml", name: "Haml", extensions: [".haml"], lex: lazy("lexHaml") },
];
