// Lex and Flex: patterns, in which nothing is a comment, and C around them.
import type { Lexer } from "../base.js";
import { BLANKS, byteSet, DOUBLE_QUOTE, EOF, NEWLINE, OPEN_BRACE, OPEN_BRACKET, SLASH, WHITESPACE } from "../bytes.js";
import { bracketedCode, type Code, readSlashComment } from "../constructs/code.js";
import { forEachLine } from "../constructs/indentation.js";
import { DOUBLE_QUOTED, SINGLE_QUOTED } from "../quote.js";
import { lexC } from "./c.js";

const C: Code = { openers: "/\"'", step };
const ACTION_STOPS = byteSet(`${C.openers}{\n`);
const PATTERN_STOPS = byteSet('"[\\', WHITESPACE);
const CLASS_STOPS = byteSet("[]\\\n");
const CLASS_NAME = byteSet("^abcdefghijklmnopqrstuvwxyz");
const skipBraces = bracketedCode(C, "{}");

export function lexLex(lexer: Lexer): void {
  let part: "definitions" | "prologue" | "rules" = "definitions";
  forEachLine(lexer, (indent) => {
    if (indent === 0 && lexer.accept("%%")) {
      if (part === "definitions") readCodeLine(lexer);
      else lexer.within(lexer.end, lexC);
      part = "prologue";
    } else if (lexer.at("%{")) readCodeBlock(lexer);
    // Indented lines are C until the first rule, after which Flex lets rules be indented too.
    else if (lexer.at("/*") || lexer.at("//") || (indent > 0 && part !== "rules")) readCodeLine(lexer, false);
    else if (part !== "definitions") {
      part = "rules";
      readRule(lexer);
    } else if (lexer.at("%")) readCodeLine(lexer);
  });
}

function readRule(lexer: Lexer): void {
  skipPattern(lexer);
  lexer.skipWhile(BLANKS);
  if (lexer.at("%{")) readCodeBlock(lexer);
  else readCodeLine(lexer);
}

function readCodeBlock(lexer: Lexer): void {
  const end = lexer.find("%}");
  if (end < 0) lexer.warnUnclosed("code block", lexer.pos);
  lexer.within(end < 0 ? lexer.end : end, lexC);
}

/** With `countsBraces`, the code goes on until they balance. */
function readCodeLine(lexer: Lexer, countsBraces = true): void {
  for (
    let byte = lexer.skipUntil(ACTION_STOPS);
    byte !== EOF && byte !== NEWLINE;
    byte = lexer.skipUntil(ACTION_STOPS)
  ) {
    const start = lexer.pos;
    if (byte !== OPEN_BRACE) step(lexer, byte);
    else if (lexer.accept("{") && countsBraces && !skipBraces(lexer)) lexer.warnUnclosed("action", start);
  }
}

function step(lexer: Lexer, byte: number): void {
  if (byte === SLASH && readSlashComment(lexer, "flat")) return;
  lexer.advance();
  if (byte !== SLASH) lexer.skipQuotedRest(byte === DOUBLE_QUOTE ? DOUBLE_QUOTED : SINGLE_QUOTED);
}

/** A pattern ends at a blank that is not quoted, escaped or in a class. The `{` of a scope, `<A>{`, is part of it. */
function skipPattern(lexer: Lexer): void {
  for (;;) {
    const byte = lexer.skipUntil(PATTERN_STOPS);
    if (byte === OPEN_BRACKET) skipClass(lexer);
    else if (lexer.accept('"')) lexer.skipQuotedRest(DOUBLE_QUOTED);
    else if (lexer.at("\\")) lexer.advance(2);
    else return;
  }
}

/** A `]` that comes first is a member, and `[:alpha:]` has its own. */
function skipClass(lexer: Lexer): void {
  lexer.advance();
  lexer.accept("^");
  lexer.accept("]");
  for (lexer.skipUntil(CLASS_STOPS); !lexer.atLineEnd() && !lexer.accept("]"); lexer.skipUntil(CLASS_STOPS)) {
    if (lexer.accept("[:")) {
      lexer.skipWhile(CLASS_NAME);
      lexer.accept(":]");
    } else lexer.advance(lexer.at("\\") ? 2 : 1);
  }
}
