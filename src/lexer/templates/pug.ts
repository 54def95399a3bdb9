import type { Lexer } from "../base.js";
import { byteSet, DOT, has, WORD, BLANKS } from "../bytes.js";
import { bracketedCode } from "../constructs/code.js";
import { forEachLine, indentedBlockEnd, readIndentedComment, restIsBlank } from "../constructs/indentation.js";
import { contentLanguage, PLAIN_TEXT } from "../markup/html-content.js";
import { embedBlock, readTextLine, STRINGS_ONLY } from "./outline.js";

const NAME = byteSet("-", WORD);
const NAME_SIGILS = byteSet(".#&:");
/** The keywords that script follows. */
const KEYWORDS = new Set(["if", "else", "unless", "each", "for", "while", "case"]);
const TYPE_ATTRIBUTE = /\btype=["']([^"']*)/;
const skipParens = bracketedCode(STRINGS_ONLY, "()");

export function lexPug(lexer: Lexer): void {
  forEachLine(lexer, (indent) => {
    if (lexer.at("//")) readIndentedComment(lexer, "//".length, indentedBlockEnd(lexer, indent));
    else if (lexer.accept("-")) {
      lexer.embed("javascript", restIsBlank(lexer) ? indentedBlockEnd(lexer, indent) : lexer.lineEnd());
    } else if (lexer.accept(":")) embedBlock(lexer, PLAIN_TEXT, indent);
    else while (readTag(lexer, indent)) lexer.skipWhile(BLANKS);
  });
}

/** Reads a tag, a mixin's call or a keyword, and what follows. Returns whether that is another tag, as in `li: a`. */
function readTag(lexer: Lexer, indent: number): boolean {
  const start = lexer.pos;
  lexer.accept("+");
  lexer.skipWhile(NAME);
  const name = lexer.text(start);
  if (KEYWORDS.has(name)) {
    lexer.embed("javascript", lexer.lineEnd());
    return false;
  }
  skipAttributes(lexer);
  if (lexer.accept(": ")) return true;

  if (lexer.peek() === DOT && restIsBlank(lexer, lexer.pos + 1)) {
    const type = TYPE_ATTRIBUTE.exec(lexer.text(start))?.[1];
    embedBlock(lexer, contentLanguage({ name, type }) ?? "html", indent);
  } else if (lexer.accept("=") || lexer.accept("!=")) lexer.embed("javascript", lexer.lineEnd());
  else readTextLine(lexer);
  return false;
}

/** Skips classes, ids and attribute lists, which may run over lines. */
function skipAttributes(lexer: Lexer): void {
  for (;;) {
    const start = lexer.pos;
    if (lexer.accept("(")) {
      if (!skipParens(lexer)) lexer.warnUnclosed("attribute list", start);
    } else if (has(NAME_SIGILS, lexer.peek()) && has(NAME, lexer.peek(1))) lexer.pos = lexer.runEnd(NAME, start + 1);
    else return;
  }
}
