// The Lisps. Datum comments (`#_`, `#;`, `#+nil`) disable code, so what follows them is lexed as code.
import type { Lexer } from "../base.js";
import { BACKSLASH, byteSet, DASH, has, SLASH, WHITESPACE } from "../bytes.js";
import { skipShebang } from "../constructs/code.js";
import { skipHeredocBody } from "../constructs/heredoc.js";
import { skipIfPaired } from "../constructs/doubtful.js";
import type { QuoteRule } from "../quote.js";
import { type BlockRule, type Row, rowLexer } from "../row.js";

const STRING: QuoteRule = { open: '"', multiline: true };
const BLOCK_COMMENT: BlockRule = { open: "#|", close: "|#", nested: true };
const BEFORE_TOKEN = byteSet("()[]'`,@\"", WHITESPACE);
const KEY_MODIFIERS = byteSet("ACHMSs");

export const lexClojure = rowLexer({
  lineComments: [";", "#!"],
  strings: [STRING],
  constructs: { "\\": skipEscapedByte },
});

export const lexCommonLisp = rowLexer({
  lineComments: [";"],
  blockComments: [BLOCK_COMMENT],
  strings: [STRING, { open: "|", multiline: true }],
  constructs: { "\\": skipEscapedByte, "#!/": skipShebang },
});

export const lexEmacsLisp = rowLexer({
  lineComments: [";", "#!"],
  strings: [STRING],
  constructs: { "\\": skipEscapedByte, "?": skipEmacsCharacter },
});

const SCHEME: Row = {
  lineComments: [";"],
  blockComments: [BLOCK_COMMENT],
  // Guile writes an unusual symbol as `#{a;b}#`.
  strings: [STRING, { open: "#{", close: "}#", multiline: true }],
  constructs: {
    "\\": skipEscapedByte,
    "#;": (lexer) => lexer.advance(2),
    // Older Schemes take a bar as an ordinary letter.
    "|": skipIfPaired,
    "#!": readGuileComment,
    "#<<": skipHereString,
  },
};

export const lexScheme = rowLexer(SCHEME);

export const lexRacket = rowLexer({ ...SCHEME, strings: [STRING] });

/** A backslash makes the next character part of a symbol, or the character in `#\;`. */
function skipEscapedByte(lexer: Lexer): void {
  lexer.advance(2);
}

/** `?;`, `?\"` or `?\C-\M-;`. Within a symbol, `?` is a letter. */
function skipEmacsCharacter(lexer: Lexer): void {
  const startsToken = lexer.atLineStart() || has(BEFORE_TOKEN, lexer.peek(-1));
  lexer.advance();
  if (!startsToken) return;
  while (lexer.peek() === BACKSLASH) {
    if (has(KEY_MODIFIERS, lexer.peek(1)) && lexer.peek(2) === DASH) lexer.advance(3);
    else if (!lexer.accept("\\^")) break;
  }
  lexer.accept("\\");
  lexer.advance();
}

/** Guile's `#! … !#`, as against a plain shebang line and directives such as `#!r6rs`. */
function readGuileComment(lexer: Lexer): void {
  const next = lexer.peek(2);
  const opensFile = lexer.pos === lexer.start;
  if (!lexer.atLineStart() || (next !== SLASH && !has(WHITESPACE, next))) lexer.advance(2);
  else if (opensFile && lexer.find("!#") < 0) lexer.skipToLineEnd();
  else lexer.readBlockComment("#!", "!#");
}

/** Racket's and Chicken's `#<<END`, which runs to a line that holds only `END`. */
function skipHereString(lexer: Lexer): void {
  const start = lexer.pos;
  lexer.skipToLineEnd();
  const delimiter = lexer.text(start + 3);
  lexer.advance();
  skipHeredocBody(lexer, { start, delimiter });
}
