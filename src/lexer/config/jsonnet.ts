import type { Lexer } from "../base.js";
import { BLANKS, NEWLINE } from "../bytes.js";
import type { TargetLexer } from "../language.js";
import { rowLexer, SLASH_STAR } from "../row.js";

export const lexJsonnet: TargetLexer = rowLexer({
  lineComments: ["//", "#"],
  blockComments: [SLASH_STAR],
  strings: ['"', "'"].flatMap((mark) => [
    { open: mark, multiline: true },
    { open: `@${mark}`, close: mark, escape: null, doubled: true, multiline: true },
  ]),
  constructs: { "|||": skipTextBlock },
});

/** The block is the lines that begin as its first one does, so a `|||` among them is text. */
function skipTextBlock(lexer: Lexer): void {
  const start = lexer.pos;
  lexer.skipToLineEnd();
  lexer.skipRun(NEWLINE);
  const indent = lexer.text(lexer.pos, lexer.runEnd(BLANKS));
  while (indent !== "" && lexer.at(indent)) {
    lexer.skipToLineEnd();
    lexer.skipRun(NEWLINE);
  }
  lexer.skipWhile(BLANKS);
  if (!lexer.accept("|||")) lexer.warnUnclosed("text block", start);
}
