// What stands before a tag that does not start its line.
import { isDirective } from "./boundaries.js";
import { HAN, oneOf } from "./patterns.js";
import { FULL_STOP } from "./prose.js";

export type Lead =
  /** Nothing but decoration. */
  | "line"
  /** A second comment opener: `f(); // TODO`. */
  | "opener"
  /** The end of a sentence. */
  | "sentence"
  /** A bracket, whose partner ends the TODO: `(TODO: x)`. */
  | "aside"
  /** A tool's directive, or another tag: `@ts-expect-error TODO`, `XXX TODO`. */
  | "directive"
  /** A dash, a comma, a colon or a semicolon. */
  | "pause"
  | "words";

export interface LeadMatch {
  lead: Lead;
  /** Where the TODO's text begins: at the tag, or at the opener, bracket, dash or comma that is there for its sake. */
  start: number;
}

/** How far around a tag to look. */
const REACH = 120;
const SECOND_OPENER = /(?<=[\s;,)}{])(?:#+|\/\/[/!]?|\/\*+|--+|<!--|(?<=\s)(?:;+|%+))\s*$/;
const SENTENCE_END = new RegExp(String.raw`(?:${FULL_STOP}\s+|[。！？]\s*)$`);
const BRACKET = /(?:(?<![\w\])])[([]|[（【]) ?$/;
const PAUSE = /(?:(?<=\s)[-–—]+\s|[;:]\s|[,，；：—])\s*$/;
/** A blank, a Chinese character, a closing bracket or an XML tag. */
const SET_APART = new RegExp(String.raw`(?:[\s)）】]|${HAN}|<\w[^<>]*>)$`);

export const DETERMINERS = oneOf("an? the every each any another its their our my your no some these those");
/** After these words, a tag is being talked about. */
const TALK = new RegExp(
  String.raw`(?:(?<![\w-])(?:${DETERMINERS}|${oneOf("see as of with without about and or than are mark(?:ed)? says? called named word tags? contains? matches @link @code")})\s+` +
    String.raw`|\b${oneOf(String.raw`e\.g\.? i\.e\.? like example format form syntax style`)}[,:]?\s+(?:(?:#|//)\s*)?` +
    String.raw`|[的个条些有该此]\s*)$`,
  "i",
);

/** Undefined where the tag is quoted, part of some code, or the subject of the talk. */
export function leadBefore(line: string, tagStart: number): LeadMatch | undefined {
  const before = line.slice(Math.max(0, tagStart - REACH), tagStart);
  if (isQuoted(before, line.slice(tagStart, tagStart + REACH)) || TALK.test(before)) return undefined;
  const led = (lead: Lead, mark = ""): LeadMatch => ({ lead, start: tagStart - mark.length });

  const opener = SECOND_OPENER.exec(before)?.[0];
  if (opener !== undefined) return led("opener", opener);
  const bracket = BRACKET.exec(before)?.[0];
  if (bracket !== undefined) return led("aside", bracket);
  if (SENTENCE_END.test(before)) return led("sentence");
  const pause = PAUSE.exec(before)?.[0];
  if (pause === undefined && !SET_APART.test(before)) return undefined;
  if (tagStart <= REACH && (isDirective(before) || /^(?:XXX|HACK|BUG|NOTE)\W+$/.test(before))) {
    return led("directive", pause);
  }
  // The semicolon of commented-out code is not there for the TODO's sake.
  if (/[)\]}];\s$/.test(before)) return led("pause");
  return led(pause === undefined ? "words" : "pause", pause);
}

function isQuoted(before: string, after: string): boolean {
  const isOpen = (quote: string): boolean => before.split(quote).length % 2 === 0 && after.includes(quote);
  return isOpen('"') || isOpen("`") || (/(?:^|[\s(=])'[^']*$/.test(before) && /'(?!\w)/.test(after));
}
