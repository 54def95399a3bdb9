// Evidence that decides nothing alone. The points were fitted to real comments, as docs/rewriting.md tells.
import { endsSentence } from "../../comments/prose.js";
import { breaksAtLimit, isBare, isOpen, isShort, isWrapped, type Step } from "./step.js";
import {
  holdsFullStop,
  mayBeHanging,
  mayGoOn,
  mayStartSentence,
  namesStep,
  refersBack,
  startsByWeighing,
  termsOf,
} from "./wording.js";

/** With this many points a line is the TODO's. */
const SURE = 7;
/** With this many it is in doubt, but goes with the TODO if a person agrees. */
const LIKELY = 5;

const HINTS: readonly [points: number, fits: (step: Step) => boolean][] = [
  [8, isBare],
  [6, (step) => startsByWeighing(step.row.text) && !followsNote(step)],
  [5, ({ setting }) => setting.fillsBlock],
  [5, breaksAtSmallWord],
  [4, (step) => isOpen(step) && !mayStartSentence(step.row.text)],
  [3, (step) => isOpen(step) && breaksAtLimit(step)],
  [3, ({ taken }) => taken.length > 0],
  [3, ({ row, setting }) => holdsFullStop(row.text) || setting.leadsToFullStop.has(row)],
  [3, (step) => step.setting.standsAlone && !followsNote(step)],
  [2, isWrapped],
  [1, ({ row }) => refersBack(row.text)],
  [-1, (step) => isShort(step) && !isBare(step)],
  [-2, namesCodeBelow],
  [-3, (step) => namesStep(step.row.text) && !isBare(step)],
];

export function weighHints(step: Step): "sure" | "likely" | "unlikely" {
  const total = HINTS.reduce((sum, [points, fits]) => (fits(step) ? sum + points : sum), 0);
  if (total >= SURE) return "sure";
  return total >= LIKELY && !followsNote(step) ? "likely" : "unlikely";
}

/** A few words with no full stop: how a TODO looks that was put on top of a comment. */
function followsNote(step: Step): boolean {
  return isShort(step) && !endsSentence(step.previous.text);
}

function breaksAtSmallWord(step: Step): boolean {
  return isOpen(step) && !isShort(step) && (mayBeHanging(step.previous.text) || mayGoOn(step.row.text));
}

/** The line has a word of the code below that the TODO's first line and the line before have not. */
function namesCodeBelow({ row, previous, setting }: Step): boolean {
  const shared = termsOf(row.text).filter((term) => setting.termsBelow.has(term));
  if (shared.length === 0) return false;
  const known = new Set([...termsOf(setting.first.text), ...termsOf(previous.text)]);
  return shared.some((term) => !known.has(term));
}
