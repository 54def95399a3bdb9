import type { LanguageDefinition } from "../config/schema.js";
import type { Language } from "../lexer/language.js";
import { rowLexer } from "../lexer/row.js";

/** Lexers compare bytes, so a delimiter outside ASCII is spelled with one character for each of its bytes. */
const asBytes = (text: string): string => Buffer.from(text).toString("latin1");

export function defineLanguage(definition: LanguageDefinition): Language {
  const { id, extensions, fileNames, interpreters, lineComments, blockComments, strings } = definition;
  return {
    id,
    name: id,
    extensions: extensions?.map((extension) => extension.toLowerCase()),
    fileNames,
    interpreters,
    lex: rowLexer({
      lineComments: lineComments?.map(asBytes),
      blockComments: blockComments?.map((rule) => ({ ...rule, open: asBytes(rule.open), close: asBytes(rule.close) })),
      strings: strings?.map((rule) => ({ ...rule, open: asBytes(rule.open), close: asBytes(rule.close ?? rule.open) })),
    }),
  };
}
