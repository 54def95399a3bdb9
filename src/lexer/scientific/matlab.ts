import type { Lexer } from "../base.js";
import { BLANKS, byteSet, CLOSE_BRACE, EOF, has, OPEN_BRACE, WORD } from "../bytes.js";
import { headOf, skipIfPaired, skipProbablyPlainString } from "../constructs/doubtful.js";
import { restIsBlank } from "../constructs/indentation.js";
import { quote } from "../quote.js";
import { rowLexer } from "../row.js";

const OCTAVE_SIGNS = /^[ \t]*(?:#|end(?:function|if|for|while)\b)/m;
const MARKERS = byteSet("%#");
const VALUE_ENDS = byteSet(")]}.'\"", WORD);
const CHARACTER_ARRAY = quote({ open: "'", escape: null, doubled: true });
const OCTAVE_STRING = quote({ open: '"', doubled: true });

const CONSTRUCTS = { "%": readComment, "#": readComment, "...": readContinuation, "'": skipTransposeOrText };
const lexOctave = rowLexer({ constructs: { ...CONSTRUCTS, '"': (lexer) => lexer.skipQuoted(OCTAVE_STRING) } });
const lexMatlabProper = rowLexer({
  constructs: { ...CONSTRUCTS, '"': (lexer) => skipProbablyPlainString(lexer, OCTAVE_STRING), "!": skipShellCommand },
});

/** Octave has backslash escapes in double quotes, and MATLAB does not. */
export function lexMatlab(lexer: Lexer): void {
  if (OCTAVE_SIGNS.test(headOf(lexer))) lexOctave(lexer);
  else lexMatlabProper(lexer);
}

function readComment(lexer: Lexer): void {
  if (blockMarker(lexer) === OPEN_BRACE && lexer.firstOnLine()) readBlockComment(lexer);
  else lexer.readLineComment(1);
}

/** The byte after a `%` or `#`, if nothing else follows on the line. */
function blockMarker(lexer: Lexer): number {
  return has(MARKERS, lexer.peek()) && restIsBlank(lexer, lexer.pos + 2) ? lexer.peek(1) : EOF;
}

/** `%{` and `%}` count only when alone on their lines, and they nest. */
function readBlockComment(lexer: Lexer): void {
  const start = lexer.pos;
  let depth = 1;
  while (depth > 0 && !lexer.done()) {
    lexer.skipLine();
    lexer.skipWhile(BLANKS);
    const marker = blockMarker(lexer);
    if (marker === OPEN_BRACE) depth++;
    else if (marker === CLOSE_BRACE) depth--;
  }
  lexer.advance(2);
  lexer.finishComment("section", start, start + 2, depth === 0 ? "%}" : undefined);
}

/** Whatever follows `...` is a comment. The dots are code, so they stay out of it. */
function readContinuation(lexer: Lexer): void {
  lexer.advance(3);
  lexer.skipWhile(BLANKS);
  if (!lexer.atLineEnd()) lexer.readLineComment(has(MARKERS, lexer.peek()) ? 1 : 0);
}

function skipTransposeOrText(lexer: Lexer): void {
  const valueEnd = lexer.runStart(BLANKS);
  if (!has(VALUE_ENDS, lexer.byteAt(valueEnd - 1)) || lexer.atWord("case", valueEnd - "case".length)) {
    lexer.skipQuoted(CHARACTER_ARRAY);
  } else if (valueEnd === lexer.pos) lexer.advance();
  else skipDetachedQuote(lexer);
}

/** After a value and a blank: text in `[a 'b']` and `disp 'b'`, but a transpose in `a ' * b`. */
function skipDetachedQuote(lexer: Lexer): void {
  do skipIfPaired(lexer);
  while (lexer.at("'"));
}

function skipShellCommand(lexer: Lexer): void {
  if (lexer.firstOnLine()) lexer.skipToLineEnd();
  else lexer.advance();
}
