import { isUtf8 } from "node:buffer";
import { TAB } from "../lexer/bytes.js";
import { iconv } from "./lazy.js";
import { isMostlyUtf8 } from "./stray-bytes.js";

export interface Encoding {
  /** A name that iconv-lite knows. */
  name: string;
  bomLength: number;
  /** UTF-8 with a few invalid bytes, each of which is read in the fallback code page. */
  hasStrays?: boolean;
}

export const UTF8 = "utf-8";
export const FALLBACK = "windows-1252";
/** How much of a file is looked at to tell text from binary. */
export const SNIFF_BYTES = 8000;
const BYTES_PER_CONTROL_CODE = 200;

/** UTF-32 comes before UTF-16, whose little-endian mark starts its own. */
const MARKS: readonly (readonly [string, readonly number[]])[] = [
  [UTF8, [0xef, 0xbb, 0xbf]],
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-32be", [0, 0, 0xfe, 0xff]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

/** Python's and Ruby's coding line, Emacs's and Vim's mode lines, XML's declaration, CSS's and HTML's charset. */
const DECLARATIONS = [
  /^(?:.*\n)?[ \t]*(?:#|\/[/*]|--|[;%"]|<\?xml).*?coding[:=][ \t]*["']?([\w.-]+)/,
  /^@charset "([\w.-]+)"/,
  /<meta\s[^<>]*charset=["']?([\w.-]+)/i,
];

/** Whether ASCII text would appear as it is in these bytes. If not, they are UTF-16, UTF-32 or binary. */
export function isAsciiCompatible(bytes: Buffer): boolean {
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] === 0xfe && bytes[1] === 0xff)) return false;
  const head = bytes.length > SNIFF_BYTES ? bytes.subarray(0, SNIFF_BYTES) : bytes;
  return !head.includes(0) || hasFewControlCodes(head);
}

/** A lone NUL in a string literal does not make source code binary. */
function hasFewControlCodes(head: Buffer): boolean {
  let allowed = (head.length - 1) / BYTES_PER_CONTROL_CODE;
  return !head.some((byte) => byte < TAB && --allowed < 0);
}

/**
 * Undefined for a binary file. Valid UTF-8 beats a `configured` or declared code page: legacy text is next to never
 * valid UTF-8, while converted files often keep their old declaration.
 */
export function detectEncoding(bytes: Buffer, configured?: string): Encoding | undefined {
  const [marked, mark] = MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte)) ?? [];
  const bomLength = mark?.length ?? 0;
  if (marked !== undefined && marked !== UTF8) return { name: marked, bomLength };
  if (!isAsciiCompatible(bytes)) return unmarkedUtf16(bytes);
  if (isUtf8(bytes)) return { name: UTF8, bomLength };
  const codePage = marked === undefined ? [declaredEncoding(bytes), configured].find(isCodePage) : undefined;
  if (codePage !== undefined) return { name: codePage, bomLength };
  if (marked === UTF8 || isMostlyUtf8(bytes)) return { name: UTF8, bomLength, hasStrays: true };
  return { name: FALLBACK, bomLength };
}

export function isKnownEncoding(name: string): boolean {
  return iconv().encodingExists(name);
}

/** Bytes that reach this question are known not to be Unicode, whatever the file says of itself. */
function isCodePage(name: string | undefined): boolean {
  return (
    name !== undefined && !/^(?:utf|ucs|unicode|cesu|(?:us-?)?ascii|base64|hex)/i.test(name) && isKnownEncoding(name)
  );
}

function declaredEncoding(bytes: Buffer): string | undefined {
  const head = bytes.toString("latin1", 0, 1024).replace(/\r\n?/g, "\n");
  const name = DECLARATIONS.map((pattern) => pattern.exec(head)?.[1]).find((match) => match !== undefined);
  return name?.replace(/-(?:unix|dos|mac)$/, "").replace(/^iso-latin/, "latin");
}

/** Source code in UTF-16 is mostly ASCII, so one byte of most pairs is zero, and no pair is a control code. */
function unmarkedUtf16(bytes: Buffer): Encoding | undefined {
  const units = Math.min(bytes.length, SNIFF_BYTES) >> 1;
  const readsAsText = (unitAt: (offset: number) => number): boolean => {
    let ascii = 0;
    for (let index = 0; index < units; index++) {
      const unit = unitAt(index * 2);
      if (unit < 9) return false;
      if (unit < 0x80) ascii++;
    }
    return ascii * 3 > units;
  };
  if (bytes.length % 2 !== 0) return undefined;
  if (readsAsText((offset) => bytes.readUInt16LE(offset))) return { name: "utf-16le", bomLength: 0 };
  if (readsAsText((offset) => bytes.readUInt16BE(offset))) return { name: "utf-16be", bomLength: 0 };
  return undefined;
}
