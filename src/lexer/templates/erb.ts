// ERB, EEx, HEEx and EJS: code between `<%` and `%>`.
import type { Lexer } from "../base.js";
import { BACKSLASH, byteSet, EOF } from "../bytes.js";
import { depthChange } from "../constructs/code.js";
import { lexHtml } from "../markup/html.js";
import type { TargetLexer } from "../language.js";
import { commentTag, finishTag, trimmedEnd } from "./template-tags.js";
import { fixedTag, lexHost, type TagReader, type TagRole, templateLexer } from "../constructs/template.js";

const OPENER_MARKS = byteSet("=-_");
const HEEX_STOPS = byteSet("{}\\");

export const lexErb: TargetLexer = templateLexer({
  host: lexHost,
  tags: { ...percentTags("ruby"), "<%-#": commentTag("<%-#", "%>") },
});

const EEX_TAGS = { ...percentTags("elixir"), "<%!--": commentTag("<%!--", "--%>") };

export const lexEex: TargetLexer = templateLexer({ host: lexHost, tags: EEX_TAGS });

/** HEEx prints only HTML, and also has Elixir in braces, outside quoted values, scripts and styles. */
export const lexHeex: TargetLexer = templateLexer({
  host: (lexer) => lexHtml(lexer, { readTextBrace: readHeexExpression, readTagBrace: readHeexExpression }),
  tags: EEX_TAGS,
});

/** HEEx counts the braces that no backslash escapes, even in a string or a comment. */
function readHeexExpression(lexer: Lexer): void {
  const start = lexer.pos++;
  for (let depth = 1; depth > 0;) {
    const byte = lexer.skipUntil(HEEX_STOPS);
    if (byte === EOF) return lexer.warnUnclosed("expression", start);
    depth += depthChange(byte);
    lexer.advance(byte === BACKSLASH ? 2 : 1);
  }
  const closer = lexer.pos - 1;
  lexer.pos = start + 1;
  lexer.embed("elixir", closer);
  lexer.advance();
}

export const lexEjs: TargetLexer = templateLexer({
  host: lexHost,
  tags: { ...percentTags("javascript"), "<%-": codeTag("javascript", "value") },
});

function percentTags(language: string): Record<string, TagReader> {
  return {
    "<%": codeTag(language, "statement"),
    "<%=": codeTag(language, "value"),
    "<%#": commentTag("<%#", "%>"),
    "<%%": fixedTag("<%%", "text"),
  };
}

/** The first `%>` ends the code, even in a string or a comment. */
export function codeTag(language: string, role: TagRole): TagReader {
  return (lexer) => {
    const start = lexer.pos;
    lexer.advance("<%".length);
    lexer.skipWhile(OPENER_MARKS);
    const closer = lexer.find("%>");
    if (closer >= 0)
      lexer.embed(language, lexer.at(" _", closer - 2) ? closer - 1 : trimmedEnd(lexer, lexer.pos, closer));
    finishTag(lexer, "%>", start);
    return role;
  };
}
