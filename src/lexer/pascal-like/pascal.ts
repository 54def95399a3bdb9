import type { Lexer } from "../base.js";
import { headOf, readCommentIfBalanced, skipIfPaired } from "../constructs/doubtful.js";
import { skipPlainOrFencedString } from "../constructs/quote-fence.js";
import type { TargetLexer } from "../language.js";
import { quote } from "../quote.js";
import { type BlockRule, rowLexer } from "../row.js";

const FLAT_COMMENT_MODES = /\{\$mode[ \t]+(?:delphi|tp|macpas|iso)/i;
const BRACES: BlockRule = { open: "{", close: "}" };
const PARENTHESES: BlockRule = { open: "(*", close: "*)" };
const STRING = quote({ open: "'", escape: null, doubled: true });

const lexWithFlatComments = pascalLexer((lexer, { open, close }) => lexer.readBlockComment(open, close));
const lexWithNestedComments = pascalLexer((lexer, comment) => {
  if (!readCommentIfBalanced(lexer, comment)) lexWithFlatComments(lexer);
});

/** Free Pascal nests comments and Delphi does not. Few files say which they are for. */
export function lexPascal(lexer: Lexer): void {
  if (FLAT_COMMENT_MODES.test(headOf(lexer))) lexWithFlatComments(lexer);
  else lexWithNestedComments(lexer);
}

function pascalLexer(readComment: (lexer: Lexer, comment: BlockRule) => void): TargetLexer {
  return rowLexer({
    lineComments: ["//"],
    constructs: {
      "{": (lexer) => readComment(lexer, BRACES),
      "(*": (lexer) => readComment(lexer, PARENTHESES),
      "{$": (lexer) => skipDirective(lexer, BRACES),
      "(*$": (lexer) => skipDirective(lexer, PARENTHESES),
      "'": (lexer) => skipPlainOrFencedString(lexer, STRING),
      // Inline assembly has these.
      '"': skipIfPaired,
    },
  });
}

function skipDirective(lexer: Lexer, { close }: BlockRule): void {
  const start = lexer.pos;
  if (!lexer.skipPast(close)) lexer.warnUnclosed("directive", start);
}
