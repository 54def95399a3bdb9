import type { Lexer } from "./base.js";
import { byteOf, type ByteSet, byteSet } from "./bytes.js";

export interface Interpolation {
  open: string;
  /** Called with `open` consumed; consumes the code and its closer. */
  skip: (lexer: Lexer) => void;
}

/** How one kind of string literal is written. */
export interface QuoteRule {
  open: string;
  /** Defaults to `open`. */
  close?: string;
  /** The character that hides the next one. Defaults to a backslash; `null` for none. */
  escape?: string | null;
  /** The closer written twice stands for itself, as in SQL's `'it''s'`. */
  doubled?: boolean;
  multiline?: boolean;
  interpolation?: Interpolation;
}

/** A rule made ready for `Lexer.skipQuoted`. */
export interface Quote {
  open: string;
  close: string;
  /** A byte, or -1. */
  escape: number;
  doubled: boolean;
  interpolation: Interpolation | undefined;
  stops: ByteSet;
}

export function quote(rule: QuoteRule): Quote {
  const { open, close = open, escape = "\\", doubled = false, multiline = false, interpolation } = rule;
  const stops = [close, escape ?? "", interpolation?.open ?? "", multiline ? "" : "\n"].map((text) => text.charAt(0));
  return {
    open,
    close,
    escape: escape === null ? -1 : byteOf(escape),
    doubled,
    interpolation,
    stops: byteSet(stops.join("")),
  };
}

export const DOUBLE_QUOTED: Quote = quote({ open: '"' });
export const SINGLE_QUOTED: Quote = quote({ open: "'" });
export const DOUBLE_QUOTED_MULTILINE: Quote = quote({ open: '"', multiline: true });
export const SINGLE_QUOTED_MULTILINE: Quote = quote({ open: "'", multiline: true });
