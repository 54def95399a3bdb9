// Visual Basic .NET, and the older family of VB6, VBA and VBScript.
import type { Lexer } from "../base.js";
import { BLANKS, COLON, EOF, has, UNDERSCORE, WHITESPACE } from "../bytes.js";
import { bracketedCode } from "../constructs/code.js";
import type { TargetLexer } from "../language.js";
import { quote, type QuoteRule } from "../quote.js";
import { rowLexer } from "../row.js";

const STRING: QuoteRule = { open: '"', escape: null, doubled: true };
const MULTILINE_STRING: QuoteRule = { ...STRING, multiline: true };
const MULTILINE_QUOTE = quote(MULTILINE_STRING);
const skipExpression = bracketedCode({ openers: '"', step: (lexer) => lexer.skipQuoted(MULTILINE_QUOTE) }, "{}");

type CommentReader = (lexer: Lexer, openerLength: number) => void;

export const lexVisualBasic = basicLexer(readLine, [
  MULTILINE_STRING,
  { ...MULTILINE_STRING, open: '$"', close: '"', interpolation: { open: "{", skip: skipHole } },
  { open: "<![CDATA[", close: "]]>", escape: null, multiline: true },
]);

export const lexVba = basicLexer(readContinuedLine, [STRING]);

export const lexVbScript = basicLexer(readLine, [STRING]);

function basicLexer(readComment: CommentReader, strings: readonly QuoteRule[]): TargetLexer {
  const readRemark = (lexer: Lexer): void => {
    if (atRemark(lexer)) readComment(lexer, "rem".length);
    else lexer.advance();
  };
  return rowLexer({ strings, constructs: { "'": (lexer) => readComment(lexer, 1), R: readRemark, r: readRemark } });
}

function atRemark(lexer: Lexer): boolean {
  const before = lexer.peek(-1);
  const after = lexer.peek("rem".length);
  return (
    lexer.atAnyCase("rem") &&
    (before === EOF || before === COLON || has(WHITESPACE, before)) &&
    (after === EOF || after === COLON || has(WHITESPACE, after))
  );
}

function readLine(lexer: Lexer, openerLength: number): void {
  lexer.readLineComment(openerLength);
}

/** In VBA, a ` _` that ends the line continues even a comment. */
function readContinuedLine(lexer: Lexer, openerLength: number): void {
  const start = lexer.pos;
  lexer.skipToLineEnd();
  while (lexer.peek(-1) === UNDERSCORE && has(BLANKS, lexer.peek(-2)) && lexer.accept("\n")) lexer.skipToLineEnd();
  lexer.emit("line", start, start + openerLength);
}

/** The `{` is consumed; a second one makes it plain text. */
function skipHole(lexer: Lexer): void {
  if (!lexer.accept("{")) skipExpression(lexer);
}
