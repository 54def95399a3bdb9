// Jinja and the languages shaped like it: `{{ value }}` and `{% statement %}`.
import type { Lexer } from "../base.js";
import { CLOSE_BRACE, HASH, OPEN_BRACE, WORD } from "../bytes.js";
import { forEachLine } from "../constructs/indentation.js";
import type { TargetLexer } from "../language.js";
import { acceptString, commentTag, EITHER_QUOTE, finishTag, PADDING, trimmedEnd } from "./template-tags.js";
import { lexHost, type TagReader, type TagRole, templateLexer } from "../constructs/template.js";

/** Consumes the rest of the tag that opened at `start`, up to and with its `close`. */
type FinishTag = (lexer: Lexer, close: string, start: number) => void;

const VERBATIM_BLOCKS = new Set(["raw", "verbatim"]);
const readHashComment = commentTag("{#", "#}");

/** Nunjucks is written the same way. */
export const lexJinja: TargetLexer = templateLexer({
  host: lexHost,
  tags: { ...codeTags(finishExpression), "{#": readHashComment },
});

export const lexTwig: TargetLexer = templateLexer({
  host: lexHost,
  tags: { ...codeTags((lexer, close, start) => finishExpression(lexer, close, start, true)), "{#": readHashComment },
});

export const lexLiquid: TargetLexer = templateLexer({
  host: lexHost,
  tags: codeTags(finishLiquidTag, ["comment", "doc"]),
});

export const readDjangoStatement: TagReader = statementTag(finishTag, ["comment"]);

function codeTags(finish: FinishTag, commentBlocks: readonly string[] = []): Record<string, TagReader> {
  return { "{{": valueTag(finish), "{%": statementTag(finish, commentBlocks) };
}

function valueTag(finish: FinishTag): TagReader {
  return (lexer) => {
    const start = lexer.pos;
    lexer.advance("{{".length);
    finish(lexer, "}}", start);
    return "value";
  };
}

function statementTag(finish: FinishTag, commentBlocks: readonly string[]): TagReader {
  return (lexer) => {
    const start = lexer.pos;
    const name = tagName(lexer, start);
    lexer.advance("{%".length);
    finish(lexer, "%}", start);
    if (commentBlocks.includes(name)) return finishCommentBlock(lexer, name, start);
    if (!VERBATIM_BLOCKS.has(name)) return "statement";
    if (!skipToTag(lexer, `end${name}`)) lexer.warnUnclosed(`${name} block`, start);
    return "text";
  };
}

/** The first word of the `{%` tag at `start`. */
function tagName(lexer: Lexer, start: number): string {
  const nameStart = lexer.runEnd(PADDING, start + "{%".length);
  return lexer.text(nameStart, lexer.runEnd(WORD, nameStart));
}

/** Stops on the next tag of this name; without one, moves to the end and returns false. */
function skipToTag(lexer: Lexer, name: string): boolean {
  while (lexer.skipPast("{%")) {
    const start = lexer.pos - "{%".length;
    if (tagName(lexer, start) !== name) continue;
    lexer.pos = start;
    return true;
  }
  return false;
}

function finishCommentBlock(lexer: Lexer, name: string, start: number): TagRole {
  const textStart = lexer.pos;
  skipToTag(lexer, `end${name}`);
  const textEnd = lexer.pos;
  if (!lexer.skipPast("%}")) lexer.warnUnclosed("block comment", start);
  lexer.emit("markup", start, textStart, textEnd);
  return "statement";
}

/** The closer counts only outside strings and braces. Twig has line comments there, which hide it too. */
function finishExpression(lexer: Lexer, close: string, start: number, lineComments = false): void {
  for (let depth = 0; depth > 0 || !lexer.accept(close);) {
    if (lexer.done()) return lexer.warnUnclosed("template tag", start);
    const byte = lexer.peek();
    if (byte === OPEN_BRACE) depth++;
    else if (byte === CLOSE_BRACE && depth > 0) depth--;
    if (byte === HASH && lineComments) lexer.readLineComment(1);
    else if (!acceptString(lexer, EITHER_QUOTE)) lexer.advance();
  }
}

/** `{% # text %}` is a comment, and so is each line of a `{% liquid %}` tag that begins with `#`. */
function finishLiquidTag(lexer: Lexer, close: string, start: number): void {
  lexer.skipWhile(PADDING);
  const content = lexer.pos;
  const closer = close === "%}" ? lexer.find(close) : -1;
  if (closer >= 0 && lexer.atWord("liquid")) lexer.within(trimmedEnd(lexer, content, closer), readLiquidLines);
  finishTag(lexer, close, start);
  if (closer >= 0 && lexer.at("#", content)) {
    lexer.emit("markup", start, content + 1, trimmedEnd(lexer, content + 1, closer));
  }
}

function readLiquidLines(lexer: Lexer): void {
  forEachLine(lexer, () => {
    if (lexer.peek() === HASH) lexer.readLineComment(1);
    else if (lexer.atWord("comment")) readLiquidCommentLines(lexer);
  });
}

function readLiquidCommentLines(lexer: Lexer): void {
  const start = lexer.pos;
  const closed = lexer.skipPast("endcomment");
  lexer.finishComment("section", start, start + "comment".length, closed ? "endcomment" : undefined);
}
