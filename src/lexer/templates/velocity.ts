import type { Lexer } from "../base.js";
import { BLANKS, byteSet, has, LETTERS, WORD } from "../bytes.js";
import { bracketedCode, type Code } from "../constructs/code.js";
import { lexHost, type TagRole, templateLexer } from "../constructs/template.js";
import { WordTable } from "../constructs/word-table.js";
import type { TargetLexer } from "../language.js";
import { quote } from "../quote.js";
import { acceptString } from "./template-tags.js";

const STRINGS = ['"', "'"].map((open) => quote({ open, escape: null, doubled: true, multiline: true }));
const ARGUMENTS: Code = { openers: "\"'#", step };
const NAME_START = byteSet("_", LETTERS);
const BARE_DIRECTIVES = new WordTable({ bare: "else end stop break" });
const skipParens = bracketedCode(ARGUMENTS, "()");

/** Quotes count only in the arguments of a directive or a method. Anywhere else, `##` opens a comment. */
export const lexVelocity: TargetLexer = templateLexer({ host: lexHost, tags: { "#": readHash, $: skipReference } });

function step(lexer: Lexer): void {
  if (!acceptString(lexer, STRINGS) && !acceptComment(lexer, "block")) lexer.advance();
}

function acceptComment(lexer: Lexer, kind: "block" | "markup"): boolean {
  if (lexer.at("##")) lexer.readLineComment(2);
  else if (lexer.at("#*")) lexer.readBlockComment("#*", "*#", kind);
  else return false;
  return true;
}

function readHash(lexer: Lexer): TagRole {
  const start = lexer.pos;
  if (acceptComment(lexer, "markup")) return "statement";
  if (lexer.accept("#[[")) {
    if (!lexer.skipPast("]]#")) lexer.warnUnclosed("unparsed block", start);
    return "text";
  }
  lexer.advance();
  const isBraced = lexer.accept("{");
  lexer.accept("@");
  const name = lexer.pos;
  if (!skipName(lexer)) return "text";
  const isBare = BARE_DIRECTIVES.kindOf(lexer, name) !== undefined;
  if (isBraced) lexer.accept("}");
  if (isBare) return "statement";
  // Without arguments it is a colour, an anchor, or the host's own comment.
  if (!lexer.at("(", lexer.runEnd(BLANKS)) || isInHostComment(lexer, name)) return "text";
  lexer.skipWhile(BLANKS);
  skipArguments(lexer);
  return "statement";
}

/** No macro is named in capitals, but a tag is: `#TODO(ann): …`. */
function isInHostComment(lexer: Lexer, name: number): boolean {
  return /^[A-Z]+$/.test(lexer.text(name));
}

/** `$a`, `$!a` or `${a}`, with any properties and calls. */
function skipReference(lexer: Lexer): TagRole {
  lexer.advance();
  lexer.accept("!");
  const isBraced = lexer.accept("{");
  if (!skipName(lexer)) return "text";
  while (lexer.at(".") && has(NAME_START, lexer.peek(1))) {
    lexer.advance();
    skipName(lexer);
    if (lexer.at("(")) skipArguments(lexer);
  }
  if (isBraced) lexer.accept("}");
  return "value";
}

function skipName(lexer: Lexer): boolean {
  return has(NAME_START, lexer.peek()) && lexer.skipWhile(WORD) > 0;
}

function skipArguments(lexer: Lexer): void {
  const start = lexer.pos;
  lexer.advance();
  if (!skipParens(lexer)) lexer.warnUnclosed("argument list", start);
}
