import type { Cursor } from "../cursor.js";

/** Looks a word of the source up without making a string of it. */
export class WordTable<Kind extends string> {
  private readonly entries = new Map<number, { word: string; kind: Kind }[]>();

  /** Each kind's words are separated by white space. */
  constructor(wordsByKind: Readonly<Record<Kind, string>>) {
    for (const kind in wordsByKind) {
      for (const word of wordsByKind[kind].trim().split(/\s+/)) {
        const key = keyOf(word.length, word.charCodeAt(0), word.charCodeAt(word.length - 1));
        this.entries.set(key, [...(this.entries.get(key) ?? []), { word, kind }]);
      }
    }
  }

  kindOf(cursor: Cursor, start: number, end = cursor.pos): Kind | undefined {
    const candidates = this.entries.get(keyOf(end - start, cursor.byteAt(start), cursor.byteAt(end - 1)));
    if (!candidates) return undefined;
    for (const { word, kind } of candidates) if (cursor.at(word, start)) return kind;
    return undefined;
  }
}

function keyOf(length: number, first: number, last: number): number {
  return (Math.min(length, 0xff) << 18) | (first << 9) | last;
}
