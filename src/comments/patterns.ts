// Pieces that the grammar's regular expressions share. Each is bounded, so that no line costs more than linear time.

/** A list of references, in parentheses of either width. */
export const PARENTHESES = String.raw`(?:\((?:[^()]|\([^()]{0,200}\)){0,1000}\)|（[^（）]{0,200}）)`;

/** Chinese characters. A range, because compiling a Unicode class takes milliseconds. */
export const HAN = String.raw`[\u3400-\u9fff]`;

const COLON = new RegExp(String.raw`[ \t]{0,8}(?:${PARENTHESES}[ \t]{0,8})?(?::(?!:)|：)`, "y");

/** The length of what lies between a tag and the end of its colon, or 0 if it has none. */
export function colonLength(line: string, tagEnd: number): number {
  // Compiling a pattern costs more than a small scan spends on using it, so the usual case needs none.
  if (line[tagEnd] === ":") return line[tagEnd + 1] === ":" ? 0 : 1;
  return matchAt(COLON, line, tagEnd)?.[0].length ?? 0;
}

/** What matches any of some words, which are given with white space between them. */
export function oneOf(words: string): string {
  return `(?:${words.trim().split(/\s+/).join("|")})`;
}

/** Matches a sticky pattern at an index. */
export function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

export function escapeForRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
}

export function isWordCharacterAt(text: string, index: number): boolean {
  const character = String.fromCodePoint(text.codePointAt(index) ?? 0);
  return character < "\x80" ? /\w/.test(character) : unicodeWordCharacter().test(character);
}

/** Made on demand, for the same reason as `HAN`. */
let unicodeWord: RegExp | undefined;
const unicodeWordCharacter = (): RegExp => (unicodeWord ??= new RegExp(String.raw`[\p{L}\p{N}\p{M}]`, "u"));
