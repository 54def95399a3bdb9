// Regex or division, JSX or less-than: both turn on whether an operand has just ended.
// Tokens are not tracked as they pass. When the question comes up, it is answered by looking behind.
import type { Lexer } from "../base.js";
import {
  BANG,
  BLANKS,
  byteSet,
  CLOSE_BRACE,
  CLOSE_PAREN,
  DASH,
  DOT,
  EOF,
  GREATER_THAN,
  has,
  HASH,
  PLUS,
  WHITESPACE,
  WORD,
} from "../bytes.js";
import { WordTable } from "../constructs/word-table.js";

export const IDENTIFIER = byteSet("$", WORD);
const OPERAND_ENDS = byteSet("]\"'`");
const BANGS = byteSet("!");
/** After one of these, a `{` opens an object and not a block. */
const BEFORE_OBJECT = byteSet("=([,?+-*/%&|^~!<");

type Keyword = "before operand" | "before condition" | "await" | "of";

const KEYWORDS = new WordTable<Keyword>({
  "before operand":
    "break case continue debugger default delete do else in instanceof new return throw typeof void yield",
  "before condition": "for if while with",
  await: "await",
  of: "of",
});

/** The little that cannot be seen by looking behind: where comments were, and what opened each bracket. */
export class ScriptContext {
  /** For each open bracket, where the token before it ends. */
  private readonly brackets: number[] = [];
  /** The same for the bracket that closed last. */
  private beforeClosedBracket = 0;
  private commentEnd = -1;
  /** Where the token before the latest run of comments ends. */
  private beforeComments = 0;
  /** The end of the latest regex or JSX element, whose last bytes look like an operator or a word. */
  private literalEnd = -1;

  constructor(private readonly lexer: Lexer) {}

  openBracket(): void {
    this.brackets.push(this.previousTokenEnd(this.lexer.pos));
  }

  closeBracket(): void {
    this.beforeClosedBracket = this.brackets.pop() ?? 0;
  }

  /** Called with the cursor at the comment's end. */
  passedComment(start: number): void {
    this.beforeComments = this.previousTokenEnd(start);
    this.commentEnd = this.lexer.pos;
  }

  passedLiteral(): void {
    this.literalEnd = this.lexer.pos;
  }

  /** Whether the byte at the cursor begins an operand, as opposed to being an operator. */
  expectsOperand(): boolean {
    return !this.endsOperand(this.previousTokenEnd(this.lexer.pos));
  }

  private previousTokenEnd(offset: number): number {
    const end = this.lexer.runStart(WHITESPACE, offset);
    return end <= this.commentEnd ? this.beforeComments : end;
  }

  private endsOperand(end: number): boolean {
    const { lexer } = this;
    if (end === this.literalEnd) return true;
    const last = lexer.byteAt(end - 1);
    switch (last) {
      case CLOSE_PAREN:
        return !this.closedCondition();
      case CLOSE_BRACE:
        return this.spacedAsOperator() || this.closedObject(end);
      case GREATER_THAN:
        return !lexer.at("=>", end - 2) && this.spacedAsOperator();
      case PLUS:
      case DASH:
        return lexer.byteAt(end - 2) === last;
      case DOT:
        return !lexer.at("...", end - 3);
      case BANG:
        return this.endsNonNullAssertion(end);
      default:
        return has(IDENTIFIER, last) ? this.wordIsOperand(end) : has(OPERAND_ENDS, last);
    }
  }

  private wordIsOperand(end: number): boolean {
    const keyword = this.keywordBefore(end);
    // `of` is not reserved, so it may be a variable.
    return keyword === "of" ? this.spacedAsOperator() : keyword === undefined;
  }

  /** Whether the latest `)` ended the head of an `if` or a loop, after which a statement begins. */
  private closedCondition(): boolean {
    let end = this.beforeClosedBracket;
    if (this.keywordBefore(end) === "await") end = this.lexer.runStart(WHITESPACE, end - "await".length);
    return this.keywordBefore(end) === "before condition";
  }

  /** Whether the `}` before `end` closed an object that its line goes on from. A type's may end a statement. */
  private closedObject(end: number): boolean {
    const { lexer } = this;
    return (
      has(BEFORE_OBJECT, lexer.byteAt(this.beforeClosedBracket - 1)) && !lexer.atLineEnd(lexer.runEnd(BLANKS, end))
    );
  }

  /** TypeScript's `a!`, as against `!a`. */
  private endsNonNullAssertion(end: number): boolean {
    const start = this.lexer.runStart(BANGS, end);
    const before = this.lexer.byteAt(start - 1);
    return before !== EOF && before !== CLOSE_BRACE && start !== this.commentEnd && this.endsOperand(start);
  }

  /** The keyword that ends at `end`. A property's name is none. */
  private keywordBefore(end: number): Keyword | undefined {
    const { lexer } = this;
    const start = lexer.runStart(IDENTIFIER, end);
    const before = lexer.byteAt(start - 1);
    const isProperty = before === HASH || (before === DOT && !lexer.at("...", start - 3));
    return isProperty ? undefined : KEYWORDS.kindOf(lexer, start, end);
  }

  /** Settles what only a parser could know, such as `function () {} / 2`: an operand seldom goes on with a space. */
  private spacedAsOperator(): boolean {
    return has(WHITESPACE, this.lexer.peek(1));
  }
}
