import type { Lexer } from "../base.js";
import { BLANKS, byteSet, COLON, EOF, has, HASH, NEWLINE, SPACE, WORD } from "../bytes.js";
import { BRACKETS, bracketedCode, type Code, depthChange } from "../constructs/code.js";
import { headOf } from "../constructs/doubtful.js";
import { indentedBlockEnd, nextFilledLine } from "../constructs/indentation.js";
import { languageRunBy, lexDedented } from "../constructs/script.js";
import { embedded, fixedTag, PLACEHOLDER, type TagRole, templateLexer } from "../constructs/template.js";
import { Cursor } from "../cursor.js";
import type { TargetLexer } from "../language.js";
import { type Quote, quote } from "../quote.js";

const OPENERS = "#\"'`";
const EXPRESSION: Code = { openers: OPENERS, step };
const STATEMENT_STOPS = byteSet(`${OPENERS}:\\\n`, BRACKETS);
const LINE_FLAGS = byteSet("@-?");
const skipBraces = bracketedCode(EXPRESSION, "{}");

const MARKS = ['"""', "'''", "```", '"', "'", "`"];
const stringIn = (open: string, interpolation?: Quote["interpolation"]): Quote =>
  quote({ open, escape: open.startsWith('"') ? "\\" : null, multiline: true, interpolation });
const STRINGS = MARKS.map((open) => stringIn(open));
const FORMAT_STRINGS = MARKS.map((open) => stringIn(open, { open: "{{", skip: finishFormatField }));
const INTERPOLATIONS = { "{{": skipInterpolation, "{{{{": fixedTag("{{{{", "text") };

const SHELL_SETTING = /^set[ \t]+shell[ \t]*:=[^\]\n]{0,200}/m;
const SCRIPT_SETTING = /^set[ \t]+script-interpreter[ \t]*:=[^\]\n]{0,200}/m;
const SCRIPT_ATTRIBUTE = /[[,][ \t]*script[ \t]*(?:[,\]]|[(:]([^)\]]{1,200}))/;

export function lexJust(lexer: Lexer): void {
  const head = headOf(lexer);
  const shell = SHELL_SETTING.exec(head)?.[0] ?? "sh";
  const scriptInterpreter = SCRIPT_SETTING.exec(head)?.[0] ?? "sh";
  /** The program that a `[script]` attribute names for the next recipe. */
  let interpreter: string | undefined;
  for (; !lexer.done(); lexer.advance()) {
    const start = lexer.pos;
    if (readStatement(lexer)) {
      readRecipe(lexer, shell, interpreter);
      interpreter = undefined;
    } else if (lexer.at("[", start)) {
      const attribute = SCRIPT_ATTRIBUTE.exec(lexer.text(start));
      if (attribute) interpreter = attribute[1] ?? scriptInterpreter;
    }
  }
}

/** Stops at the end of a line that no bracket or backslash carries on. Returns whether it is a recipe's first. */
function readStatement(lexer: Lexer): boolean {
  let opensRecipe = false;
  for (let depth = 0; ;) {
    const byte = lexer.skipUntil(STATEMENT_STOPS);
    if (byte === EOF || (byte === NEWLINE && depth <= 0)) return opensRecipe;
    if (lexer.accept(":=") || lexer.accept("::") || lexer.accept("\\\n")) continue;
    if (byte === COLON && depth === 0) opensRecipe = true;
    depth += depthChange(byte);
    step(lexer, byte);
  }
}

function step(lexer: Lexer, byte: number): void {
  if (byte === HASH) return lexer.readLineComment(1);
  const isFormat = lexer.at("f", lexer.pos - 1) && !has(WORD, lexer.peek(-2));
  const string = (isFormat ? FORMAT_STRINGS : STRINGS).find(({ open }) => lexer.at(open));
  if (string) lexer.skipQuoted(string);
  else lexer.advance();
}

/** The `{{` is already consumed. Two more make it a literal pair. */
function finishFormatField(lexer: Lexer): void {
  if (!lexer.accept("{{") && skipBraces(lexer)) lexer.accept("}");
}

function skipInterpolation(lexer: Lexer): TagRole {
  const start = lexer.pos;
  lexer.advance("{{".length);
  if (!skipBraces(lexer) || !lexer.accept("}")) lexer.warnUnclosed("interpolation", start);
  return "value";
}

/** Starts at the end of the recipe's first line. A script goes whole to its interpreter, and any other line by line. */
function readRecipe(lexer: Lexer, shell: string, interpreter: string | undefined): void {
  const end = indentedBlockEnd(lexer, 0);
  if (end === lexer.pos) return;
  const first = nextFilledLine(lexer);
  const indent = lexer.runEnd(BLANKS, first) - first;
  const hasShebang = lexer.at("#!", first + indent);
  const program = hasShebang ? lexer.text(first, lexer.lineEnd(first)) : interpreter;
  const lexProgram = embedded(languageRunBy(program ?? shell) ?? "");
  const host = program === undefined ? lineByLine(lexProgram) : lexProgram;
  const body = { start: hasShebang ? Math.min(lexer.lineEnd(first) + 1, end) : first, end };
  for (const comment of lexDedented(lexer, body, indent, templateLexer({ host, tags: INTERPOLATIONS }))) {
    lexer.adopt(comment);
  }
  lexer.pos = end;
}

function lineByLine(lex: TargetLexer): TargetLexer {
  return (lexer) => {
    const commands = joined(lexer.bytes.subarray(lexer.pos));
    const comments = lexer.lexApart(commands, (lines) => {
      for (; !lines.done(); lines.advance()) {
        lines.skipWhile(LINE_FLAGS);
        lines.within(lines.lineEnd(), lex);
      }
    });
    for (const comment of comments) lexer.adopt(comment);
    lexer.pos = lexer.end;
  };
}

/** A copy of the same length without the backslashes, line breaks and indents that just takes out of a command. */
function joined(recipe: Buffer): Buffer {
  const copy = Buffer.from(recipe);
  const cursor = new Cursor(recipe);
  // The last line break is the recipe's end, whatever stands before it.
  while (cursor.skipPast("\\\n") && !cursor.done()) {
    const start = cursor.pos - "\\\n".length;
    cursor.skipWhile(BLANKS);
    copy.fill(has(BLANKS, copy[start - 1] ?? SPACE) ? SPACE : PLACEHOLDER, start, cursor.pos);
  }
  return copy;
}
