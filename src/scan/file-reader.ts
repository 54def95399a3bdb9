import { closeSync, constants, lstatSync, openSync, readSync } from "node:fs";
import { isAbsolute } from "node:path";
import { SNIFF_BYTES } from "../files/encoding.js";
import { IS_WINDOWS } from "../files/paths.js";
import type { SearchSpace } from "./search-space.js";
import type { ScanSettings } from "./settings.js";

const FIRST_READ = 1024 * 1024;
/** A file that was listed, not named, is neither followed as a link nor waited for as a pipe. */
const OPEN_LISTED = constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK;

/** Reads files into a search space, up to one byte past the size limit. Each read overwrites the one before. */
export class FileReader {
  constructor(
    private readonly space: SearchSpace,
    private readonly settings: Pick<ScanSettings, "cwd" | "maxFileSize">,
  ) {}

  readNamed(path: string): Buffer {
    return this.read(openSync(this.locate(path), constants.O_RDONLY), Infinity);
  }

  readListed(path: string): Buffer {
    return this.read(openListed(this.locate(path)), Infinity);
  }

  /** Enough of a listed file to tell what it is. */
  readHead(path: string): Buffer {
    return this.read(openListed(this.locate(path)), SNIFF_BYTES);
  }

  private locate(path: string): string {
    return isAbsolute(path) ? path : `${this.settings.cwd}/${path}`;
  }

  /** Closes the descriptor. */
  private read(descriptor: number, most: number): Buffer {
    const limit = Math.min(most, this.settings.maxFileSize + 1);
    try {
      let bytes = this.space.reserve(FIRST_READ);
      let length = 0;
      for (let count = -1; count !== 0 && length < limit; length += count) {
        if (length === bytes.length) bytes = this.space.reserve(Math.min(length * 2, limit));
        count = readSync(descriptor, bytes, length, Math.min(bytes.length, limit) - length, null);
      }
      return bytes.subarray(0, length);
    } finally {
      closeSync(descriptor);
    }
  }
}

function openListed(path: string): number {
  // Windows has no O_NOFOLLOW.
  if (IS_WINDOWS && lstatSync(path).isSymbolicLink()) throw Object.assign(new Error("it is a link"), { code: "ELOOP" });
  return openSync(path, OPEN_LISTED);
}
