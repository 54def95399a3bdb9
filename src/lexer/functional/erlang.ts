import type { Lexer } from "../base.js";
import { has, LETTERS, UPPER_CASE } from "../bytes.js";
import { skipPlainOrFencedString } from "../constructs/quote-fence.js";
import { DOUBLE_QUOTED_MULTILINE, quote } from "../quote.js";
import { rowLexer } from "../row.js";

const SIGIL_DELIMITERS = ["()", "[]", "{}", "<>", "//", "||", "''", '""', "``", "##"];
const SIGILS = new Map(
  SIGIL_DELIMITERS.map((pair) => [
    pair.charCodeAt(0),
    quote({ open: pair.charAt(0), close: pair.charAt(1), multiline: true }),
  ]),
);

export const lexErlang = rowLexer({
  lineComments: ["%"],
  strings: [{ open: "'", multiline: true }],
  constructs: {
    '"': (lexer) => skipPlainOrFencedString(lexer, DOUBLE_QUOTED_MULTILINE),
    $: skipCharacter,
    "~": skipSigil,
  },
});

/** `$%`, `$\"` or `$\^a`. */
function skipCharacter(lexer: Lexer): void {
  lexer.advance();
  if (lexer.accept("\\")) lexer.accept("^");
  lexer.advance();
}

/** `~"…"`, `~s[…]`; an upper-case name, as in `~S(…)`, turns escapes off. */
function skipSigil(lexer: Lexer): void {
  const start = lexer.pos;
  const verbatim = has(UPPER_CASE, lexer.peek(1));
  lexer.advance();
  lexer.skipWhile(LETTERS);
  const sigil = SIGILS.get(lexer.peek());
  if (!sigil || lexer.at('"""')) return;
  if (verbatim) {
    lexer.advance();
    lexer.skipRaw(sigil.close, start);
  } else lexer.skipQuoted(sigil);
}
