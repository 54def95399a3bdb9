import type { Language } from "../language.js";
import { lazyLexers } from "../lazy.js";
import { hasServerTag, isFreeMarker, isVelocity } from "./content-tests.js";
import type * as Lexers from "./lexers.js";

const lazy = lazyLexers<typeof Lexers>("templates");

const JINJA_SUFFIXES = [".j2", ".jinja", ".jinja2"];

function jinjaOver(...extensions: string[]): string[] {
  return extensions.flatMap((extension) => JINJA_SUFFIXES.map((suffix) => extension + suffix));
}

export const TEMPLATES: readonly Language[] = [
  { id: "erb", name: "ERB", ecosystem: "bundler", extensions: [".erb", ".rhtml"], anyHost: true, lex: lazy("lexErb") },
  {
    id: "javascript-erb",
    name: "JavaScript with ERB",
    extensions: [".js.erb"],
    host: "javascript",
    lex: lazy("lexErb"),
  },
  { id: "yaml-erb", name: "YAML with ERB", extensions: [".yml.erb", ".yaml.erb"], host: "yaml", lex: lazy("lexErb") },
  { id: "eex", name: "EEx", extensions: [".eex", ".leex"], anyHost: true, lex: lazy("lexEex") },
  { id: "heex", name: "HEEx", extensions: [".heex"], lex: lazy("lexHeex") },
  { id: "ejs", name: "EJS", extensions: [".ejs"], anyHost: true, lex: lazy("lexEjs") },
  {
    id: "handlebars",
    name: "Handlebars",
    extensions: [".hbs", ".handlebars"],
    anyHost: true,
    lex: lazy("lexHandlebars"),
  },
  { id: "mustache", name: "Mustache", extensions: [".mustache"], anyHost: true, lex: lazy("lexMustache") },
  { id: "jinja", name: "Jinja", extensions: JINJA_SUFFIXES, anyHost: true, lex: lazy("lexJinja") },
  { id: "shell-jinja", name: "Shell with Jinja", extensions: jinjaOver(".sh"), host: "shell", lex: lazy("lexJinja") },
  {
    id: "yaml-jinja",
    name: "YAML with Jinja",
    extensions: jinjaOver(".yml", ".yaml"),
    host: "yaml",
    lex: lazy("lexJinja"),
  },
  {
    id: "django",
    name: "HTML with Django, Jinja or Liquid tags",
    extensions: [".html", ".htm"],
    recognizes: (head) => /\{%[-+]?[ \t]*[a-z]|\{#-?\s|\{#[^{}\n]*#\}/.test(head),
    host: "html",
    lex: lazy("lexDjango"),
  },
  { id: "twig", name: "Twig", extensions: [".twig"], anyHost: true, lex: lazy("lexTwig") },
  { id: "nunjucks", name: "Nunjucks", extensions: [".njk", ".nunjucks"], anyHost: true, lex: lazy("lexJinja") },
  { id: "liquid", name: "Liquid", extensions: [".liquid"], anyHost: true, lex: lazy("lexLiquid") },
  {
    id: "go-template",
    name: "Go template",
    extensions: [".gohtml", ".gotmpl"],
    fileNames: ["_helpers.tpl"],
    anyHost: true,
    lex: lazy("lexGoTemplate"),
  },
  {
    id: "helm",
    name: "Helm template",
    extensions: [".yaml", ".yml"],
    // In the first column, such an action cannot be part of a YAML scalar.
    recognizes: (head) => /^\{\{(?:- | ?\/\*| ?(?:if|include|range|with|define) )/m.test(head),
    host: "yaml",
    lex: lazy("lexGoTemplate"),
  },
  { id: "razor", name: "Razor", extensions: [".cshtml", ".razor"], lex: lazy("lexRazor") },
  { id: "pug", name: "Pug", extensions: [".pug", ".jade"], lex: lazy("lexPug") },
  { id: "haml", name: "Haml", ecosystem: "bundler", extensions: [".haml"], lex: lazy("lexHaml") },
  { id: "slim", name: "Slim", ecosystem: "bundler", extensions: [".slim"], lex: lazy("lexSlim") },
  {
    id: "jsp",
    name: "JSP",
    extensions: [".jsp", ".jspf", ".tag"],
    confirms: { ".tag": hasServerTag },
    lex: lazy("lexJsp"),
  },
  {
    id: "aspx",
    name: "ASP.NET Web Forms",
    extensions: [".aspx", ".ascx", ".asax", ".ashx", ".asmx", ".master"],
    confirms: { ".master": hasServerTag },
    lex: lazy("lexAspx"),
  },
  {
    id: "freemarker",
    name: "FreeMarker",
    extensions: [".ftl", ".ftlh", ".ftlx"],
    confirms: { ".ftl": isFreeMarker },
    anyHost: true,
    lex: lazy("lexFreeMarker"),
  },
  {
    id: "velocity",
    name: "Velocity",
    extensions: [".vm", ".vtl"],
    confirms: { ".vm": isVelocity },
    anyHost: true,
    traits: { joiningOpener: /##/ },
    lex: lazy("lexVelocity"),
  },
];
