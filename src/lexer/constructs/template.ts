import type { Lexer } from "../base.js";
import { byteOf, byteSet, EOF, SPACE } from "../bytes.js";
import type { TargetLexer } from "../language.js";
import type { Comment, Span } from "../tokens.js";

/** What the bytes that a `TagReader` consumed are to the host text. */
export type TagRole =
  /** Prints something, so the host sees a word in its place. */
  | "value"
  /** Logic or a comment: the host sees blanks, and no comment of the host's takes it in. */
  | "statement"
  /** Not a tag after all, but an escape or a verbatim block: the host sees it as it is. */
  | "text";

/** Starts on a tag's opener, consumes the tag (at least a byte), and emits the comments in it. */
export type TagReader = (lexer: Lexer) => TagRole;

export interface Template {
  /** Lexes what the template prints. Without one, that is plain text. */
  host?: TargetLexer;
  /** By opener. Where two match, the longer wins. */
  tags: Readonly<Record<string, TagReader>>;
}

export interface Tag extends Span {
  role: TagRole;
}

/** Stands in for each byte of a value that is not known. */
export const PLACEHOLDER = byteOf("x");

/**
 * Lexes a host text with tags laid over it. An engine knows nothing of its host, so a tag may sit anywhere: in an
 * attribute, a comment, a script's string. One pass reads the tags, a second lexes the host in a copy where they are
 * masked, and their comments are merged.
 */
export function templateLexer({ host, tags }: Template): TargetLexer {
  const readers = Object.entries(tags).sort(([a], [b]) => b.length - a.length);
  const stops = byteSet(readers.map(([open]) => open.charAt(0)).join(""));

  function readTags(lexer: Lexer, found?: Tag[]): void {
    while (lexer.skipUntil(stops) !== EOF) {
      const start = lexer.pos;
      const role = readers.find(([open]) => lexer.at(open))?.[1](lexer);
      if (role === undefined) lexer.advance();
      else if (role !== "text") found?.push({ start, end: lexer.pos, role });
    }
  }

  return host ? (lexer) => overlay(lexer, readTags, host) : readTags;
}

/** A host, or the code in a tag, given by its language's id. */
export function embedded(id: string): TargetLexer {
  return (lexer) => lexer.embed(id, lexer.end);
}

/** Lexes the text around a template's tags as the language that its row, or the file's inner extension, names. */
export function lexHost(lexer: Lexer): void {
  lexer.embed(lexer.language.host ?? "html", lexer.end);
}

/** Reads a tag that is no more than its opener, such as an escape. */
export function fixedTag(opener: string, role: TagRole): TagReader {
  return (lexer) => {
    lexer.advance(opener.length);
    return role;
  };
}

/** For tags that a table cannot describe: `readTags` consumes the text, and lists their spans in order in `found`. */
export function overlay(lexer: Lexer, readTags: (lexer: Lexer, found: Tag[]) => void, host: TargetLexer): void {
  const text = lexer.bytes.subarray(lexer.pos);
  const tags: Tag[] = [];
  const inTags = lexer.lexApart(text, (apart) => readTags(apart, tags));
  const inHost = lexer.lexApart(mask(text, tags), host);

  const statements = tags
    .filter(({ role }) => role === "statement")
    .map(({ start, end }) => ({ start: lexer.pos + start, end: lexer.pos + end }));
  const holes = [...statements, ...inTags].sort(byStart);
  for (const comment of [...inTags, ...cutAround(inHost, holes)].sort(byStart)) lexer.adopt(comment);
  lexer.pos = lexer.end;
}

function byStart(a: Span, b: Span): number {
  return a.start - b.start;
}

function mask(text: Buffer, tags: readonly Tag[]): Buffer {
  const copy = Buffer.from(text);
  for (const { start, end, role } of tags) copy.fill(role === "value" ? PLACEHOLDER : SPACE, start, end);
  return copy;
}

/**
 * A host comment with a hole in it gives way to the stretches of its text around the hole. They leave its delimiters
 * out, so removing one harms neither the comment nor the tag.
 */
function* cutAround(comments: readonly Comment[], holes: readonly Span[]): Generator<Comment> {
  let index = 0;
  for (const comment of comments) {
    while ((holes[index]?.end ?? Infinity) <= comment.start) index++;
    let hole = holes[index];
    if (!hole || hole.start >= comment.end) {
      yield comment;
      continue;
    }
    let from = comment.textStart;
    for (; hole && hole.start < comment.textEnd; hole = holes[++index]) {
      if (from < hole.start) yield stretch(comment, from, hole.start);
      from = Math.max(from, hole.end);
    }
    if (from < comment.textEnd) yield stretch(comment, from, comment.textEnd);
  }
}

function stretch({ language }: Comment, start: number, end: number): Comment {
  return { kind: "markup", start, end, textStart: start, textEnd: end, language };
}
