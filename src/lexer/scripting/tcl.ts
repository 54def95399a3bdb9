import type { Lexer } from "../base.js";
import {
  BACKSLASH,
  BLANKS,
  byteSet,
  CLOSE_BRACE,
  CLOSE_BRACKET,
  DOUBLE_QUOTE,
  EOF,
  has,
  HASH,
  NEWLINE,
  OPEN_BRACE,
  OPEN_BRACKET,
  SEMICOLON,
  WHITESPACE,
  WORD,
} from "../bytes.js";
import { Delimited } from "../constructs/delimited.js";
import { WordTable } from "../constructs/word-table.js";

/** A script in progress: the file, a braced word, or a command substitution. */
interface Script {
  opener: number;
  start: number;
  /** What the current command does with its braced words, if that is known. */
  command: "takesText" | "takesCases" | undefined;
  /** Whether lines begin with patterns, which may be spelt like commands. */
  holdsCases: boolean;
  inQuotes: boolean;
  /** Braces opened in quotes and comments. Tcl counts them when it looks for the end of a braced word. */
  hiddenBraces: number;
}

const STOPS = byteSet('\\\n;"[]{}');
const COMMENT_STOPS = byteSet("\\\n{}");
const WORD_BREAKS = byteSet(";[{}", WHITESPACE);
const COMMAND_NAME = byteSet(":.-", WORD);
const BRACED = new Delimited();
const COMMANDS = new WordTable({
  takesText: "append binary error format lappend list puts regexp regsub return scan set split string subst variable",
  takesCases: "switch",
});

/**
 * A hash opens a comment only where a command may begin. Whether a braced word holds commands is up to the command
 * that gets it, so it is read as a script unless that command is known to take text.
 */
export function lexTcl(lexer: Lexer): void {
  new TclLexer(lexer).lexFile();
}

class TclLexer {
  private script = openScript(EOF, 0, false);
  private readonly outerScripts: Script[] = [];
  private braceDepth = 0;
  private quoteStart = 0;

  constructor(private readonly lexer: Lexer) {}

  lexFile(): void {
    const { lexer } = this;
    this.beginCommand();
    for (let byte = lexer.skipUntil(STOPS); byte !== EOF; byte = lexer.skipUntil(STOPS)) this.step(byte);
    const unclosed = this.outerScripts[1] ?? this.script;
    if (unclosed.opener !== EOF)
      lexer.warnUnclosed(unclosed.opener === OPEN_BRACE ? "brace" : "bracket", unclosed.start);
    else if (unclosed.inQuotes) lexer.warnUnclosed("string", this.quoteStart);
  }

  private step(byte: number): void {
    const { lexer, script } = this;
    const startsWord = lexer.atLineStart() || has(WORD_BREAKS, lexer.peek(-1));
    lexer.advance(byte === BACKSLASH ? 2 : 1);
    if (byte === DOUBLE_QUOTE) {
      script.inQuotes = !script.inQuotes && startsWord;
      if (script.inQuotes) this.quoteStart = lexer.pos - 1;
    } else if (byte === OPEN_BRACE) this.openBrace(startsWord);
    else if (byte === CLOSE_BRACE) this.closeBrace();
    else if (byte === OPEN_BRACKET) this.push(byte);
    else if (script.inQuotes) return;
    else if (byte === CLOSE_BRACKET && script.opener === OPEN_BRACKET) this.pop();
    else if (byte === NEWLINE || byte === SEMICOLON) this.beginCommand();
  }

  private openBrace(startsWord: boolean): void {
    const { lexer, script } = this;
    const start = lexer.pos - 1;
    if (script.inQuotes || !startsWord) script.hiddenBraces++;
    else if (script.command !== "takesText") this.push(OPEN_BRACE);
    else if (!BRACED.skip(lexer, OPEN_BRACE)) lexer.warnUnclosed("brace", start);
  }

  /** A braced word ends at its brace, whatever quotes or brackets are open in it: it may not be a script at all. */
  private closeBrace(): void {
    while (this.script.hiddenBraces === 0 && this.braceDepth > 0) {
      const { opener } = this.script;
      this.pop();
      if (opener === OPEN_BRACE) return;
    }
    if (this.script.hiddenBraces > 0) this.script.hiddenBraces--;
  }

  private push(opener: number): void {
    this.lexer.enter();
    this.outerScripts.push(this.script);
    this.script = openScript(opener, this.lexer.pos - 1, opener === OPEN_BRACE && this.script.command === "takesCases");
    if (opener === OPEN_BRACE) this.braceDepth++;
    // On one line, `{#fff}` and `[#a-z]` are far likelier to be a colour or a pattern than a comment.
    if (this.lexer.peek() !== HASH) this.beginCommand();
  }

  private pop(): void {
    const { opener, hiddenBraces } = this.script;
    if (opener === OPEN_BRACE) this.braceDepth--;
    this.script = this.outerScripts.pop() ?? this.script;
    this.script.hiddenBraces += hiddenBraces;
    this.lexer.leave();
  }

  private beginCommand(): void {
    const { lexer } = this;
    lexer.skipWhile(BLANKS);
    if (!this.script.holdsCases) this.script.command = COMMANDS.kindOf(lexer, lexer.pos, lexer.runEnd(COMMAND_NAME));
    if (lexer.peek() === HASH) this.readComment();
  }

  /** A backslash continues it on the next line, and the brace that closes the script around it ends it. */
  private readComment(): void {
    const { lexer, script } = this;
    const start = lexer.pos;
    for (;;) {
      const byte = lexer.skipUntil(COMMENT_STOPS);
      if (byte === NEWLINE || byte === EOF) break;
      if (this.braceDepth > 0 && byte !== BACKSLASH) {
        if (byte === CLOSE_BRACE && script.hiddenBraces === 0) break;
        script.hiddenBraces += byte === OPEN_BRACE ? 1 : -1;
      }
      lexer.advance(byte === BACKSLASH ? 2 : 1);
    }
    lexer.emit("line", start, start + 1);
  }
}

function openScript(opener: number, start: number, holdsCases: boolean): Script {
  return { opener, start, command: undefined, holdsCases, inQuotes: false, hiddenBraces: 0 };
}
