import type { Lexer } from "../base.js";
import { SINGLE_QUOTE, SLASH } from "../bytes.js";
import { bracketedCode, type Code, codeLexer, readSlashComment } from "../constructs/code.js";
import type { TargetLexer } from "../language.js";
import { quote } from "../quote.js";

const BICEP: Code = { openers: "/'", step };
const STRING = quote({ open: "'", interpolation: { open: "${", skip: bracketedCode(BICEP, "{}") } });

export const lexBicep: TargetLexer = codeLexer(BICEP);

function step(lexer: Lexer, byte: number): void {
  const start = lexer.pos;
  if (byte === SLASH) {
    if (!readSlashComment(lexer, "flat")) lexer.advance();
  } else if (lexer.accept("'''")) {
    lexer.skipRaw("'''", start);
    // The last three quotes of a run are the closer.
    lexer.skipRun(SINGLE_QUOTE);
  } else lexer.skipQuoted(STRING);
}
