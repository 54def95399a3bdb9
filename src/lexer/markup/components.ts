// Vue, Svelte and Astro: HTML with script between braces.
import type { Lexer } from "../base.js";
import { byteSet, DOUBLE_QUOTE, EOF, has, LETTERS, OPEN_BRACE, WHITESPACE } from "../bytes.js";
import { findCloser } from "../constructs/closer.js";
import { contentLanguage, type Element } from "./html-content.js";
import { type HtmlDialect, lexHtml, skipQuotedValue } from "./html.js";
import { type ScriptDialect, skipScriptExpression } from "../javascript/javascript.js";
import { readJsxComment } from "../javascript/jsx.js";
import { readFencedHeader } from "../prose/markdown-fences.js";

const VUE_DIRECTIVE = /^(?:[:@#.]|v-)/;
const SVELTE_BLOCK_SIGILS = byteSet("#:/@");
const DOUBLE_QUOTED_STOPS = byteSet('"{');
const SINGLE_QUOTED_STOPS = byteSet("'{");

const VUE: HtmlDialect = { readTextBrace: readVueInterpolation, readValue: readVueValue, contentLanguage: vueContent };
const SVELTE: HtmlDialect = {
  readTextBrace: readSvelteTag,
  readTagBrace: readSvelteTag,
  tagComments: true,
  readValue: readSvelteValue,
  contentLanguage: componentContent,
};
const ASTRO: HtmlDialect = {
  readTextBrace: (lexer) => readJsxChild(lexer, "tsx"),
  readTagBrace: (lexer) => readJsxChild(lexer, "tsx"),
  contentLanguage: astroContent,
};

export function lexVue(lexer: Lexer): void {
  lexHtml(lexer, VUE);
}

export function lexSvelte(lexer: Lexer): void {
  lexHtml(lexer, SVELTE);
}

export function lexAstro(lexer: Lexer): void {
  lexer.skipWhile(WHITESPACE);
  readFencedHeader(lexer, "---", "typescript");
  lexHtml(lexer, ASTRO);
}

/** Starts on the `{` of an expression that stands among markup. */
export function readJsxChild(lexer: Lexer, dialect: ScriptDialect): void {
  const start = lexer.pos;
  lexer.advance();
  readJsxComment(lexer);
  finishExpression(lexer, dialect, start);
}

function finishExpression(lexer: Lexer, dialect: ScriptDialect, start: number): void {
  if (!skipScriptExpression(lexer, dialect)) lexer.warnUnclosed("expression", start);
}

/** A `<template>` may be in another language, such as Pug. */
function componentContent(element: Element): string | undefined {
  const { name, lang } = element;
  if (name === "template") return lang === "html" || lang === "" ? undefined : lang;
  return name === "script" || name === "style" || name === "textarea" ? contentLanguage(element) : undefined;
}

/** Tools add blocks of their own beside the template. */
function vueContent(element: Element): string | undefined {
  if (element.name === "docs") return element.lang ?? "markdown";
  const isCustomBlock = element.name === "i18n" || element.name === "route";
  return (isCustomBlock ? element.lang : undefined) ?? componentContent(element);
}

function astroContent(element: Element): string | undefined {
  const language = contentLanguage(element);
  if (element.name === "title") return undefined;
  return language === "javascript" ? "typescript" : language;
}

function readVueInterpolation(lexer: Lexer): void {
  const end = lexer.at("{{") ? findCloser(lexer, "{{", "}}") : -1;
  lexer.advance(end < 0 ? 1 : "{{".length);
  if (end >= 0) lexer.embed("typescript", end);
}

function readVueValue(lexer: Lexer, attribute: string): void {
  const end = lexer.bytes.indexOf(lexer.peek(), lexer.pos + 1);
  if (end < 0 || !VUE_DIRECTIVE.test(attribute)) return skipQuotedValue(lexer);
  lexer.advance();
  lexer.embed("typescript", end);
  lexer.advance();
}

/** The slash of `{/if}` opens no regex. */
function readSvelteTag(lexer: Lexer): void {
  const start = lexer.pos;
  lexer.advance();
  lexer.skipWhile(WHITESPACE);
  if (has(SVELTE_BLOCK_SIGILS, lexer.peek()) && has(LETTERS, lexer.peek(1))) {
    lexer.advance();
    lexer.skipWhile(LETTERS);
  }
  finishExpression(lexer, "typescript", start);
}

function readSvelteValue(lexer: Lexer): void {
  const start = lexer.pos;
  const stops = lexer.next() === DOUBLE_QUOTE ? DOUBLE_QUOTED_STOPS : SINGLE_QUOTED_STOPS;
  while (lexer.skipUntil(stops) === OPEN_BRACE) readSvelteTag(lexer);
  if (lexer.next() === EOF) lexer.warnUnclosed("string", start);
}
