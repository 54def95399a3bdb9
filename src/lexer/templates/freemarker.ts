import type { Lexer } from "../base.js";
import { byteSet, EOF, has, LETTERS, WORD } from "../bytes.js";
import { BRACKETS, depthChange } from "../constructs/code.js";
import { headOf } from "../constructs/doubtful.js";
import { lexHost, type TagReader, type TagRole, templateLexer } from "../constructs/template.js";
import { quote } from "../quote.js";
import { acceptString, EITHER_QUOTE } from "./template-tags.js";

const EXPRESSION_STOPS = byteSet("\"'<>", BRACKETS);
const RAW_STRINGS = ['"', "'"].map((open) => quote({ open, escape: null, multiline: true }));
const NAME_START = byteSet("_.(", LETTERS);

const LEXERS = { angle: syntaxLexer("<", ">"), square: syntaxLexer("[", "]") };

/** A template writes its tags as `<#if>` or as `[#if]`, and the first one decides. */
export function lexFreeMarker(lexer: Lexer): void {
  const first = /([<[])#(?:--|(?:ftl|if|list|assign|macro|include|import)\b)/.exec(headOf(lexer))?.[1];
  LEXERS[first === "[" ? "square" : "angle"](lexer);
}

function syntaxLexer(open: string, close: string): (lexer: Lexer) => void {
  const directive: TagReader = (lexer) => readDirective(lexer, open, close);
  return templateLexer({
    host: lexHost,
    tags: {
      [`${open}#--`]: (lexer) => {
        lexer.readBlockComment(`${open}#--`, `--${close}`, "markup");
        return "statement";
      },
      ...Object.fromEntries(["#", "@", "/#", "/@"].map((sigil) => [open + sigil, directive])),
      "${": (lexer) => {
        const start = lexer.pos;
        lexer.advance("${".length);
        finishExpression(lexer, "}", start);
        return "value";
      },
    },
  });
}

function readDirective(lexer: Lexer, open: string, close: string): TagRole {
  const start = lexer.pos;
  const isEndTag = lexer.at("/", start + 1);
  lexer.advance(isEndTag ? 3 : 2);
  if (!isEndTag && !has(NAME_START, lexer.peek())) return "text";
  const name = lexer.text(lexer.pos - 1, lexer.runEnd(WORD));
  finishExpression(lexer, close, start);
  if (isEndTag || !/^#(?:no[pP]arse|comment)$/.test(name)) return "statement";

  const textStart = lexer.pos;
  const endTag = `${open}/${name}${close}`;
  const isClosed = lexer.skipPast(endTag);
  if (name === "#comment") lexer.finishComment("markup", start, textStart, isClosed ? endTag : undefined);
  else if (!isClosed) lexer.warnUnclosed("noparse block", start);
  return name === "#comment" ? "statement" : "text";
}

/** `close` counts only outside strings and brackets. A comment may stand between any two tokens, in any syntax. */
function finishExpression(lexer: Lexer, close: string, start: number): void {
  for (let depth = 0; lexer.skipUntil(EXPRESSION_STOPS) !== EOF;) {
    if (depth <= 0 && !lexer.at("->", lexer.pos - 1) && lexer.accept(close)) return;
    if (lexer.at("<#--") || lexer.at("<!--")) lexer.readBlockComment("<#--", "-->");
    else if (lexer.at("[#--")) lexer.readBlockComment("[#--", "--]");
    else if (!acceptString(lexer, lexer.atWord("r", lexer.pos - 1) ? RAW_STRINGS : EITHER_QUOTE)) {
      depth += depthChange(lexer.next());
    }
  }
  lexer.warnUnclosed("template tag", start);
}
