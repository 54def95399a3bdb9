import type { Lexer } from "./base.js";
import { byteOf, EOF } from "./bytes.js";
import type { TargetLexer } from "./language.js";
import { SparseOpeners } from "./openers.js";
import { quote, type QuoteRule } from "./quote.js";
import type { CommentKind } from "./tokens.js";

export interface BlockRule {
  open: string;
  close: string;
  nested?: boolean;
  kind?: CommentKind;
}

/** A language whose openers mean the same wherever they stand outside a string or comment. */
export interface Row {
  lineComments?: readonly string[];
  blockComments?: readonly BlockRule[];
  strings?: readonly QuoteRule[];
  /** Anything else, by its opener. Each function starts on the opener and consumes at least a byte. */
  constructs?: Readonly<Record<string, (lexer: Lexer) => void>>;
}

interface Rule {
  open: string;
  consume: (lexer: Lexer) => void;
}

interface CompiledRow {
  firstBytes: number[];
  rulesByFirstByte: Rule[][];
}

export const SLASH_STAR: BlockRule = { open: "/*", close: "*/" };
export const NESTED_SLASH_STAR: BlockRule = { ...SLASH_STAR, nested: true };
export const C_COMMENTS: Row = { lineComments: ["//"], blockComments: [SLASH_STAR] };

/** Makes a row's lexer. Where two openers match, the longer wins. */
export function rowLexer(row: Row): TargetLexer {
  // Compiled on first use: most runs meet only a few of the languages.
  let compiled: CompiledRow | undefined;
  return (lexer) => {
    const { firstBytes, rulesByFirstByte } = (compiled ??= compile(row));
    const openers = new SparseOpeners(lexer, firstBytes);
    for (let byte = openers.skipToNext(); byte !== EOF; byte = openers.skipToNext()) {
      const rule = matchRule(lexer, rulesByFirstByte[byte] ?? []);
      if (rule) rule.consume(lexer);
      else lexer.advance();
    }
  };
}

function matchRule(lexer: Lexer, rules: readonly Rule[]): Rule | undefined {
  for (const rule of rules) if (lexer.at(rule.open)) return rule;
  return undefined;
}

function compile({ lineComments = [], blockComments = [], strings = [], constructs = {} }: Row): CompiledRow {
  const rules: Rule[] = [
    ...Object.entries(constructs).map(([open, consume]) => ({ open, consume })),
    ...lineComments.map((open): Rule => ({ open, consume: (lexer) => lexer.readLineComment(open.length) })),
    ...blockComments.map(blockRule),
    ...strings.map(quote).map((rule): Rule => ({ open: rule.open, consume: (lexer) => lexer.skipQuoted(rule) })),
  ].sort((a, b) => b.open.length - a.open.length);

  const rulesByFirstByte = Array.from({ length: EOF }, (): Rule[] => []);
  for (const rule of rules) rulesByFirstByte[byteOf(rule.open)]?.push(rule);
  return { firstBytes: [...new Set(rules.map(({ open }) => byteOf(open)))], rulesByFirstByte };
}

function blockRule({ open, close, nested, kind }: BlockRule): Rule {
  if (nested) return { open, consume: (lexer) => lexer.readNestedComment(open, close, kind) };
  return { open, consume: (lexer) => lexer.readBlockComment(open, close, kind) };
}
