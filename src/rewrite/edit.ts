import { decodeAs, encode, originalOffsets } from "../files/source.js";
import type { Span } from "../lexer/tokens.js";
import type { ParsedFile } from "../scan/parser.js";
import { RewriteError } from "./error.js";

/** Puts `text` in the place of a span of the lexed text. `text` holds no line break, so a file keeps its own. */
export interface Edit extends Span {
  text: string;
}

/** The file's new bytes. Those outside the edits are copied, never encoded again. */
export function applyEdits({ source }: ParsedFile, edits: readonly Edit[]): Buffer {
  const ordered = inOrder(edits);
  const bounds = ordered.flatMap(({ start, end }) => [start, end]);
  const offsets = originalOffsets(source, bounds);
  const moved = ordered.map(({ text }, i) => ({ start: offsets[2 * i] ?? 0, end: offsets[2 * i + 1] ?? 0, text }));
  const bytes = splice(source.original, moved, (text) => encode(text, source.encoding));
  if (decodeAs(bytes, source.encoding).text.equals(editedText(source.text, ordered))) return bytes;
  throw new RewriteError(
    `the file cannot be edited as ${source.encoding.name} without harm to other text; name its code page under "encodings" in the config`,
  );
}

/** The lexed text as the edits leave it. */
export function editedText(text: Buffer, edits: readonly Edit[]): Buffer {
  return splice(text, inOrder(edits), (replacement) => Buffer.from(replacement));
}

export function inOrder(edits: readonly Edit[]): Edit[] {
  const ordered = [...edits].sort((a, b) => a.start - b.start || a.end - b.end);
  const overlapping = ordered.find(({ start }, index) => start < (ordered[index - 1]?.end ?? 0));
  if (overlapping) throw new RangeError(`edits overlap at offset ${overlapping.start}`);
  return ordered;
}

function splice(bytes: Buffer, edits: readonly Edit[], toBytes: (text: string) => Buffer): Buffer {
  const pieces = edits.flatMap(({ start, text }, index) => [
    bytes.subarray(edits[index - 1]?.end ?? 0, start),
    toBytes(text),
  ]);
  return Buffer.concat([...pieces, bytes.subarray(edits.at(-1)?.end ?? 0)]);
}
