import { codeOf } from "../errors.js";
import type { Context } from "./context.js";

const INTERRUPTS = ["SIGINT", "SIGTERM"] as const;

/** The context of the real process. */
export function processContext(): Context {
  return {
    cwd: process.cwd(),
    env: process.env,
    // A getter, because opening standard input takes time and few runs read it.
    get stdin() {
      return process.stdin;
    },
    stdout: process.stdout.on("error", ignoreClosedPipe),
    stderr: process.stderr.on("error", ignoreClosedPipe),
    fetch: (input, init) => fetch(input, init),
    onInterrupt(handler) {
      for (const signal of INTERRUPTS) process.on(signal, handler);
      return () => INTERRUPTS.forEach((signal) => process.off(signal, handler));
    },
  };
}

/** The command carries on when its reader has gone: stopping could leave an issue filed but not written back. */
function ignoreClosedPipe(error: Error): void {
  if (codeOf(error) === "EPIPE") return;
  process.stderr.write(`error: cannot write the output: ${error.message}\n`);
  process.exit(2);
}
