// JavaScript and TypeScript.
import type { Lexer } from "../base.js";
import {
  BACKSLASH,
  BACKTICK,
  byteSet,
  CLOSE_BRACE,
  CLOSE_BRACKET,
  CLOSE_PAREN,
  DOUBLE_QUOTE,
  EOF,
  LESS_THAN,
  NEWLINE,
  OPEN_BRACE,
  OPEN_BRACKET,
  OPEN_PAREN,
  SINGLE_QUOTE,
  SLASH,
} from "../bytes.js";
import { readSlashComment, skipShebang } from "../constructs/code.js";
import type { TargetLexer } from "../language.js";
import { DOUBLE_QUOTED, DOUBLE_QUOTED_MULTILINE, SINGLE_QUOTED, SINGLE_QUOTED_MULTILINE } from "../quote.js";
import { IDENTIFIER, ScriptContext } from "./javascript-context.js";
import { JsxLexer } from "./jsx.js";

/** `typescript` has no JSX: there, `<T>x` is a cast. Nor has `qml`, whose strings may run over lines. */
export type ScriptDialect = "javascript" | "typescript" | "tsx" | "qml";

const STOPS = byteSet("/\"'`(){}");
const STOPS_WITH_JSX = byteSet("<", STOPS);
const TEMPLATE_STOPS = byteSet("`\\$");
const REGEX_STOPS = byteSet("/\\[]\n");

export function scriptLexer(dialect: ScriptDialect): TargetLexer {
  return (lexer) => {
    skipShebang(lexer);
    const script = new ScriptLexer(lexer, dialect);
    while (!lexer.done()) script.skipToUnmatchedBrace();
  };
}

/** For an expression in markup. The `{` is already consumed; consumes the matching `}`, or all and returns false. */
export function skipScriptExpression(lexer: Lexer, dialect: ScriptDialect): boolean {
  return new ScriptLexer(lexer, dialect).skipToUnmatchedBrace();
}

class ScriptLexer {
  private readonly context: ScriptContext;
  private readonly jsx: JsxLexer | undefined;
  /** The end of the latest line on which a regex failed to close. No other is looked for there. */
  private noRegexBefore = 0;

  constructor(
    private readonly lexer: Lexer,
    private readonly dialect: ScriptDialect,
  ) {
    this.context = new ScriptContext(lexer);
    this.jsx =
      dialect === "typescript" || dialect === "qml"
        ? undefined
        : new JsxLexer(lexer, () => this.skipToUnmatchedBrace());
  }

  /** Consumes that brace too. Returns false if the file ends first. */
  skipToUnmatchedBrace(): boolean {
    const { lexer, context } = this;
    const stops = this.jsx ? STOPS_WITH_JSX : STOPS;
    for (let braces = 0; ;) {
      const byte = lexer.skipUntil(stops);
      switch (byte) {
        case OPEN_PAREN:
        case OPEN_BRACE:
          if (byte === OPEN_BRACE) braces++;
          context.openBracket();
          lexer.pos++;
          break;
        case CLOSE_PAREN:
        case CLOSE_BRACE:
          lexer.pos++;
          if (byte === CLOSE_BRACE && braces-- === 0) return true;
          context.closeBracket();
          break;
        case DOUBLE_QUOTE:
          lexer.skipQuoted(this.dialect === "qml" ? DOUBLE_QUOTED_MULTILINE : DOUBLE_QUOTED);
          break;
        case SINGLE_QUOTE:
          lexer.skipQuoted(this.dialect === "qml" ? SINGLE_QUOTED_MULTILINE : SINGLE_QUOTED);
          break;
        case BACKTICK:
          this.skipTemplate();
          break;
        case SLASH:
          this.readSlash();
          break;
        case LESS_THAN:
          this.readLessThan();
          break;
        default:
          return false;
      }
    }
  }

  private skipTemplate(): void {
    const { lexer } = this;
    const start = lexer.pos++;
    while (lexer.skipUntil(TEMPLATE_STOPS) !== EOF) {
      const byte = lexer.next();
      if (byte === BACKTICK) return;
      if (byte === BACKSLASH) lexer.advance();
      else if (lexer.accept("{")) {
        lexer.enter();
        this.skipToUnmatchedBrace();
        lexer.leave();
      }
    }
    lexer.warnUnclosed("string", start);
  }

  private readSlash(): void {
    const { lexer, context } = this;
    const start = lexer.pos;
    if (readSlashComment(lexer, "flat")) context.passedComment(start);
    else if (start < this.noRegexBefore || !context.expectsOperand()) lexer.advance();
    else if (skipRegex(lexer)) context.passedLiteral();
    else {
      this.noRegexBefore = lexer.pos;
      lexer.pos = start + 1;
    }
  }

  private readLessThan(): void {
    const { lexer, context, jsx } = this;
    const start = lexer.pos;
    if (lexer.at("<!--") && lexer.firstOnLine()) {
      // Scripts still honour the line comment that once hid them from old browsers.
      lexer.readLineComment(4);
      context.passedComment(start);
    } else if (context.expectsOperand() && jsx?.atElement()) {
      jsx.skipElement();
      context.passedLiteral();
    } else lexer.skipRun(LESS_THAN);
  }
}

/** Returns whether the regex closed on its line. If not, the cursor is at that line's end. */
function skipRegex(lexer: Lexer): boolean {
  lexer.advance();
  for (let inClass = false; ;) {
    const byte = lexer.skipUntil(REGEX_STOPS);
    if (byte === NEWLINE || byte === EOF) return false;
    lexer.advance();
    if (byte === BACKSLASH && !lexer.atLineEnd()) lexer.advance();
    else if (byte === OPEN_BRACKET || byte === CLOSE_BRACKET) inClass = byte === OPEN_BRACKET;
    else if (byte === SLASH && !inClass) {
      lexer.skipWhile(IDENTIFIER);
      return true;
    }
  }
}
