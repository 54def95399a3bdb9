// Assemblers disagree on what opens a comment, and a file's name does not say which one it is for.
import type { Lexer } from "../base.js";
import {
  AT,
  BACKSLASH,
  BANG,
  BLANKS,
  byteSet,
  COMMA,
  DOUBLE_QUOTE,
  EOF,
  has,
  HASH,
  LETTERS,
  NEWLINE,
  PIPE,
  SEMICOLON,
  SINGLE_QUOTE,
  SLASH,
  UPPER_CASE,
  WORD,
} from "../bytes.js";
import { headOf, skipIfPaired } from "../constructs/doubtful.js";
import { DOUBLE_QUOTED } from "../quote.js";
import { rowLexer } from "../row.js";

const SEMICOLON_SIGNS =
  /^[ \t]*(?:;|%(?:define|include|macro)\b|section[ \t]+\.|comment[ \t]|(?:\w+:?[ \t]+)?db[ \t])/im;
const GNU_SIGNS = /^[ \t]*(?:\/[*/]|#[ \t#]|#include|@[ \t])/m;
const DIRECTIVES = new Set("define undef include if ifdef ifndef elif else endif error warning pragma line".split(" "));

const MARKERS = byteSet("#@;!|");
const STOPS = byteSet("/\"'", MARKERS);
const DIRECTIVE_STOPS = byteSet("/\"'\n");
const LOOKAHEAD_STOPS = byteSet("/\\\n", MARKERS);

/** NASM, MASM and most assemblers for small processors. */
const lexSemicolonStyle = rowLexer({
  lineComments: [";"],
  constructs: {
    '"': skipSemicolonStyleString,
    "`": skipIfPaired,
    // The Z80 has a register called `af'`.
    "'": (lexer) => (has(WORD, lexer.peek(-1)) ? lexer.advance() : skipIfPaired(lexer)),
    COMMENT: readMasmComment,
    comment: readMasmComment,
  },
});

export function lexAssembly(lexer: Lexer): void {
  const head = headOf(lexer);
  if (SEMICOLON_SIGNS.test(head) && !GNU_SIGNS.test(head)) lexSemicolonStyle(lexer);
  else new GnuAssembly(lexer).lex();
}

/** Some of these assemblers have backslash escapes; `"a\"b"` shows it by going straight on. */
function skipSemicolonStyleString(lexer: Lexer): void {
  skipIfPaired(lexer);
  if (lexer.peek(-2) === BACKSLASH && has(LETTERS, lexer.peek())) lexer.skipQuotedRest(DOUBLE_QUOTED);
}

/** `COMMENT ~ … ~`, with a delimiter of the writer's choice. */
function readMasmComment(lexer: Lexer): void {
  const start = lexer.pos;
  const keywordEnd = start + "comment".length;
  const delimiterAt = lexer.runEnd(BLANKS, keywordEnd);
  const delimiter = lexer.text(delimiterAt, delimiterAt + 1);
  if (lexer.firstOnLine() && delimiterAt > keywordEnd && /[!#$%&*+/@\\^`|~]/.test(delimiter)) {
    lexer.readBlockComment(lexer.text(start, delimiterAt + 1), delimiter);
  } else lexer.pos = keywordEnd;
}

/**
 * GNU as behind the C preprocessor, and Go's assembler. C's comments always count. Each of `# @ ; ! |` opens a comment
 * on some processor and is an operator, a prefix or a separator on others, so it is judged by where it stands.
 */
class GnuAssembly {
  /** The markers that this file has used to open a whole-line comment. */
  private readonly proven = byteSet("");
  /** Doubtful markers before this offset are already known to be code. */
  private codeEnd = 0;

  constructor(private readonly lexer: Lexer) {}

  lex(): void {
    const { lexer } = this;
    for (let byte = lexer.skipUntil(STOPS); byte !== EOF; byte = lexer.skipUntil(STOPS)) {
      if (!has(MARKERS, byte)) readCommentOrLiteral(lexer);
      else if (byte === HASH && atDirective(lexer)) readDirective(lexer);
      else if (this.opensComment(byte)) lexer.readLineComment(1);
      else lexer.advance();
    }
  }

  private opensComment(marker: number): boolean {
    const { lexer } = this;
    if (lexer.firstOnLine()) {
      // `@loop:` is a label and `!byte` a directive in some assemblers.
      if ((marker === AT || marker === BANG) && has(LETTERS, lexer.peek(1))) return this.nothingSurerFollows(marker);
      this.proven[marker] = 1;
      return true;
    }
    if (marker === SEMICOLON && has(this.proven, marker)) return true;
    return this.isSure(lexer.pos) || (this.isPlausible(marker) && this.nothingSurerFollows(marker));
  }

  /** A marker between blanks, other than one that is a common operator or comes where an operand is due. */
  private isSure(offset: number): boolean {
    const { lexer } = this;
    const marker = lexer.byteAt(offset);
    return (
      (marker === HASH || marker === AT || (marker !== PIPE && has(this.proven, marker))) &&
      standsApart(lexer, offset) &&
      lexer.byteAt(lexer.runStart(BLANKS, offset) - 1) !== COMMA
    );
  }

  private isPlausible(marker: number): boolean {
    const { lexer } = this;
    const previousEnd = lexer.runStart(BLANKS);
    const followsBlank = previousEnd < lexer.pos;
    const startsSentence = has(UPPER_CASE, lexer.byteAt(lexer.runEnd(BLANKS, lexer.pos + 1)));
    if (marker === SEMICOLON) return followsBlank || startsSentence;
    if (lexer.byteAt(previousEnd - 1) === COMMA && !lexer.at("\t", previousEnd)) return false;
    if (marker === HASH || marker === AT) return followsBlank ? has(LETTERS, lexer.peek(1)) : startsSentence;
    return followsBlank && (startsSentence || has(this.proven, marker));
  }

  /** A doubtful marker is code if its line is continued, or goes on to a likelier comment. */
  private nothingSurerFollows(marker: number): boolean {
    const { lexer } = this;
    const start = lexer.pos;
    if (start < this.codeEnd) return false;
    do lexer.advance();
    while (lexer.skipUntil(LOOKAHEAD_STOPS) !== EOF && !lexer.atLineEnd() && !this.outranks(marker));
    const reachedLineEnd = lexer.atLineEnd();
    this.codeEnd = lexer.pos;
    lexer.pos = start;
    return reachedLineEnd;
  }

  private outranks(marker: number): boolean {
    const { lexer } = this;
    const byte = lexer.peek();
    if (byte === BACKSLASH) return lexer.atLineEnd(lexer.pos + 1);
    if (byte === SLASH) return lexer.at("/*") || (lexer.at("//") && !lexer.at(":", lexer.pos - 1));
    if (this.isSure(lexer.pos)) return true;
    if (byte === PIPE) return marker !== SEMICOLON && has(this.proven, byte) && isAligned(lexer);
    return byte === SEMICOLON && marker !== SEMICOLON && standsApart(lexer, lexer.pos);
  }
}

function standsApart(lexer: Lexer, offset: number): boolean {
  return (
    has(BLANKS, lexer.byteAt(offset - 1)) && (has(BLANKS, lexer.byteAt(offset + 1)) || lexer.atLineEnd(offset + 1))
  );
}

/** Whether more room comes before the cursor than an operator would have. */
function isAligned(lexer: Lexer): boolean {
  return lexer.at("\t", lexer.pos - 1) || lexer.at("  ", lexer.pos - 2);
}

function atDirective(lexer: Lexer): boolean {
  if (!lexer.firstOnLine()) return false;
  const name = lexer.runEnd(BLANKS, lexer.pos + 1);
  // An indented `# if the count is zero` is prose.
  if (name > lexer.pos + 1 && !lexer.atLineStart()) return false;
  return DIRECTIVES.has(lexer.text(name, lexer.runEnd(WORD, name)));
}

/** In a preprocessor directive, to the end of its last continued line, only C's comments count. */
function readDirective(lexer: Lexer): void {
  for (let byte = lexer.skipUntil(DIRECTIVE_STOPS); byte !== EOF; byte = lexer.skipUntil(DIRECTIVE_STOPS)) {
    if (byte !== NEWLINE) readCommentOrLiteral(lexer);
    else if (lexer.peek(-1) === BACKSLASH) lexer.advance();
    else return;
  }
}

/** Starts on a slash or a quote. A string left open is not warned of: it may be in a comment of an unknown style. */
function readCommentOrLiteral(lexer: Lexer): void {
  if (lexer.at("/*")) lexer.readBlockComment("/*", "*/");
  else if (lexer.at("//")) lexer.readLineComment(2);
  else {
    const byte = lexer.next();
    if (byte === DOUBLE_QUOTE) lexer.skipQuotedRest(DOUBLE_QUOTED);
    else if (byte === SINGLE_QUOTE) skipCharacterRest(lexer);
  }
}

/** `'#'`, or `'#` with no closing quote. */
function skipCharacterRest(lexer: Lexer): void {
  lexer.accept("\\");
  if (!lexer.atLineEnd()) lexer.advance();
  lexer.accept("'");
}
