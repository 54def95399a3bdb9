import type { Lexer } from "../base.js";
import { BLANKS, byteSet, DIGITS, GREATER_THAN, has, HASH } from "../bytes.js";
import { columnAfter, restIsBlank } from "../constructs/indentation.js";
import { closesFence, type Fence, openingFence, readFrontMatter, runLength } from "./markdown-fences.js";
import { type HtmlBlock, openingHtmlBlock, skipHtmlLine } from "./markdown-html.js";
import { readInlines, readLinkComment } from "./markdown-inlines.js";
import { lexHtml } from "../markup/html.js";

/** Names the language of a fenced block that is code to run, from the text after its fence. */
type ChunkLanguage = (info: string) => string | undefined;

/** A block of text that is still open: it grows by lines, and is lexed when it closes. */
type Leaf = { start: number; end: number } & (
  | { kind: "paragraph" }
  | { kind: "fence"; fence: Fence; language: string | undefined }
  | { kind: "html"; block: HtmlBlock }
);

/** A block quote, or a list item as the indent that its lines need. */
type Container = "quote" | number;

const TAB_WIDTH = 4;
const CODE_INDENT = 4;
const MAX_HEADING_LEVEL = 6;
const MAX_LIST_NUMBER_DIGITS = 9;
const BULLETS = byteSet("-+*");
const NUMBER_ENDS = byteSet(".)");
const RULE_MARKS = byteSet("-*_");
const UNDERLINE_MARKS = byteSet("-=");
const HASHES = byteSet("#");
const CHUNK_HEADER = /^\s*\{(\w+)[\s,}]/;

/** Follows CommonMark's block structure, which decides what is code, what is HTML and what is prose. */
export function lexMarkdown(lexer: Lexer, chunkLanguage?: ChunkLanguage): void {
  readFrontMatter(lexer);
  new BlockReader(lexer, chunkLanguage).read();
}

/** A fence that opens with `{r}`, `{python}` or the like holds code that is run. */
export function lexRMarkdown(lexer: Lexer): void {
  lexMarkdown(lexer, (info) => CHUNK_HEADER.exec(info)?.[1]?.replace(/^Rcpp$/, "cpp"));
}

class BlockReader {
  private readonly containers: Container[] = [];
  private leaf: Leaf | undefined;
  /** The cursor's column. */
  private column = 0;
  /** The column at which the content of the innermost container so far begins. */
  private margin = 0;
  private afterEmptyItem = false;

  constructor(
    private readonly lexer: Lexer,
    private readonly chunkLanguage: ChunkLanguage | undefined,
  ) {}

  read(): void {
    for (; !this.lexer.done(); this.lexer.skipLine()) this.readLine();
    this.closeBlocks(0);
  }

  private get indent(): number {
    return this.column - this.margin;
  }

  private readLine(): void {
    this.column = this.margin = 0;
    this.skipMarker(0);
    let depth = this.matchContainers();
    if (depth === this.containers.length && this.extendRawLeaf()) return;

    while (this.openContainer(depth)) depth++;
    if (this.lexer.atLineEnd()) this.closeBlocks(depth);
    else if (this.indent >= CODE_INDENT || !this.openLeaf(depth)) this.addText(depth);
  }

  /** Consumes `length` bytes and the blanks after them. */
  private skipMarker(length: number): void {
    this.lexer.advance(length);
    this.column += length;
    while (has(BLANKS, this.lexer.peek())) this.column = columnAfter(this.lexer.next(), this.column, TAB_WIDTH);
  }

  /** Consumes the markers of the containers that go on in this line, and returns how many do. */
  private matchContainers(): number {
    const { containers, afterEmptyItem } = this;
    this.afterEmptyItem = false;
    const ended = containers.findIndex((container) => !this.continues(container));
    if (ended >= 0) return ended;
    // An item may begin with one blank line, but not with two.
    return afterEmptyItem && this.lexer.atLineEnd() ? containers.length - 1 : containers.length;
  }

  private continues(container: Container): boolean {
    if (container === "quote") return this.acceptQuoteMarker();
    if (this.indent < container && !this.lexer.atLineEnd()) return false;
    this.margin += container;
    return true;
  }

  private acceptQuoteMarker(): boolean {
    if (this.indent >= CODE_INDENT || this.lexer.peek() !== GREATER_THAN) return false;
    this.margin = this.column + (has(BLANKS, this.lexer.peek(1)) ? 2 : 1);
    this.skipMarker(1);
    return true;
  }

  /** Gives the line to an open fence or HTML block, in which no other block can begin. */
  private extendRawLeaf(): boolean {
    const { lexer, leaf } = this;
    if (leaf?.kind === "fence") {
      if (leaf.language !== undefined && this.startsNextChunk(leaf.fence)) return false;
      if (this.indent < CODE_INDENT && closesFence(lexer, leaf.fence)) this.closeLeaf();
      else leaf.end = lexer.lineEnd();
      return true;
    }
    if (leaf?.kind !== "html" || (leaf.block.closer === undefined && lexer.atLineEnd())) return false;
    const closed = skipHtmlLine(lexer, leaf.block);
    leaf.end = lexer.pos;
    if (closed) this.closeLeaf();
    return true;
  }

  /** A chunk that was left open ends where the next begins. */
  private startsNextChunk(open: Fence): boolean {
    const next = openingFence(this.lexer);
    return next?.length === open.length && this.chunkLanguage?.(next.info) !== undefined;
  }

  private openContainer(depth: number): boolean {
    const container = this.acceptQuoteMarker() ? "quote" : this.acceptListMarker(depth);
    if (container === undefined) return false;
    this.closeBlocks(depth);
    this.lexer.enter();
    this.containers.push(container);
    return true;
  }

  /** Returns the indent that the item's further lines need. */
  private acceptListMarker(depth: number): number | undefined {
    const { lexer, margin } = this;
    const length = listMarkerLength(lexer);
    if (length === 0 || this.indent >= CODE_INDENT || atRule(lexer)) return undefined;
    const empty = restIsBlank(lexer, lexer.pos + length);
    const mayInterrupt = !empty && (length === 1 || (length === 2 && lexer.at("1")));
    if (this.inParagraph(depth) && !mayInterrupt) return undefined;

    this.afterEmptyItem = empty;
    const markerEnd = this.column + length;
    this.skipMarker(length);
    this.margin = empty || this.column - markerEnd > CODE_INDENT ? markerEnd + 1 : this.column;
    return this.margin - margin;
  }

  private inParagraph(depth: number): boolean {
    return this.leaf?.kind === "paragraph" && depth === this.containers.length;
  }

  /** Reads a line that begins any block but a paragraph or indented code. */
  private openLeaf(depth: number): boolean {
    const { lexer } = this;
    const afterText = this.leaf?.kind === "paragraph";
    const fence = openingFence(lexer);
    const block = openingHtmlBlock(lexer, afterText);
    const standsAlone = atHeading(lexer) || atRule(lexer) || (this.inParagraph(depth) && atUnderline(lexer));
    if (!fence && !block && !standsAlone) return false;

    this.closeBlocks(depth);
    const end = lexer.lineEnd();
    if (fence) this.leaf = { kind: "fence", fence, language: this.chunkLanguage?.(fence.info), start: end, end };
    else if (block) {
      this.leaf = { kind: "html", block, start: lexer.pos, end };
      this.extendRawLeaf();
    } else lexer.within(end, readInlines);
    return true;
  }

  /** A paragraph goes on even where the line lacks its containers' markers. */
  private addText(depth: number): void {
    const { lexer } = this;
    if (this.leaf?.kind === "paragraph") {
      this.leaf.end = lexer.lineEnd();
      return;
    }
    this.closeBlocks(depth);
    if (this.indent >= CODE_INDENT || readLinkComment(lexer)) return;
    this.leaf = { kind: "paragraph", start: lexer.pos, end: lexer.lineEnd() };
  }

  /** Closes the leaf, and all but the outer `depth` containers. */
  private closeBlocks(depth: number): void {
    this.closeLeaf();
    while (this.containers.length > depth) {
      this.containers.pop();
      this.lexer.leave();
    }
  }

  private closeLeaf(): void {
    const { lexer, leaf } = this;
    if (!leaf) return;
    const resume = lexer.pos;
    lexer.pos = leaf.start;
    if (leaf.kind !== "fence") lexer.within(leaf.end, leaf.kind === "html" ? lexHtml : readInlines);
    else if (leaf.language !== undefined) lexer.embed(leaf.language, leaf.end);
    lexer.pos = resume;
    this.leaf = undefined;
  }
}

/** The length of the bullet or number at the cursor, or 0. */
export function listMarkerLength(lexer: Lexer): number {
  const digits = lexer.runEnd(DIGITS) - lexer.pos;
  const isMarker = digits <= MAX_LIST_NUMBER_DIGITS && has(digits > 0 ? NUMBER_ENDS : BULLETS, lexer.peek(digits));
  return isMarker && endsMarker(lexer, lexer.pos + digits + 1) ? digits + 1 : 0;
}

function endsMarker(lexer: Lexer, offset: number): boolean {
  return lexer.atLineEnd(offset) || has(BLANKS, lexer.byteAt(offset));
}

function atHeading(lexer: Lexer): boolean {
  const end = lexer.runEnd(HASHES);
  return lexer.peek() === HASH && end - lexer.pos <= MAX_HEADING_LEVEL && endsMarker(lexer, end);
}

/** Three or more of one mark, with any blanks among them, are a thematic break. */
function atRule(lexer: Lexer): boolean {
  const mark = lexer.peek();
  if (!has(RULE_MARKS, mark)) return false;
  let count = 0;
  let offset = lexer.pos;
  for (; lexer.byteAt(offset) === mark; offset = lexer.runEnd(BLANKS, offset + 1)) count++;
  return count >= 3 && lexer.atLineEnd(offset);
}

function atUnderline(lexer: Lexer): boolean {
  return has(UNDERLINE_MARKS, lexer.peek()) && restIsBlank(lexer, lexer.pos + runLength(lexer));
}
