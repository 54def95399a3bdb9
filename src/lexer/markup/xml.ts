import type { Lexer } from "../base.js";
import { byteSet, EOF, WHITESPACE, DOUBLE_QUOTE, SINGLE_QUOTE } from "../bytes.js";
import { contentLanguage } from "./html-content.js";
import { readStartTag, skipQuotedValue } from "./html.js";

const MARKUP_STOPS = byteSet("<");
const DECLARATION_STOPS = byteSet("\"'[>");
const CDATA = "<![CDATA[";

/** An attribute's value cannot hold a `<`, so tags need no reading, except by `readElement`. */
export function lexXml(lexer: Lexer, readElement?: (lexer: Lexer) => void): void {
  while (lexer.skipUntil(MARKUP_STOPS) !== EOF) {
    if (lexer.at("<!--")) lexer.readBlockComment("<!--", "-->", "markup");
    else if (lexer.at(CDATA)) skipSection(lexer, "CDATA section", "]]>");
    else if (lexer.at("<?")) skipSection(lexer, "processing instruction", "?>");
    else if (lexer.at("<!")) skipDeclaration(lexer);
    else if (readElement) readElement(lexer);
    else lexer.advance();
  }
}

export function lexSvg(lexer: Lexer): void {
  lexXml(lexer, readScriptOrStyle);
}

function skipSection(lexer: Lexer, construct: string, close: string): void {
  const start = lexer.pos;
  if (!lexer.skipPast(close)) lexer.warnUnclosed(construct, start);
}

/** Stops at the declaration's end, or where the declarations inside it begin. */
function skipDeclaration(lexer: Lexer): void {
  let byte = lexer.skipUntil(DECLARATION_STOPS);
  for (; byte === DOUBLE_QUOTE || byte === SINGLE_QUOTE; byte = lexer.skipUntil(DECLARATION_STOPS)) {
    skipQuotedValue(lexer);
  }
}

/** The code is the element's first stretch of text, or its CDATA section. */
function readScriptOrStyle(lexer: Lexer): void {
  if (!lexer.at("<script") && !lexer.at("<style")) return lexer.advance();
  const language = contentLanguage(readStartTag(lexer));
  if (language === undefined || lexer.at("/>", lexer.pos - 2)) return;
  lexer.skipWhile(WHITESPACE);
  const end = lexer.find(lexer.at(CDATA) ? "]]>" : "<");
  if (end < 0) return;
  lexer.accept(CDATA);
  lexer.embed(language, end);
}
