import type { Lexer } from "../base.js";
import {
  BLANKS,
  byteSet,
  HASH,
  NEWLINE,
  EOF,
  DOUBLE_QUOTE,
  SINGLE_QUOTE,
  BACKSLASH,
  OPEN_PAREN,
  WORD,
} from "../bytes.js";
import { forEachLine, indentAt, indentedBlockEnd, nextFilledLine } from "../constructs/indentation.js";
import { quote } from "../quote.js";

const STOPS = byteSet("#\"'$\\\n");
const MACRO_STOPS = byteSet("()\n");
const VARIABLE_NAME = byteSet("-$()", WORD);
const MACRO = { open: "$(", skip: skipMacro };
const DOUBLE_QUOTED = quote({ open: '"', interpolation: MACRO });
const SINGLE_QUOTED = quote({ open: "'", interpolation: MACRO });

export function lexKconfig(lexer: Lexer): void {
  forEachLine(lexer, () => {
    if (atAssignment(lexer)) return;
    const isHelp = lexer.atWord("help") || lexer.at("---help---");
    readStatement(lexer);
    if (isHelp) skipHelpText(lexer);
  });
}

/** A variable's value is the rest of its line, `#` and all. */
function atAssignment(lexer: Lexer): boolean {
  const operator = lexer.runEnd(BLANKS, lexer.runEnd(VARIABLE_NAME));
  return lexer.at("=", operator) || lexer.at(":=", operator) || lexer.at("+=", operator);
}

function readStatement(lexer: Lexer): void {
  for (let byte = lexer.skipUntil(STOPS); byte !== EOF && byte !== NEWLINE; byte = lexer.skipUntil(STOPS)) {
    if (byte === HASH) lexer.readLineComment(1);
    else if (byte === DOUBLE_QUOTE) lexer.skipQuoted(DOUBLE_QUOTED);
    else if (byte === SINGLE_QUOTE) lexer.skipQuoted(SINGLE_QUOTED);
    else if (lexer.accept(MACRO.open)) skipMacro(lexer);
    else lexer.advance(byte === BACKSLASH ? 2 : 1);
  }
}

/** The `$(` is already consumed. A macro ends with its line at the latest. */
function skipMacro(lexer: Lexer): void {
  for (let depth = 1; depth > 0;) {
    lexer.skipUntil(MACRO_STOPS);
    if (lexer.atLineEnd()) return;
    depth += lexer.next() === OPEN_PAREN ? 1 : -1;
  }
}

/** Help text ends at the first line that is indented less than its own first. */
function skipHelpText(lexer: Lexer): void {
  const indent = indentAt(lexer, nextFilledLine(lexer));
  if (indent > 0) lexer.pos = indentedBlockEnd(lexer, indent - 1);
}
