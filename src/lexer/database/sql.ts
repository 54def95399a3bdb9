// SQL's dialects share one extension and contradict each other, so each has a row and the content picks one.
import type { Lexer } from "../base.js";
import { BLANKS, byteSet, CLOSE_BRACKET, DIGITS, has, HASH, SINGLE_QUOTE, WHITESPACE, WORD } from "../bytes.js";
import {
  findOnLine,
  headOf,
  readCommentIfBalanced,
  skipIfPaired,
  skipProbablyPlainString,
} from "../constructs/doubtful.js";
import { quote, type QuoteRule } from "../quote.js";
import { type BlockRule, NESTED_SLASH_STAR, type Row, rowLexer, SLASH_STAR } from "../row.js";

const MYSQL_SIGNS = [
  /\/\*M?!\d{5}|\bAUTO_INCREMENT\b|\bENGINE ?= ?(?:InnoDB|MyISAM|Aria|MEMORY)\b/i,
  /^[ \t]*DELIMITER[ \t]+[^\s\w']/im,
  // A name in backticks, outside any string or line comment.
  /^(?:(?!--)[^'\n])*?\b(?:TABLE|EXISTS|INTO|FROM|USE|SELECT|UPDATE) `/im,
];
const POSTGRES_SIGNS = /\bplpgsql\b|\bpg_catalog\b|\bCREATE EXTENSION\b|\bMODULE_PATHNAME\b|\bFROM stdin\b/i;

/** How far around a dollar-quoted string its statement is searched for a `LANGUAGE` clause. */
const STATEMENT_BYTES = 400;
const LANGUAGE_CLAUSE = /\bLANGUAGE\s+['"]?(\w+)/i;
const ROUTINE_BODY_PREFIX = /\b(?:AS|(DO)(?:\s+LANGUAGE\s+\w+)?)\s*$/i;
const COPY_DATA_FOLLOWS = /^stdin\b[^;]*;[ \t]*\n/i;

const NAME = byteSet("$#@", WORD);
const BEFORE_SUBSCRIPT = byteSet("])", WORD);
const QUOTE_MARKS = byteSet("'\"");
const BEFORE_HASH_COMMENT = byteSet(",;()", BLANKS);
const LIST_PUNCTUATION = byteSet(",(");
const ORACLE_CLOSERS: Readonly<Record<string, string>> = { "[": "]", "{": "}", "(": ")", "<": ">" };

const ESCAPING_STRING: QuoteRule = { open: "'", doubled: true, multiline: true };
const ESCAPING_QUOTE = quote(ESCAPING_STRING);
const PLAIN_QUOTE = quote({ ...ESCAPING_STRING, escape: null });
/** dbt models are SQL with Jinja in it. */
const JINJA_COMMENT: BlockRule = { open: "{#", close: "#}", kind: "markup" };

const lexMysql = rowLexer({
  lineComments: ["#"],
  blockComments: [SLASH_STAR, JINJA_COMMENT],
  strings: [ESCAPING_STRING, { open: '"', multiline: true }, { open: '"""', multiline: true }],
  constructs: {
    "`": skipIfPaired,
    "'''": (lexer) => skipTripleQuoted(lexer, () => lexer.skipQuoted(ESCAPING_QUOTE)),
    "--": readMysqlDashes,
    // These hold code that other servers are meant to pass over.
    "/*!": (lexer) => lexer.advance(3),
    "/*M!": (lexer) => lexer.advance(4),
  },
});

const POSTGRES = {
  lineComments: ["--"],
  blockComments: [NESTED_SLASH_STAR, JINJA_COMMENT],
  strings: [{ open: '"', escape: null, multiline: true }],
  constructs: {
    "'": (lexer) => lexer.skipQuoted(hasPrefix(lexer, "e") ? ESCAPING_QUOTE : PLAIN_QUOTE),
    $: readDollarQuoted,
    "\\": skipPsqlCommand,
    stdin: skipCopyData,
    STDIN: skipCopyData,
  },
} satisfies Row;
const lexPostgres = rowLexer(POSTGRES);

/** For a file that shows no dialect: whatever Oracle, SQL Server, SQLite and the two above don't disagree on. */
const COMMON = {
  ...POSTGRES,
  blockComments: [SLASH_STAR, JINJA_COMMENT],
  constructs: {
    ...POSTGRES.constructs,
    "'": skipCommonString,
    "'''": (lexer) => skipTripleQuoted(lexer, () => skipCommonString(lexer)),
    "`": skipIfPaired,
    "[": skipBracketedName,
    "#": readHashComment,
    REM: readRemark,
    Rem: readRemark,
    rem: readRemark,
    PROMPT: skipPrompt,
    prompt: skipPrompt,
  },
} satisfies Row;
const lexWithFlatComments = rowLexer(COMMON);
const lexCommon = rowLexer({
  ...COMMON,
  blockComments: [JINJA_COMMENT],
  constructs: {
    ...COMMON.constructs,
    "/*": (lexer) => {
      if (!readCommentIfBalanced(lexer, SLASH_STAR)) lexWithFlatComments(lexer);
    },
  },
});

export function lexSql(lexer: Lexer): void {
  const head = headOf(lexer);
  if (POSTGRES_SIGNS.test(head)) lexPostgres(lexer);
  else if (MYSQL_SIGNS.some((sign) => sign.test(head))) lexMysql(lexer);
  else lexCommon(lexer);
}

/** In MySQL, `5--1` is a subtraction. */
function readMysqlDashes(lexer: Lexer): void {
  if (has(WORD, lexer.peek(-1)) && has(DIGITS, lexer.peek(2))) lexer.advance(2);
  else lexer.readLineComment(2);
}

/** Whether the word just before the cursor is `prefix`, in either case. */
function hasPrefix(lexer: Lexer, prefix: string): boolean {
  const start = lexer.pos - prefix.length;
  return lexer.atAnyCase(prefix, start) && !has(NAME, lexer.byteAt(start - 1));
}

function skipCommonString(lexer: Lexer): void {
  if (hasPrefix(lexer, "e")) lexer.skipQuoted(ESCAPING_QUOTE);
  else if (hasPrefix(lexer, "q") || hasPrefix(lexer, "nq")) skipOracleString(lexer);
  else skipProbablyPlainString(lexer, ESCAPING_QUOTE);
}

/**
 * Three quotes open a string in BigQuery and Spark. Elsewhere they open one whose text starts with a quote, and that is
 * how they are read unless the string would then end in the middle of a word, as in `'''it's'''`.
 */
function skipTripleQuoted(lexer: Lexer, skipStandard: () => void): void {
  const text = lexer.pos + 3;
  const mark = lexer.findByte(SINGLE_QUOTE, text);
  const closer = mark > text && has(WORD, lexer.byteAt(mark + 1)) ? lexer.find("'''", mark) : -1;
  if (closer < 0) skipStandard();
  else lexer.pos = closer + 3;
}

/** `q'[…]'` or `q'!…!'`. */
function skipOracleString(lexer: Lexer): void {
  const start = lexer.pos;
  lexer.advance(2);
  const delimiter = lexer.text(start + 1);
  lexer.skipRaw(`${ORACLE_CLOSERS[delimiter] ?? delimiter}'`, start);
}

/** SQL Server's `[Driver's name]`, as against a subscript or an array. */
function skipBracketedName(lexer: Lexer): void {
  const isName = !has(BEFORE_SUBSCRIPT, lexer.peek(-1)) && has(NAME, lexer.peek(1));
  const close = isName ? findOnLine(lexer, CLOSE_BRACKET, lexer.pos) : -1;
  if (close >= 0 && !has(QUOTE_MARKS, lexer.byteAt(close - 1))) lexer.pos = close;
  lexer.advance();
}

/** MySQL's comment, as against SQL Server's `#temporary` and PostgreSQL's `#>`. */
function readHashComment(lexer: Lexer): void {
  const start = lexer.pos;
  lexer.skipRun(HASH);
  const standsAlone =
    has(BEFORE_HASH_COMMENT, lexer.byteAt(start - 1)) && (lexer.atLineEnd() || has(BLANKS, lexer.peek()));
  if (standsAlone || lexer.atLineStart(start)) {
    lexer.pos = start;
    lexer.readLineComment(1);
  }
}

/** Whether the word here is a command to Oracle's SQL*Plus, and not a column that happens to start a line. */
function atClientCommand(lexer: Lexer): boolean {
  return (
    lexer.atLineStart() &&
    has(WHITESPACE, lexer.byteAt(lexer.runEnd(WORD))) &&
    !has(LIST_PUNCTUATION, lexer.byteAt(lexer.runStart(WHITESPACE) - 1))
  );
}

function readRemark(lexer: Lexer): void {
  const length = lexer.atAnyCase("remark") ? "remark".length : "rem".length;
  if (!has(WORD, lexer.peek(length)) && atClientCommand(lexer)) lexer.readLineComment(length);
  else lexer.advance();
}

function skipPrompt(lexer: Lexer): void {
  if (!has(WORD, lexer.peek("prompt".length)) && atClientCommand(lexer)) lexer.skipToLineEnd();
  else lexer.advance();
}

/** What follows psql's `\echo` is free text. */
function skipPsqlCommand(lexer: Lexer): void {
  if (lexer.at("\\echo") || lexer.at("\\qecho") || lexer.at("\\warn") || lexer.at("\\!")) lexer.skipToLineEnd();
  else lexer.advance();
}

/** The rows after `COPY … FROM stdin;` run to a line that holds `\.`, or to the end of the file. */
function skipCopyData(lexer: Lexer): void {
  const followsFrom = lexer.atAnyCase("from", lexer.runStart(WHITESPACE) - "from".length);
  if (followsFrom && COPY_DATA_FOLLOWS.test(lexer.text(lexer.pos, lexer.pos + STATEMENT_BYTES)))
    lexer.skipPast("\n\\.");
  else lexer.advance();
}

/** `$tag$…$tag$` is a string, except as the body of a routine in SQL or PL/pgSQL, which is code with comments. */
function readDollarQuoted(lexer: Lexer): void {
  const start = lexer.pos;
  const canOpen = !has(NAME, lexer.peek(-1)) && !has(DIGITS, lexer.peek(1));
  lexer.advance();
  lexer.skipWhile(WORD);
  if (!canOpen || !lexer.accept("$")) return;
  const delimiter = lexer.text(start);
  const close = lexer.find(delimiter);
  if (close >= 0 && isSqlRoutineBody(lexer, start, close + delimiter.length)) lexer.within(close, lexPostgres);
  lexer.skipRaw(delimiter, start);
}

function isSqlRoutineBody(lexer: Lexer, start: number, end: number): boolean {
  const before = lexer.text(Math.max(lexer.start, start - STATEMENT_BYTES), start);
  const prefix = ROUTINE_BODY_PREFIX.exec(before);
  if (!prefix) return false;
  const [after = ""] = lexer.text(end, end + STATEMENT_BYTES).split(";", 1);
  const language = LANGUAGE_CLAUSE.exec(`${before.slice(before.lastIndexOf(";") + 1)} ${after}`)?.[1]?.toLowerCase();
  return language === undefined ? prefix[1] !== undefined : language === "sql" || language === "plpgsql";
}
