import type { Lexer } from "../base.js";
import {
  AMPERSAND,
  AT,
  BACKTICK,
  BLANKS,
  byteOf,
  byteSet,
  CLOSE_BRACE,
  CLOSE_BRACKET,
  CLOSE_PAREN,
  COLON,
  DASH,
  DIGITS,
  DOLLAR,
  DOUBLE_QUOTE,
  EOF,
  EQUALS,
  has,
  HASH,
  LESS_THAN,
  NEWLINE,
  OPEN_BRACE,
  OPEN_PAREN,
  PERCENT,
  PLUS,
  SINGLE_QUOTE,
  SLASH,
  STAR,
  UPPER_CASE,
  WHITESPACE,
  WORD,
} from "../bytes.js";
import { PerlLiterals } from "./perl-literals.js";
import { atPod, lexPodInText, readPod } from "./perl-pod.js";
import { atOldPackageSeparator, endsBareString, PERL_WORDS, skipName } from "./perl-words.js";

/** The latest token, as far as it decides what the next one means. */
type Previous =
  /** An operand comes next, so `/` opens a regex and `<<` a heredoc. */
  | "operator"
  /** An operator comes next, and `{` opens a subscript. */
  | "value"
  /** An operator comes next, and `{` opens a block. */
  | "parenthesis"
  /** `->`, `sub` or `package`: the next word is only a name. */
  | "arrow"
  | "declaration"
  | "output"
  | "evaluation"
  /** A function or a file handle, which may take arguments: only spacing tells. */
  | "name"
  /** A name in capitals. */
  | "constant";

const CONSTANT_NAME = byteSet("_", UPPER_CASE, DIGITS);
const NUMBER = byteSet("_", DIGITS);
const PUNCTUATION_VARIABLES = byteSet("!\"%&'()*+,-./:;<=>?@[\\]^`|~");
const GLOB_PUNCTUATION = byteSet("\"'`/<");
const PARAGRAPH_OR_BLOCK_ENDS = byteSet("\n}");
const FILE_SIZE_TEST = byteOf("s");

export function lexPerl(lexer: Lexer): void {
  new PerlLexer(lexer).lexFile();
}

class PerlLexer {
  private previous: Previous = "operator";
  /** For each open brace, whether its closing makes a value. */
  private braces: boolean[] = [];
  private readonly literals: PerlLiterals;

  constructor(private readonly lexer: Lexer) {
    this.literals = new PerlLiterals(lexer, () => this.lexReplacement());
  }

  lexFile(): void {
    this.lexCode();
    // A heredoc that opens on the last line has no body, and is warned of.
    this.literals.skipLineBreak();
  }

  private lexReplacement(): void {
    const { braces } = this;
    this.braces = [];
    this.previous = "operator";
    this.lexCode();
    this.braces = braces;
  }

  private lexCode(): void {
    const { lexer } = this;
    for (let byte = lexer.peek(); byte !== EOF; byte = lexer.peek()) {
      if (has(BLANKS, byte)) lexer.skipWhile(BLANKS);
      else if (byte === NEWLINE) this.literals.skipLineBreak();
      else if (byte === HASH) lexer.readLineComment(1);
      else if (byte === EQUALS && this.opensPod()) readPod(lexer);
      else if (has(DIGITS, byte)) this.previous = this.skipNumber();
      else this.previous = has(WORD, byte) ? this.skipWord() : this.skipPunctuation(byte);
    }
  }

  /** Straight after an operand, `=name` at the start of a line is an assignment. */
  private opensPod(): boolean {
    const { lexer } = this;
    return atPod(lexer) && (this.previous !== "value" || has(PARAGRAPH_OR_BLOCK_ENDS, lexer.peek(-2)));
  }

  /** Whether the operator of `length` bytes at the cursor is in fact the start of an operand. */
  private expectsOperand(length: number): boolean {
    const { lexer, previous } = this;
    if (previous === "name") return has(BLANKS, lexer.peek(-1)) && !has(WHITESPACE, lexer.peek(length));
    return previous === "operator" || previous === "output" || previous === "evaluation";
  }

  private skipPunctuation(byte: number): Previous {
    const { lexer } = this;
    switch (byte) {
      case DOLLAR:
        return this.skipScalar();
      case AT:
      case PERCENT:
      case AMPERSAND:
      case STAR:
        return this.skipSigil(byte);
      case DOUBLE_QUOTE:
      case SINGLE_QUOTE:
      case BACKTICK:
        this.literals.skipString(lexer.pos);
        return "value";
      case SLASH:
        return this.skipSlash();
      case LESS_THAN:
        return this.skipLessThan();
      case DASH:
      case PLUS:
        return this.skipSign(byte);
      default:
        lexer.pos++;
        return this.afterSeparator(byte);
    }
  }

  private afterSeparator(byte: number): Previous {
    const { previous } = this;
    if (byte === CLOSE_PAREN) return "parenthesis";
    if (byte === CLOSE_BRACKET) return "value";
    if (byte === CLOSE_BRACE) return this.braces.pop() ? "value" : "operator";
    if (byte === OPEN_BRACE)
      this.braces.push(previous === "value" || previous === "arrow" || previous === "evaluation");
    return byte === OPEN_PAREN && previous === "output" ? "output" : "operator";
  }

  private skipNumber(): Previous {
    const { lexer } = this;
    lexer.skipWhile(WORD);
    if (!lexer.at("..") && lexer.accept(".")) lexer.skipWhile(NUMBER);
    return "value";
  }

  /** Takes in `$#array`, `$$reference` and the likes of `$"`. */
  private skipScalar(): Previous {
    const { lexer } = this;
    lexer.pos++;
    lexer.accept("#");
    lexer.skipRun(DOLLAR);
    if (skipName(lexer)) return this.previous === "output" && has(BLANKS, lexer.peek()) ? "name" : "value";
    const bare = lexer.peek(-1) === DOLLAR && lexer.peek(-2) !== DOLLAR;
    if (lexer.peek() === STAR || (bare && has(PUNCTUATION_VARIABLES, lexer.peek()))) lexer.pos++;
    return "value";
  }

  private skipSigil(sigil: number): Previous {
    const { lexer } = this;
    if (lexer.accept("&&") || lexer.accept("**")) return "operator";
    const isSigil = sigil === AT || this.previous === "arrow" || this.expectsOperand(1);
    lexer.pos++;
    if (!isSigil) return "operator";
    if (!skipName(lexer) && (lexer.peek() === STAR || (sigil === STAR && has(GLOB_PUNCTUATION, lexer.peek())))) {
      lexer.pos++;
    }
    return "value";
  }

  private skipSlash(): Previous {
    const { lexer } = this;
    if (this.expectsOperand(lexer.at("//") ? 2 : 1)) {
      this.literals.skipMatch(lexer.pos);
      return "value";
    }
    lexer.advance(lexer.at("//") ? 2 : 1);
    return "operator";
  }

  private skipLessThan(): Previous {
    const { lexer, literals, previous } = this;
    if (!lexer.at("<<")) {
      if (this.expectsOperand(1) && literals.acceptAngles()) return "value";
      lexer.pos++;
      return "operator";
    }
    // Nobody shifts by a string, or by a word that is set apart from the left operand only.
    const shiftsByNumber = has(DIGITS, lexer.peek(2));
    const mayOpen =
      previous === "name" || (previous === "constant" && has(BLANKS, lexer.peek(-1)))
        ? !shiftsByNumber
        : this.expectsOperand(2);
    if (mayOpen && literals.acceptHeredoc()) return "value";
    lexer.pos += 2;
    return "operator";
  }

  private skipSign(sign: number): Previous {
    const { lexer } = this;
    if (lexer.accept("->")) return "arrow";
    if (lexer.accept("++") || lexer.accept("--")) return this.previous;
    const testsFileSize = sign === DASH && lexer.peek(1) === FILE_SIZE_TEST && !has(WORD, lexer.peek(2));
    lexer.advance(testsFileSize ? 2 : 1);
    return "operator";
  }

  private skipWord(): Previous {
    const { lexer, literals, previous } = this;
    const start = lexer.pos;
    if (previous === "arrow" || previous === "declaration") {
      skipName(lexer);
      return previous === "arrow" ? "value" : "operator";
    }
    lexer.skipWhile(WORD);
    const kind = PERL_WORDS.kindOf(lexer, start);
    if (kind === undefined || endsBareString(lexer)) return this.skipBareword(start);
    switch (kind) {
      case "string":
      case "match":
      case "substitution":
        literals.skipToDelimiter();
        if (kind === "string") literals.skipString(start);
        else if (kind === "match") literals.skipMatch(start);
        else literals.skipSubstitution(start);
        return "value";
      case "format":
        return literals.acceptFormat(start) ? "operator" : "name";
      case "data":
        lexPodInText(lexer);
        return "operator";
      default:
        return lexer.at("::") ? this.skipBareword(start) : kind;
    }
  }

  /** The first part of the name is already consumed. */
  private skipBareword(start: number): Previous {
    const { lexer } = this;
    if (lexer.peek() === COLON || atOldPackageSeparator(lexer)) {
      lexer.pos = start;
      skipName(lexer);
    }
    const lastPart = lexer.runStart(WORD);
    const inCapitals = lexer.runEnd(CONSTANT_NAME, lastPart) === lexer.pos;
    return inCapitals && !(this.previous === "output" && lastPart === start) ? "constant" : "name";
  }
}
