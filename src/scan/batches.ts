import type { FileScanner, Request } from "./file-scanner.js";
import type { ScanResult } from "./result.js";

const BATCH_SIZE = 128;

/** What a worker thread is given. */
export interface Job {
  request: Request;
  /** Joined by NUL: one string crosses to a thread much faster than a list does. */
  files: string;
  /** In shared memory: the index of the first file that no thread has taken. */
  next: Int32Array;
  /** False for a worker that only rules files out, and passes the others on. */
  lexes: boolean;
}

/** A worker sends the files that it passes on as it goes, and its result last. */
export type Message = { passedOn: string[] } | { result: ScanResult };

/** Scans batches of files until none is left, and yields the progress after each. */
export function* takeBatches(files: readonly string[], next: Int32Array, scanner: FileScanner): Generator<number> {
  for (let start = Atomics.add(next, 0, BATCH_SIZE); start < files.length; start = Atomics.add(next, 0, BATCH_SIZE)) {
    for (const path of files.slice(start, start + BATCH_SIZE)) scanner.scanFile(path);
    yield Math.min(start + BATCH_SIZE, files.length);
  }
}
