// Which of today's TODOs is which entry. An entry stands for one TODO, so a second copy is new.
import { groupBy } from "../groups.js";
import { isNearlySame } from "../text/similarity.js";
import type { Entry } from "./entry.js";

interface Likeness {
  /** What the two must share. */
  key: (entry: Entry) => string[];
  fits?: (before: Entry, now: Entry) => boolean;
}

/** How many entries one TODO is compared with in one pass, which keeps the time linear. */
const MAX_TRIES = 40;
const END_LENGTH = 8;
const MIN_START = 16;
/** How many of their words two texts must share. One word more is a large part of a short TODO's letters. */
const SHARE_OF_WORDS = { anywhere: 0.8, inPlace: 0.6 };

const letters = ({ words }: Entry): string => words.replaceAll(" ", "");
const start = (entry: Entry): string => letters(entry).slice(0, END_LENGTH);
const end = (entry: Entry): string => letters(entry).slice(-END_LENGTH);

/** The ways in which a TODO can be like an entry, surest first. Only the first needs no knowledge of other files. */
export const LIKENESSES = {
  unchanged: [
    { key: (entry) => [letters(entry), entry.path, entry.above, entry.below, entry.tag] },
    { key: (entry) => [letters(entry), entry.path, entry.below] },
    { key: (entry) => [letters(entry), entry.path, entry.above] },
  ],
  movedWithItsCode: [{ key: (entry) => [letters(entry), entry.above, entry.below] }],
  inItsFile: [{ key: (entry) => [letters(entry), entry.path] }],
  besideItsCode: [
    { key: ({ path, above, below }) => [path, above, below], fits: isRewordedInPlace },
    { key: (entry) => [letters(entry), entry.below] },
    { key: (entry) => [letters(entry), entry.above] },
    { key: ({ path, below }) => [path, below], fits: isRewordedInPlace },
    { key: ({ path, above }) => [path, above], fits: isRewordedInPlace },
  ],
  anywhere: [
    { key: (entry) => [letters(entry)] },
    { key: ({ above, below }) => [above, below], fits: isRewordedInPlace },
    { key: (entry) => [entry.path, start(entry)], fits: isReworded },
    { key: ({ path }) => [path], fits: isReworded },
    { key: (entry) => [start(entry)], fits: isReworded },
    { key: (entry) => [end(entry)], fits: isReworded },
    { key: () => [], fits: isReworded },
  ],
} satisfies Record<string, Likeness[]>;

/** Pairs the entries of TODOs that are there now with those that were recorded. */
export class Matcher {
  /** From now to before. */
  readonly pairs = new Map<Entry, Entry>();
  /** Recorded entries that no TODO has. */
  readonly free: Set<Entry>;

  constructor(recorded: readonly Entry[]) {
    this.free = new Set(recorded);
  }

  /** Earlier TODOs win a tie. */
  pair(now: readonly Entry[], likenesses: readonly Likeness[]): void {
    for (const { key, fits } of likenesses) {
      const waiting = now.filter((entry) => !this.pairs.has(entry));
      if (waiting.length === 0) return;
      const keyOf = (entry: Entry): string => key(entry).join("\0");
      const groups = groupBy([...this.free].reverse(), keyOf);
      for (const entry of waiting) {
        const group = groups.get(keyOf(entry)) ?? [];
        const tried = group.slice(-MAX_TRIES);
        const index = tried.findLastIndex((before) => fits?.(before, entry) ?? true);
        const [before] = index < 0 ? [] : group.splice(index - tried.length, 1);
        if (!before) continue;
        this.free.delete(before);
        this.pairs.set(entry, before);
      }
    }
  }
}

/** A typo, a word, or a sentence more or less at the end. */
function isReworded(before: Entry, now: Entry): boolean {
  const isLong = Math.min(before.words.length, now.words.length) >= MIN_START;
  return (
    (isLong && continues(before, now)) ||
    isNearlySame(before.words, now.words) ||
    shareOfWords(before, now) >= SHARE_OF_WORDS.anywhere
  );
}

/** Beside the same code, less likeness will do. */
function isRewordedInPlace(before: Entry, now: Entry): boolean {
  return continues(before, now) || shareOfWords(before, now) >= SHARE_OF_WORDS.inPlace || isReworded(before, now);
}

function shareOfWords(before: Entry, now: Entry): number {
  const [first, second] = [new Set(before.words.split(" ")), new Set(now.words.split(" "))];
  const shared = [...first].filter((word) => second.has(word)).length;
  return (2 * shared) / (first.size + second.size);
}

function continues(before: Entry, now: Entry): boolean {
  return now.words.startsWith(before.words) || before.words.startsWith(now.words);
}
