// AsciiDoc as Asciidoctor reads it: a comment starts in the first column, outside verbatim blocks.
import type { Lexer } from "../base.js";
import type { Span } from "../tokens.js";

const VERBATIM_FENCE = /^(?:-{4,}|\.{4,}|\+{4,}|```)$/;
const COMMENT_FENCE = /^\/{4,}$/;
/** These hold more AsciiDoc, unless they have a verbatim style. */
const CONTAINER_FENCE = /^(?:={4,}|\*{4,}|_{4,}|--|[|,:!]={3,})$/;
const TABLE_FENCE = /^[|,:!]=/;
const VERBATIM_STYLES = new Set(["source", "listing", "literal", "verse", "pass"]);
const ATTRIBUTES = /^\[(?!\[)(\w*)/;
const BLOCK_TITLE = /^\.[^\s.]/;
/** Lines after which a block may begin: a heading, an attribute entry, a block macro, an anchor, a list's `+`. */
const WHOLE_BLOCK = /^(?:=+ |:!?\w[\w-]*!?:(?: |$)|\w+::[^\s[]*\[.*\]$|\[\[.*\]\]$|\+$)/;
const LIST_ITEM = /^\s*(?:[-*.]+|\d+\.)\s|(?:::|;;)(?:\s|$)/;
/** An include in another file picks out the lines between these. */
const REGION_MARK = /^\/\/\s*(?:tag|end)::\S+\[\]/;

/** From an attribute line such as `[source,java]`. */
interface Style extends Span {
  name: string;
}

export function lexAsciiDoc(lexer: Lexer): void {
  new AsciiDocLexer(lexer).run();
}

class AsciiDocLexer {
  private style: Style | undefined;
  private atBlockStart = true;
  /** The fences of the blocks that are open. */
  private readonly containers: string[] = [];

  constructor(private readonly lexer: Lexer) {}

  run(): void {
    const { lexer } = this;
    for (; !lexer.done(); lexer.skipLine()) {
      const line = lineAt(lexer, lexer.pos);
      const name = line.endsWith("]") ? ATTRIBUTES.exec(line)?.[1] : undefined;
      if (line.startsWith("//") && !line.startsWith("///")) {
        if (!REGION_MARK.test(line)) lexer.readLineComment(2);
      } else if (line === "" || name !== undefined || (this.atBlockStart && BLOCK_TITLE.test(line))) {
        if (name) this.style = { name, start: lexer.pos, end: lexer.lineEnd() };
        this.atBlockStart = true;
      } else if (this.readComment(line)) this.atBlockStart = true;
      else {
        this.atBlockStart = this.skipBlock(line, VERBATIM_STYLES.has(this.style?.name ?? ""));
        this.style = undefined;
      }
    }
  }

  /** Reads a block between slashes, or the paragraph or open block right under `[comment]`, if one begins here. */
  private readComment(line: string): boolean {
    const { lexer, style } = this;
    // A table knows only line comments.
    if (TABLE_FENCE.test(this.containers.at(-1) ?? "")) return false;
    const isStyled = style?.name === "comment" && style.end + 1 === lexer.pos;
    const start = isStyled ? style.start : lexer.pos;
    if (COMMENT_FENCE.test(line) || (isStyled && line === "--")) {
      const textStart = lexer.lineEnd();
      const closer = skipToFence(lexer, line);
      if (closer < 0) lexer.warnUnclosed("block comment", start);
      lexer.emit("section", start, textStart, closer < 0 ? lexer.pos : closer);
    } else if (isStyled && !isFence(line)) {
      skipParagraph(lexer);
      lexer.emit("section", start, style.end);
    } else return false;
    if (isStyled) this.style = undefined;
    return true;
  }

  /** Skips the verbatim block or underlined heading that `line` begins, if any. Returns whether a block may follow. */
  private skipBlock(line: string, isVerbatim: boolean): boolean {
    const { lexer, containers } = this;
    const start = lexer.pos;
    const fence = /^```[^`]/.test(line) ? "```" : line;
    if (line === containers.at(-1)) containers.pop();
    else if (VERBATIM_FENCE.test(fence) || (isVerbatim && isFence(fence))) {
      if (skipToFence(lexer, fence) < 0) lexer.warnUnclosed("delimited block", start);
    } else if (isFence(line)) containers.push(line);
    else if (!isVerbatim && WHOLE_BLOCK.test(line)) return true;
    else if (!this.atBlockStart) return false;
    else if (containers.length === 0 && isUnderlined(lexer, line)) lexer.skipLine();
    // An indented paragraph is literal.
    else if (isVerbatim || (/^[ \t]/.test(line) && !LIST_ITEM.test(line))) skipParagraph(lexer);
    else return false;
    return true;
  }
}

function lineAt(lexer: Lexer, offset: number): string {
  return lexer.text(offset, lexer.lineEnd(offset)).replace(/(?<![ \t])[ \t]+$/, "");
}

function isFence(line: string): boolean {
  return VERBATIM_FENCE.test(line) || CONTAINER_FENCE.test(line);
}

/** The older form of heading, whose underline is as long as its text, give or take one. */
function isUnderlined(lexer: Lexer, line: string): boolean {
  const below = lineAt(lexer, lexer.lineEnd() + 1);
  if (!/^(?:-+|=+|~+|\^+|\++)$/.test(below) || below.length < 2) return false;
  return Math.abs(Buffer.from(line, "latin1").toString().length - below.length) < 2;
}

/** Stops at the end of the closing line and returns its start, or goes to the end and returns -1. */
function skipToFence(lexer: Lexer, fence: string): number {
  for (lexer.skipLine(); !lexer.done(); lexer.skipLine()) {
    const start = lexer.pos;
    if (!lexer.at(fence) || lineAt(lexer, start) !== fence) continue;
    lexer.skipToLineEnd();
    return start;
  }
  return -1;
}

/** Stops at the end of the paragraph's last line. */
function skipParagraph(lexer: Lexer): void {
  for (lexer.skipToLineEnd(); !lexer.done(); lexer.pos = lexer.lineEnd(lexer.pos + 1)) {
    const below = lineAt(lexer, lexer.pos + 1);
    if (below === "" || below === "+" || isFence(below)) return;
  }
}
