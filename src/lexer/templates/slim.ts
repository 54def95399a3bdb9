import type { Lexer } from "../base.js";
import { BLANKS, byteSet, has, WHITESPACE, WORD } from "../bytes.js";
import { depthChange } from "../constructs/code.js";
import { closerOf } from "../constructs/delimited.js";
import {
  forEachLine,
  indentAt,
  indentedBlockEnd,
  nextFilledLine,
  readIndentedComment,
} from "../constructs/indentation.js";
import { WordTable } from "../constructs/word-table.js";
import { readFilter, readTextLine, rubyEnd } from "./outline.js";

const TAG_NAME = byteSet("-.#", WORD);
const WHITESPACE_MARKS = byteSet("<>'");
const OUTPUT_MARKS = byteSet("=", WHITESPACE_MARKS);
const QUOTES = byteSet("\"'");
const ATTRIBUTE_NAME = byteSet("\"'<>/=()[]{}", WHITESPACE).map((member, byte) => (byte < 256 ? 1 - member : 0));
const CONTINUATIONS = byteSet(",\\");
const ENGINES = new WordTable({
  engine: "javascript css ruby coffee sass scss less styl markdown erb textile rdoc creole builder nokogiri",
});

export function lexSlim(lexer: Lexer): void {
  forEachLine(lexer, (indent) => {
    // What is nested under `/[if IE]` is markup that some browsers show.
    if (lexer.at("/[")) return;
    if (lexer.at("/")) readIndentedComment(lexer, "/".length, indentedBlockEnd(lexer, indent));
    else if (lexer.at("|") || lexer.at("'")) readText(lexer, indent);
    else if (lexer.at("<")) readTextLine(lexer);
    else if (lexer.at("-")) readControlLine(lexer, indent);
    else while (readTag(lexer, indent)) lexer.skipWhile(BLANKS);
  });
}

/** In `- # text` the dash is there only for the comment, unless lines are nested under it. */
function readControlLine(lexer: Lexer, indent: number): void {
  const start = lexer.pos;
  const code = lexer.runEnd(BLANKS, start + 1);
  const end = rubyEnd(lexer, CONTINUATIONS);
  if (lexer.at("#", code) && end === lexer.lineEnd()) {
    lexer.pos = end;
    const hasNestedLines = indentAt(lexer, nextFilledLine(lexer)) > indent;
    lexer.emit("line", hasNestedLines ? code : start, code + 1);
  } else {
    lexer.advance();
    lexer.embed("ruby", end);
  }
}

/** Reads a tag and what follows it. Returns whether that is another tag, as in `li: a`. */
function readTag(lexer: Lexer, indent: number): boolean {
  const nameEnd = lexer.runEnd(WORD);
  if (lexer.at(":", nameEnd) && ENGINES.kindOf(lexer, lexer.pos, nameEnd)) {
    readFilter(lexer, indent);
    return false;
  }
  skipTagName(lexer);
  lexer.skipWhile(WHITESPACE_MARKS);
  skipAttributes(lexer);
  lexer.skipWhile(BLANKS);
  if (lexer.accept(":")) return true;
  if (lexer.at("=")) {
    lexer.skipWhile(OUTPUT_MARKS);
    lexer.embed("ruby", rubyEnd(lexer, CONTINUATIONS));
  } else if (!lexer.atLineEnd()) readText(lexer, indent);
  return false;
}

/** A name or a class may hold a colon or a slash, as `svg:use`, `.md:flex` and `.w-1/2` do. */
function skipTagName(lexer: Lexer): void {
  lexer.skipWhile(TAG_NAME);
  while ((lexer.at(":") || lexer.at("/")) && has(WORD, lexer.peek(1)))
    lexer.pos = lexer.runEnd(TAG_NAME, lexer.pos + 1);
}

/** Text goes on in the lines that are nested under its first. */
function readText(lexer: Lexer, indent: number): void {
  lexer.within(indentedBlockEnd(lexer, indent), () => {
    for (; !lexer.done(); lexer.advance()) readTextLine(lexer);
  });
}

/** A list in brackets may run over lines, and may hold names without values. */
function skipAttributes(lexer: Lexer): void {
  const start = lexer.runEnd(BLANKS);
  if (depthChange(lexer.byteAt(start)) <= 0) {
    while (acceptAttribute(lexer));
    return;
  }
  const closer = closerOf(lexer.byteAt(start));
  for (lexer.pos = start + 1; !lexer.done();) {
    if (lexer.skipWhile(WHITESPACE) > 0 || acceptAttribute(lexer, closer)) continue;
    if (lexer.skipWhile(ATTRIBUTE_NAME) === 0 && lexer.next() === closer) return;
  }
  lexer.warnUnclosed("attribute list", start);
}

/** Skips `name=value` or `*splat`, if one is next on the line. */
function acceptAttribute(lexer: Lexer, closer?: number): boolean {
  const name = lexer.runEnd(BLANKS);
  const nameEnd = lexer.runEnd(ATTRIBUTE_NAME, name);
  const equals = lexer.runEnd(BLANKS, nameEnd);
  if (lexer.at("*", name) && !has(WHITESPACE, lexer.byteAt(name + 1))) lexer.pos = name + 1;
  else if (nameEnd > name && lexer.at("=", equals)) {
    lexer.pos = lexer.runEnd(BLANKS, equals + (lexer.at("==", equals) ? 2 : 1));
  } else return false;
  skipValue(lexer, closer);
  return true;
}

/** Slim knows no escapes: it counts braces in a quoted value, and brackets in Ruby code, which ends at a blank. */
function skipValue(lexer: Lexer, closer: number | undefined): void {
  const start = lexer.pos;
  const mark = has(QUOTES, lexer.peek()) ? lexer.next() : undefined;
  for (let depth = 0; !lexer.done(); lexer.advance()) {
    const byte = lexer.peek();
    if (mark !== undefined) {
      if (byte === mark && depth === 0) return lexer.advance();
      if (lexer.at("{") || lexer.at("}")) depth += depthChange(byte);
    } else if (has(CONTINUATIONS, byte) && lexer.at("\n", lexer.pos + 1)) lexer.advance();
    else if (lexer.atLineEnd() || (depth === 0 && (byte === closer || has(BLANKS, byte)))) return;
    else depth += depthChange(byte);
  }
  if (mark !== undefined) lexer.warnUnclosed("string", start);
}
