import { BUILT_IN_LANGUAGES } from "../../src/lexer/languages.js";
import { Registry } from "../../src/lexer/registry.js";

export const registry = new Registry(BUILT_IN_LANGUAGES);

/** The language that a file of this name and content is given. */
export function languageOf(name, source = "") {
  return registry.pick(name, Buffer.from(source));
}

/** Lexes a source as the file `name`: each comment with its delimiters, and each warning as `line: message`. */
export function lex(name, source) {
  const bytes = Buffer.from(source);
  const language = languageOf(name, source);
  if (!language) throw new Error(`no language takes ${name}`);
  const { comments, warnings } = registry.lex(bytes, language);
  const lineOf = (offset) => bytes.toString("utf8", 0, offset).split("\n").length;
  return {
    comments: comments.map(({ start, end }) => bytes.toString("utf8", start, end)),
    warnings: warnings.map(({ offset, message }) => `${lineOf(offset)}: ${message}`),
  };
}
