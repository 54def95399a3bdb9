import type { Lexer } from "../base.js";
import {
  AMPERSAND,
  BLANKS,
  byteSet,
  CARET,
  DOUBLE_QUOTE,
  EOF,
  has,
  NEWLINE,
  OPEN_PAREN,
  PIPE,
  WORD,
} from "../bytes.js";
import { quote } from "../quote.js";

const COMMAND_STOPS = byteSet('\n^"&|(');
const COMMAND_PREFIX = byteSet("@", BLANKS);
const AFTER_REM = byteSet(".:/\\,;=", BLANKS);
const REDIRECTIONS = byteSet("<>");
/** An open quote is no error: it runs to the end of the line. */
const QUOTED = quote({ open: '"', escape: null });

/** `REM` is a command and `::` a label, so each is a comment only where a command may begin. */
export function lexBatch(lexer: Lexer): void {
  while (!lexer.done()) {
    lexer.skipWhile(BLANKS);
    const start = lexer.pos;
    // The ampersand of `command & REM …` is there only for the comment, and is an error without it.
    if (lexer.peek() === AMPERSAND && lexer.peek(-1) !== AMPERSAND) lexer.pos++;
    lexer.skipWhile(COMMAND_PREFIX);
    const openerLength = commentOpenerLength(lexer);
    if (openerLength === 0) skipCommand(lexer);
    else {
      const textStart = lexer.pos + openerLength;
      lexer.skipToLineEnd();
      lexer.emit("line", start, textStart);
    }
  }
}

function commentOpenerLength(lexer: Lexer): number {
  if (lexer.at("::")) return "::".length;
  const end = lexer.pos + "rem".length;
  return lexer.atAnyCase("rem") && (lexer.atLineEnd(end) || has(AFTER_REM, lexer.byteAt(end))) ? "rem".length : 0;
}

/** Stops where the next command may begin, or on the lone ampersand before it. */
function skipCommand(lexer: Lexer): void {
  const takesBlock = opensBlocks(lexer);
  for (let byte = lexer.skipUntil(COMMAND_STOPS); byte !== EOF; byte = lexer.skipUntil(COMMAND_STOPS)) {
    if (lexer.accept("&&")) return;
    if (byte === AMPERSAND && !has(REDIRECTIONS, lexer.peek(-1))) return;
    lexer.advance(byte === CARET ? 2 : 1);
    if (byte === DOUBLE_QUOTE) lexer.skipQuotedRest(QUOTED);
    else if (byte === NEWLINE || byte === PIPE || (byte === OPEN_PAREN && takesBlock)) return;
  }
}

/** To other commands, such as `echo`, a parenthesis is text. */
function opensBlocks(lexer: Lexer): boolean {
  const length = lexer.runEnd(WORD) - lexer.pos;
  return ["", "if", "for", "do", "else"].some((word) => word.length === length && lexer.atAnyCase(word));
}
