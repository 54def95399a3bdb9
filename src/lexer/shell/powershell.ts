import type { Lexer } from "../base.js";
import {
  AT,
  BACKTICK,
  BLANKS,
  byteSet,
  DASH,
  DIGITS,
  DOLLAR,
  DOUBLE_QUOTE,
  EOF,
  has,
  HASH,
  LESS_THAN,
  SINGLE_QUOTE,
  WHITESPACE,
  WORD,
} from "../bytes.js";
import { bracketedCode, type Code, codeLexer } from "../constructs/code.js";
import { restIsBlank } from "../constructs/indentation.js";
import { acceptInterpolation } from "../constructs/interpolation.js";
import type { TargetLexer } from "../language.js";

/** PowerShell takes curly quotes for straight ones. Their UTF-8 forms differ only in the last byte. */
const CURLY_PREFIX = "\xe2\x80";
const CURLY_LENGTH = 3;
const CURLY_SINGLE = byteSet("\x98\x99\x9a\x9b");
const CURLY_DOUBLE = byteSet("\x9c\x9d\x9e");

const STRING_STOPS = byteSet("\"'`$\xe2");
const TOKEN_BREAKS = byteSet("\"'(){}[];,|&=>#", WHITESPACE);
const BARE_WORD = byteSet("-./\\:*?%+~!$@", WORD);
const VERBATIM_ENDS = byteSet("|\n");
const POWERSHELL: Code = { openers: "#<\"'`@$-\xe2", step };
const SUBEXPRESSION = { open: "$(", skip: bracketedCode(POWERSHELL, "()") };

export const lexPowerShell: TargetLexer = codeLexer(POWERSHELL);

function step(lexer: Lexer, byte: number): void {
  if (byte === HASH) readHash(lexer);
  else if (byte === LESS_THAN && lexer.peek(1) === HASH) lexer.readBlockComment("<#", "#>");
  else if (byte === BACKTICK) lexer.advance(2);
  else if (byte === AT && atHereString(lexer)) skipHereString(lexer);
  else if (byte === DOLLAR && lexer.accept("${")) lexer.skipRaw("}", lexer.pos - 2);
  else if (byte === DASH && lexer.at("--% ") && has(BLANKS, lexer.peek(-1))) lexer.skipUntil(VERBATIM_ENDS);
  else if (quoteAt(lexer) === EOF) lexer.pos++;
  else skipString(lexer);
}

/** A hash is part of a bare word such as `C#` or `page.html#top`, but it ends a variable or a number. */
function readHash(lexer: Lexer): void {
  const wordStart = lexer.runStart(BARE_WORD);
  const first = lexer.byteAt(wordStart);
  const startsToken = wordStart === lexer.pos && (lexer.atLineStart() || has(TOKEN_BREAKS, lexer.peek(-1)));
  if (startsToken || first === DOLLAR || lexer.runEnd(DIGITS, wordStart) === lexer.pos) lexer.readLineComment(1);
  else while (lexer.skipRun(HASH) > 0) lexer.skipWhile(BARE_WORD);
}

/** The straight quote that the character at the cursor counts as, or `EOF`. */
function quoteAt(lexer: Lexer): number {
  const byte = lexer.peek();
  if (byte === SINGLE_QUOTE || byte === DOUBLE_QUOTE) return byte;
  if (!lexer.at(CURLY_PREFIX)) return EOF;
  if (has(CURLY_SINGLE, lexer.peek(2))) return SINGLE_QUOTE;
  return has(CURLY_DOUBLE, lexer.peek(2)) ? DOUBLE_QUOTE : EOF;
}

function skipQuoteMark(lexer: Lexer): void {
  lexer.advance(lexer.at(CURLY_PREFIX) ? CURLY_LENGTH : 1);
}

/** A doubled quote needs no rule: it reads as one string's end and the next one's start. */
function skipString(lexer: Lexer): void {
  const start = lexer.pos;
  const quote = quoteAt(lexer);
  skipQuoteMark(lexer);
  for (let byte = lexer.skipUntil(STRING_STOPS); byte !== EOF; byte = lexer.skipUntil(STRING_STOPS)) {
    if (quoteAt(lexer) === quote) return skipQuoteMark(lexer);
    if (quote === DOUBLE_QUOTE && acceptInterpolation(lexer, SUBEXPRESSION)) continue;
    lexer.advance(quote === DOUBLE_QUOTE && byte === BACKTICK ? 2 : 1);
  }
  lexer.warnUnclosed("string", start);
}

function atHereString(lexer: Lexer): boolean {
  return (lexer.at('@"') || lexer.at("@'")) && restIsBlank(lexer, lexer.pos + 2);
}

function skipHereString(lexer: Lexer): void {
  const start = lexer.pos;
  lexer.pos += 2;
  lexer.skipRaw(lexer.peek(-1) === DOUBLE_QUOTE ? '\n"@' : "\n'@", start);
}
