import { CLOSE_BRACE, has, LETTERS, SINGLE_QUOTE, WHITESPACE, WORD } from "../bytes.js";
import { WordTable } from "../constructs/word-table.js";
import type { Cursor } from "../cursor.js";

/** The words that change how the code after them is read. */
export const PERL_WORDS = new WordTable({
  string: "q qq qw qx",
  match: "m qr",
  substitution: "s tr y",
  /** A name follows, which may be spelt like a quote operator. */
  declaration: "package sub",
  /** A file handle may follow, and then the list with no comma between. */
  output: "print printf say",
  /** A block follows, and has a value. */
  evaluation: "do eval",
  format: "format",
  data: "__DATA__ __END__",
  /** An operand follows. */
  operator: `
    and chomp chop cmp defined delete die each else elsif eq exec exists exit for foreach ge given grep gt if join keys
    lc le length local lt map my ne no not or our push require return reverse scalar sort split system uc unless unlink
    unshift until use values warn when while x xor`,
  /** Mostly or always without arguments. */
  value: "pop shift time times wait wantarray",
});

/** Skips `name`, `Some::name` or the old spelling `Some'name`, and returns whether there was one. */
export function skipName(cursor: Cursor): boolean {
  const start = cursor.pos;
  for (;;) {
    if (cursor.skipWhile(WORD) > 0 && atQuoteBeforeLetter(cursor)) cursor.pos++;
    else if (!cursor.accept("::")) return cursor.pos > start;
  }
}

/** After a word with no sigil, tells `isn't(…)` from `pack'N'` by whether a second quote is on the line. */
export function atOldPackageSeparator(cursor: Cursor): boolean {
  if (!atQuoteBeforeLetter(cursor)) return false;
  let offset = cursor.pos + 1;
  while (!cursor.atLineEnd(offset) && cursor.byteAt(offset) !== SINGLE_QUOTE) offset++;
  return cursor.atLineEnd(offset);
}

function atQuoteBeforeLetter(cursor: Cursor): boolean {
  return cursor.peek() === SINGLE_QUOTE && has(LETTERS, cursor.peek(1));
}

/** Whether the word before the cursor is a hash key: `s => 1`, `$point{y}`. */
export function endsBareString(cursor: Cursor): boolean {
  const next = cursor.runEnd(WHITESPACE);
  return cursor.at("=>", next) || cursor.byteAt(next) === CLOSE_BRACE;
}
