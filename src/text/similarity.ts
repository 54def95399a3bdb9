import { distance } from "fastest-levenshtein";

/** Bounds the time, which grows with the product of the two lengths. */
const MAX_LENGTH = 256;
const SWAPPED_LETTERS = 2;
const SHARE_CHANGED = 0.2;

/** Whether two titles differ by no more than a typo or a light edit would make them. */
export function isNearlySame(first: string, second: string): boolean {
  const [a, b] = [comparable(first), comparable(second)];
  const length = Math.max(a.length, b.length);
  const changes = distance(a, b);
  return changes <= Math.max(SWAPPED_LETTERS, length * SHARE_CHANGED) && changes * 2 < length;
}

function comparable(text: string): string {
  return text.slice(0, MAX_LENGTH).normalize("NFC").toLowerCase().replaceAll("\u200b", "").replace(/\s+/g, " ").trim();
}
