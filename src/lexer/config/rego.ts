import type { Lexer } from "../base.js";
import { BLANKS, BACKTICK, DOLLAR, HASH } from "../bytes.js";
import { bracketedCode, type Code, codeLexer } from "../constructs/code.js";
import type { TargetLexer } from "../language.js";
import { DOUBLE_QUOTED, quote } from "../quote.js";

const REGO: Code = { openers: '#"`', step };
const interpolation = { open: "{", skip: bracketedCode(REGO, "{}") };
const TEMPLATE = quote({ open: '"', interpolation });
const RAW = quote({ open: "`", escape: null, multiline: true });
const ANNOTATION =
  /^#\s*(?:scope|title|description|related_resources|authors|organizations|schemas|entrypoint|custom|compile):/;

export const lexRego: TargetLexer = codeLexer(REGO);

function step(lexer: Lexer, byte: number): void {
  if (byte === BACKTICK) lexer.skipQuoted(RAW);
  else if (byte !== HASH) lexer.skipQuoted(lexer.peek(-1) === DOLLAR ? TEMPLATE : DOUBLE_QUOTED);
  else if (lexer.atLineStart() && lexer.atWord("METADATA", lexer.runEnd(BLANKS, lexer.pos + 1))) readMetadata(lexer);
  else lexer.readLineComment(1);
}

/** The lines under `# METADATA` are YAML that a policy can read. Only a key that OPA ignores counts as a comment. */
function readMetadata(lexer: Lexer): void {
  let isData = true;
  for (lexer.skipLine(); lexer.peek() === HASH; lexer.skipLine()) {
    const line = lexer.text(lexer.pos, lexer.lineEnd());
    if (/^# ?[^\s-]/.test(line)) isData = ANNOTATION.test(line);
    if (!isData) lexer.readLineComment(1);
  }
}
