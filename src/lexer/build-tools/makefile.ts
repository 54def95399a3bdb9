import type { Lexer } from "../base.js";
import {
  BACKSLASH,
  BLANKS,
  byteOf,
  byteSet,
  CLOSE_BRACE,
  CLOSE_PAREN,
  COLON,
  DOLLAR,
  EOF,
  EQUALS,
  HASH,
  NEWLINE,
  OPEN_BRACE,
  OPEN_PAREN,
  SEMICOLON,
  has,
  TAB,
  AT,
  WORD,
} from "../bytes.js";
import { continuedLineEnd } from "../constructs/lines.js";
import { Cursor } from "../cursor.js";
import { embedded, PLACEHOLDER } from "../constructs/template.js";

/** What the lines so far say about the next. */
interface State {
  /** Whether a line that begins with `recipePrefix` is a recipe's. */
  inRule: boolean;
  recipePrefix: number;
  /** Whether all lines of a recipe go to one shell. */
  oneShell: boolean;
}

const LINE_STOPS = byteSet("#$\\:=;");
const DOLLARS = byteSet("$");
const REFERENCE_STOPS = byteSet("(){}");
const RECIPE_FLAGS = byteSet("@+-", BLANKS);

const DEFINE = /^\s*(?:(?:override|export|private)\s+)*define\s+[^\s=:+?!]/;
const CONDITIONAL = /^\s*(?:ifn?eq|ifn?def|if|else|endif)(?![^\s(#])/;
const RECIPE_PREFIX = /^\.RECIPEPREFIX\s*:*=[ \t]*(\S?)/;
const KEYWORD_STARTS = byteSet("dopei.");
/** Enough of a line to hold its keywords. */
const HEAD_LENGTH = 80;

export function lexMakefile(lexer: Lexer): void {
  const state: State = { inRule: false, recipePrefix: TAB, oneShell: false };
  for (; !lexer.done(); lexer.skipLine()) {
    skipConfigureConditions(lexer);
    if (state.inRule && lexer.peek() === state.recipePrefix) readRecipe(lexer, state);
    else readStatement(lexer, state);
  }
}

/** Automake begins a conditional line with markers such as `@DEBUG_TRUE@`. */
function skipConfigureConditions(lexer: Lexer): void {
  while (lexer.peek() === AT) {
    const end = lexer.runEnd(WORD, lexer.pos + 1);
    if (lexer.byteAt(end) !== AT) return;
    lexer.pos = end + 1;
  }
}

function readStatement(lexer: Lexer, state: State): void {
  lexer.skipWhile(BLANKS);
  if (lexer.atLineEnd()) return;
  const end = continuedLineEnd(lexer);
  const head = has(KEYWORD_STARTS, lexer.peek()) ? lexer.text(lexer.pos, Math.min(end, lexer.pos + HEAD_LENGTH)) : "";
  const keepsRule = lexer.peek() === HASH || CONDITIONAL.test(head);
  const start = lexer.pos;
  lexer.within(end, () => {
    const isRule = readMakeText(lexer);
    if (!keepsRule) state.inRule = isRule;
  });

  if (DEFINE.test(head)) skipDefinition(lexer, start);
  else if (head.startsWith(".ONESHELL")) state.oneShell = true;
  const prefix = RECIPE_PREFIX.exec(head)?.[1];
  if (prefix !== undefined) state.recipePrefix = prefix === "" ? TAB : byteOf(prefix);
}

/** Reads one logical line, in which quotes mean nothing. Returns whether it is a rule's. */
function readMakeText(lexer: Lexer): boolean {
  let kind: "rule" | "assignment" | undefined;
  for (let byte = lexer.skipUntil(LINE_STOPS); byte !== EOF; byte = lexer.skipUntil(LINE_STOPS)) {
    if (byte === HASH) readComment(lexer);
    else if (byte === DOLLAR) skipReference(lexer);
    else if (byte === BACKSLASH) lexer.advance(lexer.peek(1) === DOLLAR ? 1 : 2);
    else if (byte === SEMICOLON && kind === "rule") readShell(lexer, lexer.end);
    else {
      if (byte === EQUALS) kind = "assignment";
      else if (byte === COLON) kind ??= "rule";
      lexer.advance();
    }
  }
  return kind === "rule";
}

/** A backslash at the end of its line carries a comment on to the next. */
function readComment(lexer: Lexer): void {
  const start = lexer.pos;
  lexer.pos = lexer.end;
  lexer.emit("line", start, start + 1);
}

/** Skips `$x`, `$(…)` or `${…}`. Only brackets of the opening kind count. */
function skipReference(lexer: Cursor): void {
  lexer.advance();
  const open = lexer.next();
  if (open !== OPEN_PAREN && open !== OPEN_BRACE) return;
  const close = open === OPEN_PAREN ? CLOSE_PAREN : CLOSE_BRACE;
  for (let depth = 1; depth > 0 && lexer.skipUntil(REFERENCE_STOPS) !== EOF;) {
    const byte = lexer.next();
    if (byte === open) depth++;
    else if (byte === close) depth--;
  }
}

/** The body of a `define` is a variable's value, with every `#` kept. Starts at the end of the opening line. */
function skipDefinition(lexer: Lexer, start: number): void {
  for (let depth = 1; depth > 0;) {
    lexer.pos = continuedLineEnd(lexer);
    if (lexer.done()) return lexer.warnUnclosed("define", start);
    lexer.advance();
    lexer.skipWhile(BLANKS);
    if (lexer.atWord("endef")) depth--;
    else if (lexer.at("define ")) depth++;
  }
  lexer.within(continuedLineEnd(lexer), readMakeText);
}

function readRecipe(lexer: Lexer, { recipePrefix, oneShell }: State): void {
  let end = continuedLineEnd(lexer);
  while (oneShell && lexer.byteAt(end + 1) === recipePrefix) end = continuedLineEnd(lexer, end + 1);
  readShell(lexer, end);
}

/** Starts on the byte before a recipe, and hands the shell what make would. */
function readShell(lexer: Lexer, end: number): void {
  const recipe = lexer.bytes.subarray(lexer.pos, end);
  if (recipe.includes(HASH)) {
    for (const comment of lexer.lexApart(expanded(recipe), embedded("shell"))) lexer.adopt(comment);
  }
  lexer.pos = end;
}

/** A copy of the same length with prefixes and flags blanked, a word for each reference, and one `$` for two. */
function expanded(recipe: Buffer): Buffer {
  const cursor = new Cursor(recipe);
  const copy = Buffer.from(recipe);
  for (; !cursor.done(); cursor.pos = continuedLineEnd(cursor) + 1) {
    // Line breaks in place of the prefix leave a heredoc's delimiter alone on its line.
    copy.fill(NEWLINE, cursor.pos, cursor.runEnd(RECIPE_FLAGS, cursor.pos + 1));
  }
  for (cursor.pos = 0; cursor.skipUntil(DOLLARS) !== EOF;) {
    const start = cursor.pos;
    skipReference(cursor);
    copy.fill(PLACEHOLDER, start, cursor.at("$$", start) ? start + 1 : cursor.pos);
  }
  return copy;
}
