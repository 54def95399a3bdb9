// GNU as behind the C preprocessor, and Go's assembler. C's comments always count. Each of `# @ ; ! |` opens a comment
// on some processor and is an operator, a prefix or a separator on others, so it is judged by where it stands.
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
  SEMICOLON,
  SINGLE_QUOTE,
  SLASH,
  WORD,
} from "../bytes.js";
import { readSlashComment } from "../constructs/code.js";
import { DOUBLE_QUOTED } from "../quote.js";

const DIRECTIVES = new Set("define undef include if ifdef ifndef elif else endif error warning pragma line".split(" "));
/** Two words in a row, or a word that introduces something: `note:`, `note(ann):`. */
const PROSE = /^[ \t]*@?[a-z]+(?:(?:\([^)]*\))?:(?!\w+:)| [a-z]{2,}(?:[ \n]|$))/i;
const PROSE_BYTES = 60;

const MARKERS = byteSet("#@;!|");
const STOPS = byteSet("/\"'", MARKERS);
const DIRECTIVE_STOPS = byteSet("/\"'\n");
const LOOKAHEAD_STOPS = byteSet("/\\\n", MARKERS);
const DECORATION = byteSet("", MARKERS, BLANKS);

export function lexGnuAssembly(lexer: Lexer): void {
  const markers = new Markers(lexer);
  for (let byte = lexer.skipUntil(STOPS); byte !== EOF; byte = lexer.skipUntil(STOPS)) {
    if (!has(MARKERS, byte)) readCommentOrLiteral(lexer);
    else if (byte === HASH && markers.opensDirective()) readDirective(lexer);
    else if (markers.opensComment(byte)) lexer.readLineComment(1);
    else lexer.advance();
  }
}

/** Judges the marker at the cursor, and learns from the file as it goes. It never moves the cursor. */
class Markers {
  /** The markers that this file has used to open a whole line of words. */
  private readonly proven = byteSet("");
  /** Doubtful markers before this offset are already known to be code. */
  private codeEnd = 0;

  constructor(private readonly lexer: Lexer) {}

  opensDirective(): boolean {
    const { lexer } = this;
    if (!lexer.firstOnLine()) return false;
    const nameStart = lexer.runEnd(BLANKS, lexer.pos + 1);
    const name = lexer.text(nameStart, lexer.runEnd(WORD, nameStart));
    // As in `# if the count is zero`.
    const mayBeProse = nameStart > lexer.pos + 1 && (has(this.proven, HASH) || !lexer.atLineStart());
    return mayBeProse ? name === "define" : DIRECTIVES.has(name);
  }

  opensComment(marker: number): boolean {
    if (marker === SEMICOLON && has(this.proven, marker)) return true;
    if (this.lexer.firstOnLine()) return this.opensWholeLine(marker);
    return this.isSure() || (this.isPlausible(marker) && this.nothingSurerFollows(marker));
  }

  private opensWholeLine(marker: number): boolean {
    const { lexer } = this;
    // `@loop:` is a label and `!byte` a directive in some assemblers, and `;;` ends a group on Itanium.
    const mayBeName = (marker === AT || marker === BANG) && has(LETTERS, lexer.peek(1));
    const hasWords = !mayBeName && has(LETTERS, lexer.byteAt(lexer.runEnd(DECORATION)));
    if (hasWords) this.proven[marker] = 1;
    return hasWords || marker === HASH || this.nothingSurerFollows(marker);
  }

  /** Between blanks, and not where an operand is due, these can't be code. */
  private isSure(): boolean {
    const { lexer } = this;
    const marker = lexer.peek();
    const isCommentOnly = marker === HASH || marker === AT || (marker === BANG && has(this.proven, marker));
    return isCommentOnly && standsApart(lexer) && (!followsComma(lexer) || isAligned(lexer));
  }

  private isPlausible(marker: number): boolean {
    const { lexer } = this;
    if (marker === SEMICOLON ? standsApart(lexer) && !lexer.atLineEnd(lexer.pos + 1) : this.isSetOff()) return true;
    if (marker === BANG && !has(BLANKS, lexer.peek(-1))) return false;
    return PROSE.test(lexer.text(lexer.pos + 1, lexer.pos + PROSE_BYTES));
  }

  /** Whether the marker has more room before it than an operator would, and is not the prefix of an operand. */
  private isSetOff(): boolean {
    const { lexer } = this;
    return isAligned(lexer) && (standsApart(lexer) || (has(this.proven, lexer.peek()) && !followsComma(lexer)));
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
    return this.isSure() || (byte !== marker && has(this.proven, byte) && this.isSetOff());
  }
}

function standsApart(lexer: Lexer): boolean {
  return has(BLANKS, lexer.peek(-1)) && (has(BLANKS, lexer.peek(1)) || lexer.atLineEnd(lexer.pos + 1));
}

function isAligned(lexer: Lexer): boolean {
  return lexer.at("\t", lexer.pos - 1) || lexer.at("  ", lexer.pos - 2);
}

function followsComma(lexer: Lexer): boolean {
  return lexer.byteAt(lexer.runStart(BLANKS) - 1) === COMMA;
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
  if (lexer.peek() === SLASH && readSlashComment(lexer, "flat")) return;
  const byte = lexer.next();
  if (byte === DOUBLE_QUOTE) lexer.skipQuotedRest(DOUBLE_QUOTED);
  else if (byte === SINGLE_QUOTE) skipCharacterRest(lexer);
}

/** `'#'`, or `'#` with no closing quote. */
function skipCharacterRest(lexer: Lexer): void {
  lexer.accept("\\");
  if (!lexer.atLineEnd()) lexer.advance();
  lexer.accept("'");
}
