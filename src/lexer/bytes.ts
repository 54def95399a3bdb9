/** What the cursor reads past either end. It is in no `ByteSet`. */
export const EOF = 256;

export const TAB = 0x09;
export const NEWLINE = 0x0a;
export const CARRIAGE_RETURN = 0x0d;
export const SPACE = 0x20;
export const BANG = 0x21;
export const DOUBLE_QUOTE = 0x22;
export const HASH = 0x23;
export const DOLLAR = 0x24;
export const PERCENT = 0x25;
export const AMPERSAND = 0x26;
export const SINGLE_QUOTE = 0x27;
export const OPEN_PAREN = 0x28;
export const CLOSE_PAREN = 0x29;
export const STAR = 0x2a;
export const PLUS = 0x2b;
export const COMMA = 0x2c;
export const DASH = 0x2d;
export const DOT = 0x2e;
export const SLASH = 0x2f;
export const COLON = 0x3a;
export const SEMICOLON = 0x3b;
export const LESS_THAN = 0x3c;
export const EQUALS = 0x3d;
export const GREATER_THAN = 0x3e;
export const QUESTION = 0x3f;
export const AT = 0x40;
export const OPEN_BRACKET = 0x5b;
export const BACKSLASH = 0x5c;
export const CLOSE_BRACKET = 0x5d;
export const CARET = 0x5e;
export const UNDERSCORE = 0x5f;
export const BACKTICK = 0x60;
export const OPEN_BRACE = 0x7b;
export const PIPE = 0x7c;
export const CLOSE_BRACE = 0x7d;
export const TILDE = 0x7e;

/** A table with a slot for each byte and for `EOF`; members hold 1. */
export type ByteSet = Uint8Array;

/** The byte of an ASCII character. */
export function byteOf(character: string): number {
  return character.charCodeAt(0);
}

/** The set of some ASCII characters, together with any other sets. */
export function byteSet(characters: string, ...others: ByteSet[]): ByteSet {
  const set = others[0]?.slice() ?? new Uint8Array(EOF + 1);
  for (const other of others.slice(1)) {
    for (let byte = 0; byte < EOF; byte++) if (other[byte] === 1) set[byte] = 1;
  }
  for (let index = 0; index < characters.length; index++) set[characters.charCodeAt(index)] = 1;
  return set;
}

export function has(set: ByteSet, byte: number): boolean {
  return set[byte] === 1;
}

export function toLowerCase(byte: number): number {
  return byte >= 0x41 && byte <= 0x5a ? byte | 0x20 : byte;
}

export const NON_ASCII: ByteSet = byteSet("").fill(1, 0x80, EOF);
export const DIGITS: ByteSet = byteSet("0123456789");
export const HEX_DIGITS: ByteSet = byteSet("abcdefABCDEF", DIGITS);
export const UPPER_CASE: ByteSet = byteSet("ABCDEFGHIJKLMNOPQRSTUVWXYZ");
export const LETTERS: ByteSet = byteSet("abcdefghijklmnopqrstuvwxyz", UPPER_CASE);
/** Bytes of an identifier in most languages, every non-ASCII byte included. */
export const WORD: ByteSet = byteSet("_0123456789", LETTERS).fill(1, 0x80, EOF);
/** White space within a line. */
export const BLANKS: ByteSet = byteSet(" \t\f\v");
export const WHITESPACE: ByteSet = byteSet("\n", BLANKS);
