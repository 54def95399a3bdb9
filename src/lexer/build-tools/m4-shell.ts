import type { Lexer } from "../base.js";
import { BACKSLASH, BLANKS, byteSet, has, LESS_THAN, SINGLE_QUOTE, WORD } from "../bytes.js";

const HEREDOC = /^<<-?[ \t]*[\\"']?([A-Za-z_]\w*)/;
const MAX_OPERATOR = 80;
const ESCAPABLE = byteSet("\"'\\");

/**
 * Follows the strings and heredocs of the shell script that Autoconf writes, where a `#` is text. The script is mixed
 * with prose and C, so a string ends with its line unless it is assigned or echoed, and none outlasts its m4 quote.
 */
export class ShellText {
  private string: { mark: number; depth: number; isMultiline: boolean } | undefined;
  private heredoc: { delimiter: string; depth: number; hasBegun: boolean } | undefined;

  constructor(private readonly lexer: Lexer) {}

  inText(): boolean {
    return this.string !== undefined || this.heredoc?.hasBegun === true;
  }

  /** `depth` is how many of m4's quotes are still open. */
  leaveQuote(depth: number): void {
    if (this.string && depth < this.string.depth) this.string = undefined;
    if (this.heredoc && depth < this.heredoc.depth) this.heredoc = undefined;
  }

  skipLineBreak(): void {
    const { lexer, heredoc } = this;
    if (!this.string?.isMultiline && lexer.peek(-1) !== BACKSLASH) this.string = undefined;
    lexer.advance();
    if (!heredoc) return;
    heredoc.hasBegun = true;
    if (lexer.atWord(heredoc.delimiter, lexer.runEnd(BLANKS))) this.heredoc = undefined;
  }

  /** Starts on a quote mark, a backslash or a `<`. */
  skipMark(depth: number): void {
    const { lexer, string } = this;
    const start = lexer.pos;
    const mark = lexer.next();
    if (this.heredoc?.hasBegun) return;
    if (mark === BACKSLASH) {
      if (string?.mark !== SINGLE_QUOTE && has(ESCAPABLE, lexer.peek())) lexer.advance();
    } else if (string) {
      if (mark === string.mark) this.string = undefined;
    } else if (mark === LESS_THAN) this.noteHeredoc(start, depth);
    else if (mark !== SINGLE_QUOTE || !has(WORD, lexer.byteAt(start - 1))) {
      this.string = { mark, depth, isMultiline: lexer.at("=", start - 1) || lexer.at("echo ", start - "echo ".length) };
    }
  }

  /** A shift in C has the same look, but neither a usual delimiter nor `cat` before it. */
  private noteHeredoc(start: number, depth: number): void {
    const { lexer } = this;
    if (lexer.peek() !== LESS_THAN) return;
    const delimiter = HEREDOC.exec(lexer.text(start, start + MAX_OPERATOR))?.[1];
    if (delimiter === undefined) return;
    const before = lexer.text(Math.max(lexer.start, start - MAX_OPERATOR), start);
    if (/EOF|END/i.test(delimiter) || /\bcat\b.*$/.test(before)) this.heredoc = { delimiter, depth, hasBegun: false };
  }
}
