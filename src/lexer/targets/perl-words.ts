import { WordTable } from "../constructs/word-table.js";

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
    and chomp chop cmp defined die else elsif eq exec exit for foreach ge given grep gt if join lc le length local lt map
    my ne no not or our push require return reverse scalar sort split system uc unless unlink unshift until use warn
    when while x xor`,
  /** Mostly or always without arguments. */
  value: "pop shift time times wait wantarray",
});
