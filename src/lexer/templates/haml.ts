import type { Lexer } from "../base.js";
import { byteSet, has, WORD } from "../bytes.js";
import { bracketedCode } from "../constructs/code.js";
import { forEachLine, indentedBlockEnd, readIndentedComment } from "../constructs/indentation.js";
import { readFilter, readTextLine, rubyEnd, STRINGS_ONLY } from "./outline.js";

const TAG_SIGILS = byteSet("%.#");
const TAG_NAME = byteSet("-:", TAG_SIGILS, WORD);
const WHITESPACE_MARKS = byteSet("<>");
const CONTINUATIONS = byteSet(",");
const RUBY_MARKS = ["=", "-", "~", "!=", "&="];
const ATTRIBUTE_LISTS = [
  { open: "{", skip: bracketedCode(STRINGS_ONLY, "{}") },
  { open: "(", skip: bracketedCode(STRINGS_ONLY, "()") },
  { open: "[", skip: bracketedCode(STRINGS_ONLY, "[]") },
];

export function lexHaml(lexer: Lexer): void {
  forEachLine(lexer, (indent) => {
    if (lexer.at("-#")) readIndentedComment(lexer, "-#".length, indentedBlockEnd(lexer, indent));
    else if (lexer.at("/")) readHtmlComment(lexer, indent);
    else if (lexer.accept(":")) readFilter(lexer, indent);
    else {
      if (has(TAG_SIGILS, lexer.peek()) && has(TAG_NAME, lexer.peek(1))) skipTag(lexer);
      if (RUBY_MARKS.some((mark) => lexer.accept(mark))) lexer.embed("ruby", rubyEnd(lexer, CONTINUATIONS));
      else readTextLine(lexer);
    }
  });
}

/** What is nested under `/[if IE]` is markup that some browsers show. */
function readHtmlComment(lexer: Lexer, indent: number): void {
  if (!lexer.at("/[") && !lexer.at("/![")) readIndentedComment(lexer, "/".length, indentedBlockEnd(lexer, indent));
}

function skipTag(lexer: Lexer): void {
  lexer.skipWhile(TAG_NAME);
  for (;;) {
    const start = lexer.pos;
    const list = ATTRIBUTE_LISTS.find(({ open }) => lexer.accept(open));
    if (!list) break;
    if (!list.skip(lexer)) lexer.warnUnclosed("attribute list", start);
  }
  lexer.skipWhile(WHITESPACE_MARKS);
}
