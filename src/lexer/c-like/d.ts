import type { Lexer } from "../base.js";
import { BACKTICK, DOUBLE_QUOTE, has, SINGLE_QUOTE, WORD } from "../bytes.js";
import { skipCharacterLiteral } from "../constructs/character.js";
import { bracketedCode, type Code, codeLexer, readSlashComment } from "../constructs/code.js";
import { closerOf } from "../constructs/delimited.js";
import { skipHeredocBody } from "../constructs/heredoc.js";
import type { TargetLexer } from "../language.js";
import { DOUBLE_QUOTED_MULTILINE, quote } from "../quote.js";

const CODE: Code = { openers: "/\"'`", step };
const BACKTICKED = quote({ open: "`", escape: null, multiline: true });
const RAW = quote({ open: '"', escape: null, multiline: true });
const INTERPOLATED = quote({
  open: '"',
  multiline: true,
  interpolation: { open: "$(", skip: bracketedCode(CODE, "()") },
});

/** A token string, `q{…}`, is lexed as the code that it holds, as D's own lexer does. */
export const lexD: TargetLexer = codeLexer(CODE);

function step(lexer: Lexer, byte: number): void {
  if (byte === DOUBLE_QUOTE) skipString(lexer);
  else if (byte === SINGLE_QUOTE) skipCharacterLiteral(lexer);
  else if (byte === BACKTICK) lexer.skipQuoted(BACKTICKED);
  else if (lexer.at("/+")) lexer.readNestedComment("/+", "+/");
  else if (!readSlashComment(lexer, "flat")) lexer.advance();
}

function skipString(lexer: Lexer): void {
  const prefix = lexer.pos - 1;
  if (lexer.atWord("q", prefix)) skipDelimitedString(lexer);
  else if (lexer.atWord("r", prefix)) lexer.skipQuoted(RAW);
  else lexer.skipQuoted(lexer.atWord("i", prefix) ? INTERPOLATED : DOUBLE_QUOTED_MULTILINE);
}

/** Starts on the quote of `q"(…)"`, `q"/…/"` or `q"END … END"`. */
function skipDelimitedString(lexer: Lexer): void {
  const start = lexer.pos++;
  if (has(WORD, lexer.peek())) {
    const delimiter = `${lexer.text(lexer.pos, lexer.runEnd(WORD))}"`;
    lexer.skipLine();
    return skipHeredocBody(lexer, { start, delimiter, closesAt: () => true });
  }
  const open = lexer.next();
  const closed = lexer.skipNested(String.fromCharCode(open), String.fromCharCode(closerOf(open)));
  if (!closed || !lexer.accept('"')) lexer.warnUnclosed("string", start);
}
