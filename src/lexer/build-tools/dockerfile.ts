import type { Lexer } from "../base.js";
import {
  BLANKS,
  byteSet,
  EOF,
  HASH,
  LESS_THAN,
  LETTERS,
  DOUBLE_QUOTE,
  SINGLE_QUOTE,
  WHITESPACE,
  BACKSLASH,
} from "../bytes.js";
import { type Heredoc, skipHeredocBodies } from "../constructs/heredoc.js";
import { restIsBlank } from "../constructs/indentation.js";
import { startsWord } from "../constructs/lines.js";
import type { TargetLexer } from "../language.js";
import { DOUBLE_QUOTED_MULTILINE } from "../quote.js";
import { embedded, fixedTag, type TagRole, templateLexer } from "../constructs/template.js";

/** What the instructions so far say about the next. */
interface State {
  /** The character that joins a line to the next. */
  escape: string;
  /** Whether commands go to a POSIX shell. */
  posix: boolean;
}

const ESCAPE_DIRECTIVE = /^(?:#[ \t]*\w+[ \t]*=.*\n)*?#[ \t]*escape[ \t]*=[ \t]*`/i;
const DIRECTIVES_LENGTH = 1024;
const COMMAND_KEYWORDS = new Set(["RUN", "CMD", "ENTRYPOINT"]);
const HEREDOC_KEYWORDS = new Set(["RUN", "COPY", "ADD"]);
const POSIX_SHELL = /["/](?:ba|da|a|k|z)?sh"/;
/** A heredoc that is all of a command, flags aside, is a script. */
const SCRIPT_HEREDOC = /^(?:\s|\\\n)*(?:--\S+(?:\s|\\\n)+)*<<\S+\s*$/;
const HEREDOC_OPENER = /^<<(-?)(["']?)([^\s<"']+)\2$/;
const HEREDOC_STOPS = byteSet("<\"'\\#");
const TABS = byteSet("\t");

/** Docker takes out the line joins and comment lines, and reads the heredocs, before the shell sees a command. */
const lexCommand: TargetLexer = templateLexer({
  host: embedded("shell"),
  tags: { "\\": readJoin, "<<": fixedTag("<<", "value") },
});

export function lexDockerfile(lexer: Lexer): void {
  const backtick = ESCAPE_DIRECTIVE.test(lexer.text(lexer.pos, lexer.pos + DIRECTIVES_LENGTH));
  const state: State = { escape: backtick ? "`" : "\\", posix: !backtick };
  for (lexer.skipWhile(WHITESPACE); !lexer.done(); lexer.skipWhile(WHITESPACE)) {
    if (lexer.peek() === HASH) lexer.readLineComment(1);
    else readInstruction(lexer, state);
  }
}

function readInstruction(lexer: Lexer, state: State): void {
  let keyword = readKeyword(lexer);
  if (keyword === "ONBUILD") keyword = readKeyword(lexer);
  const start = lexer.pos;
  const end = instructionEnd(lexer, state.escape);
  if (keyword === "FROM") state.posix = state.escape === "\\";
  else if (keyword === "SHELL") state.posix = state.escape === "\\" && POSIX_SHELL.test(lexer.text(start, end));

  const heredocs: Heredoc[] = [];
  if (HEREDOC_KEYWORDS.has(keyword)) lexer.within(end, () => findHeredocs(lexer, heredocs));
  lexer.pos = start;
  const isCommand = state.posix && COMMAND_KEYWORDS.has(keyword);
  lexer.within(end, isCommand ? lexCommand : readCommentLines);

  const [first] = heredocs;
  if (first && isCommand && SCRIPT_HEREDOC.test(lexer.text(start, end))) first.lexBody = lexScript;
  skipHeredocBodies(lexer, heredocs);
}

function readKeyword(lexer: Lexer): string {
  lexer.skipWhile(BLANKS);
  const start = lexer.pos;
  lexer.skipWhile(LETTERS);
  return lexer.text(start).toUpperCase();
}

/** Blank lines and comment lines do not end an instruction that is being continued. */
function instructionEnd(lexer: Lexer, escape: string): number {
  let end = lexer.lineEnd();
  while (end < lexer.end && lexer.at(escape, lexer.runStart(BLANKS, end) - 1)) {
    let line = end + 1;
    while (line < lexer.end && isFiller(lexer, line)) line = lexer.lineEnd(line) + 1;
    end = lexer.lineEnd(Math.min(line, lexer.end));
  }
  return end;
}

function isFiller(lexer: Lexer, line: number): boolean {
  return restIsBlank(lexer, line) || lexer.byteAt(lexer.runEnd(BLANKS, line)) === HASH;
}

function readCommentLines(lexer: Lexer): void {
  for (lexer.skipLine(); !lexer.done(); lexer.skipLine()) readFiller(lexer);
}

function readFiller(lexer: Lexer): void {
  lexer.skipWhile(BLANKS);
  if (lexer.peek() === HASH) lexer.readLineComment(1);
}

/** Starts on a backslash. At a line's end, reads it with the blank lines and comment lines below. */
function readJoin(lexer: Lexer): TagRole {
  lexer.advance();
  if (!restIsBlank(lexer)) return "text";
  for (lexer.skipLine(); !lexer.done() && isFiller(lexer, lexer.pos); lexer.skipLine()) readFiller(lexer);
  return "statement";
}

function findHeredocs(lexer: Lexer, heredocs: Heredoc[]): void {
  for (let byte = lexer.skipUntil(HEREDOC_STOPS); byte !== EOF; byte = lexer.skipUntil(HEREDOC_STOPS)) {
    const start = lexer.pos;
    if (byte === BACKSLASH) lexer.advance(2);
    else if (byte === HASH && startsWord(lexer)) lexer.skipToLineEnd();
    else if (byte === LESS_THAN && startsWord(lexer)) {
      lexer.skipUntil(WHITESPACE);
      const [, dash, , delimiter] = HEREDOC_OPENER.exec(lexer.text(start)) ?? [];
      if (delimiter !== undefined) heredocs.push({ start, delimiter, indent: dash ? TABS : undefined });
    } else if (lexer.next() === DOUBLE_QUOTE) lexer.skipQuotedRest(DOUBLE_QUOTED_MULTILINE);
    else if (byte === SINGLE_QUOTE) lexer.skipPast("'");
  }
}

/** A script is for the shell unless its first line names another program. */
function lexScript(lexer: Lexer): void {
  const program = lexer.at("#!") ? lexer.text(lexer.pos, lexer.lineEnd()) : "sh";
  const language = /python|ruby|perl/.exec(program)?.[0] ?? (/sh\b/.test(program) ? "shell" : undefined);
  if (language !== undefined) lexer.embed(language, lexer.end);
}
