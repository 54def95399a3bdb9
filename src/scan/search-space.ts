import type { LineCounter } from "../comments/positions.js";
import { toLowerCase } from "../lexer/bytes.js";
import tagSearch from "./tag-search.wat";

/** Reused memory that files are read into and searched in, so that most files cost no allocation. */
export interface SearchSpace {
  /** At least `size` bytes, keeping what they held. A buffer from an earlier call may no longer be valid. */
  reserve: (size: number) => Buffer;
  /** The first offset in `[from, end)` at which the lower-case `word` may stand in some letter case, or -1. */
  find: (word: Buffer, from: number, end: number) => number;
  /** Absent where there is nothing faster than a plain loop. */
  countLineBreaks?: LineCounter;
}

interface Exports {
  find: (...args: [number, number, number, number, number, number, number]) => number;
  countLineBreaks: LineCounter;
}

const PAGE = 65_536;
/** The SIMD loop reads a little past the end. */
const SLACK = 256;
const CASE_BIT = 0x20;

/** The SIMD search where it can run: it needs WebAssembly, SSE4.1 or NEON, and a lot of address space. */
export function createSearchSpace(): SearchSpace {
  try {
    return simdSearchSpace();
  } catch {
    return plainSearchSpace();
  }
}

export function simdSearchSpace(): SearchSpace {
  const memory = new WebAssembly.Memory({ initial: 1 });
  const module = new WebAssembly.Module(Buffer.from(tagSearch, "base64"));
  const { find, countLineBreaks } = new WebAssembly.Instance(module, { scan: { memory } })
    .exports as unknown as Exports;
  let bytes = Buffer.from(memory.buffer, 0, PAGE - SLACK);
  return {
    countLineBreaks,
    reserve(size) {
      if (size > bytes.length) {
        memory.grow(Math.ceil((size - bytes.length) / PAGE));
        bytes = Buffer.from(memory.buffer, 0, memory.buffer.byteLength - SLACK);
      }
      return bytes;
    },
    find(word, from, end) {
      const toMiddle = word.length >> 1;
      const toLast = word.length - 1;
      return find(from, end, folded(word, 0), folded(word, toMiddle), folded(word, toLast), toMiddle, toLast);
    },
  };
}

function folded(word: Buffer, index: number): number {
  return (word[index] ?? 0) | CASE_BIT;
}

export function plainSearchSpace(): SearchSpace {
  let bytes = Buffer.alloc(0);
  return {
    reserve(size) {
      if (size > bytes.length) {
        const larger = Buffer.alloc(size);
        bytes.copy(larger);
        bytes = larger;
      }
      return bytes;
    },
    find(word, from, end) {
      const first = word[0];
      for (let offset = from; offset < end; offset++) if (toLowerCase(bytes[offset] ?? 0) === first) return offset;
      return -1;
    },
  };
}
