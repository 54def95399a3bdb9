// Where a sentence ends, and what is code rather than words.
import { matchAt, oneOf } from "./patterns.js";

/** A full stop that ends no sentence: that of an abbreviation, or of an ellipsis. */
const NOT_AFTER = String.raw`(?<!\b(?:[eE]\.g|[iI]\.e|[eE]g|[iI]e|[cC]f|vs|viz|resp|incl|approx|esp|w\.r\.t|a\.k\.a|[fF]ig|[eE]q)|\s\.\.)`;
/** The mark that ends a sentence, with any quotes and brackets that close after it. */
export const FULL_STOP = String.raw`${NOT_AFTER}[.!?]["'’”)\]]{0,4}`;

const ENDS_SENTENCE = new RegExp(`(?:${FULL_STOP}|[。！？]["'’”)）]{0,4})$`);
const LINKING_WORDS = oneOf(String.raw`
  [eE]\.g\.? i\.e\.? an? the to of in on at by for from with into as and or but if when once until than that is are be
  uses? see we should would could must will can (?:wo|ca|do|does|is)n't`);
const LEFT_HANGING = new RegExp(String.raw`(?:[,，、(]|\b${LINKING_WORDS})$`);
/** A name such as `FooBar`, `Foo.bar` or `ABC-12`, with which a sentence seldom starts. */
const STARTS_WITH_NAME = /^[A-Z](?:[a-z]+[A-Z_(]|\w*\.\w|[A-Z]+-\d)/;
const LIST_ITEM = /^(?:[-*+•]|\(?\w[.)])\s/;
/** Words that start a task and never go on with a noun such as "todo". */
const TASK_WORDS = oneOf(`
  add allow avoid change check clean consider convert decide deprecate document drop enable extract figure find fix get
  handle implement improve investigate make maybe merge move optimi[sz]e refactor remove rename replace revisit rewrite
  simplify split support switch test use validate verify we why`);
const TASK = new RegExp(String.raw`(?:,| -)? ${TASK_WORDS}(?![\w-])`, "iy");
/** A shorter text was ended on purpose, unless it reaches the end of a full line. */
export const SHORTEST_WRAPPED = 30;
const FULL_LINE = 64;
/** How much of a line is looked at. */
const REACH = 200;

const CODE = [
  // An assignment, or a declaration with one.
  /^(?:[\w$:<>*&]+ ){0,3}[\w$.*[\]"'>-]+(?:, [\w$.]+)*(?:: [^=]+)? ?(?:[-+*/|&:]|<<|>>)?=(?![=>]) ?\S/,
  // A call that fills the line, or whose arguments go on below.
  /^(?:(?:await|return|new|go|defer|raise|throw|yield) )?[\w$.:>!@-]+\((?:.*(?:\)[;,]?|[;,{[(]))?$/,
  // A statement's end, a member of an enum, or a block's start or end.
  /^[^ ]+(?: [^ ]+)?;$|^[A-Z]\w+,$|[)\]}];$|\{$|^[}\])]+[;,]?$|^\} ?else\b|^```/,
  /^(?:def|class|if|elif|for|while|with) (?:\S+|.*[(=[<>_].*|\w+(?:, \w+)* in \S+):$/,
  /^(?:assert|return) \S*[(=[_.]\S.*[^.]$|^(?:import [\w.]+(?: as \w+)?|from [\w.]+ import .*|import .* from ["'].*)$/,
  /^<\/?[A-Za-z][\w:.-]*(?:\s+[\w:@.-]+=.*|\s*\/?>(?:.*>)?)$/,
];
/** Four plain words in a row, which code has only in its strings and comments. */
const PLAIN_WORDS = /(?:^| )(?:[A-Za-z]+,? ){3}[a-z]+(?: |\.?$)/;

export function endsSentence(line: string): boolean {
  return ENDS_SENTENCE.test(line.slice(-20));
}

/** Whether it ends in a word or a mark that no sentence ends in. */
export function isLeftHanging(line: string): boolean {
  return LEFT_HANGING.test(line.slice(-20));
}

/** The gap and the word at an index, if a task starts there. */
export function taskAt(text: string, index: number): string | undefined {
  return matchAt(TASK, text, index)?.[0];
}

export function looksLikeCode(line: string): boolean {
  const sample = line.length > REACH ? line.slice(0, REACH / 2) + line.slice(-REACH / 2) : line;
  const code = sample.replace(/"[^"]*"|'[^']*'/g, '""').replace(/\s+(?:\/\/|#) .*/, "");
  return CODE.some((pattern) => pattern.test(code)) && !PLAIN_WORDS.test(code);
}

/** Whether `next` plainly carries on the sentence of `line`. `column` is where `line` starts, if it is a line's tail. */
export function continues(line: string, next: string, column = 0): boolean {
  if (endsSentence(line) || LIST_ITEM.test(next)) return false;
  if (isLeftHanging(line)) return true;
  if ((line.length < SHORTEST_WRAPPED && column + line.length < FULL_LINE) || looksLikeCode(next)) return false;
  const first = /[^"'`(_*]/.exec(next)?.[0] ?? "";
  return first !== first.toUpperCase() || STARTS_WITH_NAME.test(next) || /^[\d.]+$/.test(next);
}

/** How many lines, from the first on, are one wrapped stretch of text. */
export function countWrapped(lines: readonly string[], firstColumn: number): number {
  const count = lines.findIndex(
    (line, index) => index > 0 && !continues(lines[index - 1] ?? "", line, index === 1 ? firstColumn : 0),
  );
  return count < 0 ? lines.length : count;
}
