// Finds the function or type around a TODO by indentation alone. It knows no language, and gives nothing on doubt.
import { oneOf } from "../../comments/patterns.js";
import type { Todo } from "../../comments/todo.js";
import { indentOf } from "../../text/indent.js";

/** How many lines up to look, and how much of each. */
const REACH = { lines: 400, width: 200 };
const NAME = String.raw`([A-Za-z_$][\w$]{0,59}[?!]?)`;
const KEYWORD = oneOf(
  "def defp defmodule fn fun func function sub proc class struct interface enum trait module object record extension protocol",
);
const DECLARATIONS = [
  // `def load`, `pub fn load`, `func (s *Store) Load`, `type Store struct`.
  String.raw`^(?:[\w@]+(?:\(\w+\))? ){0,5}${KEYWORD}\*? (?:\([^()]*\) |self\.)?${NAME}(?![\w$])`,
  String.raw`^(?:export )?type ${NAME}.*\{$`,
  String.raw`^impl(?:<.*?>)? (?:.* for )?${NAME}`,
  // `const load = async () => {`, `load: function () {`.
  String.raw`^(?:\w+ ){0,3}(?:[\w$]+\.)*${NAME} ?(?::[^=]*)?[=:] (?:async )?(?:function\b|(?:\(.*\)|\w+)(?:: [^=]+)? =>)`,
  // `static int load(int a) {`, `void Store::load(`, and a method with no keyword: `load(a) {`.
  String.raw`^(?!let |va[lr] )(?:[\w$:<>[\],.?*&]+ +[*&]*){1,8}(?:\w+::)*${NAME}(?:<[\w, ]*>)?\((?!.*;$)`,
  String.raw`^(?:\w+::)*${NAME} ?\([^()"'\x60]*\)(?:: [^=]+)? \{$`,
].map((source) => new RegExp(source));
const STATEMENT = new RegExp(
  String.raw`^${oneOf("if else elif for foreach while switch match case catch try do with using lock synchronized return new throw raise await yield assert go defer when unless")}\b`,
);
/** Lines whose indentation says nothing: comments, labels, directives, and the rest of a header. */
const ASIDE = /^(?:$|[#*/;%{)\]>]|--|\w+:$|where\b|throws\b)/;

export function enclosingName(
  file: readonly string[],
  { line, endLine }: Pick<Todo, "line" | "endLine">,
): string | undefined {
  const lines = (start: number, end: number): string[] =>
    file.slice(Math.max(start, 0), end).map((text) => text.slice(0, REACH.width).trimEnd());
  const [own = ""] = lines(line - 1, line);
  // A TODO on a declaration's line, or straight above it, is about that declaration.
  const below = lines(endLine, endLine + 10).find((text) => text === "" || !/^\s*(?:[#*/;%@]|--)/.test(text)) ?? "";
  const isAlone = /^\s*[^\w\s]/.test(own) && indentOf(below) <= indentOf(own);
  const near = declaredIn(own.replace(/\s(?:\/[/*]|#).*/, "")) ?? (isAlone ? declaredIn(below) : undefined);
  if (near !== undefined) return near;

  let indent = indentOf(own);
  for (const text of lines(line - 1 - REACH.lines, line - 1).reverse()) {
    if (indentOf(text) >= indent || ASIDE.test(text.trim())) continue;
    const name = declaredIn(text);
    if (name !== undefined) return name;
    indent = indentOf(text);
  }
  return undefined;
}

function declaredIn(line: string): string | undefined {
  const code = line.trim();
  if (STATEMENT.test(code)) return undefined;
  const name = DECLARATIONS.map((pattern) => pattern.exec(code)?.[1]).find((found) => found !== undefined);
  return name === "function" || name === "func" ? undefined : name;
}
