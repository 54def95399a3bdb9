// Mustache, Handlebars and Go's templates: tags between double braces.
import type { Lexer } from "../base.js";
import { byteSet, has } from "../bytes.js";
import type { TargetLexer } from "../language.js";
import { quote } from "../quote.js";
import { commentTag, EITHER_QUOTE, finishTag, finishTagWithStrings, PADDING } from "./template-tags.js";
import { fixedTag, lexHost, overlay, type Tag, type TagRole, templateLexer } from "../constructs/template.js";

const SECTION_SIGILS = byteSet("#/^");
const DELIMITERS = /^=\s*([^\s=]{1,16})\s+([^\s=]{1,16})\s*=/;
const HANDLEBARS_QUOTES = [...EITHER_QUOTE, quote({ open: "[", close: "]" })];
const GO_QUOTES = [...EITHER_QUOTE, quote({ open: "`", escape: null, multiline: true })];
const GO_KEYWORDS = ["if", "else", "end", "range", "with", "define", "block", "break", "continue"];

export const lexHandlebars: TargetLexer = templateLexer({
  host: lexHost,
  tags: {
    "{{": readHandlebarsTag,
    "{{!": readHandlebarsComment,
    "{{~!": readHandlebarsComment,
    "{{{{": skipRawBlock,
    "\\{{": fixedTag("\\{{", "text"),
    "\\\\": fixedTag("\\\\", "text"),
  },
});

export function lexMustache(lexer: Lexer): void {
  overlay(lexer, readMustacheTags, lexHost);
}

export const lexGoTemplate: TargetLexer = templateLexer({ host: lexHost, tags: { "{{": readGoAction } });

/** A tag such as `{{=<% %>=}}` changes the delimiters from there on. */
function readMustacheTags(lexer: Lexer, found: Tag[]): void {
  let [open, close] = ["{{", "}}"];
  for (let start = lexer.find(open); start >= 0; start = lexer.find(open)) {
    lexer.pos = start;
    const content = start + open.length;
    let role: TagRole = has(SECTION_SIGILS, lexer.byteAt(content)) ? "statement" : "value";
    if (lexer.at("!", content)) role = readMustacheComment(lexer, `${open}!`, close);
    else {
      lexer.pos = content;
      finishTag(lexer, close, start);
    }
    found.push({ start, end: lexer.pos, role });
    if (!lexer.at("=", content)) continue;
    const [, newOpen, newClose] = DELIMITERS.exec(lexer.text(content)) ?? [];
    [open, close] = [newOpen ?? open, newClose ?? close];
  }
}

/** Dashes in the manner of Handlebars are not part of the text, though the first closer ends the comment all the same. */
function readMustacheComment(lexer: Lexer, open: string, close: string): TagRole {
  const closer = lexer.find(close, lexer.pos + open.length);
  const isDashed = lexer.at(`${open}--`) && closer >= lexer.pos + open.length + 4 && lexer.at("--", closer - 2);
  return (isDashed ? commentTag(`${open}--`, `--${close}`) : commentTag(open, close))(lexer);
}

function readHandlebarsTag(lexer: Lexer): TagRole {
  const start = lexer.pos;
  lexer.advance("{{".length);
  lexer.skipWhile(PADDING);
  const role = has(SECTION_SIGILS, lexer.peek()) || lexer.atWord("else") ? "statement" : "value";
  finishTagWithStrings(lexer, "}}", start, HANDLEBARS_QUOTES);
  return role;
}

/** `{{!-- … --}}` may hold `}}`. Either end may have a `~`. */
export function readHandlebarsComment(lexer: Lexer): TagRole {
  const open = lexer.at("{{!") ? "{{!" : "{{~!";
  if (!lexer.at("--", lexer.pos + open.length)) return commentTag(open, "}}")(lexer);
  const start = lexer.pos;
  const textStart = start + open.length + "--".length;
  while (lexer.skipPast("}}")) {
    const textEnd = lexer.pos - (lexer.at("~}}", lexer.pos - 3) ? "--~}}" : "--}}").length;
    if (!lexer.at("--", textEnd)) continue;
    lexer.emit("markup", start, textStart, Math.max(textStart, textEnd));
    return "statement";
  }
  lexer.finishComment("markup", start, textStart, undefined);
  return "statement";
}

/** Between `{{{{raw}}}}` and `{{{{/raw}}}}` there are no tags. */
function skipRawBlock(lexer: Lexer): TagRole {
  finishTag(lexer, "{{{{/", lexer.pos);
  return "text";
}

export function readGoAction(lexer: Lexer): TagRole {
  const start = lexer.pos;
  lexer.advance("{{".length);
  lexer.skipWhile(PADDING);
  if (lexer.accept("/*")) return finishGoComment(lexer, start);
  const role = GO_KEYWORDS.some((keyword) => lexer.atWord(keyword)) ? "statement" : "value";
  finishTagWithStrings(lexer, "}}", start, GO_QUOTES);
  return role;
}

/** The comment is the whole action, as an action cannot be empty. */
function finishGoComment(lexer: Lexer, start: number): TagRole {
  const textStart = lexer.pos;
  const textEnd = lexer.skipPast("*/") ? lexer.pos - "*/".length : lexer.pos;
  finishTag(lexer, "}}", start);
  lexer.emit("markup", start, textStart, textEnd);
  return "statement";
}
