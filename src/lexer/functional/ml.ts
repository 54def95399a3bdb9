// OCaml, F# and Coq: `(* *)` comments, inside which each language still lexes its own literals.
import type { Lexer } from "../base.js";
import { BLANKS, byteSet, EOF, has, LETTERS, SINGLE_QUOTE, SLASH, WORD } from "../bytes.js";
import { skipPrimeOrCharacter } from "../constructs/character.js";
import { DOUBLE_QUOTED_MULTILINE, type Quote, quote, type QuoteRule } from "../quote.js";
import { rowLexer } from "../row.js";

const COMMENT_STOPS = byteSet("(*\"'{@");

const OCAML_EXTENSION_NAME = byteSet(".'", WORD);
const OCAML_DELIMITER = byteSet("_", LETTERS);

const FSHARP_SYMBOLS = byteSet("!%&*+-.<=>?@^|~");
/** The holes of an interpolated string can't hold its own kind of quote, so it ends where a plain one would. */
const FSHARP_STRINGS: readonly QuoteRule[] = [
  { open: '"""', escape: null, multiline: true },
  { open: '@"', close: '"', escape: null, doubled: true, multiline: true },
  { open: '@$"', close: '"', escape: null, doubled: true, multiline: true },
  { open: '"', multiline: true },
];
const FSHARP_QUOTES = FSHARP_STRINGS.map(quote);

const COQ_STRING: QuoteRule = { open: '"', escape: null, doubled: true, multiline: true };
const COQ_QUOTE = quote(COQ_STRING);

export const lexOcaml = rowLexer({
  strings: [{ open: '"', multiline: true }],
  constructs: {
    "(*": (lexer) => readComment(lexer, skipOcamlLiteral),
    "'": skipPrimeOrCharacter,
    "{": (lexer) => {
      if (!skipIfQuotedString(lexer)) lexer.advance();
    },
  },
});

export const lexFsharp = rowLexer({
  strings: [...FSHARP_STRINGS, { open: "``", escape: null }],
  constructs: {
    "(*": (lexer) => readComment(lexer, skipFsharpLiteral),
    "(*)": skipFsharpLiteral,
    "//": readFsharpSlashes,
    "'": skipPrimeOrCharacter,
  },
});

export const lexCoq = rowLexer({
  strings: [COQ_STRING],
  constructs: { "(*": (lexer) => readComment(lexer, skipCoqLiteral) },
});

/** A `*)` in a string closes nothing. `skipLiteral` says whether it consumed anything. */
function readComment(lexer: Lexer, skipLiteral: (lexer: Lexer) => boolean): void {
  const start = lexer.pos;
  lexer.advance(2);
  let depth = 1;
  while (depth > 0 && lexer.skipUntil(COMMENT_STOPS) !== EOF) {
    if (skipLiteral(lexer)) continue;
    if (lexer.accept("(*")) depth++;
    else if (lexer.accept("*)")) depth--;
    else lexer.advance();
  }
  lexer.finishComment("block", start, start + 2, depth === 0 ? "*)" : undefined);
}

function skipCoqLiteral(lexer: Lexer): boolean {
  return skipIfAt(lexer, COQ_QUOTE);
}

function skipIfAt(lexer: Lexer, string: Quote): boolean {
  if (!lexer.at(string.open)) return false;
  lexer.skipQuoted(string);
  return true;
}

function skipIfApostrophe(lexer: Lexer): boolean {
  if (lexer.peek() !== SINGLE_QUOTE) return false;
  skipPrimeOrCharacter(lexer);
  return true;
}

function skipOcamlLiteral(lexer: Lexer): boolean {
  return skipIfAt(lexer, DOUBLE_QUOTED_MULTILINE) || skipIfApostrophe(lexer) || skipIfQuotedString(lexer);
}

/** `{|…|}`, `{id|…|id}` or `{%extension id|…|id}`. */
function skipIfQuotedString(lexer: Lexer): boolean {
  const start = lexer.pos;
  if (!lexer.at("{")) return false;
  let delimiter = start + 1;
  if (lexer.at("%", delimiter)) {
    const name = delimiter + (lexer.at("%%", delimiter) ? 2 : 1);
    delimiter = lexer.runEnd(BLANKS, lexer.runEnd(OCAML_EXTENSION_NAME, name));
  }
  const bar = lexer.runEnd(OCAML_DELIMITER, delimiter);
  if (!lexer.at("|", bar)) return false;
  lexer.pos = bar + 1;
  lexer.skipRaw(`|${lexer.text(delimiter, bar)}}`, start);
  return true;
}

/** `(*)` is the multiplication operator. */
function skipFsharpLiteral(lexer: Lexer): boolean {
  if (lexer.accept("(*)") || skipIfApostrophe(lexer)) return true;
  for (const string of FSHARP_QUOTES) if (skipIfAt(lexer, string)) return true;
  return false;
}

/** Between two symbols, as in `<//>`, the slashes are part of an operator. */
function readFsharpSlashes(lexer: Lexer): void {
  if (has(FSHARP_SYMBOLS, lexer.peek(-1)) && has(FSHARP_SYMBOLS, lexer.peek(2))) lexer.skipRun(SLASH);
  else lexer.readLineComment(2);
}
