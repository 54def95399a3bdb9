// What the words of a comment line say about the line before or after it.
import { endsSentence } from "../../comments/prose.js";

/** Longer lines are read only at their ends, which keeps the patterns' time linear. */
const READ_LENGTH = 300;

const wordList = (words: string): string => `(?:${words.trim().split(/\s+/).join("|").replaceAll("_", " ")})`;

/** Words that need another after them. */
const OPEN_WORDS = wordList(`
  a an the every its their our your my whose and or but nor if unless when whenever whether because since than as until
  which where of into onto via between we I e\\.g\\. i\\.e\\.`);
/** Words that mostly do, but can end a short note: "turn this on". */
const MOSTLY_OPEN_WORDS = wordList(`
  any some each no once while using otherwise who that to in on at by for from with without like is are be was were has have can
  can't cannot could should shouldn't would will won't may might must don't doesn't not
  about after before over under through also only just very how what why so such same other new they there`);
/** Words that go on from what came before, so no comment starts with them. */
const ONWARD_WORDS = wordList(`
  and or but nor because than which of instead rather so otherwise however although though yet therefore thus hence
  e\\.g i\\.e for_example for_instance in_other_words in_particular alternatively even_better
  unfortunately this_means as_a_(?:result|consequence)`);
/** The same holds for these, unless they have a capital. */
const LINKING_WORDS = wordList("to with within without into is are was be that until since");
/** Verbs that start a comment on the code. */
const STEP_VERBS = wordList(`
  add allocate allow apply assert assume avoid build calculate call check clean clear close collect compute convert copy
  create delete determine disable do don't drop enable ensure extract fetch figure fill filter find generate get grab
  handle ignore init initialize insert iterate keep load lock look make mark move normalize note parse prepare print
  process read register remove reset resolve return run save send set setup skip sort start stop store test try update
  use validate verify wait write`);
/** Words that weigh up work, where a comment on the code would describe it. */
const PLANNING_WORDS = wordList(`
  maybe perhaps probably possibly ideally eventually hopefully currently consider investigate right_now
  at_the_moment in_(?:the_)?future not_yet would (?:we|this|it|that)_(?:should|could|might|may|will_need) should_(?:we|be_(?:fixed|removed))
  I I'm I'd I've let's once_we`);

const HANGING = new RegExp(String.raw`(?:[,:，、：(（[—–]|\s[-+&/]|(?:^|[\s(])${OPEN_WORDS})$`);
const MOSTLY_HANGING = new RegExp(String.raw`\s${MOSTLY_OPEN_WORDS}$`);
const ONWARD = new RegExp(String.raw`^\(?(?:${ONWARD_WORDS}\b(?![-(_])|但是|并且|而且|或者|所以|否则|其中)`, "i");
const LINKING = new RegExp(String.raw`^(?:${LINKING_WORDS} |\((?!\w\)))`);
const STEP = new RegExp(`^${STEP_VERBS}s?[ :]`, "i");
const QUESTION = /[?？](?:[\s)!]|$)/;
const PLANNING = new RegExp(
  String.raw`(?:^|[\s(])${PLANNING_WORDS}(?![\w.]\w|\w)|${QUESTION.source}|后续|将来|可以考虑`,
  "i",
);
/** Words that prose and code share by chance. */
const COMMON_TERM = /^(?:this|that|with|from|when|should|have|self|return|const|todo|fixme)$/i;

const endOf = (text: string): string => text.slice(-READ_LENGTH);
const startOf = (text: string): string => text.slice(0, READ_LENGTH);

/** The line stops where no sentence can: at a comma, a word such as "the", or inside brackets. */
export function isLeftHanging(text: string): boolean {
  return HANGING.test(endOf(text)) || (/\s\([^()]+$/.test(endOf(text)) && !endsSentence(text));
}

export function mayBeHanging(text: string): boolean {
  return MOSTLY_HANGING.test(endOf(text));
}

/** The line announces what comes next. */
export function introduces(text: string): boolean {
  return /(?:[:：]|\b(?:e\.g\.|like))$/i.test(endOf(text));
}

/** The line starts with a capital that only a new sentence explains, a label, a list's mark, or a script without capitals. */
export function startsSentence(text: string): boolean {
  return (
    /^(?:\p{Lu}\p{Ll}*(?:'\p{Ll}+)?(?:[\s,:;/]|$)|\w+(?: \w+)?: |[^\sa-zA-Z]{0,8}\s?\p{Lo})/u.test(startOf(text)) ||
    listMarkOf(text) !== undefined
  );
}

/** The line starts with a name such as `TypeAlias`, or with "note", which say nothing by their case. */
export function mayStartSentence(text: string): boolean {
  return /^(?:[A-Z]\w* [a-z]|(?:note|nb)\b)/.test(startOf(text));
}

/** The line ends in Chinese or in a cited address, after which people leave the full stop out. */
export function needsNoStop(text: string): boolean {
  return /(?:\p{Lo}|(?:[:.]|[Ss]ee|issue) <?https?:\S+)$/u.test(endOf(text));
}

export function namesStep(text: string): boolean {
  return STEP.test(text);
}

export function goesOn(text: string): boolean {
  return ONWARD.test(startOf(text)) || LINKING.test(text);
}

/** The line starts in lower case, with a word that is more often inside a sentence than at its start. */
export function mayGoOn(text: string): boolean {
  return /^(?:in|on|at|by|for|from|as|when|then|after|like|over|via|can|will|would|could|might|has|have) /.test(text);
}

/** The line starts with a small word and a plain one, but not as a loop does. */
export function startsAsProse(text: string): boolean {
  return /^(?:an?|the|and|or|to|of|in|for|with) [a-z"`]{1,40}\b(?! in\b|[.(,:])/.test(text);
}

export function weighsWork(text: string): boolean {
  return PLANNING.test(startOf(text));
}

/** It asks, or weighs up work in its first four words. A comment on the code may well go on to speculate. */
export function startsByWeighing(text: string): boolean {
  return weighsWork(startOf(text).split(" ", 4).join(" ")) || QUESTION.test(startOf(text));
}

/** A line that starts with "This" mostly speaks of the code. */
export function refersBack(text: string): boolean {
  return /\b(?:this|[Ii]t|[Tt]hat)\b/.test(startOf(text));
}

export function holdsFullStop(text: string): boolean {
  return /[a-z)`]\. /.test(startOf(text));
}

/** The words of four letters or more, in lower case and without a plural's ending. `maxRows` gives `row`. */
export function termsOf(text: string): string[] {
  const words = startOf(text).match(/[A-Z]?[a-z]{3,}|[A-Z]{4,}/g) ?? [];
  return words
    .filter((word) => word.length > 3 && !COMMON_TERM.test(word))
    .map((word) => word.toLowerCase().replace(/s$/, ""));
}

/** The line is an address or an issue's number, with at most a few words to present it. */
export function isLink(text: string): boolean {
  return /^(?:[-*] )?(?:(?:see|ref|cf|read|details|more|issue|upstream|tracked)\b[\w .:]{0,40}|\w+(?: \w+)?: )?[<(]?(?:https?:\/\/\S+|[\w./-]*#\d+\W*)$/i.test(
    startOf(text),
  );
}

/** `-` for any bullet and `1` for any number or letter, or undefined if the line is not a list's item. */
export function listMarkOf(text: string): string | undefined {
  if (/^(?:[-*+•o]\s|\*\)|-[A-Z])/.test(text)) return "-";
  return /^(?:\(?\d{1,2}[.)]\s|\d{1,2}、|\(?[a-zA-Z]\)\s)/.test(text) ? "1" : undefined;
}
