import type { Lexer } from "../base.js";
import { AMPERSAND, BLANKS, byteSet, CARET, DOUBLE_QUOTE, EOF, has, OPEN_PAREN, WORD } from "../bytes.js";
import { quote } from "../quote.js";

const COMMAND_STOPS = byteSet('\n^"&|(');
const COMMAND_PREFIX = byteSet("@", BLANKS);
const AFTER_REM = byteSet(".:/\\,;=", BLANKS);
const SEPARATORS = byteSet("\n&|");
const REDIRECTIONS = byteSet("<>");
/** The empty word is that of a command which begins with punctuation, such as `) else (`. */
const BEFORE_BLOCK = ["", "if", "for", "do", "else"];
/** An open quote is no error: it runs to the end of the line. */
const QUOTED = quote({ open: '"', escape: null });

/** `REM` is a command and `::` a label, so each is a comment only where a command may begin. */
export function lexBatch(lexer: Lexer): void {
  while (!lexer.done()) {
    lexer.skipWhile(COMMAND_PREFIX);
    const openerLength = commentOpenerLength(lexer);
    if (openerLength > 0) lexer.readLineComment(openerLength);
    else skipCommand(lexer);
  }
}

function commentOpenerLength(lexer: Lexer): number {
  if (lexer.at("::")) return "::".length;
  const end = lexer.pos + "rem".length;
  return lexer.atAnyCase("rem") && (lexer.atLineEnd(end) || has(AFTER_REM, lexer.byteAt(end))) ? "rem".length : 0;
}

/** Stops where the next command may begin. */
function skipCommand(lexer: Lexer): void {
  const takesBlock = opensBlocks(lexer);
  for (let byte = lexer.skipUntil(COMMAND_STOPS); byte !== EOF; byte = lexer.skipUntil(COMMAND_STOPS)) {
    const separates = has(SEPARATORS, byte) && !(byte === AMPERSAND && has(REDIRECTIONS, lexer.peek(-1)));
    lexer.advance(byte === CARET ? 2 : 1);
    if (separates || (byte === OPEN_PAREN && takesBlock)) return;
    if (byte === DOUBLE_QUOTE) lexer.skipQuotedRest(QUOTED);
  }
}

/** To other commands, such as `echo`, a parenthesis is text. */
function opensBlocks(lexer: Lexer): boolean {
  const length = lexer.runEnd(WORD) - lexer.pos;
  return BEFORE_BLOCK.some((word) => word.length === length && lexer.atAnyCase(word));
}
