import { distance } from "fastest-levenshtein";

/** The parts of a schema that lead to keys. */
interface Shape {
  type: string;
  entries?: Record<string, Shape>;
  wrapped?: Shape;
  item?: Shape;
  options?: readonly unknown[];
}

/** What the same setting is called by a flag, or by other tools. */
const SYNONYMS = new Map([
  ["annotation", "tags"],
  ["keyword", "tags"],
  ["ignore", "exclude"],
  ["ignorepattern", "exclude"],
  ["repository", "repo"],
]);

const stemOf = (name: string): string => name.toLowerCase().replace(/[^a-z]|s$/g, "");

/** The keys that the object at `path` may have. */
export function keysAt(shape: Shape | undefined, path: readonly unknown[]): string[] {
  if (!shape) return [];
  if (shape.wrapped) return keysAt(shape.wrapped, path);
  if (shape.type === "union") return (shape.options as Shape[]).flatMap((option) => keysAt(option, path));
  const [key, ...rest] = path;
  if (key === undefined) return Object.keys(shape.entries ?? {});
  return keysAt(typeof key === "string" ? shape.entries?.[key] : shape.item, rest);
}

/** The one of `known` that was most likely meant, if any is near. */
export function nearestKey(written: string, known: readonly string[]): string | undefined {
  const stem = stemOf(written.slice(0, 100));
  const sorted = (text: string): string => Array.from(text).sort().join("");
  // Two swapped letters are one slip, but two edits.
  const slips = (key: string): number => distance(stem, key) - (stem !== key && sorted(stem) === sorted(key) ? 1 : 0);
  const agrees = (key: string): boolean => key.endsWith("s") === written.endsWith("s");
  const near = known
    .map((key) => ({ key, slips: SYNONYMS.get(stem) === key ? 0 : slips(stemOf(key)) }))
    .filter(({ slips }) => slips <= Math.max(1, stem.length / 4))
    // `label` and `labels` share a stem.
    .sort((a, b) => a.slips - b.slips || Number(agrees(b.key)) - Number(agrees(a.key)));
  return near[0]?.key;
}
