import type { Lexer } from "../base.js";
import { byteSet, DOUBLE_QUOTE, EOF, has, LESS_THAN, LETTERS, OPEN_BRACE, SINGLE_QUOTE, WHITESPACE } from "../bytes.js";
import { findCloser } from "../constructs/closer.js";
import { readSlashComment } from "../constructs/code.js";
import type { TargetLexer } from "../language.js";
import { contentLanguage, type Element, rawTextEnd, TAG_NAME_END } from "./html-content.js";

/** What a component format adds to HTML. Each reader starts on its opener and consumes at least a byte. */
export interface HtmlDialect {
  /** A `{` between tags. */
  readTextBrace?: TargetLexer;
  /** A `{` in a tag, outside quotes. */
  readTagBrace?: TargetLexer;
  /** Whether comments in C's manner may stand between attributes. */
  tagComments?: true;
  /** An attribute's quoted value. */
  readValue?: (lexer: Lexer, attribute: string) => void;
  /** Stands in for HTML's own `contentLanguage`. */
  contentLanguage?: (element: Element) => string | undefined;
}

const TEXT_STOPS = byteSet("<{");
const ATTRIBUTE_NAME_END = byteSet("=", TAG_NAME_END);
const BARE_VALUE_STOPS = byteSet(">{", WHITESPACE);
const COMMENT_STOPS = byteSet(">");

export function lexHtml(lexer: Lexer, dialect: HtmlDialect = {}): void {
  for (let byte = lexer.skipUntil(TEXT_STOPS); byte !== EOF; byte = lexer.skipUntil(TEXT_STOPS)) {
    if (byte === LESS_THAN) readMarkup(lexer, dialect);
    else if (dialect.readTextBrace) dialect.readTextBrace(lexer);
    else lexer.advance();
  }
}

function readMarkup(lexer: Lexer, dialect: HtmlDialect): void {
  if (has(LETTERS, lexer.peek(1))) readElement(lexer, dialect);
  else if (lexer.at("<!--")) readHtmlComment(lexer);
  else if (lexer.at("<![CDATA[")) lexer.pos = Math.max(lexer.pos + 1, findCloser(lexer, "<![CDATA[", "]]>"));
  else if (lexer.at("</") || lexer.at("<!") || lexer.at("<?")) lexer.skipPast(">");
  else lexer.advance();
}

export function readHtmlComment(lexer: Lexer): void {
  const start = lexer.pos;
  lexer.advance("<!--".length);
  const textStart = lexer.pos;
  while (lexer.skipUntil(COMMENT_STOPS) !== EOF) {
    lexer.advance();
    // The closer may share its dashes with the opener: `<!-->` is a whole comment.
    if (lexer.at("-->", lexer.pos - 3))
      return lexer.emit("markup", start, textStart, Math.max(textStart, lexer.pos - 3));
    if (lexer.pos - 4 >= textStart && lexer.at("--!>", lexer.pos - 4)) {
      return lexer.finishComment("markup", start, textStart, "--!>");
    }
  }
  lexer.finishComment("markup", start, textStart, undefined);
}

/** Reads a start tag and, where the element does not hold markup, its content. */
function readElement(lexer: Lexer, dialect: HtmlDialect): void {
  const element = readStartTag(lexer, dialect);
  if (lexer.at("/>", lexer.pos - 2)) return;
  const language = (dialect.contentLanguage ?? contentLanguage)(element);
  if (language !== undefined) lexer.embed(language, rawTextEnd(lexer, element.name));
}

export function readStartTag(lexer: Lexer, dialect: HtmlDialect = {}): Element {
  const start = lexer.pos;
  lexer.skipUntil(TAG_NAME_END);
  const name = lexer.text(start + 1);
  // In a component format, `<Title>` is not `<title>`.
  const element: Element = { name: dialect.readTextBrace ? name : name.toLowerCase() };
  for (;;) {
    lexer.skipWhile(WHITESPACE);
    if (dialect.tagComments && lexer.at("/") && readSlashComment(lexer, "flat")) continue;
    if (lexer.accept("/")) continue;
    if (lexer.done() || lexer.accept(">")) return element;
    if (lexer.peek() === OPEN_BRACE && dialect.readTagBrace) dialect.readTagBrace(lexer);
    else readAttribute(lexer, element, dialect);
  }
}

function readAttribute(lexer: Lexer, element: Element, dialect: HtmlDialect): void {
  const start = lexer.pos;
  lexer.advance();
  lexer.skipUntil(ATTRIBUTE_NAME_END);
  const nameEnd = lexer.pos;
  lexer.skipWhile(WHITESPACE);
  if (!lexer.accept("=")) return;
  lexer.skipWhile(WHITESPACE);

  const valueStart = lexer.pos;
  const quoted = lexer.peek() === DOUBLE_QUOTE || lexer.peek() === SINGLE_QUOTE;
  if (!quoted) readBareValue(lexer, dialect);
  else if (dialect.readValue) dialect.readValue(lexer, lexer.text(start, nameEnd));
  else skipQuotedValue(lexer);

  if (nameEnd - start !== "type".length) return;
  const name = lexer.text(start, nameEnd).toLowerCase();
  if (name !== "type" && name !== "lang") return;
  const value = quoted ? lexer.text(valueStart + 1, lexer.pos - 1) : lexer.text(valueStart);
  element[name] ??= value.trim().toLowerCase();
}

export function skipQuotedValue(lexer: Lexer): void {
  const start = lexer.pos;
  lexer.skipRaw(lexer.next() === DOUBLE_QUOTE ? '"' : "'", start);
}

function readBareValue(lexer: Lexer, { readTagBrace }: HtmlDialect): void {
  while (lexer.skipUntil(BARE_VALUE_STOPS) === OPEN_BRACE) {
    if (readTagBrace) readTagBrace(lexer);
    else lexer.advance();
  }
}
