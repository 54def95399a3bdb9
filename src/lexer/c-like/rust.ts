import type { Lexer } from "../base.js";
import { byteSet, SINGLE_QUOTE, SLASH, WORD } from "../bytes.js";
import { skipCharacterLiteral } from "../constructs/character.js";
import { codeLexer, readSlashComment } from "../constructs/code.js";
import type { TargetLexer } from "../language.js";
import { DOUBLE_QUOTED_MULTILINE } from "../quote.js";

const HASHES = byteSet("#");
const RAW_PREFIXES = ["r", "br", "cr"];

export const lexRust: TargetLexer = codeLexer({ openers: "/\"'", step });

function step(lexer: Lexer, byte: number): void {
  if (byte === SINGLE_QUOTE) skipCharacterLiteral(lexer);
  else if (byte !== SLASH) skipString(lexer);
  else if (!readSlashComment(lexer, "nested")) lexer.advance();
}

/** Starts on the quote, and looks behind for the `r#` of a raw string. */
function skipString(lexer: Lexer): void {
  const start = lexer.pos;
  const hashes = lexer.runStart(HASHES);
  const prefix = lexer.runStart(WORD, hashes);
  if (prefix < hashes && RAW_PREFIXES.includes(lexer.text(prefix, hashes))) {
    lexer.advance();
    lexer.skipRaw(`"${lexer.text(hashes, start)}`, start);
  } else lexer.skipQuoted(DOUBLE_QUOTED_MULTILINE);
}
