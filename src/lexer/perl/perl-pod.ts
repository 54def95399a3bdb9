import type { Lexer } from "../base.js";
import { EQUALS, has, LETTERS } from "../bytes.js";

export function atPod(lexer: Lexer): boolean {
  return lexer.peek() === EQUALS && lexer.atLineStart() && has(LETTERS, lexer.peek(1));
}

/** POD runs to its `=cut`, or to the end of the file. Lines that only open or close it are no part of its text. */
export function readPod(lexer: Lexer): void {
  const start = lexer.pos;
  const opensRegion = atCommand(lexer, "=begin");
  const opensWithMarker = opensRegion || atCommand(lexer, "=pod") || atCommand(lexer, "=cut");
  lexer.skipLine();
  const textStart = opensWithMarker ? lexer.pos : start;

  let regionEnd = -1;
  for (; !lexer.done() && !atCommand(lexer, "=cut"); lexer.skipLine()) {
    if (opensRegion && atCommand(lexer, "=end")) regionEnd = lexer.pos;
    else if (!lexer.atLineEnd()) regionEnd = -1;
  }
  const textEnd = regionEnd < 0 ? lexer.pos : regionEnd;
  lexer.skipToLineEnd();
  lexer.emit("section", start, textStart, textEnd);
}

/** Finds the POD in lines that are not code: a `.pod` file, or what follows `__END__` or `__DATA__`. */
export function lexPodInText(lexer: Lexer): void {
  for (; !lexer.done(); lexer.skipLine()) {
    if (atPod(lexer) && !atCommand(lexer, "=cut")) readPod(lexer);
  }
}

function atCommand(lexer: Lexer, command: string): boolean {
  return lexer.at(command) && !has(LETTERS, lexer.peek(command.length));
}
