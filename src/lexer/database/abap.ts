import type { Lexer } from "../base.js";
import { BACKTICK, DOUBLE_QUOTE, PIPE, SINGLE_QUOTE } from "../bytes.js";
import { bracketedCode, type Code, codeLexer } from "../constructs/code.js";
import { quote } from "../quote.js";

const CODE: Code = { openers: "*\"'`|", step };
const TEXT = quote({ open: "'", escape: null, doubled: true });
const STRING = quote({ open: "`", escape: null, doubled: true });
const TEMPLATE = quote({ open: "|", interpolation: { open: "{", skip: bracketedCode(CODE, "{}") } });

export const lexAbap = codeLexer(CODE);

function step(lexer: Lexer, byte: number): void {
  if (byte === SINGLE_QUOTE) lexer.skipQuoted(TEXT);
  else if (byte === BACKTICK) lexer.skipQuoted(STRING);
  else if (byte === PIPE) lexer.skipQuoted(TEMPLATE);
  else if (byte === DOUBLE_QUOTE || lexer.atLineStart()) lexer.readLineComment(1);
  else lexer.advance();
}
