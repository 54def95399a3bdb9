// m4 and Autoconf. Quoted text is read again when its macro is expanded, so a comment in it is still a comment.
import type { Lexer } from "../base.js";
import { byteSet, EOF, has, HASH, NEWLINE, WORD } from "../bytes.js";
import { startsWord } from "../constructs/lines.js";
import { WordTable } from "../constructs/word-table.js";
import { ShellText } from "./m4-shell.js";

const BUILT_INS = new WordTable({
  dnl: "dnl m4_dnl",
  changequote: "changequote m4_changequote",
  changecom: "changecom m4_changecom",
});
const DIRECTIVES = new WordTable({
  directive: "include import define undef if ifdef ifndef elif else endif error warning pragma line",
});
const SHELL_MARKS = byteSet("\"'\\<");
const MAX_ARGUMENTS = 40;

export function lexM4(lexer: Lexer): void {
  new M4Lexer(lexer, "`", "'").run();
}

export function lexAutoconf(lexer: Lexer): void {
  new M4Lexer(lexer, "[", "]", new ShellText(lexer)).run();
}

class M4Lexer {
  /** How many quotes are open, and where the outermost began. */
  private depth = 0;
  private quoteStart = 0;
  /** Where the text of the latest quote begins. */
  private latestQuoted = -1;
  private hasHashComments = true;
  /** How far the latest search for balanced quotes went in vain. */
  private unbalancedUpTo = -1;
  /** The end of the latest comment of m4's that is none to its output, as after `$#`. Quotes and macros are text there. */
  private verbatimUpTo = -1;

  constructor(
    private readonly lexer: Lexer,
    private open: string,
    private close: string,
    private readonly shell?: ShellText,
  ) {}

  run(): void {
    const { lexer, shell } = this;
    for (let byte = lexer.peek(); byte !== EOF; byte = lexer.peek()) {
      const isVerbatim = lexer.pos < this.verbatimUpTo;
      if (!isVerbatim && has(WORD, byte)) this.readWord();
      else if (!isVerbatim && this.acceptQuote()) shell?.leaveQuote(this.depth);
      else if (byte === HASH) this.readHash();
      else if (byte === NEWLINE && shell) shell.skipLineBreak();
      else if (has(SHELL_MARKS, byte) && shell) shell.skipMark(this.depth);
      else lexer.advance();
    }
    if (this.depth > 0) lexer.warnUnclosed("quote", this.quoteStart);
  }

  private acceptQuote(): boolean {
    const { lexer } = this;
    const start = lexer.pos;
    if (this.depth > 0 && lexer.accept(this.close)) this.depth--;
    else if (this.open !== "" && lexer.accept(this.open)) {
      if (this.depth++ === 0) this.quoteStart = start;
      this.latestQuoted = lexer.pos;
    } else return false;
    return true;
  }

  private readWord(): void {
    const { lexer } = this;
    const start = lexer.pos;
    lexer.skipWhile(WORD);
    const builtIn = BUILT_INS.kindOf(lexer, start);
    if (builtIn === "dnl") this.readComment(start);
    else if (builtIn === undefined || this.depth > 0) return;
    else if (builtIn === "changequote") this.changeQuotes();
    else this.hasHashComments = this.readArguments()[0] === "#";
  }

  private readHash(): void {
    const { lexer } = this;
    const start = lexer.pos;
    const standsApart = startsWord(lexer) || start === this.latestQuoted;
    lexer.advance();
    if (!this.hasHashComments) return;
    if (standsApart && !this.shell?.inText() && !this.atDirective()) this.readComment(start);
    else if (this.depth === 0 && start > this.verbatimUpTo) this.verbatimUpTo = lexer.lineEnd();
  }

  /** Autoconf's test programs are C. With a blank after the `#`, a word such as `if` is more likely prose. */
  private atDirective(): boolean {
    const { lexer } = this;
    return this.shell !== undefined && DIRECTIVES.kindOf(lexer, lexer.pos, lexer.runEnd(WORD)) !== undefined;
  }

  /**
   * The opener is already consumed. m4 counts the quotes in quoted text before it sees any comment there, so a line
   * whose quotes don't balance is not safe to take for one.
   */
  private readComment(start: number): void {
    const { lexer } = this;
    if (this.depth > 0 && (start < this.unbalancedUpTo || !this.lineBalances())) return;
    const textStart = lexer.pos;
    lexer.skipToLineEnd();
    lexer.emit("line", start, textStart);
  }

  private lineBalances(): boolean {
    const { lexer, open, close } = this;
    let count = 0;
    let offset = lexer.pos;
    while (count >= 0 && !lexer.atLineEnd(offset)) {
      const mark = lexer.at(close, offset) ? close : lexer.at(open, offset) ? open : undefined;
      if (mark !== undefined) count += mark === close ? -1 : 1;
      offset += mark?.length ?? 1;
    }
    if (count !== 0) this.unbalancedUpTo = offset;
    return count === 0;
  }

  private changeQuotes(): void {
    const [open = "`", close = ""] = this.readArguments();
    this.open = open;
    this.close = close === "" ? "'" : close;
  }

  /** The few short arguments of `changequote` or `changecom`, without a level of quotes. */
  private readArguments(): string[] {
    const { lexer, open, close } = this;
    const list = /^\((.*?)\)/.exec(lexer.text(lexer.pos, lexer.pos + MAX_ARGUMENTS));
    if (!list) return [];
    lexer.advance(list[0].length);
    return (list[1] ?? "").split(",").map((written) => {
      const text = written.trim();
      const isQuoted = open !== "" && text.startsWith(open) && text.endsWith(close);
      return isQuoted ? text.slice(open.length, -close.length) : text;
    });
  }
}
