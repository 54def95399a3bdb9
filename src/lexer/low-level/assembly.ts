// Assemblers disagree on what opens a comment, and a file's name does not say which one it is for.
import type { Lexer } from "../base.js";
import { BACKSLASH, BLANKS, has, LETTERS, WORD } from "../bytes.js";
import { headOf, skipIfPaired } from "../constructs/doubtful.js";
import { DOUBLE_QUOTED } from "../quote.js";
import { rowLexer } from "../row.js";
import { lexGnuAssembly } from "./gnu-assembly.js";

const SEMICOLON_SIGNS =
  /^[ \t]*(?:;|%(?:define|include|macro)\b|section[ \t]+\.|comment[ \t]|(?:\w+:?[ \t]+)?db[ \t])/im;
const GNU_SIGNS = /^[ \t]*(?:\/[*/]|#[ \t#]|#include|@[ \t])/m;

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
  else lexGnuAssembly(lexer);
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
