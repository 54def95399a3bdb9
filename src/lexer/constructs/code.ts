import type { Lexer } from "../base.js";
import { byteOf, type ByteSet, byteSet, EOF, has, SLASH, STAR } from "../bytes.js";
import type { TargetLexer } from "../language.js";

const OPENING_BRACKETS = byteSet("([{");
export const BRACKETS: ByteSet = byteSet(")]}", OPENING_BRACKETS);

/** A language's code, as the bytes that may open a comment or a literal and what to do on each. */
export interface Code {
  openers: string;
  /** Starts on `byte`, one of the openers, and consumes at least that. */
  step: (lexer: Lexer, byte: number) => void;
}

/** Lexes code to the end of the file. */
export function codeLexer({ openers, step }: Code): TargetLexer {
  const stops = byteSet(openers);
  return (lexer) => {
    for (let byte = lexer.skipUntil(stops); byte !== EOF; byte = lexer.skipUntil(stops)) step(lexer, byte);
  };
}

/**
 * Lexes code between brackets, as in an interpolation. The function is called with the opening bracket consumed.
 * It consumes the matching one, or everything and returns false.
 */
export function bracketedCode({ openers, step }: Code, brackets: "{}" | "()" | "[]"): (lexer: Lexer) => boolean {
  const stops = byteSet(openers + brackets);
  const open = byteOf(brackets);
  const close = byteOf(brackets.charAt(1));
  return (lexer) => {
    for (let depth = 1; depth > 0;) {
      const byte = lexer.skipUntil(stops);
      if (byte === EOF) return false;
      if (byte === open || byte === close) {
        depth += byte === open ? 1 : -1;
        lexer.advance();
      } else step(lexer, byte);
    }
    return true;
  };
}

/** How a byte changes the count of open brackets, of whichever shape. */
export function depthChange(byte: number): number {
  if (!has(BRACKETS, byte)) return 0;
  return has(OPENING_BRACKETS, byte) ? 1 : -1;
}

/** On a `/`: reads the comment that it opens in C's manner, or returns false without moving. */
export function readSlashComment(lexer: Lexer, blocks: "flat" | "nested"): boolean {
  const second = lexer.peek(1);
  if (second === SLASH) lexer.readLineComment(2);
  else if (second !== STAR) return false;
  else if (blocks === "nested") lexer.readNestedComment("/*", "*/");
  else lexer.readBlockComment("/*", "*/");
  return true;
}

/** For languages in which `#` opens no comment. */
export function skipShebang(lexer: Lexer): void {
  if (lexer.at("#!")) lexer.skipToLineEnd();
}
