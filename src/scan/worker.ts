// The entry of a scanning thread.
import { parentPort, workerData } from "node:worker_threads";
import { type Job, type Message, takeBatches } from "./batches.js";
import { FileScanner } from "./file-scanner.js";

const { request, files, next, lexes } = workerData as Job;
const send = (message: Message): void => parentPort?.postMessage(message);

const passedOn: string[] = [];
const scanner = new FileScanner(request, lexes ? undefined : (path) => passedOn.push(path));
const batches = takeBatches(files.split("\0"), next, scanner);
while (!batches.next().done) if (passedOn.length > 0) send({ passedOn: passedOn.splice(0) });
send({ result: scanner.result });
