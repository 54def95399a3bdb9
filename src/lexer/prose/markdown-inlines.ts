import type { Lexer } from "../base.js";
import { BACKSLASH, BACKTICK, BLANKS, byteSet, OPEN_BRACKET } from "../bytes.js";
import { readHtmlComment } from "../markup/html.js";
import { runLength } from "./markdown-fences.js";
import { tagEnd } from "./markdown-html.js";

const INLINE_STOPS = byteSet("\\`<");
const BACKTICKS = byteSet("`");
/** A link definition that leads nowhere, up to its title. */
const LINK_COMMENT_OPENER = /^\[[^\]]+\]:[ \t]*(?:#|<>)[ \t]+(?=["'(])/;
const LINK_TITLE = /^(?:"[^"]*"|'[^']*'|\([^()]*\))$/;

/** Reads the HTML comments in a paragraph or heading, which is all that the lexer holds. */
export function readInlines(lexer: Lexer): void {
  const lastCloser = lexer.bytes.subarray(lexer.pos).lastIndexOf("-->") + lexer.pos;
  if (lastCloser < lexer.pos) return;
  const spans = new CodeSpans(lexer, lexer.end);
  for (let byte = lexer.skipUntil(INLINE_STOPS); lexer.pos < lastCloser; byte = lexer.skipUntil(INLINE_STOPS)) {
    if (byte === BACKSLASH) lexer.advance(2);
    else if (byte === BACKTICK) spans.skip();
    else if (lexer.at("<!--")) readHtmlComment(lexer);
    else lexer.pos = Math.max(lexer.pos + 1, tagEnd(lexer));
  }
}

/** The code spans from the cursor to `end`. A run of backticks opens one only if a run as long follows. */
export class CodeSpans {
  /** Where the last run of each length begins, so that no search fails. */
  private readonly lastRuns = new Map<number, number>();

  constructor(
    private readonly lexer: Lexer,
    readonly end: number,
  ) {
    for (let offset = lexer.pos; offset < end; offset++) {
      if (lexer.byteAt(offset) !== BACKTICK) continue;
      const length = runLength(lexer, offset);
      this.lastRuns.set(length, offset);
      offset += length;
    }
  }

  /** Starts on a backtick. Skips its span, or else its run. */
  skip(): void {
    const { lexer } = this;
    const length = lexer.skipRun(BACKTICK);
    if ((this.lastRuns.get(length) ?? -1) < lexer.pos) return;
    do lexer.skipUntil(BACKTICKS);
    while (lexer.skipRun(BACKTICK) !== length);
  }
}

/** Reads a line such as `[//]: # "text"`, if that is what stands at the cursor. */
export function readLinkComment(lexer: Lexer): boolean {
  if (lexer.peek() !== OPEN_BRACKET) return false;
  const start = lexer.pos;
  const line = lexer.text(start, lexer.runStart(BLANKS, lexer.lineEnd()));
  const opener = LINK_COMMENT_OPENER.exec(line)?.[0];
  if (opener === undefined || !LINK_TITLE.test(line.slice(opener.length).replace(/\\./g, ""))) return false;
  lexer.advance(line.length);
  lexer.emit("markup", start, start + opener.length + 1, lexer.pos - 1);
  return true;
}
