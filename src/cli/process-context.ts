import type { Context } from "./context.js";
import { standardOutput } from "./standard-output.js";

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
    stdout: standardOutput("stdout"),
    stderr: standardOutput("stderr"),
    fetch: (input, init) => fetch(input, init),
    onInterrupt(handler) {
      for (const signal of INTERRUPTS) process.on(signal, handler);
      return () => INTERRUPTS.forEach((signal) => process.off(signal, handler));
    },
  };
}
