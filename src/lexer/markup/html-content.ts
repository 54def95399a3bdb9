import type { Lexer } from "../base.js";
import { byteSet, has, WHITESPACE } from "../bytes.js";
import { findCloser } from "../constructs/closer.js";

/** What a start tag says about its content. Attribute values are in lower case. */
export interface Element {
  name: string;
  lang?: string | undefined;
  type?: string;
}

/** No language has this id, so `Lexer.embed` skips the content. */
export const PLAIN_TEXT = "";

const TEXT_ELEMENTS = new Set(["textarea", "title", "xmp", "iframe", "noembed", "noframes"]);
export const TAG_NAME_END = byteSet("/>", WHITESPACE);

/** The language of an element's content, or `undefined` where that is more markup. */
export function contentLanguage({ name, lang, type = "" }: Element): string | undefined {
  if (name === "script") return lang ?? scriptLanguage(type);
  if (name === "style") return lang ?? (type.replace(/^text\//, "") || "css");
  return TEXT_ELEMENTS.has(name) ? PLAIN_TEXT : undefined;
}

function scriptLanguage(type: string): string | undefined {
  if (/^$|^module$|(?:java|ecma|j|live)script|babel|jsx/.test(type)) return "javascript";
  // A client-side template is a piece of the page, and its comments are the page's.
  if (/template|html|handlebars|tmpl/.test(type)) return undefined;
  if (type.startsWith("x-shader/")) return "glsl";
  return /^(?:text|application)\/(?:x-)?(typescript|coffeescript|python)$/.exec(type)?.[1] ?? PLAIN_TEXT;
}

/** Where the end tag of the element `name` begins, when nothing else in its content is markup. */
export function rawTextEnd(lexer: Lexer, name: string): number {
  const lowerName = name.toLowerCase();
  const atName = (offset: number): boolean =>
    lexer.atAnyCase(lowerName, offset) && has(TAG_NAME_END, lexer.byteAt(offset + name.length));
  // Between `<!--` and `-->`, a script may write a whole script element without ending itself.
  let escapeEnd = -1;
  let nestedUntil = -1;
  for (let offset = lexer.find("<"); offset >= 0; offset = lexer.find("<", offset + 1)) {
    if (lexer.at("</", offset) && atName(offset + 2)) {
      if (offset > nestedUntil) return offset;
      nestedUntil = -1;
    } else if (offset < escapeEnd) {
      if (atName(offset + 1)) nestedUntil = escapeEnd;
    } else if (name === "script" && lexer.at("<!--", offset)) escapeEnd = findCloser(lexer, "<!--", "-->", offset);
  }
  return lexer.end;
}
