import type { Lexer } from "../base.js";
import { BACKSLASH, BLANKS, byteSet, DOUBLE_QUOTE, HASH, SINGLE_QUOTE, SLASH, WHITESPACE } from "../bytes.js";
import { bracketedCode, readSlashComment } from "../constructs/code.js";
import { indentAt, indentedBlockEnd, readIndentedComment } from "../constructs/indentation.js";
import type { TargetLexer } from "../language.js";
import { quote, type QuoteRule } from "../quote.js";
import { type Row, rowLexer, SLASH_STAR } from "../row.js";

/** The functions whose argument may be an address with no quotes around it. */
const URL_FUNCTIONS = ["url", "url-prefix"];
const URL_STOPS = byteSet(")\\#\n");
const skipSassInterpolation = bracketedCode({ openers: "\"'/", step: stepInInterpolation }, "{}");

const STRINGS: readonly QuoteRule[] = [{ open: '"' }, { open: "'" }];
const SASS_INTERPOLATION = { open: "#{", skip: skipSassInterpolation };
const SASS_DOUBLE_QUOTED = quote({ open: '"', interpolation: SASS_INTERPOLATION });
const SASS_SINGLE_QUOTED = quote({ open: "'", interpolation: SASS_INTERPOLATION });

const CSS: Row = {
  blockComments: [SLASH_STAR],
  strings: STRINGS,
  constructs: { "\\": (lexer) => lexer.advance(2), "(": skipBareUrl },
};

const SCSS: Row = {
  lineComments: ["//"],
  blockComments: [SLASH_STAR],
  strings: STRINGS.map((rule) => ({ ...rule, interpolation: SASS_INTERPOLATION })),
  constructs: CSS.constructs,
};

export const lexCss: TargetLexer = rowLexer(CSS);
export const lexScss: TargetLexer = rowLexer(SCSS);

export const lexSass: TargetLexer = rowLexer({
  strings: SCSS.strings,
  constructs: { ...CSS.constructs, "//": readSassLineComment, "/*": readSassBlockComment },
});

export const lexLess: TargetLexer = rowLexer({
  ...CSS,
  lineComments: ["//"],
  strings: ['"', "'", "`"].map((open) => ({ open, multiline: true })),
});

export const lexStylus: TargetLexer = rowLexer({
  ...CSS,
  lineComments: ["//"],
  strings: STRINGS.map((rule) => ({ ...rule, multiline: true, escape: null })),
});

/** Starts on any `(`. In `url(//host/*.png)` nothing is a comment. */
function skipBareUrl(lexer: Lexer): void {
  const isUrl = URL_FUNCTIONS.some((name) => lexer.atAnyCase(name, lexer.pos - name.length));
  lexer.advance();
  if (!isUrl) return;
  lexer.skipWhile(WHITESPACE);
  if (lexer.peek() === DOUBLE_QUOTE || lexer.peek() === SINGLE_QUOTE) return;
  for (;;) {
    const byte = lexer.skipUntil(URL_STOPS);
    if (byte === BACKSLASH) lexer.advance(2);
    else if (byte !== HASH) return;
    else if (lexer.accept("#{")) skipSassInterpolation(lexer);
    else lexer.advance();
  }
}

function stepInInterpolation(lexer: Lexer, byte: number): void {
  if (byte !== SLASH) lexer.skipQuoted(byte === DOUBLE_QUOTE ? SASS_DOUBLE_QUOTED : SASS_SINGLE_QUOTED);
  else if (!readSlashComment(lexer, "flat")) lexer.advance();
}

/** In the indented syntax, a comment that begins its line takes in the lines indented below it. */
function sassCommentEnd(lexer: Lexer): number {
  return indentedBlockEnd(lexer, indentAt(lexer, lexer.runStart(BLANKS)));
}

function readSassLineComment(lexer: Lexer): void {
  if (lexer.firstOnLine()) readIndentedComment(lexer, "//".length, sassCommentEnd(lexer));
  else lexer.readLineComment("//".length);
}

function readSassBlockComment(lexer: Lexer): void {
  if (lexer.firstOnLine()) {
    const end = sassCommentEnd(lexer);
    const closed = lexer.bytes.subarray(lexer.pos + "/*".length, end).includes("*/");
    if (!closed) return readIndentedComment(lexer, "/*".length, end);
  }
  lexer.readBlockComment("/*", "*/");
}
