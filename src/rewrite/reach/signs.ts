// Whether a comment line is part of the TODO above it. The signs are tried in order, and the first that fits decides.
import { isBoundary } from "../../comments/boundaries.js";
import { looksLikeCode } from "../../comments/prose.js";
import { mayBeCode } from "./code.js";
import { weighHints } from "./hints.js";
import type { Row } from "./rows.js";
import type { Setting } from "./setting.js";
import { isBare, isFull, isOpen, isShort, isWrapped, SHORT_NOTE, type Step } from "./step.js";
import {
  goesOn,
  introduces,
  isLeftHanging,
  isLink,
  listMarkOf,
  mayBeHanging,
  startsAsProse,
  startsByWeighing,
  startsSentence,
  weighsWork,
} from "./wording.js";

/** What is known of a line. With a `doubt`, `belongs` is only the better guess. */
export interface Finding {
  belongs: boolean;
  /** Completes "line 12 …". */
  doubt?: string;
}

type Sign = (step: Step) => Finding | undefined;

const OWN: Finding = { belongs: true };
export const FOREIGN: Finding = { belongs: false };
const MAY_BE_CODE = "may be commented-out code";
const MAY_EXPLAIN = "may explain the code rather than belong to the TODO";
const MAY_CONTINUE = "may be more of the TODO";

function isHanging(step: Step): boolean {
  const { row, previous } = step;
  if (isLeftHanging(previous.text)) return true;
  return mayBeHanging(previous.text) && (isFull(step) || (!isShort(step) && !startsSentence(row.text)));
}

function isIndented(row: Row, { margin }: Setting): boolean {
  return row.left > margin;
}

/** Whether the TODO's words so far call for more. A lone word is a name, not half a sentence. */
function awaitsMore(step: Step): boolean {
  const { previous, setting } = step;
  return isHanging(step) && !(previous === setting.first && setting.isOneWord);
}

const optionOrLink: Sign = ({ row, setting }) =>
  row.line === setting.lastOptionLine || isLink(row.text) ? OWN : undefined;

const optionBelow: Sign = ({ row, setting }) => (row.line < setting.lastOptionLine ? OWN : undefined);

/** A wrapped sentence may go on with a name such as `f(x)`. */
const code: Sign = (step) => {
  const { row, previous, setting } = step;
  const isAwaited = isHanging(step) && !introduces(previous.text) && !isBare(step);
  const carriesOn = isAwaited || (isWrapped(step) && startsAsProse(row.text));
  if (!looksLikeCode(row.text) && (carriesOn || !mayBeCode(row.text, setting.firstWords))) return undefined;
  const followsCode = previous !== setting.first && mayBeCode(previous.text, setting.firstWords);
  const isExample = (!isBare(step) && isHanging(step)) || followsCode || setting.fillsBlock;
  return { belongs: isExample, doubt: MAY_BE_CODE };
};

/** A TODO that is one item of a list, or a part of one, ends at the next item. */
const nextItem: Sign = ({ row, setting }) =>
  setting.listColumn !== undefined && listMarkOf(row.text) && row.left <= setting.listColumn ? FOREIGN : undefined;

/** A TODO that is indented under a heading, such as a parameter's name, ends at the next heading. */
const nextHeading: Sign = (step) =>
  step.row.left <= (step.setting.headingColumn ?? -1) && !isHanging(step) && !isWrapped(step) ? FOREIGN : undefined;

/** A colon may also point at the code, and so at the sentence that explains the code. */
const hanging: Sign = (step) => {
  const { row, previous } = step;
  const mayPointAtCode = previous.text.endsWith(":") && /^\p{Lu}\p{Ll}* \p{Ll}/u.test(row.text);
  return !isBare(step) && isLeftHanging(previous.text) && !mayPointAtCode ? OWN : undefined;
};

/** An author who indents the TODO's further lines has marked where it ends, too. */
const indentation: Sign = ({ row, taken, setting }) => {
  if (isIndented(row, setting)) return OWN;
  const wasIndented = taken.length > 0 && !taken.findLast((one) => !isIndented(one, setting) || listMarkOf(one.text));
  if (!wasIndented || listMarkOf(row.text)) return undefined;
  return startsSentence(row.text) && !weighsWork(row.text) ? FOREIGN : { belongs: false, doubt: MAY_EXPLAIN };
};

/** By custom in Go and elsewhere, documentation starts with the name that it documents. */
const documentation: Sign = (step) => {
  const name = /^(\w{3,}) [a-z]+s\b/.exec(step.row.text)?.[1];
  if (name === undefined || !step.setting.declared.includes(name)) return undefined;
  return isOpen(step) ? { belongs: false, doubt: MAY_EXPLAIN } : FOREIGN;
};

/** One item alone may be a numbered step of the code below. */
const list: Sign = ({ row, taken, setting }) => {
  const mark = listMarkOf(row.text);
  return mark && (setting.itemsAfter > 1 || listMarkOf(taken[0]?.text ?? "") === mark) ? OWN : undefined;
};

const onward: Sign = ({ row }) => (goesOn(row.text) ? OWN : undefined);

const SIGNS = [
  optionOrLink,
  nextItem,
  nextHeading,
  code,
  optionBelow,
  hanging,
  indentation,
  documentation,
  list,
  onward,
];

/** For a line of the TODO's description. */
export function weighLine(step: Step): Finding {
  for (const sign of SIGNS) {
    const finding = sign(step);
    if (finding) return finding;
  }
  const odds = weighHints(step);
  return odds === "sure" ? OWN : { belongs: odds === "likely", doubt: MAY_EXPLAIN };
}

/** For the first line after an empty comment line, which ends the TODO unless the line reads as more of it. */
export function weighParagraph(step: Step, isLong: boolean): Finding {
  const { row, setting } = step;
  const isAwaited = isBare(step) || awaitsMore(step);
  if (nextItem(step) || documentation(step)) return FOREIGN;
  if (isBoundary(row.text)) return isAwaited && !isBare(step) ? { belongs: false, doubt: MAY_CONTINUE } : FOREIGN;
  if (looksLikeCode(row.text) && !isAwaited) return FOREIGN;
  const readsOn = goesOn(row.text) || weighsWork(row.text) || isLink(row.text);
  const isMore = (isLong || introduces(row.text)) && !setting.isDocComment;
  if (isAwaited || readsOn || listMarkOf(row.text) || isIndented(row, setting) || isMore) {
    return { belongs: isAwaited || (setting.opensComment && !setting.isDocComment), doubt: MAY_CONTINUE };
  }
  return FOREIGN;
}

/** For a line directly below that the description leaves out: it is in another column, or looks like a tag. */
export function weighStray(step: Step): Finding {
  const { row, previous, setting } = step;
  const isAwaited = awaitsMore(step);
  if (isBoundary(row.text)) {
    const isInside = row.run === previous.run && isIndented(row, setting);
    return isInside || (isAwaited && isFull(step)) ? { belongs: isInside, doubt: MAY_CONTINUE } : FOREIGN;
  }
  if (code(step)) return introduces(previous.text) && !isBare(step) ? { belongs: false, doubt: MAY_BE_CODE } : FOREIGN;
  if (isAwaited) return { belongs: true, doubt: MAY_CONTINUE };
  // Under a TODO that trails code, a comment in another column is more likely about the next statement.
  const isInColumn = row.run === previous.run;
  if (goesOn(row.text)) return { belongs: isInColumn && !setting.isRemark, doubt: MAY_CONTINUE };
  // After code, the line may be full for the code's sake.
  const mayWrap = isWrapped(step) && previous.right - previous.left > setting.width * SHORT_NOTE;
  return mayWrap || startsByWeighing(row.text)
    ? { belongs: isInColumn && row.left >= previous.left, doubt: MAY_CONTINUE }
    : FOREIGN;
}
