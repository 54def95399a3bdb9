import type { Lexer } from "../base.js";
import { BLANKS, TAB } from "../bytes.js";

/** The column after `byte`, when it stands at `column` and tabs stop every `tabWidth` columns. */
export function columnAfter(byte: number, column: number, tabWidth: number): number {
  return byte === TAB ? column + tabWidth - (column % tabWidth) : column + 1;
}

/** The width of the blanks that begin the line at `lineStart`. */
export function indentAt(lexer: Lexer, lineStart: number): number {
  const end = lexer.runEnd(BLANKS, lineStart);
  let column = 0;
  for (let offset = lineStart; offset < end; offset++) column = columnAfter(lexer.byteAt(offset), column, 8);
  return column;
}

/** Whether only blanks lie between `offset` and the end of its line. */
export function restIsBlank(lexer: Lexer, offset = lexer.pos): boolean {
  return lexer.atLineEnd(lexer.runEnd(BLANKS, offset));
}

/** From the end of a line, the start of the next one that is not blank. */
export function nextFilledLine(lexer: Lexer): number {
  let line = lexer.pos + 1;
  while (line < lexer.end && restIsBlank(lexer, line)) line = lexer.lineEnd(line) + 1;
  return line;
}

/** Where the cursor's line ends, or else the last of the lines below it that are indented deeper than `indent`. */
export function indentedBlockEnd(lexer: Lexer, indent: number): number {
  let end = lexer.lineEnd();
  for (let line = end + 1; line < lexer.end; line = lexer.lineEnd(line) + 1) {
    if (restIsBlank(lexer, line)) continue;
    if (indentAt(lexer, line) <= indent) break;
    end = lexer.lineEnd(line);
  }
  return end;
}

/** Calls `readLine` on the first byte past the indent of each line that has one, then skips what it left of its line. */
export function forEachLine(lexer: Lexer, readLine: (indent: number) => void): void {
  for (; !lexer.done(); lexer.skipLine()) {
    const indent = indentAt(lexer, lexer.pos);
    lexer.skipWhile(BLANKS);
    if (!lexer.atLineEnd()) readLine(indent);
  }
}

/** Reads a comment with no closer, up to `end`. Lines below its opener make it a section. */
export function readIndentedComment(lexer: Lexer, openerLength: number, end: number): void {
  const start = lexer.pos;
  const kind = end > lexer.lineEnd() ? "section" : "line";
  lexer.pos = end;
  lexer.emit(kind, start, start + openerLength);
}
