import type { Lexer } from "../base.js";
import { BLANKS, byteSet, EOF, has, HASH, PERCENT, WORD } from "../bytes.js";
import { continuedLineEnd } from "../constructs/lines.js";
import { languageRunBy } from "../constructs/script.js";
import { embedded, type TagRole, templateLexer } from "../constructs/template.js";
import { WordTable } from "../constructs/word-table.js";

const KEYWORDS = new WordTable({
  script: `prep conf generate_buildrequires build install check clean pre post preun postun pretrans posttrans
    preuntrans postuntrans verifyscript trigger triggerprein triggerin triggerun triggerpostun filetrigger filetriggerin
    filetriggerun filetriggerpostun transfiletrigger transfiletriggerin transfiletriggerun transfiletriggerpostun`,
  text: "package description files changelog sourcelist patchlist sepolicy end",
  statement: "define global undefine if ifarch ifnarch ifos ifnos elif elifarch elifos else endif include",
});
const TEXT_STOPS = byteSet("%#");
const BRACKETS = new Map([
  ["{", "}"],
  ["(", ")"],
]);

/** Scripts are the shell's, or those of the program after `-p`. Elsewhere a comment is a whole line. */
export function lexRpmSpec(lexer: Lexer): void {
  while (!lexer.done()) {
    const isScript = keywordAt(lexer, lexer.pos) === "script";
    const headerEnd = lexer.lineEnd();
    const end = sectionEnd(lexer, headerEnd + 1);
    if (!isScript) {
      lexer.within(end, readText);
      continue;
    }
    const program = /\s-p\s+(\S+)/.exec(lexer.text(lexer.pos, headerEnd))?.[1] ?? "sh";
    lexer.pos = headerEnd;
    lexer.within(end, templateLexer({ host: embedded(languageRunBy(program) ?? ""), tags: { "%": readMacro } }));
  }
}

function keywordAt(lexer: Lexer, offset: number): "script" | "text" | "statement" | undefined {
  if (lexer.byteAt(offset) !== PERCENT) return undefined;
  return KEYWORDS.kindOf(lexer, offset + 1, lexer.runEnd(WORD, offset + 1));
}

function sectionEnd(lexer: Lexer, from: number): number {
  for (let line = from; line < lexer.end; line = continuedLineEnd(lexer, line) + 1) {
    const keyword = keywordAt(lexer, line);
    if (keyword === "script" || keyword === "text") return line;
  }
  return lexer.end;
}

function readText(lexer: Lexer): void {
  for (let byte = lexer.skipUntil(TEXT_STOPS); byte !== EOF; byte = lexer.skipUntil(TEXT_STOPS)) {
    if (byte !== HASH) readMacro(lexer);
    else if (lexer.firstOnLine()) lexer.readLineComment(1);
    else lexer.advance();
  }
}

/** Starts on a `%`. rpm expands macros, and acts on `%if` and `%global`, before a script's own language is read. */
function readMacro(lexer: Lexer): TagRole {
  const start = lexer.pos;
  if (lexer.at("%dnl") && (has(BLANKS, lexer.peek(4)) || lexer.atLineEnd(start + 4))) {
    lexer.readLineComment("%dnl".length);
    return "statement";
  }
  if (keywordAt(lexer, start) === "statement" && lexer.firstOnLine()) {
    skipStatement(lexer);
    return "statement";
  }
  return skipExpansion(lexer) ? "value" : "text";
}

/** A statement goes on after a backslash, and while a macro in it is open. */
function skipStatement(lexer: Lexer): void {
  while (!lexer.atLineEnd()) {
    if (lexer.peek() === PERCENT) skipExpansion(lexer);
    else lexer.advance(lexer.at("\\") ? 2 : 1);
  }
}

/** Starts on a `%`, and returns whether it opened `%{…}` or `%(…)`. */
function skipExpansion(lexer: Lexer): boolean {
  const start = lexer.pos;
  lexer.advance(lexer.at("%%") ? 2 : 1);
  const open = lexer.pos === start + 1 ? lexer.text(lexer.pos, lexer.pos + 1) : "";
  const close = BRACKETS.get(open);
  if (close === undefined) return false;
  lexer.advance();
  if (!lexer.skipNested(open, close)) lexer.warnUnclosed("macro", start);
  return true;
}
