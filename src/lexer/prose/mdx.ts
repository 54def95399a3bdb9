import type { Lexer } from "../base.js";
import { BACKSLASH, BACKTICK, BLANKS, byteSet, DOLLAR, EOF, has, LETTERS, NEWLINE, OPEN_BRACE } from "../bytes.js";
import { depthChange } from "../constructs/code.js";
import { restIsBlank } from "../constructs/indentation.js";
import { readJsxChild } from "../markup/components.js";
import { type HtmlDialect, readHtmlComment, readStartTag } from "../markup/html.js";
import { closesFence, openingFence, readFrontMatter } from "./markdown-fences.js";
import { CodeSpans, readLinkComment } from "./markdown-inlines.js";
import { listMarkerLength } from "./markdown.js";

const STOPS = byteSet("\\`{<\n");
const QUOTE_MARKERS = byteSet(">", BLANKS);
const JSX: HtmlDialect = { readTagBrace: (lexer) => readJsxChild(lexer, "javascript") };

/** MDX has no indented code and no HTML blocks, so its containers matter only to where a fence ends. */
export function lexMdx(lexer: Lexer): void {
  readFrontMatter(lexer);
  let spans: CodeSpans | undefined;
  const items: number[] = [];
  readBlockStart(lexer, items);
  for (let byte = lexer.skipUntil(STOPS); byte !== EOF; byte = lexer.skipUntil(STOPS)) {
    if (byte === BACKTICK) {
      if (!spans || lexer.pos >= spans.end) spans = new CodeSpans(lexer, paragraphEnd(lexer));
      spans.skip();
    } else if (byte === OPEN_BRACE && !lexer.at("{#")) readJsxChild(lexer, "javascript");
    else if (lexer.at("<!--")) readHtmlComment(lexer);
    else if (lexer.at("<") && has(LETTERS, lexer.peek(1))) readStartTag(lexer, JSX);
    else if (lexer.next() === NEWLINE) readBlockStart(lexer, items);
    else if (byte === BACKSLASH && !lexer.atLineEnd()) lexer.advance();
  }
}

/** At the start of a line, reads a block that is not prose. `items` has the column of each open list item's content. */
function readBlockStart(lexer: Lexer, items: number[]): void {
  const lineStart = lexer.pos;
  const afterBlank = lexer.pos === lexer.start || lexer.firstOnLine(lexer.pos - 1) || lexer.at("---\n", lexer.pos - 4);
  if (afterBlank && (lexer.at("import ") || lexer.at("export "))) return lexer.embed("javascript", moduleEnd(lexer));
  lexer.skipWhile(QUOTE_MARKERS);
  if (lexer.atLineEnd()) return;
  while ((items.at(-1) ?? 0) > lexer.pos - lineStart) items.pop();
  while (skipListMarker(lexer)) {
    items.push(lexer.pos - lineStart + 1);
    lexer.skipWhile(QUOTE_MARKERS);
  }
  const isQuoted = lexer.text(lineStart).includes(">");
  // A tab may stand for several columns.
  const column = lexer.text(lineStart).includes("\t") ? 0 : (items.at(-1) ?? 0);
  if (!skipFencedBlock(lexer, column, isQuoted)) readLinkComment(lexer);
}

function skipListMarker(lexer: Lexer): boolean {
  const length = listMarkerLength(lexer);
  lexer.advance(length);
  return length > 0;
}

/** Skips code between fences, or math between `$$` lines. The end of its list item or its quote also ends it. */
function skipFencedBlock(lexer: Lexer, column: number, isQuoted: boolean): boolean {
  const isMath = lexer.at("$$") && restIsBlank(lexer, lexer.pos + 2);
  const fence = isMath ? { mark: DOLLAR, length: 2, info: "" } : openingFence(lexer);
  if (!fence) return false;
  do {
    lexer.skipLine();
    const lineStart = lexer.pos;
    lexer.skipWhile(QUOTE_MARKERS);
    const margin = lexer.text(lineStart);
    const leavesItem = margin.length < column && !margin.includes("\t") && !lexer.atLineEnd();
    if (!lexer.done() && (leavesItem || (isQuoted && !margin.includes(">")))) {
      lexer.pos = lineStart - 1;
      return true;
    }
  } while (!lexer.done() && !closesFence(lexer, fence));
  lexer.skipToLineEnd();
  return true;
}

/** Prose ends at a blank line or a fence. */
function paragraphEnd(lexer: Lexer): number {
  let end = lexer.lineEnd();
  while (end < lexer.end && !restIsBlank(lexer, end + 1) && !lexer.at("```", lexer.runEnd(QUOTE_MARKERS, end + 1))) {
    end = lexer.lineEnd(end + 1);
  }
  return end;
}

/** Imports and exports end at a blank line, unless a bracket or a template literal is still open there. */
function moduleEnd(lexer: Lexer): number {
  let depth = 0;
  let inTemplate = false;
  let offset = lexer.pos;
  for (; offset < lexer.end; offset++) {
    const byte = lexer.byteAt(offset);
    if (byte === BACKSLASH) offset++;
    else if (byte === BACKTICK) inTemplate = !inTemplate;
    else if (inTemplate) continue;
    else if (byte === NEWLINE && depth <= 0 && restIsBlank(lexer, offset + 1)) break;
    else depth += depthChange(byte);
  }
  return offset;
}
