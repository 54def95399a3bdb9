// What Pug, Haml and Slim share: all write HTML as an indented outline.
import type { Lexer } from "../base.js";
import { BLANKS, type ByteSet, has, WORD } from "../bytes.js";
import { findCloser } from "../constructs/closer.js";
import { bracketedCode, type Code } from "../constructs/code.js";
import { indentedBlockEnd } from "../constructs/indentation.js";
import { embedded, fixedTag, type TagRole, templateLexer } from "../constructs/template.js";
import { quote } from "../quote.js";
import { readHtmlComment } from "../markup/html.js";
import { acceptString } from "./template-tags.js";

const QUOTES = ['"', "'", "`"].map((open) => quote({ open, multiline: true }));

/** An attribute list, in which only strings can hide a bracket. */
export const STRINGS_ONLY: Code = { openers: "\"'`", step: (lexer) => acceptString(lexer, QUOTES) };
const skipBraces = bracketedCode(STRINGS_ONLY, "{}");
const INTERPOLATION = { "#{": skipInterpolation, "\\#": fixedTag("\\#", "text") };

/** Hands the lines that are indented below the cursor's to `language`. */
export function embedBlock(lexer: Lexer, language: string, indent: number): void {
  lexer.skipToLineEnd();
  lexer.embed(language, indentedBlockEnd(lexer, indent));
}

/** Text goes into the page as it is, so an HTML comment that a line holds whole is one. */
export function readTextLine(lexer: Lexer): void {
  lexer.within(lexer.lineEnd(), () => {
    for (let start = lexer.find("<!--"); start >= 0; start = lexer.find("<!--")) {
      lexer.pos = start;
      if (findCloser(lexer, "<!--", "-->") < 0) return;
      readHtmlComment(lexer);
    }
  });
}

/** A filter is named for its language. Ruby may be interpolated anywhere in it. */
export function readFilter(lexer: Lexer, indent: number): void {
  const language = lexer.text(lexer.pos, lexer.runEnd(WORD));
  lexer.skipToLineEnd();
  const lexFilter = templateLexer({ host: embedded(language), tags: language === "ruby" ? {} : INTERPOLATION });
  lexer.within(indentedBlockEnd(lexer, indent), lexFilter);
}

function skipInterpolation(lexer: Lexer): TagRole {
  lexer.advance("#{".length);
  skipBraces(lexer);
  return "value";
}

/** A line of Ruby goes on after any of `continuations`. */
export function rubyEnd(lexer: Lexer, continuations: ByteSet): number {
  let end = lexer.lineEnd();
  while (end < lexer.end && has(continuations, lexer.byteAt(lexer.runStart(BLANKS, end) - 1)))
    end = lexer.lineEnd(end + 1);
  return end;
}
