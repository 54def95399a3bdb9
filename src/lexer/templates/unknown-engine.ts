// Templates whose names do not tell their engine, such as `.html` files. An opener with no closer is text.
import type { Lexer } from "../base.js";
import { has, NEWLINE, WHITESPACE } from "../bytes.js";
import { findCloser } from "../constructs/closer.js";
import { fixedTag, lexHost, type TagReader, type TagRole, templateLexer } from "../constructs/template.js";
import type { TargetLexer } from "../language.js";
import { codeTag } from "./erb.js";
import { readDjangoStatement } from "./jinja.js";
import { readGoAction, readHandlebarsComment } from "./mustache.js";
import { commentTag, finishTag, PADDING } from "./template-tags.js";

const GO_COMMENT = /^\{\{(?:-\s| ?)\/\*/;
/** Without its dashes or a blank, `{{!done}}` is more likely a negation in Angular or Vue. */
const HANDLEBARS_COMMENT = /^\{\{~?!(?:--|\s|[A-Z]{2})/;
const EJS_COMMENT = /^<%[-_]?\s*\/[/*]/;
/** The tags that open and close blocks, in Go's templates, Handlebars, EJS and ERB, Jinja and Terraform. */
const STATEMENT = /^(?:\{\{[-~]?\s*(?:[#/^]|(?:if|else|end|range|with|define|block)[\s}~-])|<%(?!=)|\{%|%\{)/;
const TERRAFORM_DIRECTIVE = /^%\{~?\s*(?:if|else|endif|for|endfor)\b/;
const OPENER_LENGTH = 16;

const readEjsCode = codeTag("javascript", "statement");
const skipBraceTag = ifClosed("{{", "}}", otherTag("}}"));
const skipPercentTag = otherTag("%>");
const skipDirective = ifClosed("%{", "}", otherTag("}"));

const TAGS: Readonly<Record<string, TagReader>> = {
  "{{": readBraceTag,
  "<%": ifClosed("<%", "%>", (lexer) => (opens(lexer, EJS_COMMENT) ? readEjsCode : skipPercentTag)(lexer)),
  "<%%": fixedTag("<%%", "text"),
  "<%#": ifClosed("<%#", "%>", commentTag("<%#", "%>")),
  "<%--": ifClosed("<%--", "--%>", commentTag("<%--", "--%>")),
};

/** Reads the comments of Go's templates, Handlebars and EJS. */
export const lexUnknownEngine: TargetLexer = templateLexer({
  host: lexHost,
  tags: {
    ...TAGS,
    "{%": ifClosed("{%", "%}", otherTag("%}")),
    "%{": (lexer) => (opens(lexer, TERRAFORM_DIRECTIVE) ? skipDirective : fixedTag("%{", "text"))(lexer),
  },
});

export const lexDjango: TargetLexer = templateLexer({
  host: lexHost,
  tags: {
    ...TAGS,
    "{%": ifClosed("{%", "%}", readDjangoStatement),
    "{#": ifClosed("{#", "#}", commentTag("{#", "#}")),
  },
});

function readBraceTag(lexer: Lexer): TagRole {
  if (opens(lexer, GO_COMMENT) && closesGoComment(lexer)) return readGoAction(lexer);
  if (opens(lexer, HANDLEBARS_COMMENT) && closesHandlebarsComment(lexer)) return readHandlebarsComment(lexer);
  return skipBraceTag(lexer);
}

function opens(lexer: Lexer, opener: RegExp): boolean {
  return opener.test(lexer.text(lexer.pos, lexer.pos + OPENER_LENGTH));
}

/** In a JSX attribute, `={{` opens an object and code may follow the comment. In a Go template, only the closer can. */
function closesGoComment(lexer: Lexer): boolean {
  if (lexer.at("=", lexer.pos - 1)) return false;
  const opener = lexer.find("/*");
  const closer = findCloser(lexer, lexer.text(lexer.pos, opener + 2), "*/");
  if (closer < 0) return false;
  const next = lexer.runEnd(WHITESPACE, closer + 2);
  return lexer.at("}}", next) || lexer.at("-}}", next);
}

function closesHandlebarsComment(lexer: Lexer): boolean {
  const open = lexer.at("{{!") ? "{{!" : "{{~!";
  const closers = lexer.at(`${open}--`) ? ["--}}", "--~}}"] : ["}}"];
  return closers.some((close) => findCloser(lexer, open, close) >= 0);
}

/** A statement is never part of a comment of the host's, so a purge leaves it. */
function otherTag(close: string): TagReader {
  return (lexer) => {
    const start = lexer.pos;
    const role = opens(lexer, STATEMENT) ? "statement" : "value";
    lexer.advance(2);
    finishTag(lexer, close, start);
    return role;
  };
}

/** A tag that runs over lines must have padding after its opener, which minified script and style do not. */
function ifClosed(open: string, close: string, read: TagReader): TagReader {
  return (lexer) => {
    const closer = findCloser(lexer, open, close);
    const padded = has(PADDING, lexer.peek(open.length));
    if (closer >= 0 && (padded || !lexer.bytes.subarray(lexer.pos, closer).includes(NEWLINE))) return read(lexer);
    lexer.advance();
    return "text";
  };
}
