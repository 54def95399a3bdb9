import type { Lexer } from "../base.js";
import { BACKSLASH, HASH } from "../bytes.js";
import { forEachLine } from "../constructs/indentation.js";

/** A comment is a whole line. Any backslash at a line's end joins the next to it, before comments are looked for. */
export function lexApache(lexer: Lexer): void {
  forEachLine(lexer, () => {
    const start = lexer.pos;
    lexer.skipToLineEnd();
    while (lexer.peek(-1) === BACKSLASH && lexer.pos + 1 < lexer.end) lexer.pos = lexer.lineEnd(lexer.pos + 1);
    if (lexer.byteAt(start) === HASH) lexer.emit("line", start, start + 1);
  });
}
