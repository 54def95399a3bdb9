import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import type { Worker } from "node:worker_threads";
import { FileScanner } from "./file-scanner.js";
import type { ScanResult } from "./result.js";
import type { ScanSettings } from "./settings.js";

/** A thread takes some 50 ms to start, and reads about this many files in twice that time. */
const FILES_PER_THREAD = 4000;
const MAX_THREADS = 6;
const BATCH_SIZE = 128;

/** What every thread is given. */
export interface Job {
  settings: ScanSettings;
  files: readonly string[];
  named: ReadonlySet<string>;
  /** In shared memory: the index of the first file that no thread has taken. */
  next: Int32Array;
}

export interface ThreadOptions {
  onProgress?: (done: number, total: number) => void;
  /** How many threads read files, this one included. By default, as many as the tree repays. */
  threads?: number;
}

/** Scans batches of files until none is left, and yields the progress after each. */
export function* takeBatches({ files, next }: Job, scanner: FileScanner): Generator<number> {
  for (let start = Atomics.add(next, 0, BATCH_SIZE); start < files.length; start = Atomics.add(next, 0, BATCH_SIZE)) {
    for (const path of files.slice(start, start + BATCH_SIZE)) scanner.scanFile(path);
    yield Math.min(start + BATCH_SIZE, files.length);
  }
}

/** Returns one result for each thread. */
export async function scanOnThreads(work: Omit<Job, "next">, options: ThreadOptions): Promise<ScanResult[]> {
  const total = work.files.length;
  const job = { ...work, next: new Int32Array(new SharedArrayBuffer(4)) };
  const threads =
    options.threads ?? Math.min(Math.floor(total / FILES_PER_THREAD), availableParallelism(), MAX_THREADS);
  const workers = await startWorkers(threads - 1, job);
  try {
    return await Promise.all([...workers.map(resultOf), scanHere(job, options)]);
  } finally {
    for (const worker of workers) void worker.terminate();
  }
}

async function scanHere(job: Job, { onProgress }: ThreadOptions): Promise<ScanResult> {
  const scanner = new FileScanner(job.settings, job.named);
  for (const done of takeBatches(job, scanner)) {
    onProgress?.(done, job.files.length);
    // Leaves a library's caller its event loop.
    await setImmediate();
  }
  return scanner.result;
}

async function startWorkers(count: number, job: Job): Promise<Worker[]> {
  if (count < 1) return [];
  const { Worker } = await import("node:worker_threads");
  const script = new URL("worker.js", import.meta.url);
  return Array.from({ length: count }, () => new Worker(script, { workerData: job, execArgv: [] }));
}

function resultOf(worker: Worker): Promise<ScanResult> {
  return new Promise((resolve, reject) => {
    worker.once("message", resolve).once("error", reject);
    worker.once("exit", () => reject(new Error("a scanning thread ended without a result")));
  });
}
