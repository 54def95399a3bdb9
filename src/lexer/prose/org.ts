import type { Lexer } from "../base.js";
import { BLANKS, byteSet, LETTERS } from "../bytes.js";
import { forEachLine, restIsBlank } from "../constructs/indentation.js";

const BEGIN = "#+begin_";
/** The blocks whose content is not Org. */
const LITERAL_BLOCKS = new Set(["comment", "src", "example", "export", "verse"]);
const STARS = byteSet("*");

export function lexOrg(lexer: Lexer): void {
  /** By name, how far a search for a block's last line has gone in vain. */
  const searched = new Map<string, number>();
  forEachLine(lexer, () => {
    if (lexer.at("# ") || (lexer.at("#") && lexer.atLineEnd(lexer.pos + 1))) lexer.readLineComment(1);
    else if (lexer.atAnyCase(BEGIN)) readBlock(lexer, searched);
  });
}

/** A block that is not closed before the next headline is plain text. */
function readBlock(lexer: Lexer, searched: Map<string, number>): void {
  const start = lexer.pos;
  const name = lexer.text(start + BEGIN.length, lexer.runEnd(LETTERS, start + BEGIN.length)).toLowerCase();
  if (!LITERAL_BLOCKS.has(name) || start < (searched.get(name) ?? 0)) return;
  const closer = `#+end_${name}`;
  const textStart = lexer.lineEnd();
  let line = textStart + 1;
  for (; line < lexer.end && !isHeadline(lexer, line); line = lexer.lineEnd(line) + 1) {
    const first = lexer.runEnd(BLANKS, line);
    if (!lexer.atAnyCase(closer, first) || !restIsBlank(lexer, first + closer.length)) continue;
    lexer.pos = first + closer.length;
    if (name === "comment") lexer.emit("section", start, textStart, line);
    return;
  }
  searched.set(name, line);
}

function isHeadline(lexer: Lexer, line: number): boolean {
  return lexer.at("*", line) && lexer.at(" ", lexer.runEnd(STARS, line));
}
