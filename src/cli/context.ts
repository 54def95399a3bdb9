import type { Readable } from "node:stream";

export type Environment = Readonly<Record<string, string | undefined>>;
export type InputStream = Readable & { isTTY?: boolean };

export interface Output {
  write: (text: string | Uint8Array) => unknown;
  isTTY?: boolean;
  columns?: number;
  rows?: number;
}

/** All that a command knows of the process that it runs in. */
export interface Context {
  cwd: string;
  env: Environment;
  stdin: InputStream;
  stdout: Output;
  stderr: Output;
  fetch: typeof fetch;
  /** With `--quiet`, what would have gone to standard error. */
  heldNotices?: string[];
  /** Until the returned function is called, Ctrl-C and SIGTERM call `handler` instead of ending the process. */
  onInterrupt: (handler: () => void) => () => void;
}

export const EXIT = { done: 0, problems: 1, error: 2 } as const;
export type ExitStatus = (typeof EXIT)[keyof typeof EXIT];
