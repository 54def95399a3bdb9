// The step from one comment line to the next, and what the layout says of it.
import { endsSentence } from "../../comments/prose.js";
import type { Row } from "./rows.js";
import type { Setting } from "./setting.js";
import { needsNoStop, startsSentence } from "./wording.js";

/** A line in question, and the lines that the TODO has so far. */
export interface Step {
  row: Row;
  previous: Row;
  /** The rows between the TODO's first line and this one. */
  taken: readonly Row[];
  setting: Setting;
}

/** People break lines by eye, so a line that comes this near to the file's width counts as full. */
const FULL_ENOUGH = 0.85;
export const SHORT_NOTE = 0.6;
const LINE_LIMITS = [80, 100, 120];

/** The next word would hardly have fitted on the line before, by the width of the file's comments. */
export function isFull(step: Step): boolean {
  return columnAfterNextWord(step) > step.setting.width * FULL_ENOUGH;
}

/** The line before keeps to a customary width, which the next word would have reached. */
export function breaksAtLimit(step: Step): boolean {
  return LINE_LIMITS.some((limit) => step.previous.right <= limit && columnAfterNextWord(step) >= limit);
}

function columnAfterNextWord({ row, previous }: Step): number {
  return previous.right + 1 + (/^\S{0,30}/.exec(row.text)?.[0].length ?? 0);
}

export function isShort({ previous, setting }: Step): boolean {
  return previous.right < setting.width * SHORT_NOTE;
}

/** The line before is a tag with no words. */
export function isBare({ taken, setting }: Step): boolean {
  return taken.length === 0 && setting.isBare;
}

/** No sentence ends or starts between the two lines. */
export function isOpen(step: Step): boolean {
  const { row, previous } = step;
  return !isBare(step) && !endsSentence(previous.text) && !needsNoStop(previous.text) && !startsSentence(row.text);
}

export function isWrapped(step: Step): boolean {
  return isOpen(step) && isFull(step);
}
