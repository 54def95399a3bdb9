import { fstatSync, statSync, writeSync } from "node:fs";
import { codeOf, messageOf } from "../errors.js";
import { EXIT, type Output } from "./context.js";

const DESCRIPTORS = { stdout: 1, stderr: 2 };
/** A parent such as Node gives us a socket for a pipe, and a closed one has codes of its own. */
const READER_IS_GONE = ["EPIPE", "ECONNRESET", "ENOTCONN"];

/** Setting up Node's streams takes a tenth of a small scan, so a file or a pipe is written without them. */
export function standardOutput(name: keyof typeof DESCRIPTORS): Output {
  const descriptor = DESCRIPTORS[name];
  const openStream = (): Output => process[name].on("error", ignoreClosedPipe);
  if (mayBeTerminal(descriptor)) return openStream();

  let stream: Output | undefined;
  return {
    write(text) {
      let rest = Buffer.from(text);
      try {
        while (!stream && rest.length > 0) rest = rest.subarray(writeSync(descriptor, rest));
      } catch (error) {
        // Only a stream can wait for room in a pipe that does not block.
        if (codeOf(error) === "EAGAIN") stream = openStream();
        else ignoreClosedPipe(error);
      }
      stream?.write(rest);
    },
  };
}

function mayBeTerminal(descriptor: number): boolean {
  if (process.platform === "win32") return true;
  const stats = fstatSync(descriptor);
  return stats.isCharacterDevice() && stats.rdev !== statSync("/dev/null", { throwIfNoEntry: false })?.rdev;
}

/** The command carries on when its reader has gone: stopping could leave an issue filed but not written back. */
function ignoreClosedPipe(error: unknown): void {
  if (READER_IS_GONE.includes(codeOf(error) ?? "")) return;
  process.stderr.write(`error: cannot write the output: ${messageOf(error)}\n`);
  process.exit(EXIT.error);
}
