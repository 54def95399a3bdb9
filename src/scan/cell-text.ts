import { decodeAs, originalOffsets, type Source } from "../files/source.js";
import { UTF8 } from "../files/encoding.js";
import { BACKSLASH, NEWLINE } from "../lexer/bytes.js";
import type { Span } from "../lexer/tokens.js";

/** One escape of JSON, or the two that spell one character. */
const ESCAPE = /^\\u[dD][89abAB]..\\u[dD][c-fC-F]..|^\\u....|^\\./;
const LONGEST_ESCAPE = 12;

/** The text of a notebook's cell, and where each of its bytes is written in the notebook's JSON. */
export class CellText {
  readonly source: Source;
  /** Whether a string that is not the last lacks its line break, so that a comment may take in what was meant as code. */
  readonly joinsLines: boolean;
  private places: Uint32Array | undefined;

  /** `strings` are spans of `json`, without their quotes. */
  constructor(
    private readonly json: Buffer,
    readonly strings: readonly Span[],
  ) {
    const parts = strings.map(({ start, end }) => Buffer.from(unescaped(json.toString("utf8", start, end))));
    this.source = decodeAs(Buffer.concat(parts), { name: UTF8, bomLength: 0 });
    this.joinsLines = parts.slice(0, -1).some((part) => part.length > 0 && part.at(-1) !== NEWLINE);
  }

  /** Where the byte at an offset of the text is written. The end of the text is at the last closing quote. */
  before(offset: number): number {
    return (this.places ??= this.findPlaces())[offset] ?? 0;
  }

  /** Where the byte before an offset ends. Unlike `before`, it stays in a string that ends there. */
  after(offset: number): number {
    const place = this.before(offset);
    if (offset === 0) return place;
    let [low, high] = [0, this.strings.length - 1];
    const previous = this.before(offset - 1);
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.strings[middle]?.end ?? 0) <= previous) low = middle + 1;
      else high = middle;
    }
    return Math.min(place, this.strings[low]?.end ?? place);
  }

  private findPlaces(): Uint32Array {
    const { json, source, strings } = this;
    const places = new Uint32Array(source.original.length + 1);
    let length = 0;
    for (const { start, end } of strings) {
      for (let at = start; at < end;) {
        const escape =
          json[at] === BACKSLASH ? ESCAPE.exec(json.toString("latin1", at, at + LONGEST_ESCAPE))?.[0] : undefined;
        for (let bytes = escape ? Buffer.byteLength(unescaped(escape)) : 1; bytes > 0; bytes--) places[length++] = at;
        at += escape?.length ?? 1;
      }
    }
    places[length] = strings.at(-1)?.end ?? 0;
    if (source.text === source.original) return places;
    const offsets = Array.from({ length: source.text.length + 1 }, (_, offset) => offset);
    return Uint32Array.from(originalOffsets(source, offsets), (offset) => places[offset] ?? 0);
  }
}

function unescaped(written: string): string {
  return JSON.parse(`"${written}"`) as string;
}
