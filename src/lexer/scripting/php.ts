import type { Lexer } from "../base.js";
import { BLANKS, has, OPEN_PAREN, WORD } from "../bytes.js";
import { findCloser } from "../constructs/closer.js";
import type { TargetLexer } from "../language.js";
import { lexPhpCode, lexPhpFragment, skipPhpArguments } from "./php-code.js";
import { embedded, type TagReader, type TagRole, templateLexer } from "../constructs/template.js";

/** The names after `<?` that make it an XML instruction. Anything else there is code after a short tag. */
const XML_INSTRUCTIONS = ["xml", "xpacket", "mso-"];

/** Blade's own directives that take PHP in parentheses. Unknown ones, such as `@media`, are printed as they are. */
const CODE_DIRECTIVES = new Set(
  `aware can canany cannot checked class component disabled each elseif empty extends for foreach forelse if include
  includeFirst includeIf includeUnless includeWhen isset js json php props section selected style switch unless
  while yield`.split(/\s+/),
);

export const lexPhp: TargetLexer = templateLexer({ host: embedded("html"), tags: { "<?": readPhpTag } });

export const lexBlade: TargetLexer = templateLexer({
  host: embedded("html"),
  tags: {
    "<?": readPhpTag,
    "{{--": readBladeComment,
    "{{": echoReader("{{", "}}"),
    "{!!": echoReader("{!!", "!!}"),
    "@": readDirective,
  },
});

function readPhpTag(lexer: Lexer): TagRole {
  lexer.advance("<?".length);
  if (XML_INSTRUCTIONS.some((name) => lexer.atAnyCase(name))) return "text";
  const role = lexer.accept("=") ? "value" : "statement";
  lexPhpCode(lexer);
  return role;
}

function readBladeComment(lexer: Lexer): TagRole {
  lexer.readBlockComment("{{--", "--}}", "markup");
  return "statement";
}

/** Blade finds an echo's end before PHP sees the code in it, and prints an opener that has none. */
function echoReader(open: string, close: string): TagReader {
  return (lexer) => {
    const end = findCloser(lexer, open, close);
    lexer.advance(open.length);
    if (end < 0) return "text";
    lexer.within(end, lexPhpFragment);
    lexer.advance(close.length);
    return "value";
  };
}

/** Besides directives, an at sign escapes `@` and `{{`, and is part of addresses and CSS rules. */
function readDirective(lexer: Lexer): TagRole {
  const followsWord = has(WORD, lexer.peek(-1));
  lexer.pos++;
  if (followsWord || lexer.accept("@") || (!lexer.at("{{--") && lexer.accept("{{"))) return "text";
  const nameStart = lexer.pos;
  lexer.skipWhile(WORD);
  const name = lexer.text(nameStart);
  if (name === "verbatim") lexer.skipPast("@endverbatim");
  if (!CODE_DIRECTIVES.has(name)) return "text";
  const parenthesis = lexer.runEnd(BLANKS);
  if (lexer.byteAt(parenthesis) === OPEN_PAREN) {
    lexer.pos = parenthesis + 1;
    skipPhpArguments(lexer);
  } else if (name === "php") lexPhpBlock(lexer, nameStart - 1);
  return "statement";
}

function lexPhpBlock(lexer: Lexer, start: number): void {
  const end = findCloser(lexer, "@php", "@endphp", start);
  if (end < 0) return;
  lexer.within(end, lexPhpFragment);
  lexer.advance("@endphp".length);
}
