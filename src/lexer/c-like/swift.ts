import type { Lexer } from "../base.js";
import {
  BACKSLASH,
  BACKTICK,
  BLANKS,
  byteSet,
  CLOSE_PAREN,
  DOUBLE_QUOTE,
  EOF,
  has,
  HASH,
  NEWLINE,
  OPEN_PAREN,
  SLASH,
  WHITESPACE,
} from "../bytes.js";
import { bracketedCode, type Code, codeLexer, readSlashComment } from "../constructs/code.js";
import { acceptInterpolation } from "../constructs/interpolation.js";
import type { TargetLexer } from "../language.js";
import { quote } from "../quote.js";

const CODE: Code = { openers: '/"#`', step };
const STRING_STOPS = byteSet('"\\\n');
/** An operator with one of these before it, and no blank after it, is a prefix. */
const BEFORE_PREFIX = byteSet("([{,;:!", WHITESPACE);
const QUOTED_NAME = quote({ open: "`", escape: null });

/** It follows a backslash and the string's `#`s. */
const INTERPOLATION = { open: "(", skip: bracketedCode(CODE, "()") };

export const lexSwift: TargetLexer = codeLexer(CODE);

function step(lexer: Lexer, byte: number): void {
  if (byte === BACKTICK) lexer.skipQuoted(QUOTED_NAME);
  else if (byte !== SLASH) skipDelimited(lexer);
  else if (!readSlashComment(lexer, "nested")) lexer.pos = bareRegexEnd(lexer) ?? lexer.pos + 1;
}

/** A string or an extended regex, with the `#`s that its closer and its escapes must repeat. */
function skipDelimited(lexer: Lexer): void {
  const start = lexer.pos;
  lexer.skipRun(HASH);
  const hashes = lexer.text(start);
  if (lexer.accept("/")) lexer.skipRaw(`/${hashes}`, start);
  else if (lexer.peek() === DOUBLE_QUOTE && !skipString(lexer, hashes)) lexer.warnUnclosed("string", start);
}

function skipString(lexer: Lexer, hashes: string): boolean {
  // `#"""#` is one quote: the opener of a multi-line string ends its line.
  const multiline = lexer.at('"""') && (hashes === "" || lexer.atLineEnd(lexer.runEnd(BLANKS, lexer.pos + 3)));
  const quotes = multiline ? '"""' : '"';
  const close = quotes + hashes;
  lexer.advance(quotes.length);
  for (;;) {
    const byte = lexer.skipUntil(STRING_STOPS);
    if (byte === EOF || (byte === NEWLINE && !multiline)) return false;
    if (lexer.accept(close)) return true;
    lexer.advance();
    if (byte === BACKSLASH && lexer.accept(hashes) && !acceptInterpolation(lexer, INTERPOLATION)) lexer.advance();
  }
}

/** Where the `/…/` at the cursor ends. Swift takes the slash for an operator if the regex would be odd. */
function bareRegexEnd(lexer: Lexer): number | undefined {
  if (!has(BEFORE_PREFIX, lexer.peek(-1)) || has(WHITESPACE, lexer.peek(1))) return undefined;
  let parens = 0;
  for (let offset = lexer.pos + 1; !lexer.atLineEnd(offset) && parens >= 0; offset++) {
    const byte = lexer.byteAt(offset);
    if (byte === BACKSLASH) offset++;
    else if (byte === OPEN_PAREN) parens++;
    else if (byte === CLOSE_PAREN) parens--;
    else if (byte === SLASH) {
      const opensComment = lexer.at("//", offset) || lexer.at("/*", offset);
      return opensComment || has(BLANKS, lexer.byteAt(offset - 1)) ? undefined : offset + 1;
    }
  }
  return undefined;
}
