import type { Lexer } from "../base.js";
import { byteSet, DOLLAR, EOF, has, SLASH, WHITESPACE, BLANKS, WORD } from "../bytes.js";
import { bracketedCode, type Code, codeLexer, readSlashComment, skipShebang } from "../constructs/code.js";
import { acceptInterpolation } from "../constructs/interpolation.js";
import { quoteAt, quoteFamily } from "../constructs/triple-quotes.js";
import type { TargetLexer } from "../language.js";

const CODE: Code = { openers: "/\"'$", step };
const NAME = byteSet("$", WORD);
const OPERAND_ENDS = byteSet(")]}\"'/", NAME);
const KEYWORDS_BEFORE_OPERAND = new Set(["assert", "case", "else", "in", "return", "throw", "yield"]);
const SLASHY_STOPS = byteSet("/\\$");

const INTERPOLATION = { open: "${", skip: bracketedCode(CODE, "{}") };
const STRINGS = quoteFamily({ interpolation: INTERPOLATION }, {});

const lexCode = codeLexer(CODE);

export const lexGroovy: TargetLexer = (lexer) => {
  skipShebang(lexer);
  lexCode(lexer);
};

function step(lexer: Lexer, byte: number): void {
  if (byte === SLASH) readSlash(lexer);
  else if (byte === DOLLAR && lexer.peek(1) === SLASH && !has(NAME, lexer.peek(-1))) skipDollarSlashy(lexer);
  else if (byte === DOLLAR) lexer.advance();
  else lexer.skipQuoted(quoteAt(lexer, STRINGS));
}

function readSlash(lexer: Lexer): void {
  if (readSlashComment(lexer, "flat")) return;
  if (expectsOperand(lexer)) skipSlashy(lexer);
  else lexer.advance();
}

/** Whether the slash at the cursor opens a string, as opposed to dividing. */
function expectsOperand(lexer: Lexer): boolean {
  // Within parentheses a division may be carried on to a new line, where it has a space after it.
  if (lexer.firstOnLine()) return !has(WHITESPACE, lexer.peek(1));
  const end = lexer.runStart(BLANKS);
  if (lexer.at("++", end - 2) || lexer.at("--", end - 2)) return false;
  if (lexer.at("*/", end - 2)) return !has(WHITESPACE, lexer.peek(1));
  if (!has(OPERAND_ENDS, lexer.byteAt(end - 1))) return true;
  return KEYWORDS_BEFORE_OPERAND.has(lexer.text(lexer.runStart(NAME, end), end));
}

/** `/…/` may span lines, and a backslash escapes only a slash. */
function skipSlashy(lexer: Lexer): void {
  const start = lexer.pos++;
  while (lexer.skipUntil(SLASHY_STOPS) !== EOF) {
    if (lexer.accept("/")) return;
    if (!lexer.accept("\\/") && !acceptInterpolation(lexer, INTERPOLATION)) lexer.advance();
  }
  lexer.warnUnclosed("string", start);
}

/** In `$/…/$`, a dollar escapes a dollar or a slash. */
function skipDollarSlashy(lexer: Lexer): void {
  const start = lexer.pos;
  lexer.advance(2);
  while (lexer.skipUntil(SLASHY_STOPS) !== EOF) {
    if (lexer.accept("/$")) return;
    if (!lexer.accept("$$") && !lexer.accept("$/") && !acceptInterpolation(lexer, INTERPOLATION)) lexer.advance();
  }
  lexer.warnUnclosed("string", start);
}
