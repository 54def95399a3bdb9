import { on } from "node:events";
import type { Worker } from "node:worker_threads";
import { builtPath, os } from "../files/lazy.js";
import { type Job, type Message, takeBatches } from "./batches.js";
import { FileScanner, type Request } from "./file-scanner.js";
import type { ScanResult } from "./result.js";

/** A thread takes some 50 ms to start, and reads about this many files in twice that time. */
const FILES_PER_THREAD = 4000;
const MAX_THREADS = 6;
/** Every thread that lexes has the lexers compiled for it again. With so few cores, that costs more than it gains. */
const MAX_THREADS_FOR_ONE_LEXER = 2;

export interface ThreadOptions {
  onProgress?: (done: number, total: number) => void;
  /** How many threads read files, this one included. By default, as many as the tree repays. */
  threads?: number;
}

/** Returns one result for each thread. */
export async function scanOnThreads(
  files: readonly string[],
  request: Request,
  options: ThreadOptions,
): Promise<ScanResult[]> {
  const next = new Int32Array(new SharedArrayBuffer(4));
  const threads = options.threads ?? threadsFor(files.length);
  const lexes = threads > MAX_THREADS_FOR_ONE_LEXER;
  const workers = threads > 1 ? await startWorkers(threads - 1, { request, files: files.join("\0"), next, lexes }) : [];
  const scanner = new FileScanner(request);

  const takeShare = async (): Promise<ScanResult> => {
    for (const done of takeBatches(files, next, scanner)) {
      options.onProgress?.(done, files.length);
      // Lets the workers' messages in, and leaves a library's caller its event loop.
      await new Promise((resolve) => setImmediate(resolve));
    }
    return scanner.result;
  };
  try {
    return await Promise.all([...workers.map((worker) => serve(worker, scanner)), takeShare()]);
  } finally {
    for (const worker of workers) void worker.terminate();
  }
}

function threadsFor(fileCount: number): number {
  const repaid = Math.min(Math.floor(fileCount / FILES_PER_THREAD), MAX_THREADS);
  return repaid > 1 ? Math.min(repaid, os().availableParallelism()) : 1;
}

async function startWorkers(count: number, job: Job): Promise<Worker[]> {
  const { Worker } = await import("node:worker_threads");
  const script = builtPath("worker.cjs");
  return Array.from({ length: count }, () => new Worker(script, { workerData: job, execArgv: [] }));
}

/** Scans the files that a worker passes on, until its result comes. */
async function serve(worker: Worker, scanner: FileScanner): Promise<ScanResult> {
  for await (const [message] of on(worker, "message", { close: ["exit"] }) as AsyncIterable<[Message]>) {
    if ("result" in message) return message.result;
    for (const path of message.passedOn) scanner.scanFile(path);
  }
  throw new Error("a scanning thread ended without a result");
}
