import type { Lexer } from "../base.js";
import { BLANKS, has, WORD } from "../bytes.js";
import { forEachLine, indentedBlockEnd, restIsBlank } from "../constructs/indentation.js";
import { runLength } from "./markdown-fences.js";
import { listMarkerLength } from "./markdown.js";

/** A footnote, a citation, a link target or a substitution. */
const DEFINITION = /^(?:\[[^\s\]]+\](?: |$)|_\S|\|\S)/;
const DIRECTIVE = /^([\w.:+-]+?) ?::(?:\s|$)/;
/** The directives whose content is not reStructuredText. */
const LITERAL_DIRECTIVE =
  /^(?:code|code-block|code-cell|sourcecode|parsed-literal|raw|math|csv-table|doctest|test(?:code|output|setup|cleanup)|ipython|jupyter-execute|plot|productionlist|(?:di)?graph|graphviz|mermaid|uml)$/i;

export function lexRestructuredText(lexer: Lexer): void {
  /** The indent and end of the latest line of prose. A line right below it, as far in, only continues it. */
  let prose = { indent: -1, end: -1 };
  forEachLine(lexer, (lineIndent) => {
    const continues = lineIndent === prose.indent && lexer.runStart(BLANKS) === prose.end + 1;
    const indent = continues ? lineIndent : lineIndent + skipListMarker(lexer);
    if (!continues && atExplicitMarkup(lexer)) return readExplicitMarkup(lexer, indent);

    const end = lexer.lineEnd();
    if (!isAdornment(lexer, end)) prose = { indent, end };
    skipLiteralBlock(lexer, indent);
  });
}

/** After a paragraph that ends in `::`, what is indented deeper is literal text. */
function skipLiteralBlock(lexer: Lexer, indent: number): void {
  const end = lexer.lineEnd();
  if (lexer.at("::", lexer.runStart(BLANKS, end) - 2) && restIsBlank(lexer, end + 1)) {
    lexer.pos = indentedBlockEnd(lexer, indent);
  }
}

/** Returns the width of the marker with the blanks after it. */
function skipListMarker(lexer: Lexer): number {
  const length = lexer.at("#. ") ? "#.".length : listMarkerLength(lexer);
  lexer.advance(length);
  return length + lexer.skipWhile(BLANKS);
}

/** Whether the line is one mark over and over, as under a title. */
function isAdornment(lexer: Lexer, end: number): boolean {
  return !has(WORD, lexer.peek()) && lexer.pos + runLength(lexer) === lexer.runStart(BLANKS, end);
}

function atExplicitMarkup(lexer: Lexer): boolean {
  return lexer.at("..") && (lexer.atLineEnd(lexer.pos + 2) || has(BLANKS, lexer.peek(2)));
}

/** What begins with `..` and is nothing else is a comment. */
function readExplicitMarkup(lexer: Lexer, indent: number): void {
  const start = lexer.pos;
  const lineEnd = lexer.lineEnd();
  const text = lexer.text(lexer.runEnd(BLANKS, start + 2), lineEnd);
  const directive = DIRECTIVE.exec(text)?.[1];
  if (directive !== undefined) {
    if (LITERAL_DIRECTIVE.test(directive)) lexer.pos = indentedBlockEnd(lexer, indent);
    else if (text.indexOf("::") < text.lastIndexOf("::")) skipLiteralBlock(lexer, indent + ".. ".length);
  } else if (!DEFINITION.test(text)) {
    // An empty comment takes in nothing beyond a blank line: that is what it is written for.
    const isEmpty = text === "" && restIsBlank(lexer, lineEnd + 1);
    lexer.pos = isEmpty ? lineEnd : indentedBlockEnd(lexer, indent);
    lexer.emit("section", start, start + 2);
  }
}
