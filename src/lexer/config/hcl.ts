import type { Lexer } from "../base.js";
import { BLANKS, byteSet, DOUBLE_QUOTE, EOF, HASH, NEWLINE, SLASH, WORD } from "../bytes.js";
import { bracketedCode, type Code, codeLexer, readSlashComment } from "../constructs/code.js";
import { restIsBlank } from "../constructs/indentation.js";

const STRING_STOPS = byteSet('"\\$%\n');
const HEREDOC_STOPS = byteSet("$%\n");
const NAME = byteSet("-", WORD);

const CODE: Code = { openers: '#/"<', step };
const skipInterpolation = bracketedCode(CODE, "{}");

export const lexHcl = codeLexer(CODE);

function step(lexer: Lexer, byte: number): void {
  if (byte === HASH) lexer.readLineComment(1);
  else if (byte === DOUBLE_QUOTE) skipString(lexer);
  else if (lexer.at("<<")) skipHeredoc(lexer);
  else if (byte !== SLASH || !readSlashComment(lexer, "flat")) lexer.advance();
}

function skipString(lexer: Lexer): void {
  const start = lexer.pos;
  lexer.advance();
  while (lexer.skipUntil(STRING_STOPS) !== DOUBLE_QUOTE && !lexer.atLineEnd()) {
    if (lexer.accept("\\")) lexer.advance();
    else skipTemplateSequence(lexer);
  }
  if (!lexer.accept('"')) lexer.warnUnclosed("string", start);
}

function skipHeredoc(lexer: Lexer): void {
  const start = lexer.pos;
  lexer.advance(2);
  lexer.accept("-");
  const nameStart = lexer.pos;
  if (lexer.skipWhile(NAME) === 0 || !lexer.atLineEnd()) return;
  const terminator = lexer.text(nameStart);
  for (let byte = lexer.skipUntil(HEREDOC_STOPS); byte !== EOF; byte = lexer.skipUntil(HEREDOC_STOPS)) {
    if (byte === NEWLINE) {
      lexer.pos = lexer.runEnd(BLANKS, lexer.pos + 1);
      if (lexer.accept(terminator) && restIsBlank(lexer)) return;
    } else skipTemplateSequence(lexer);
  }
  lexer.warnUnclosed("heredoc", start);
}

/** Starts on a `$` or `%`. `${` and `%{` open code; `$${` and `%%{` are their escapes. */
function skipTemplateSequence(lexer: Lexer): void {
  if (lexer.skipRun(lexer.peek()) === 1 && lexer.accept("{")) lexer.descend(skipInterpolation);
}
