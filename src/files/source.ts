import { CARRIAGE_RETURN, NEWLINE } from "../lexer/bytes.js";
import { detectEncoding, type Encoding, FALLBACK, UTF8 } from "./encoding.js";
import { iconv } from "./lazy.js";
import { characterLength, withStraysDecoded } from "./stray-bytes.js";

/** With more lone CRs than this, they are the line ends of some part of the file. */
const MAX_STRAYS = 100;

/** A file's bytes, and the same text in the one form that lexers read. */
export interface Source {
  original: Buffer;
  encoding: Encoding;
  /** Valid UTF-8, with LF line ends and no BOM. For most files this is `original` itself, not a copy. */
  text: Buffer;
}

/** Undefined for a binary file. `configured` names the code page to assume when the bytes are not Unicode. */
export function decode(original: Buffer, configured?: string): Source | undefined {
  const encoding = detectEncoding(original, configured);
  return encoding && decodeAs(original, encoding);
}

export function decodeAs(original: Buffer, encoding: Encoding): Source {
  return { original, encoding, text: withLineFeeds(toUtf8(original, encoding)) };
}

/** Text as it is written in a file of this encoding, with no BOM. */
export function encode(text: string, { name }: Encoding): Buffer {
  return name === UTF8 ? Buffer.from(text) : iconv().encode(text, name, { addBOM: false });
}

/**
 * Maps ascending offsets in `text` to offsets in `original`. The offset of an LF that stands for CRLF maps to the CR.
 * A code page that does not round-trip can throw the count off, so decode an edited file again before trusting it.
 */
export function originalOffsets({ original, encoding }: Source, offsets: readonly number[]): number[] {
  const utf8 = toUtf8(original, encoding);
  const lineEndAt = lineEndsOf(utf8);
  let inText = 0;
  let inUtf8 = 0;
  let inOriginal = encoding.bomLength;
  return offsets.map((offset) => {
    const from = inUtf8;
    for (; inText < offset; inText++) inUtf8 += (utf8[inUtf8] === CARRIAGE_RETURN && lineEndAt(inUtf8)) || 1;
    const passed = utf8.subarray(from, inUtf8);
    if (encoding.hasStrays) inOriginal = skipCharacters(original, inOriginal, Array.from(passed.toString()).length);
    else inOriginal += encoding.name === UTF8 ? passed.length : encode(passed.toString(), encoding).length;
    return inOriginal;
  });
}

function skipCharacters(bytes: Buffer, offset: number, count: number): number {
  for (; count > 0; count--) offset += characterLength(bytes, offset);
  return offset;
}

function toUtf8(original: Buffer, { name, bomLength, hasStrays }: Encoding): Buffer {
  const body = bomLength === 0 ? original : original.subarray(bomLength);
  if (hasStrays) return Buffer.from(withStraysDecoded(body, (byte) => iconv().decode(byte, FALLBACK)));
  return name === UTF8 ? body : Buffer.from(iconv().decode(body, name, { stripBOM: false }));
}

function withLineFeeds(bytes: Buffer): Buffer {
  const first = bytes.indexOf(CARRIAGE_RETURN);
  if (first < 0) return bytes;
  const lineEndAt = lineEndsOf(bytes);
  const result = Buffer.from(bytes);
  let length = first;
  for (let offset = first; offset < bytes.length;) {
    const byte = bytes[offset] ?? 0;
    const lineEnd = byte === CARRIAGE_RETURN ? lineEndAt(offset) : 0;
    result[length++] = lineEnd > 0 ? NEWLINE : byte;
    offset += lineEnd || 1;
  }
  return result.subarray(0, length);
}

/**
 * Gives the length of the line end that begins with the CR at an offset, or 0. A lone CR ends a line only in a file
 * that has many of them. Among LFs it is a stray, and lines are counted as git and grep count them.
 */
function lineEndsOf(bytes: Buffer): (offset: number) => number {
  // A file that was converted twice has two CRs before each LF.
  const upToLineFeed = (offset: number): number => {
    if (bytes[offset + 1] === NEWLINE) return 2;
    return bytes[offset + 1] === CARRIAGE_RETURN && bytes[offset + 2] === NEWLINE ? 3 : 0;
  };
  const count = (byte: number, counts: (offset: number) => boolean): number => {
    let total = 0;
    for (let at = bytes.indexOf(byte); at >= 0 && total <= MAX_STRAYS; at = bytes.indexOf(byte, at + 1)) {
      if (counts(at)) total++;
    }
    return total;
  };
  const lone = count(CARRIAGE_RETURN, (offset) => upToLineFeed(offset) === 0);
  const endLines = lone > 0 && (lone > MAX_STRAYS || lone > count(NEWLINE, () => true));
  return endLines ? (offset) => (bytes[offset + 1] === NEWLINE ? 2 : 1) : upToLineFeed;
}
