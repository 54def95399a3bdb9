// The entry of a scanning thread.
import { parentPort, workerData } from "node:worker_threads";
import { FileScanner } from "./file-scanner.js";
import { type Job, takeBatches } from "./threads.js";

const job = workerData as Job;
const scanner = new FileScanner(job.settings, job.named);
Array.from(takeBatches(job, scanner));
parentPort?.postMessage(scanner.result);
