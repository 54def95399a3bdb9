// Compares a file with what a second lexing finds after the edits. Nothing here trusts how the edits were made.
import type { LocatedTodo, Todo } from "../comments/todo.js";
import { byteSet, type ByteSet, EOF, has, WHITESPACE, WORD } from "../lexer/bytes.js";
import type { Span } from "../lexer/tokens.js";
import type { ParsedFile } from "../scan/parser.js";

const VISIBLE = byteSet("").map((_, byte) => (has(WHITESPACE, byte) ? 0 : 1));

/** Whether all but comments and white space is the same. `dropped` is code that was meant to go, such as JSX braces. */
export function hasSameCode(before: ParsedFile, after: ParsedFile, dropped: readonly Span[] = []): boolean {
  const codeOf = ({ source: { text }, comments }: ParsedFile, others: readonly Span[]): Buffer =>
    pick(text, VISIBLE, [{ start: 0, end: text.length }], [...comments, ...others]);
  return codeOf(before, dropped).equals(codeOf(after, []));
}

/** Whether the comments have lost the words of the `removed` TODOs and no others. */
export function hasSameWords(before: ParsedFile, after: ParsedFile, removed: readonly LocatedTodo[]): boolean {
  const wordsOf = ({ source, comments }: ParsedFile, except: readonly Span[]): Buffer => {
    const texts = comments.map(({ textStart, textEnd }) => ({ start: textStart, end: textEnd }));
    return pick(source.text, WORD, texts, except);
  };
  const extents = removed.map(({ extent }) => extent);
  return wordsOf(before, extents).equals(wordsOf(after, []));
}

/** Whether a scan finds the `expected` TODOs and no others, wherever they now stand. */
export function hasTodos({ todos }: ParsedFile, expected: readonly Todo[]): boolean {
  const contentOf = (todo?: Todo): string =>
    JSON.stringify({ ...todo, line: 0, column: 0, endLine: 0, issue: 0, language: 0 });
  return todos.length === expected.length && todos.every(({ todo }, i) => contentOf(todo) === contentOf(expected[i]));
}

/** The bytes of a set that lie `within` some spans and outside those of `except`. */
function pick(text: Buffer, set: ByteSet, within: readonly Span[], except: readonly Span[]): Buffer {
  const wanted = Buffer.alloc(text.length);
  for (const { start, end } of within) wanted.fill(1, start, end);
  for (const { start, end } of except) wanted.fill(0, start, end);
  const picked = Buffer.alloc(text.length);
  let length = 0;
  for (let offset = 0; offset < text.length; offset++) {
    const byte = text[offset] ?? EOF;
    if (wanted[offset] === 1 && has(set, byte)) picked[length++] = byte;
  }
  return picked.subarray(0, length);
}
