// ERB, EEx and EJS: code between `<%` and `%>`.
import { byteSet } from "../bytes.js";
import type { TargetLexer } from "../language.js";
import { commentTag, finishTag, trimmedEnd } from "./template-tags.js";
import { fixedTag, lexHost, type TagReader, type TagRole, templateLexer } from "../constructs/template.js";

const OPENER_MARKS = byteSet("=-_");

export const lexErb: TargetLexer = templateLexer({
  host: lexHost,
  tags: { ...percentTags("ruby"), "<%-#": commentTag("<%-#", "%>") },
});

export const lexEex: TargetLexer = templateLexer({
  host: lexHost,
  tags: { ...percentTags("elixir"), "<%!--": commentTag("<%!--", "--%>") },
});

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
