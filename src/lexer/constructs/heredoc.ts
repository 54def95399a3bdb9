import type { Lexer } from "../base.js";
import type { ByteSet } from "../bytes.js";

export interface Heredoc {
  /** Where its opener stands, for the warning. */
  start: number;
  /** One character for each byte, as `Cursor.text` gives it. It holds no line break. */
  delimiter: string;
  /** What may come before the delimiter on the closing line. By default, nothing. */
  indent?: ByteSet | undefined;
  /** Whether the delimiter that ends at `offset` closes the body. By default it must end its line. */
  closesAt?: ((lexer: Lexer, offset: number) => boolean) | undefined;
  /** Lexes the body, as if it were the whole file, for the comments in its interpolations. */
  lexBody?: ((lexer: Lexer) => void) | undefined;
}

/** Starts on the body's first line, and stops right after the closing delimiter. */
export function skipHeredocBody(lexer: Lexer, heredoc: Heredoc): void {
  const { delimiter, indent, closesAt, lexBody } = heredoc;
  for (let line = lexer.pos; line < lexer.end; line = lexer.lineEnd(line) + 1) {
    const word = indent ? lexer.runEnd(indent, line) : line;
    const end = word + delimiter.length;
    if (lexer.at(delimiter, word) && (closesAt ? closesAt(lexer, end) : lexer.atLineEnd(end))) {
      if (lexBody) lexer.within(line, lexBody);
      lexer.pos = end;
      return;
    }
  }
  lexer.warnUnclosed("heredoc", heredoc.start);
  lexer.pos = lexer.end;
}

/**
 * Starts on the LF of a line that opened the `pending` heredocs. Consumes it and their bodies in turn, stops right
 * after the last delimiter, and empties the queue.
 */
export function skipHeredocBodies(lexer: Lexer, pending: Heredoc[]): void {
  for (const heredoc of pending.splice(0)) {
    lexer.skipLine();
    skipHeredocBody(lexer, heredoc);
  }
}
