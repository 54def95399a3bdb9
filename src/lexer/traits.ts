/**
 * What a language makes of its comments and the white space around them, beyond what its lexer tells. A rewrite must
 * respect each trait, and the guards in `rewrite/guards/` ask for traits, never for languages.
 */
export interface Traits {
  /** What a line break inside a block comment is to the code. Left out, it may be either, so the comment stays. */
  breakInComment?: "space" | "line-break";
  /** What ends a comment for the compiler, though the lexer and most editors read on. */
  hiddenCloser?: RegExp;
  /** What carries a line on to the next. Defaults to a backslash. */
  continuation?: string;
  /** A continued line goes on past comment lines. */
  continuesPastComments?: true;
  /** Matches the code before a line comment that is there only so that a comment may follow, as in Tcl's `;#`. */
  introducer?: RegExp;
  /** `REM` is a statement, which a colon parts from the one before. */
  remStatements?: true;
  /** A comment is a command, so a block or a condition may need it. */
  commentCommands?: true;
  /** A comment may have a line of a preprocessor macro to itself. */
  macros?: true;
  /** The column at which code starts decides its block. */
  layout?: true;
  /** A space between two tokens can be an operator, as in a CSS selector. */
  significantSpaces?: true;
  /** A blank can end a token even before a bracket or a semicolon, as it ends a Lex pattern. */
  closingBlanks?: true;
  /** A line comment takes its line break with it, as in TeX. */
  swallowsLineBreak?: true;
  /** Opens a line comment that takes its line break with it, though the blanks before it stay, as m4's `dnl` does. */
  joiningOpener?: RegExp;
  /** What is expanded even in a comment, but for one with a `joiningOpener`. */
  macroInComment?: RegExp;
  /** Braces are counted before comments are looked for. */
  countsBraces?: true;

  /**
   * What doc comments are to the toolchain: Markdown whose examples run as tests, a must for all that is exposed,
   * statements, or XML.
   */
  docComments?: "rustdoc" | "required" | "statements" | "xml";
  /** As in Elixir, a docstring is an attribute's value, and may hold `#{code}` and `iex>` examples. */
  docAttributes?: true;
  /** The comment above `import "C"` is C code. */
  cgoPreamble?: true;
  /** The formatter aligns the fields of adjacent lines, and a comment line parts two such groups. */
  alignsFields?: true;
  /** The last comment of an example function is the output that its test expects. */
  exampleOutput?: true;
  /** The database reads comments that open with `/*+`, `/*!` or `--+`. */
  queryHints?: true;
  /** Minifiers keep the comments that open with `/*!`. */
  licenceComments?: true;
  /** A comment in the first two lines can name the file's encoding. */
  codingLine?: true;
  /** The comments at the very top, such as `# syntax=`, direct the parser. */
  parserDirectives?: true;
  /** A linter that reads TODOs, and must still do so once an issue's number has been written. */
  todoLinter?: "ruff" | "phpstan-todo-by";

  /** As in Make, a tab starts a recipe's line, and the blanks before a comment are part of a value. */
  recipes?: true;
  /** As in just, a `#!` on a recipe's first line makes it a script. */
  shebangRecipes?: true;
  /** A blank line ends a paragraph wherever it stands. */
  paragraphs?: true;
  /** A comment on its own lines ends the AsciiDoc list above it, and a block comment ends a paragraph too. */
  asciiDocBlocks?: true;
  /** As in YAML, a `|+` scalar takes in the blank lines after it. */
  blockScalars?: true;
  /** A comment on its own lines ends the Markdown paragraph or list above it. */
  markdownBlocks?: true;
  /** As in MDX, an expression on its own lines is a block, not part of the text around it. */
  expressionBlocks?: true;
}

export const UNICODE_LINE_BREAK = /[\u0085\u2028\u2029]/;
