// Suffixes that name no language, and leave that to the rest of the file's name.
import type { TargetLexer } from "../language.js";
import { lazyLexers } from "../lazy.js";
import type * as Lexers from "./lexers.js";

/** A copy to fill in, or, in the first group, a template for some engine. */
const SUFFIX = /\.(?:(template|tmpl|tpl|tftpl)|example|sample|dist|default|in)$/i;

export const lexUnknownEngine: TargetLexer = lazyLexers<typeof Lexers>("templates")("lexUnknownEngine");

/** A path without such a suffix, and the lexer for a template's tags. */
export function unwrap(path: string): { inner: string; lex?: TargetLexer } | undefined {
  const match = SUFFIX.exec(path);
  if (!match) return undefined;
  return { inner: path.slice(0, match.index), lex: match[1] === undefined ? undefined : lexUnknownEngine };
}
