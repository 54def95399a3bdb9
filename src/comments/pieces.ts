// Cuts comment lines at their tags, and finds the pieces that belong to each TODO.
import { DASH, NEWLINE } from "../lexer/bytes.js";
import { isBoundary, withoutTrailingDirective } from "./boundaries.js";
import type { Lead } from "./lead.js";
import { type CommentLine, linesAbove } from "./lines.js";
import { isUnderParameters, isWrappedSentence } from "./lookalikes.js";
import { colonLength } from "./patterns.js";
import { continues, countWrapped } from "./prose.js";
import type { TagMatch, TagMatcher } from "./tags.js";

/** A stretch of a comment line that belongs to one TODO or to none. */
export interface Piece extends CommentLine {
  /** The tag that opens it, with indexes into `text`. */
  match?: TagMatch;
  /** A tool directive or the end of an XML element follows it on its line. */
  cutShort: boolean;
}

export type OpeningPiece = Piece & { match: TagMatch };

/** The pieces of one TODO. */
export interface Passage {
  first: OpeningPiece;
  rest: Piece[];
  /** The length in bytes of the bracket that closes an aside, and of any gap before it. The pieces leave it out. */
  closerLength: number;
  /** The line below the empty one that ends the TODO. */
  afterGap?: string;
}

const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "（": "）", "【": "】" };

export function opensTodo(piece: Piece): piece is OpeningPiece {
  return piece.match !== undefined;
}

export function splitAtTags(line: CommentLine, matcher: TagMatcher, bytes: Buffer): Piece[] {
  const matches = matcher.matches(line.text);
  if (matches[0]?.lead === "line" && belongsToLinesAbove(line, matches[0], bytes)) matches.shift();
  // Dashes that only mirror those of the opener, as in `<!--- … --->`.
  const isDashed = line.comment.kind === "markup" && bytes[line.comment.textStart] === DASH;
  let { offset } = line;
  const openings = matches[0]?.start === 0 ? matches : [undefined, ...matches];
  return openings.map((match, index) => {
    const start = match?.start ?? 0;
    const whole = line.text.slice(start, openings[index + 1]?.start);
    const text = withoutTrailingDirective(match ? withoutEndTag(whole, line.text) : whole);
    const piece = {
      comment: line.comment,
      offset,
      text: (isDashed ? text.replace(/ --?$/, "") : text).trimEnd(),
      match: match && { ...match, start: 0, tagStart: match.tagStart - start, tagEnd: match.tagEnd - start },
      cutShort: text.length < whole.length,
    };
    offset += Buffer.byteLength(whole);
    return piece;
  });
}

/** Less the end of the element that its line starts with, as in `<summary>TODO: x</summary>`. */
function withoutEndTag(text: string, line: string): string {
  const name = line.startsWith("<") ? /^<(\w{1,20})[ >]/.exec(line)?.[1] : undefined;
  return name !== undefined && text.endsWith(`</${name}>`) ? text.slice(0, text.lastIndexOf("<")) : text;
}

/** A parameter called `todo`, or a sentence that wraps on to the word. */
function belongsToLinesAbove(
  line: CommentLine,
  { tag, tagStart, tagEnd, isBracketed }: TagMatch,
  bytes: Buffer,
): boolean {
  const word = line.text.slice(tagStart, tagEnd);
  if (isBracketed || /^[@\\]|::$/.test(word)) return false;
  if (colonLength(line.text, tagEnd) > 0)
    return word === tag.toLowerCase() && isUnderParameters(linesAbove(line, bytes), line.text[tagEnd] === " ");
  const [above] = tagStart === 0 ? linesAbove(line, bytes) : [];
  return above !== undefined && isWrappedSentence(above, line.text, tagEnd);
}

/** The TODO that `first`, the piece at `index`, opens. */
export function passageAt(first: OpeningPiece, pieces: readonly Piece[], index: number, bytes: Buffer): Passage {
  const { lead } = first.match;
  const rest = piecesAfter(pieces, index, innerOpenerOf(first, bytes));
  const aside = lead === "aside" ? closeAside(first, rest) : undefined;
  if (aside) return aside;
  if (!isRemark(lead) && lead !== "aside") {
    const [gap, next] = pieces.slice(index + rest.length + 1, index + rest.length + 3);
    return { first, rest, closerLength: 0, afterGap: gap?.text === "" ? next?.text : undefined };
  }
  const column = rest.length === 0 ? 0 : first.offset - bytes.lastIndexOf(NEWLINE, first.offset);
  const count = countWrapped(
    [first, ...rest].map(({ text }) => text),
    column,
  );
  return { first, rest: rest.slice(0, count - 1), closerLength: 0 };
}

/** A TODO that is tacked on to other words is about them. The lines around it more likely go with those than with it. */
function isRemark(lead: Lead | undefined): boolean {
  return lead === "words" || lead === "pause" || lead === "directive";
}

/** The opener of a comment within the comment, as in commented-out code: `// f(); // TODO: x`. Otherwise empty. */
function innerOpenerOf({ text, match, comment }: OpeningPiece, bytes: Buffer): string {
  const mark = text.slice(0, match.tagStart - Number(match.isBracketed)).trim();
  if (match.lead !== "line") return match.lead === "opener" ? mark : "";
  // At the start of a line, anything but the comment's own opener is decoration.
  return mark === "" || mark === bytes.toString("latin1", comment.start, comment.textStart) ? mark : "";
}

/** The pieces that carry on the TODO that opens at `index`. Each must begin with its `innerOpener`. */
function piecesAfter(pieces: readonly Piece[], index: number, innerOpener: string): Piece[] {
  const following: Piece[] = [];
  for (let last = index; pieces[last]?.cutShort === false; last++) {
    const next = pieces[last + 1];
    if (!next || opensTodo(next) || !next.text.startsWith(innerOpener)) break;
    const text = next.text.slice(innerOpener.length).trimStart();
    if (isBoundary(text)) break;
    if (isRemark(pieces[last + 2]?.match?.lead) && !continues(pieces[last]?.text ?? "", text)) break;
    const skipped = next.text.slice(0, next.text.length - text.length);
    following.push(skipped === "" ? next : { ...next, text, offset: next.offset + Buffer.byteLength(skipped) });
  }
  return following;
}

/** Undefined if the bracket is never closed. */
function closeAside(first: OpeningPiece, rest: readonly Piece[]): Passage | undefined {
  const opener = first.text.charAt(0);
  let depth = 0;
  for (const [count, piece] of [first, ...rest].entries()) {
    for (let index = 0; index < piece.text.length; index++) {
      if (piece.text[index] === opener) depth++;
      else if (piece.text[index] === CLOSERS[opener] && --depth === 0) {
        const text = piece.text.slice(0, index).trimEnd();
        const closerLength = Buffer.byteLength(piece.text.slice(text.length, index + 1));
        if (count === 0) return { first: { ...first, text }, rest: [], closerLength };
        return { first, rest: [...rest.slice(0, count - 1), { ...piece, text }], closerLength };
      }
    }
  }
  return undefined;
}
