// How release 1 read a comment. Its issues are known by digests of that reading, so nothing here may change. Only the
// reporter loads this. What it imports from today's grammar must go on reading such comments as it did then.
import type { Comment } from "../lexer/tokens.js";
import { isBoundary, withoutTrailingDirective } from "./boundaries.js";
import { type Details, noDetails } from "./details.js";
import { linesOf, runsOf } from "./lines.js";
import { escapeForRegExp, isWordCharacterAt, matchAt } from "./patterns.js";
import { readOptionLine, readReferences } from "./references.js";

export interface FormerReading {
  /** The byte offset of the tag. */
  tagStart: number;
  tag: string;
  title: string;
  description: string;
  /** How many lines it took in below its own. */
  linesBelow: number;
  isTracked: boolean;
  assignees: string[];
}

interface Piece {
  text: string;
  cutShort: boolean;
  /** `rest` follows the tag, and each further line must start with `innerOpener`. */
  opens?: Pick<FormerReading, "tagStart" | "tag"> & { rest: string; innerOpener: string };
}

const PARENTHESES = String.raw`\((?:[^()]|\([^()]{0,200}\)){0,1000}\)`;
const DECORATION = /^[\s*/#;%!|>=+~•·–—-]*(?:\[ \][\s*]*)?/;
const BEFORE_COLON = new RegExp(String.raw`[ \t]{0,8}(?:${PARENTHESES}[ \t]{0,8})?(?::(?!:)|：)`, "y");
const SENTENCE_END = /(?:(?<!\b(?:e\.g|i\.e))[.!?]["'’”)\]]?\s+|[。！？]\s*)$/;
const SECOND_OPENER = /(?<=[\s;,)}{])(?:#+|\/\/[/!]?|\/\*+|--+|<!--|(?<=\s)(?:;+|%+))\s*$/;
const LIST = new RegExp(String.raw`^([ \t]{0,8})(${PARENTHESES})(\s{0,8}[:：])?`);
const SEPARATOR = /^(?:\*\*)?\s*(?:[:：]+(?:\*\*(?=\s))?|[-–—]+(?=\s|$)|-(?![-\d])|[.,;!?]+(?=\s|$))?\s*/;

/** `edit` changes each line before it is read. */
export function readAsRelease1(
  bytes: Buffer,
  comments: readonly Comment[],
  tags: readonly string[],
  edit = (line: string): string => line,
): FormerReading[] {
  const words = [...new Set([...tags, "TODO", "FIXME"])].sort((a, b) => b.length - a.length).map(escapeForRegExp);
  const pattern = new RegExp(String.raw`(?:\B@)?(${words.join("|")})(?!\w)`, "gi");
  return [...runsOf(bytes, comments)].flatMap((run) => {
    const texts = run.map(({ textStart, textEnd }) => bytes.toString("utf8", textStart, textEnd));
    if (!texts.some((text) => text.search(pattern) >= 0)) return [];
    const pieces = run.flatMap((comment, index) => {
      const opener = bytes.toString("latin1", comment.start, comment.textStart);
      return linesOf(texts[index] ?? "", comment, bytes).flatMap(({ text, offset }) =>
        split(edit(text), offset, opener, pattern),
      );
    });
    return pieces.flatMap(({ opens }, index) =>
      opens && tags.includes(opens.tag) ? [read(opens, pieces, index)] : [],
    );
  });
}

function split(line: string, offset: number, opener: string, pattern: RegExp): Piece[] {
  const tags = tagsIn(line, pattern);
  const openings = tags[0]?.start === 0 ? tags : [undefined, ...tags];
  return openings.map((found, index) => {
    const whole = line.slice(found?.start ?? 0, openings[index + 1]?.start);
    const text = withoutTrailingDirective(whole);
    const piece = { text: text.trimEnd(), cutShort: text.length < whole.length };
    const start = offset;
    offset += Buffer.byteLength(whole);
    if (!found) return piece;
    const lead = line.slice(found.start, found.tagStart);
    const innerOpener = index > 0 || lead.trim() === opener ? lead.trim() : "";
    const rest = piece.text.slice(found.tagEnd - found.start);
    return { ...piece, opens: { tag: found.tag, tagStart: start + Buffer.byteLength(lead), rest, innerOpener } };
  });
}

function tagsIn(line: string, pattern: RegExp): { tag: string; start: number; tagStart: number; tagEnd: number }[] {
  const found = [];
  const textStart = DECORATION.exec(line)?.[0].length ?? 0;
  let afterReferences = 0;
  for (const { 0: written, 1: word = "", index: tagStart } of line.matchAll(pattern)) {
    const tag = word.toUpperCase();
    const tagEnd = tagStart + written.length;
    if (tagStart < afterReferences || isWordCharacterAt(line, tagEnd + Number(/[-.'’]/.test(line.charAt(tagEnd)))))
      continue;
    const colon = matchAt(BEFORE_COLON, line, tagEnd)?.[0];
    const before = line.slice(Math.max(0, tagStart - 120), tagStart);
    const opener = SECOND_OPENER.exec(before)?.[0];
    const counts =
      tagStart <= textStart
        ? word === tag || written.startsWith("@") || colon !== undefined
        : word === tag && colon !== undefined && (opener !== undefined || SENTENCE_END.test(before));
    if (!counts) continue;
    found.push({ tag, start: tagStart <= textStart ? 0 : tagStart - (opener?.length ?? 0), tagStart, tagEnd });
    afterReferences = tagEnd + (colon?.length ?? 0);
  }
  return found;
}

function read(opens: NonNullable<Piece["opens"]>, pieces: readonly Piece[], index: number): FormerReading {
  const { tag, tagStart, rest, innerOpener } = opens;
  const below: string[] = [];
  for (let last = index; pieces[last]?.cutShort === false; last++) {
    const next = pieces[last + 1];
    const text = next?.text.slice(innerOpener.length).trimStart() ?? "";
    if (!next || next.opens || !next.text.startsWith(innerOpener) || isBoundary(text)) break;
    below.push(text);
  }
  const { words, details, hasNumber } = readHeading(rest);
  const body = below.filter((text) => !readOptionLine(text, details));
  const title = words === "" ? (body.shift() ?? "").replace(/^[-*+•]\s+/, "") : words;
  const isTracked = hasNumber || details.references.length + details.external.length > 0;
  return {
    tagStart,
    tag,
    title,
    description: body.join("\n"),
    linesBelow: below.length,
    isTracked,
    assignees: details.assignees,
  };
}

function readHeading(rest: string): { words: string; details: Details; hasNumber: boolean } {
  const [, gap = "", list = "", colon] = LIST.exec(rest) ?? [];
  const listed = noDetails();
  // Two forms that it took for a name.
  readReferences(list.slice(1, -1).replace(/(?<![^\s,])[\w-]+\/[\w.-]+\/issues\/\d+|\bon:/g, ""), listed);
  const namesIssue = listed.references.some(({ loose }) => !loose) || listed.external.length > 0;
  const isList = gap === "" || colon !== undefined || namesIssue;
  const details = isList ? listed : noDetails();
  const words = rest.slice(isList ? gap.length + list.length : 0).replace(SEPARATOR, "");
  const number = details.references.length === 0 ? /^#[1-9]\d{0,9}/.exec(words)?.[0] : undefined;
  if (number === undefined || isWordCharacterAt(words, number.length)) return { words, details, hasNumber: false };
  return { words: words.slice(number.length).replace(SEPARATOR, ""), details, hasNumber: true };
}
