import type { Lexer } from "../base.js";
import {
  AT,
  BLANKS,
  byteSet,
  EOF,
  has,
  LESS_THAN,
  GREATER_THAN,
  OPEN_BRACE,
  CLOSE_BRACE,
  WHITESPACE,
  WORD,
} from "../bytes.js";
import { bracketedCode } from "../constructs/code.js";
import { CSHARP_CODE } from "../c-like/csharp.js";
import { embedded, overlay, type Tag, type TagRole } from "../constructs/template.js";

const TRANSITIONS = byteSet("@");
const ELEMENT_STOPS = byteSet("@<");
const TAG_STOPS = byteSet("@>\"'");
const TAG_NAME = byteSet("-.:!", WORD);
const STATEMENT_ENDS = byteSet("{};:");
const BLOCK_STOPS = byteSet(`${CSHARP_CODE.openers}{}<@;:`);
const HEADER_STOPS = byteSet(`${CSHARP_CODE.openers}({;`);
const FOLLOWERS_BY_KEYWORD = new Map([
  ...["if", "for", "foreach", "while", "switch", "lock", "using"].map((word) => [word, byteSet("(")] as const),
  ...["do", "try", "code", "functions"].map((word) => [word, byteSet("{")] as const),
  ["helper", WORD],
]);
const CONTINUATIONS = ["else", "catch", "finally"];
const VOID_ELEMENTS = new Set("area base br col embed hr img input link meta param source track wbr".split(" "));

const skipParens = bracketedCode(CSHARP_CODE, "()");
const skipBrackets = bracketedCode(CSHARP_CODE, "[]");

export function lexRazor(lexer: Lexer): void {
  overlay(lexer, (apart, found) => new RazorReader(apart, found).readMarkup(), embedded("html"));
}

/** Razor's code holds markup, which holds code again. This finds the stretches of code and reads their comments. */
class RazorReader {
  /** Where the stretch of code that is being read began. */
  private codeStart = 0;

  constructor(
    private readonly lexer: Lexer,
    private readonly found: Tag[],
  ) {}

  readMarkup(): void {
    while (this.lexer.skipUntil(TRANSITIONS) !== EOF) this.readTransition();
  }

  /** Starts on an `@` in markup. */
  private readTransition(): void {
    const { lexer } = this;
    if (lexer.accept("@@")) return;
    const inAddress = has(WORD, lexer.peek(-1)) && has(WORD, lexer.peek(1));
    if (inAddress) return lexer.advance();

    this.codeStart = lexer.pos;
    lexer.enter();
    this.endCode(this.readCode());
    lexer.leave();
  }

  private endCode(role: TagRole): void {
    this.found.push({ start: this.codeStart, end: this.lexer.pos, role });
  }

  private readCode(): TagRole {
    const { lexer } = this;
    if (lexer.at("@*")) {
      lexer.readBlockComment("@*", "*@", "markup");
      return "statement";
    }
    lexer.advance();
    if (lexer.peek() === OPEN_BRACE) this.readBlock();
    else if (atStatement(lexer)) this.readStatement();
    else {
      skipExpression(lexer);
      return "value";
    }
    return "statement";
  }

  /** Reads a keyword with its header and block, and any `else` or the like after it. */
  private readStatement(): void {
    const { lexer } = this;
    do {
      if (!skipHeader(lexer)) return;
      this.readBlock();
    } while (CONTINUATIONS.some((word) => lexer.atWord(word, lexer.runEnd(WHITESPACE))));
  }

  /** Starts on the `{`. An element may stand wherever a statement may. */
  private readBlock(): void {
    const { lexer } = this;
    const start = lexer.pos;
    let depth = 0;
    /** Where the latest statement or label ended, with any comments after it. */
    let boundary = start;
    do {
      const byte = lexer.skipUntil(BLOCK_STOPS);
      if (byte === EOF) return lexer.warnUnclosed("code block", start);
      const afterBoundary = lexer.runStart(WHITESPACE) <= boundary;
      if (byte === OPEN_BRACE) depth++;
      else if (byte === CLOSE_BRACE) depth--;
      if (this.step(byte, afterBoundary)) boundary = lexer.pos;
    } while (depth > 0);
  }

  /** Consumes what begins with `byte` in a block, and returns whether a statement may follow it. */
  private step(byte: number, atStatementStart: boolean): boolean {
    const { lexer } = this;
    if (lexer.at("@*")) lexer.readBlockComment("@*", "*@");
    else if (lexer.accept("@:")) this.readInnerMarkup(() => lexer.within(lexer.lineEnd(), () => this.readMarkup()));
    else if (byte === LESS_THAN && (atStatementStart || lexer.peek(-1) === AT)) {
      this.readInnerMarkup(() => this.readElement());
    } else if (byte === AT && atStatementStart && !atStatement(lexer, lexer.pos + 1)) {
      lexer.advance();
      skipExpression(lexer);
    } else if (byte === AT || byte === LESS_THAN) {
      lexer.advance();
      return false;
    } else {
      const isTrivia = lexer.at("//") || lexer.at("/*");
      CSHARP_CODE.step(lexer, byte);
      return has(STATEMENT_ENDS, byte) || (isTrivia && atStatementStart);
    }
    return true;
  }

  private readInnerMarkup(read: () => void): void {
    this.endCode("statement");
    read();
    this.codeStart = this.lexer.pos;
  }

  /** Starts on the `<`, and stops after the element's end. Only tags of its own name are counted. */
  private readElement(): void {
    const { lexer } = this;
    if (lexer.at("<!--")) return lexer.within(commentEnd(lexer), () => this.readMarkup());
    const start = lexer.pos;
    const name = lexer.text(start + 1, lexer.runEnd(TAG_NAME, start + 1)).toLowerCase();
    const atName = (offset: number): boolean =>
      lexer.atAnyCase(name, offset) && !has(TAG_NAME, lexer.byteAt(offset + name.length));
    let depth = 0;
    do {
      const byte = lexer.skipUntil(ELEMENT_STOPS);
      if (byte === EOF) return lexer.warnUnclosed("element", start);
      if (byte === AT) this.readTransition();
      else if (atName(lexer.pos + 1)) depth += this.readTag() && !VOID_ELEMENTS.has(name) ? 1 : 0;
      else if (lexer.at("</") && atName(lexer.pos + 2)) depth -= this.readTag() ? 1 : 0;
      else lexer.advance();
    } while (depth > 0);
  }

  /** Consumes a tag, and returns false if it closes itself. */
  private readTag(): boolean {
    const { lexer } = this;
    let quote: number | undefined;
    for (let byte = lexer.skipUntil(TAG_STOPS); byte !== EOF; byte = lexer.skipUntil(TAG_STOPS)) {
      if (byte === AT) this.readTransition();
      else if (lexer.next() !== GREATER_THAN) quote = quote === byte ? undefined : (quote ?? byte);
      else if (quote === undefined) break;
    }
    return !lexer.at("/>", lexer.pos - 2);
  }
}

function commentEnd(lexer: Lexer): number {
  const closer = lexer.find("-->");
  return closer < 0 ? lexer.end : closer + "-->".length;
}

/** A keyword counts only with what must follow it: `@using A` is a directive, and `@code.Length` an expression. */
function atStatement(lexer: Lexer, offset = lexer.pos): boolean {
  const end = lexer.runEnd(WORD, offset);
  const follower = FOLLOWERS_BY_KEYWORD.get(lexer.text(offset, end));
  return follower !== undefined && has(follower, lexer.byteAt(lexer.runEnd(WHITESPACE, end)));
}

/** Stops on the `{` of a statement's block, and returns whether it has one. */
function skipHeader(lexer: Lexer): boolean {
  for (let byte = lexer.skipUntil(HEADER_STOPS); byte !== EOF; byte = lexer.skipUntil(HEADER_STOPS)) {
    if (byte === OPEN_BRACE) return true;
    if (lexer.accept(";")) return false;
    if (lexer.accept("(")) skipParens(lexer);
    else CSHARP_CODE.step(lexer, byte);
  }
  return false;
}

/** The `@` is already consumed. Skips `(a + b)`, or a chain such as `a.b(c)[d]`. */
function skipExpression(lexer: Lexer): void {
  const start = lexer.pos;
  if (lexer.accept("await ")) lexer.skipWhile(BLANKS);
  let closed = true;
  if (lexer.accept("(")) closed = skipParens(lexer);
  else {
    for (let more = lexer.skipWhile(WORD) > 0; more && closed;) {
      if (lexer.accept("(")) closed = skipParens(lexer);
      else if (lexer.accept("[")) closed = skipBrackets(lexer);
      else more = (lexer.accept(".") || lexer.accept("?.") || lexer.accept("!.")) && lexer.skipWhile(WORD) > 0;
    }
  }
  if (!closed) lexer.warnUnclosed("expression", start);
}
