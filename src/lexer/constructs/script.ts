// A script in a file that names its interpreter: a workflow's step, a recipe, an RPM scriptlet.
import type { Lexer } from "../base.js";
import { BLANKS } from "../bytes.js";
import type { TargetLexer } from "../language.js";
import type { Comment, Span } from "../tokens.js";

const PROGRAMS: readonly (readonly [RegExp, string])[] = [
  [/\b(?:pwsh|powershell)\b/, "powershell"],
  [/\b(?:(?:ba|da|k|z)?sh|msys2|wsl)\b/, "shell"],
  [/\bcmd\b/, "batch"],
  [/\b(?:python|uv\b)/, "python"],
  [/\bnode\b/, "javascript"],
  [/\bRscript\b/, "r"],
  [/\bperl\b/, "perl"],
  [/\bruby\b/, "ruby"],
  [/\bjulia\b/, "julia"],
  [/\blua\b/, "lua"],
  [/\bfish\b/, "fish"],
];

/** The id of the language that a command line runs. */
export function languageRunBy(command: string): string | undefined {
  return PROGRAMS.find(([program]) => program.test(command))?.[1];
}

/** A script is lexed without its indentation, which would hide the end of a heredoc. */
export function lexDedented(lexer: Lexer, { start, end }: Span, indent: number, lex: TargetLexer): Comment[] {
  const script = Buffer.alloc(end - start + 1, "\n");
  const places = new Uint32Array(script.length + 1);
  let length = 0;
  for (let line = start; line < end; line = lexer.lineEnd(line) + 1) {
    const lineEnd = lexer.lineEnd(line);
    const text = Math.min(lexer.runEnd(BLANKS, line), line + indent);
    lexer.bytes.copy(script, length, text, lineEnd);
    for (let offset = text; offset <= lineEnd; offset++) places[length++] = offset;
  }
  places[length] = end;
  return lexer.lexApart(script.subarray(0, length), lex, (offset) => places[offset] ?? end);
}
