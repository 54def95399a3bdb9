import type { Lexer } from "../base.js";
import { AT, BLANKS, HASH } from "../bytes.js";
import { forEachLine } from "../constructs/indentation.js";
import { startsWord } from "../constructs/lines.js";

const FENCES = ['"""', "```"];
/** It sets the language of the keywords. */
const LANGUAGE_HEADER = /^#\s*language\s*:\s*[\w-]+\s*$/;

/** A comment is a whole line outside a doc string, or follows a line of tags. */
export function lexGherkin(lexer: Lexer): void {
  forEachLine(lexer, () => {
    const fence = FENCES.find((mark) => lexer.at(mark));
    if (fence) skipDocString(lexer, fence);
    else if (lexer.peek() === AT) readTags(lexer);
    else if (lexer.peek() === HASH && !LANGUAGE_HEADER.test(lexer.text(lexer.pos, lexer.lineEnd()))) {
      lexer.readLineComment(1);
    }
  });
}

function readTags(lexer: Lexer): void {
  while (!lexer.atLineEnd()) {
    if (lexer.peek() === HASH && startsWord(lexer)) lexer.readLineComment(1);
    else lexer.advance();
  }
}

function skipDocString(lexer: Lexer, fence: string): void {
  const start = lexer.pos;
  for (lexer.skipLine(); !lexer.done(); lexer.skipLine()) {
    lexer.skipWhile(BLANKS);
    if (lexer.at(fence)) return;
  }
  lexer.warnUnclosed("doc string", start);
}
