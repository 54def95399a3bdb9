// Haskell, and the languages that took its comments: PureScript, Elm and Agda.
import type { Lexer } from "../base.js";
import {
  BACKSLASH,
  byteSet,
  DASH,
  DOUBLE_QUOTE,
  EOF,
  has,
  NON_ASCII,
  OPEN_BRACE,
  PIPE,
  SINGLE_QUOTE,
  UPPER_CASE,
  WHITESPACE,
  WORD,
} from "../bytes.js";
import { skipShebang } from "../constructs/code.js";
import { headOf } from "../constructs/doubtful.js";
import { skipPrimeOrCharacter } from "../constructs/character.js";
import { DOUBLE_QUOTED, quote } from "../quote.js";
import { type BlockRule, rowLexer } from "../row.js";

const STOPS = byteSet("-{\"'[");
const SYMBOLS = byteSet("!#$%&*+./<=>?@\\^|-~:");
const UNICODE_SYMBOL = /^(?!\ufffd)[\p{S}\p{Pc}\p{Pd}\p{Po}]/u;
const MAX_CHARACTER_BYTES = 4;
const QUOTER_NAME = byteSet(".'", WORD);
/** Template Haskell's `[e|…|]` and its kin hold code, not text. */
const CODE_QUOTERS = new Set(["", "e", "t", "d", "p"]);
const COMPREHENSION = /^(?:(?!\|\]).)*<-/;
const COMPREHENSION_BYTES = 80;
/** Pragmas that hold code, and so may hold comments. The others hold free text, such as `--flags`. */
const CODE_PRAGMAS = ["language", "rules", "speciali", "deprecated", "warning", "ann", "minimal", "complete"];
const AGDA_SEPARATORS = byteSet('.;{}()@"', WHITESPACE);

const TRIPLE_QUOTED = quote({ open: '"""', multiline: true });
const NESTED_COMMENT: BlockRule = { open: "{-", close: "-}", nested: true };

export function lexHaskell(lexer: Lexer): void {
  const quasiQuotes = new QuasiQuotes(lexer);
  skipShebang(lexer);
  for (let byte = lexer.skipUntil(STOPS); byte !== EOF; byte = lexer.skipUntil(STOPS)) {
    if (byte === DASH) readCommentOrOperator(lexer);
    else if (byte === OPEN_BRACE) readCommentOrPragma(lexer);
    else if (byte === DOUBLE_QUOTE) skipHaskellString(lexer);
    else if (byte === SINGLE_QUOTE) skipPrimeOrCharacter(lexer);
    else quasiQuotes.skip();
  }
}

export const lexPureScript = rowLexer({
  blockComments: [{ ...NESTED_COMMENT, nested: false }],
  constructs: { "--": readPureScriptDashes, '"': skipString, '"""': skipRawString, "'": skipPrimeOrCharacter },
});

export const lexElm = rowLexer({
  lineComments: ["--"],
  blockComments: [NESTED_COMMENT],
  strings: [
    { open: '"' },
    { open: '"""', multiline: true },
    { open: "[glsl|", close: "|]", escape: null, multiline: true },
  ],
  constructs: { "'": skipPrimeOrCharacter },
});

export const lexAgda = rowLexer({
  blockComments: [NESTED_COMMENT],
  constructs: {
    "--": atAgdaTokenStart((lexer) => lexer.readLineComment(2)),
    "'": atAgdaTokenStart(skipPrimeOrCharacter),
    '"': skipString,
    "{-#": skipPragma,
  },
});

/** Dashes open a comment unless they are part of an operator, such as `-->` or `|--`. */
function readCommentOrOperator(lexer: Lexer): void {
  const start = lexer.pos;
  if (lexer.skipRun(DASH) < 2 || has(SYMBOLS, lexer.byteAt(start - 1)) || atSymbol(lexer)) return;
  lexer.pos = start;
  lexer.readLineComment(2);
}

function atSymbol(lexer: Lexer): boolean {
  const byte = lexer.peek();
  if (!has(NON_ASCII, byte)) return has(SYMBOLS, byte);
  return UNICODE_SYMBOL.test(lexer.bytes.toString("utf8", lexer.pos, lexer.pos + MAX_CHARACTER_BYTES));
}

function readCommentOrPragma(lexer: Lexer): void {
  if (lexer.at("{-#")) {
    const name = lexer.runEnd(WHITESPACE, lexer.pos + 3);
    if (CODE_PRAGMAS.some((pragma) => lexer.atAnyCase(pragma, name))) lexer.pos = name;
    else skipPragma(lexer);
  } else if (lexer.at("{-")) lexer.readNestedComment("{-", "-}");
  else lexer.advance();
}

function skipPragma(lexer: Lexer): void {
  const start = lexer.pos;
  lexer.advance(2);
  if (!lexer.skipNested("{-", "-}")) lexer.warnUnclosed("pragma", start);
}

function skipHaskellString(lexer: Lexer): void {
  if (lexer.at('"""')) lexer.skipQuoted(TRIPLE_QUOTED);
  else skipString(lexer);
}

/** A gap (white space between two backslashes) continues the string, and its second backslash escapes nothing. */
function skipString(lexer: Lexer): void {
  const start = lexer.pos;
  lexer.advance();
  while (lexer.skipUntil(DOUBLE_QUOTED.stops) === BACKSLASH) {
    lexer.advance();
    if (lexer.skipWhile(WHITESPACE) > 0) lexer.accept("\\");
    else if (!lexer.accept("^\\")) lexer.advance();
  }
  if (!lexer.accept('"')) lexer.warnUnclosed("string", start);
}

/** Tells `[sql|…|]` from `[x|x<-xs]`. Only the QuasiQuotes extension does that for sure, and a project may set it. */
class QuasiQuotes {
  /** The offset of the next `|]`, kept so that no stretch is searched twice; -1 if there is none. */
  private closer = 0;
  private declared: boolean | undefined;

  constructor(private readonly lexer: Lexer) {}

  /** Starts on any `[`. */
  skip(): void {
    const { lexer } = this;
    lexer.advance();
    const bar = lexer.runEnd(QUOTER_NAME);
    if (lexer.byteAt(bar) === PIPE && this.opensAt(bar)) lexer.pos = this.closer + "|]".length;
  }

  private opensAt(bar: number): boolean {
    const { lexer } = this;
    if (CODE_QUOTERS.has(lexer.text(lexer.pos, bar)) || has(UPPER_CASE, lexer.byteAt(lexer.runStart(WORD, bar)))) {
      return false;
    }
    if (this.closer >= 0 && this.closer <= bar) this.closer = lexer.find("|]", bar + 1);
    if (this.closer < 0) return false;
    this.declared ??= headOf(lexer).includes("QuasiQuotes");
    return this.declared || !COMPREHENSION.test(lexer.text(bar, bar + COMPREHENSION_BYTES));
  }
}

/** Unlike Haskell's, `-->` is a comment; only an operator that is already under way takes the dashes. */
function readPureScriptDashes(lexer: Lexer): void {
  if (has(SYMBOLS, lexer.peek(-1))) lexer.skipWhile(SYMBOLS);
  else lexer.readLineComment(2);
}

/** The text may end in quotes of its own. */
function skipRawString(lexer: Lexer): void {
  lexer.advance(3);
  lexer.skipRaw('"""', lexer.pos - 3);
  lexer.skipRun(DOUBLE_QUOTE);
}

/** An Agda name may hold almost anything, `--` and `'` included. */
function atAgdaTokenStart(consume: (lexer: Lexer) => void): (lexer: Lexer) => void {
  return (lexer) => {
    if (lexer.atLineStart() || has(AGDA_SEPARATORS, lexer.peek(-1))) consume(lexer);
    else lexer.advance();
  };
}
