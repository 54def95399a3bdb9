import type { Lexer } from "../base.js";
import { BACKSLASH, byteSet, CLOSE_BRACE, CLOSE_BRACKET, has, LETTERS, OPEN_BRACE, WHITESPACE } from "../bytes.js";
import { findOnLine } from "../constructs/doubtful.js";
import { rowLexer } from "../row.js";

const ENVIRONMENT_NAME = byteSet("*", LETTERS);
const VERBATIM_ENVIRONMENT = /^(?:[BL]?[vV]erbatim\*?|spverbatim|lstlisting|minted|alltt|luacode\*|pycode)$/;
/** After `\verb`, these show that the command is being defined or passed on, not used. */
const NOT_A_DELIMITER = byteSet("\\}", WHITESPACE);

/** The commands whose argument may hold a plain `%`. Each function starts after the command's name. */
const COMMANDS = new Map<string, (lexer: Lexer, start: number) => void>([
  ["begin", readEnvironment],
  ["verb", skipInlineVerbatim],
  ["Verb", skipInlineListing],
  ["lstinline", skipInlineListing],
  ["mintinline", skipInlineMinted],
  ["url", skipBracedUrl],
  ["href", skipBracedUrl],
  ["nolinkurl", skipBracedUrl],
]);
const COMMAND_INITIALS = byteSet([...COMMANDS.keys()].map((name) => name.charAt(0)).join(""));

export const lexTex = rowLexer({ lineComments: ["%"], constructs: { "\\": readCommand } });

function readCommand(lexer: Lexer): void {
  const start = lexer.pos;
  lexer.advance();
  if (lexer.skipWhile(LETTERS) === 0) lexer.advance();
  else if (has(COMMAND_INITIALS, lexer.byteAt(start + 1))) COMMANDS.get(lexer.text(start + 1))?.(lexer, start);
}

function readEnvironment(lexer: Lexer, start: number): void {
  if (!lexer.accept("{")) return;
  const nameStart = lexer.pos;
  lexer.skipWhile(ENVIRONMENT_NAME);
  const name = lexer.text(nameStart);
  if (!lexer.accept("}") || isInDefinition(lexer)) return;
  const closer = `\\end{${name}}`;
  const textStart = lexer.pos;
  if (name === "comment") lexer.finishComment("section", start, textStart, lexer.skipPast(closer) ? closer : undefined);
  else if (VERBATIM_ENVIRONMENT.test(name) && !lexer.skipPast(closer)) lexer.warnUnclosed(`${name} environment`, start);
}

/** As in `\newenvironment{code}{\begin{alltt}}{\end{alltt}}`, where no verbatim text follows. */
function isInDefinition(lexer: Lexer): boolean {
  return lexer.peek() === CLOSE_BRACE || lexer.peek() === BACKSLASH || lexer.at("%\n");
}

/** `\verb|…|`, with a delimiter of the writer's choice. */
function skipInlineVerbatim(lexer: Lexer): void {
  lexer.accept("*");
  if (!has(NOT_A_DELIMITER, lexer.peek())) skipToCloser(lexer, lexer.peek());
}

/** `\lstinline[options]|…|` or `\lstinline{…}`. */
function skipInlineListing(lexer: Lexer): void {
  if (lexer.at("[")) skipToCloser(lexer, CLOSE_BRACKET);
  if (lexer.peek() === OPEN_BRACE) skipToCloser(lexer, CLOSE_BRACE);
  else skipInlineVerbatim(lexer);
}

/** The language comes first, and is passed over as a listing would be. */
function skipInlineMinted(lexer: Lexer): void {
  skipInlineListing(lexer);
  skipInlineListing(lexer);
}

function skipBracedUrl(lexer: Lexer): void {
  if (lexer.peek() === OPEN_BRACE) skipToCloser(lexer, CLOSE_BRACE);
}

/** Starts on an opener, and stays there if `closer` is not on its line. */
function skipToCloser(lexer: Lexer, closer: number): void {
  const close = findOnLine(lexer, closer, lexer.pos + 1);
  if (close >= 0) lexer.pos = close + 1;
}
