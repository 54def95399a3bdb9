// UTF-8 into which an editor or a merge has put a few bytes of a code page.
import { isUtf8 } from "node:buffer";

/** How many bytes the character at `offset` takes. A stray byte is a character by itself. */
export function characterLength(bytes: Buffer, offset: number): number {
  const lead = bytes[offset] ?? 0;
  if (lead < 0xc2) return 1;
  const length = Math.clz32(~lead << 24);
  return offset + length <= bytes.length && isUtf8(bytes.subarray(offset, offset + length)) ? length : 1;
}

function* strayOffsets(bytes: Buffer): Generator<number> {
  for (let offset = 0, length; offset < bytes.length; offset += length) {
    length = characterLength(bytes, offset);
    if (length === 1 && (bytes[offset] ?? 0) >= 0x80) yield offset;
  }
}

/** Legacy text forms valid sequences only by accident, so it has more strays than that. */
export function isMostlyUtf8(bytes: Buffer): boolean {
  const outsideAscii = bytes.reduce((count, byte) => count + (byte >> 7), 0);
  return Array.from(strayOffsets(bytes)).length * 4 < outsideAscii;
}

/** `readStray` gives the character that a stray byte stands for. */
export function withStraysDecoded(bytes: Buffer, readStray: (byte: Buffer) => string): string {
  let text = "";
  let start = 0;
  for (const offset of strayOffsets(bytes)) {
    text += bytes.toString("utf8", start, offset) + readStray(bytes.subarray(offset, offset + 1));
    start = offset + 1;
  }
  return text + bytes.toString("utf8", start);
}
