import type { Lexer } from "../base.js";
import { SLASH } from "../bytes.js";
import { bracketedCode, type Code, codeLexer, readSlashComment } from "../constructs/code.js";
import type { TargetLexer } from "../language.js";
import { quoteAt, quoteFamily } from "../constructs/triple-quotes.js";

const CODE: Code = { openers: "/\"'", step };
const STRINGS = quoteFamily({ interpolation: { open: "${", skip: bracketedCode(CODE, "{}") } });
const RAW_STRINGS = quoteFamily({ escape: null });

export const lexDart: TargetLexer = codeLexer(CODE);

function step(lexer: Lexer, byte: number): void {
  if (byte !== SLASH) lexer.skipQuoted(quoteAt(lexer, lexer.atWord("r", lexer.pos - 1) ? RAW_STRINGS : STRINGS));
  else if (!readSlashComment(lexer, "nested")) lexer.advance();
}
