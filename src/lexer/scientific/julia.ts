import type { Lexer } from "../base.js";
import { byteSet, EQUALS, has, HASH, SINGLE_QUOTE, WORD } from "../bytes.js";
import { skipCharacterLiteral } from "../constructs/character.js";
import { bracketedCode, type Code, codeLexer } from "../constructs/code.js";
import type { TargetLexer } from "../language.js";
import { type Quote, quote } from "../quote.js";

const OPERAND_ENDS = byteSet(")]}'.\"", WORD);
const JULIA: Code = { openers: "#\"`'", step };
const DELIMITERS = ['"""', '"', "```", "`"];
const PLAIN_STRINGS = DELIMITERS.map((open) => quote({ open, multiline: true }));
/** A command's end is found before its `$(…)` is read, so only strings are here. */
const INTERPOLATED_STRINGS = DELIMITERS.slice(0, 2).map((open) =>
  quote({ open, multiline: true, interpolation: { open: "$(", skip: bracketedCode(JULIA, "()") } }),
);

export const lexJulia: TargetLexer = codeLexer(JULIA);

function step(lexer: Lexer, byte: number): void {
  if (byte === SINGLE_QUOTE) skipApostrophe(lexer);
  else if (byte !== HASH) skipString(lexer);
  else if (lexer.peek(1) === EQUALS) lexer.readNestedComment("#=", "=#");
  else lexer.readLineComment(1);
}

/** A string with a prefix, such as `r"…"`, goes to a macro as it stands. */
function skipString(lexer: Lexer): void {
  const prefixed = has(WORD, lexer.peek(-1));
  const rule = (prefixed ? undefined : ruleAt(lexer, INTERPOLATED_STRINGS)) ?? ruleAt(lexer, PLAIN_STRINGS);
  if (rule) lexer.skipQuoted(rule);
}

function ruleAt(lexer: Lexer, rules: readonly Quote[]): Quote | undefined {
  for (const rule of rules) if (lexer.at(rule.open)) return rule;
  return undefined;
}

/** Straight after an operand it is the adjoint operator, and elsewhere it opens a character. */
function skipApostrophe(lexer: Lexer): void {
  if (has(OPERAND_ENDS, lexer.peek(-1))) lexer.pos++;
  else skipCharacterLiteral(lexer);
}
