import type { Lexer } from "../base.js";
import {
  BACKSLASH,
  BANG,
  BLANKS,
  byteSet,
  COLON,
  DIGITS,
  DOUBLE_QUOTE,
  has,
  LETTERS,
  UPPER_CASE,
  WHITESPACE,
  WORD,
} from "../bytes.js";
import { skipShebang } from "../constructs/code.js";
import { skipHeredocBody } from "../constructs/heredoc.js";
import { forEachLine } from "../constructs/indentation.js";
import type { WordTable } from "../constructs/word-table.js";
import { embedded } from "../constructs/template.js";
import {
  acceptString,
  type Arguments,
  atVim9Comment,
  skipArguments,
  skipPastCloser,
  skipPattern,
} from "./vim-arguments.js";
import { type VimCommand, vimCommands } from "./vim-commands.js";

const RANGE = byteSet(":%$.,;+-", DIGITS, BLANKS);
const COMMAND_NAME = byteSet("", LETTERS, DIGITS);
const NAME_CONTINUATIONS = byteSet("_:#.[(");
const SEARCHES = byteSet("/?");
const NOT_DELIMITERS = byteSet('"|', WORD, WHITESPACE);
const TARGET_ENDS = byteSet('="|\n');

let commands: WordTable<VimCommand> | undefined;

/** What opens a comment depends on the command, and on whether the line is in legacy or Vim9 script. */
export function lexVim(lexer: Lexer): void {
  new VimLexer(lexer, (commands ??= vimCommands())).lexFile();
}

class VimLexer {
  private vim9 = false;
  /** The dialect around each function that is still open. */
  private readonly outerDialects: boolean[] = [];
  /** How the latest command reads its arguments, which a continuation line adds to. */
  private arguments: Arguments = "plain";

  constructor(
    private readonly lexer: Lexer,
    private readonly commands: WordTable<VimCommand>,
  ) {}

  lexFile(): void {
    const { lexer } = this;
    skipShebang(lexer);
    while (!lexer.done()) {
      lexer.skipWhile(BLANKS);
      if (lexer.accept("\\")) this.arguments = skipArguments(lexer, this.arguments, this.vim9);
      else this.lexCommand();
      if (!lexer.accept("|") && !lexer.accept("\n") && !lexer.done()) this.readComment();
    }
  }

  /** `"\ ` is how a comment is written between continuation lines. */
  private readComment(): void {
    this.lexer.readLineComment(this.lexer.peek(1) === BACKSLASH ? 2 : 1);
  }

  /** Stops on a comment, on the bar before the next command, or at the line's end. */
  private lexCommand(): void {
    const { lexer } = this;
    let command = this.readCommandName();
    while (command === "modifier") command = this.readCommandName();
    if (command === undefined && (this.vim9 ? atVim9Comment(lexer) : lexer.peek() === DOUBLE_QUOTE)) return;
    this.switchDialect(command);
    this.arguments = skipArguments(lexer, this.beginArguments(command), this.vim9);
  }

  private readCommandName(): VimCommand | undefined {
    const { lexer } = this;
    lexer.skipWhile(RANGE);
    const start = lexer.pos;
    lexer.skipWhile(COMMAND_NAME);
    const command = this.commands.kindOf(lexer, start);
    if (command === undefined || (this.vim9 && this.atVariable(start))) {
      lexer.pos = start;
      return undefined;
    }
    if (lexer.peek() === BANG && command !== "substitution") lexer.pos++;
    lexer.skipWhile(BLANKS);
    return command;
  }

  /** Vim9 script needs no `let` or `call`, so a line may begin with a name that is spelt like a command. */
  private atVariable(start: number): boolean {
    const { lexer } = this;
    const next = lexer.runEnd(BLANKS);
    if (next === lexer.pos) return has(NAME_CONTINUATIONS, lexer.peek()) || lexer.at("->");
    return lexer.at("= ", next) || (lexer.pos - start === 1 && lexer.byteAt(start - 1) !== COLON);
  }

  private switchDialect(command: VimCommand | undefined): void {
    if (command === "vim9script") this.vim9 = true;
    else if (command === "endFunction") this.vim9 = this.outerDialects.pop() ?? this.vim9;
    else if ((command === "def" || command === "function") && !this.lexer.atLineEnd()) {
      this.outerDialects.push(this.vim9);
      this.vim9 = command === "def";
    }
  }

  /** Consumes what comes before a command's ordinary arguments, and says how those are read. */
  private beginArguments(command: VimCommand | undefined): Arguments {
    const { lexer } = this;
    switch (command) {
      case undefined:
        return this.beginOtherCommand();
      case "keys":
      case "match":
      case "text":
      case "unknown":
        return command;
      case "assignment":
        return skipAssignedHeredoc(lexer) ? "plain" : "expression";
      case "expression":
      case "def":
      case "function":
        if (lexer.peek() === DOUBLE_QUOTE) acceptString(lexer);
        return "expression";
      case "syntax":
        return beginSyntax(lexer);
      case "pattern":
      case "substitution":
        skipDelimited(lexer, command);
        return "unknown";
      case "lines":
        if (lexer.atLineEnd()) skipHeredoc(lexer, lexer.pos, ".");
        return "unknown";
      case "keymap":
        lexer.skipLine();
        forEachLine(lexer, () => lexKeymapLine(lexer));
        return "text";
      case "modifier":
      case "vim9script":
      case "endFunction":
        return "plain";
      default:
        if (lexer.accept("<<")) skipMarkedHeredoc(lexer, command);
        return "text";
    }
  }

  /** A user's command, whose name is capitalised, may take anything. */
  private beginOtherCommand(): Arguments {
    const { lexer } = this;
    if (this.vim9) return "unknown";
    if (lexer.peek() === BANG) return "text";
    if (has(SEARCHES, lexer.peek())) skipPattern(lexer);
    return has(LETTERS, lexer.peek()) && !has(UPPER_CASE, lexer.peek()) ? "plain" : "unknown";
  }
}

/** Two columns of keys, either of which may hold a quote. */
function lexKeymapLine(lexer: Lexer): void {
  const columns = lexer.peek() === DOUBLE_QUOTE ? 0 : 2;
  for (let column = 0; column < columns; column++) {
    lexer.skipUntil(WHITESPACE);
    lexer.skipWhile(BLANKS);
  }
  if (lexer.peek() === DOUBLE_QUOTE) lexer.readLineComment(1);
}

function beginSyntax(lexer: Lexer): Arguments {
  if (lexer.at("key")) return "plain";
  if (lexer.accept("sync")) lexer.skipWhile(BLANKS);
  return lexer.at("mat") || lexer.at("linecont") ? "match" : "syntax";
}

function skipDelimited(lexer: Lexer, command: "pattern" | "substitution"): void {
  const delimiter = lexer.peek();
  if (lexer.done() || has(NOT_DELIMITERS, delimiter)) return;
  skipPattern(lexer);
  if (command === "substitution") skipPastCloser(lexer, delimiter, true);
}

/** `let lines =<< END`. Does not move for any other assignment. */
function skipAssignedHeredoc(lexer: Lexer): boolean {
  const start = lexer.pos;
  lexer.skipUntil(TARGET_ENDS);
  if (!lexer.accept("=<<")) {
    lexer.pos = start;
    return false;
  }
  skipMarkedHeredoc(lexer);
  return true;
}

/** Starts after `<<`. Without a marker, the text ends at a dot. */
function skipMarkedHeredoc(lexer: Lexer, language?: string): void {
  const start = lexer.pos;
  let marker: string;
  do {
    lexer.skipWhile(BLANKS);
    const markerStart = lexer.pos;
    lexer.skipUntil(WHITESPACE);
    marker = lexer.text(markerStart);
  } while (marker === "trim" || marker === "eval");
  lexer.skipWhile(BLANKS);
  if (lexer.peek() === DOUBLE_QUOTE || atVim9Comment(lexer)) lexer.readLineComment(1);
  skipHeredoc(lexer, start, marker || ".", language);
}

function skipHeredoc(lexer: Lexer, start: number, delimiter: string, language?: string): void {
  lexer.skipLine();
  skipHeredocBody(lexer, { start, delimiter, indent: BLANKS, lexBody: language ? embedded(language) : undefined });
}
