// JSP and ASP.NET Web Forms: code between `<%` and `%>`, and tags with a prefix that the server runs.
import type { Lexer } from "../base.js";
import { byteSet, EOF, has, LETTERS, WHITESPACE, WORD } from "../bytes.js";
import { findCloser } from "../constructs/closer.js";
import { headOf } from "../constructs/doubtful.js";
import { embedded, fixedTag, type TagReader, type TagRole, templateLexer } from "../constructs/template.js";
import type { TargetLexer } from "../language.js";
import { rawTextEnd } from "../markup/html-content.js";
import { codeTag } from "./erb.js";
import { commentTag, finishTag } from "./template-tags.js";

const NAME = byteSet("-.:", WORD);
const QUOTES = byteSet("\"'");
const VALUE_STOPS = byteSet("<$", QUOTES);
const MAX_SCRIPT_TAG = 200;
const VISUAL_BASIC = /\b(?:language[ \t]*=[ \t]*"?(?:vb|visual ?basic)|code(?:behind|file)="[^"\n]{0,200}\.vb")/i;

export const lexJsp: TargetLexer = templateLexer({
  host: embedded("html"),
  tags: { ...serverTags("java"), "${": skipExpression, "\\${": fixedTag("\\${", "text") },
});

export function lexAspx(lexer: Lexer): void {
  const head = headOf(lexer);
  const language = VISUAL_BASIC.test(head) ? "visual-basic" : "csharp";
  // A handler or a service is a directive, and then code.
  if (/^\s*<%@\s*Web(?:Handler|Service)\b/i.test(head)) {
    lexer.skipPast("%>");
    return lexer.embed(language, lexer.end);
  }
  const value = codeTag(language, "value");
  const readElement: TagReader = (page) => (readServerScript(page, language) ? "statement" : skipServerTag(page));
  const tags = { ...serverTags(language), "<%:": value, "<%#": value, "<%$": skipDirective, "<": readElement };
  templateLexer({ host: embedded("html"), tags })(lexer);
}

function serverTags(language: string): Record<string, TagReader> {
  return {
    "<%--": commentTag("<%--", "--%>"),
    "<%@": skipDirective,
    "<%=": codeTag(language, "value"),
    "<%": codeTag(language, "statement"),
    "<": skipServerTag,
  };
}

function skipDirective(lexer: Lexer): TagRole {
  finishTag(lexer, "%>", lexer.pos);
  return "statement";
}

/** JSP's `${…}`. One that is not closed is text, as it is on a page that turns expressions off. */
function skipExpression(lexer: Lexer): TagRole {
  const closer = findCloser(lexer, "${", "}");
  lexer.advance("${".length);
  if (closer < 0) return "text";
  lexer.pos = closer + 1;
  return "value";
}

/**
 * Starts on a `<`. A tag such as `<c:url value="/a"/>` may stand in an attribute or a script, where its quotes are not
 * the page's. It is logic, and runs even in an HTML comment.
 */
function skipServerTag(lexer: Lexer): TagRole {
  lexer.advance(lexer.at("</") ? 2 : 1);
  const prefixEnd = lexer.runEnd(WORD);
  if (prefixEnd === lexer.pos || !lexer.at(":", prefixEnd) || !has(LETTERS, lexer.byteAt(prefixEnd + 1))) return "text";
  for (;;) {
    lexer.skipWhile(NAME);
    lexer.skipWhile(WHITESPACE);
    if (lexer.accept(">") || lexer.accept("/>")) return "statement";
    if (lexer.accept("=")) skipValue(lexer);
    else if (!has(NAME, lexer.peek())) return "text";
  }
}

function skipValue(lexer: Lexer): void {
  lexer.skipWhile(WHITESPACE);
  if (!has(QUOTES, lexer.peek())) return;
  const mark = lexer.next();
  for (let byte = lexer.skipUntil(VALUE_STOPS); byte !== EOF; byte = lexer.skipUntil(VALUE_STOPS)) {
    if (lexer.at("<%")) lexer.skipPast("%>");
    else if (lexer.at("${")) skipExpression(lexer);
    else if (lexer.next() === mark) return;
  }
}

/** Reads `<script runat="server">` and its code, if that starts here. */
function readServerScript(lexer: Lexer, language: string): boolean {
  if (!lexer.atAnyCase("<script")) return false;
  const tag = /^[^>]*\brunat\s*=\s*["']?server[^>]*>/i.exec(lexer.text(lexer.pos, lexer.pos + MAX_SCRIPT_TAG))?.[0];
  if (tag === undefined) return false;
  lexer.advance(tag.length);
  if (!tag.endsWith("/>")) lexer.embed(language, rawTextEnd(lexer, "script"));
  return true;
}
