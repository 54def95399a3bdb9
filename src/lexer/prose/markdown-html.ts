import type { Lexer } from "../base.js";
import {
  byteSet,
  DIGITS,
  DOUBLE_QUOTE,
  EOF,
  has,
  LESS_THAN,
  LETTERS,
  NEWLINE,
  SINGLE_QUOTE,
  WHITESPACE,
} from "../bytes.js";
import { findCloser } from "../constructs/closer.js";
import { restIsBlank } from "../constructs/indentation.js";
import { TAG_NAME_END } from "../markup/html-content.js";

export interface HtmlBlock {
  /** The block ends with the line that holds this, in any letter case. Without one, it ends at a blank line. */
  closer?: string;
}

const CLOSERS_BY_OPENER = [
  ["<!--", "-->"],
  ["<?", "?>"],
  ["<![CDATA[", "]]>"],
] as const;
const VERBATIM_ELEMENTS = new Set(["pre", "script", "style", "textarea"]);
/** The elements whose tags begin a block even in the middle of a paragraph. */
const BLOCK_ELEMENTS = new Set(
  `address article aside base basefont blockquote body caption center col colgroup dd details dialog dir div dl dt
  fieldset figcaption figure footer form frame frameset h1 h2 h3 h4 h5 h6 head header hr html iframe legend li link
  main menu menuitem nav noframes ol optgroup option p param search section summary table tbody td tfoot th thead
  title tr track ul`.split(/\s+/),
);

const TAG_NAME = byteSet("-", LETTERS, DIGITS);
const ATTRIBUTE_NAME = byteSet("_.:", TAG_NAME);
const BARE_VALUE_END = byteSet("\"'=<>`", WHITESPACE);

/** The HTML block that begins at the cursor, if one does. Does not move. */
export function openingHtmlBlock(lexer: Lexer, afterText: boolean): HtmlBlock | undefined {
  if (lexer.peek() !== LESS_THAN) return undefined;
  for (const [opener, closer] of CLOSERS_BY_OPENER) if (lexer.at(opener)) return { closer };
  if (lexer.at("<!") && has(LETTERS, lexer.peek(2))) return { closer: ">" };

  const isEndTag = lexer.at("</");
  const nameStart = lexer.pos + (isEndTag ? 2 : 1);
  const nameEnd = lexer.runEnd(TAG_NAME, nameStart);
  if (!has(TAG_NAME_END, lexer.byteAt(nameEnd))) return undefined;
  const name = lexer.text(nameStart, nameEnd).toLowerCase();
  if (VERBATIM_ELEMENTS.has(name) && !isEndTag) return { closer: `</${name}>` };
  if (BLOCK_ELEMENTS.has(name)) return {};

  const end = afterText ? -1 : tagEnd(lexer);
  return end >= 0 && end <= lexer.lineEnd() && restIsBlank(lexer, end) ? {} : undefined;
}

/**
 * Moves to the end of a line of `block`, and returns whether it was the last.
 * A comment is taken whole, as its writer meant it, even where a blank line in it would end the block.
 */
export function skipHtmlLine(lexer: Lexer, { closer }: HtmlBlock): boolean {
  let closed = false;
  while (lexer.peek() !== NEWLINE && lexer.peek() !== EOF) {
    if (closer !== undefined && lexer.atAnyCase(closer)) closed = true;
    const commentEnd = lexer.at("<!--") ? findCloser(lexer, "<!--", "-->") : -1;
    lexer.pos = Math.max(commentEnd, lexer.pos + 1);
  }
  return closed;
}

/** The end of the well-formed tag at the cursor, or -1 where the `<` is text. Does not move. */
export function tagEnd(lexer: Lexer): number {
  const nameStart = lexer.pos + (lexer.at("</") ? 2 : 1);
  if (!has(LETTERS, lexer.byteAt(nameStart))) return -1;
  for (let offset = lexer.runEnd(TAG_NAME, nameStart); offset >= 0;) {
    const next = lexer.runEnd(WHITESPACE, offset);
    if (lexer.at(">", next)) return next + 1;
    if (lexer.at("/>", next)) return next + 2;
    offset = next > offset ? attributeEnd(lexer, next) : -1;
  }
  return -1;
}

function attributeEnd(lexer: Lexer, start: number): number {
  const nameEnd = lexer.runEnd(ATTRIBUTE_NAME, start);
  if (nameEnd === start) return -1;
  const equals = lexer.runEnd(WHITESPACE, nameEnd);
  if (!lexer.at("=", equals)) return nameEnd;

  const value = lexer.runEnd(WHITESPACE, equals + 1);
  const first = lexer.byteAt(value);
  if (first === DOUBLE_QUOTE || first === SINGLE_QUOTE) {
    const close = lexer.bytes.indexOf(first, value + 1);
    return close < 0 ? -1 : close + 1;
  }
  let end = value;
  while (end < lexer.end && !has(BARE_VALUE_END, lexer.byteAt(end))) end++;
  return end > value ? end : -1;
}
