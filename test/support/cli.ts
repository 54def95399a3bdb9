import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { Readable, Writable } from "node:stream";
import { text } from "node:stream/consumers";
import { run } from "../../src/cli/program.js";
import { CLEAN_ENV } from "./workspace.js";

/** The built command, for tests that need a process of their own. */
export const BIN = join(import.meta.dirname, "../../dist/bin.cjs");

/** Flags that take from this Node what the oldest one that we support lacks. */
export const OLDEST_NODE = process.features.require_module ? ["--no-experimental-require-module"] : [];

function capture(isTTY) {
  const chunks = [];
  const stream = new Writable({
    write(chunk, _encoding, done) {
      chunks.push(chunk);
      done();
    },
  });
  return Object.assign(stream, { isTTY, columns: 100, rows: 30, text: () => Buffer.concat(chunks).toString() });
}

/** No test reaches past this machine, whatever address the code under test works out. */
function loopbackFetch(input, init) {
  const { hostname } = new URL(input instanceof Request ? input.url : input);
  if (!["127.0.0.1", "localhost", "[::1]"].includes(hostname)) throw new Error(`a test tried to reach ${hostname}`);
  return fetch(input, init);
}

/** Runs a command line in this process. Options: `cwd`, `env`, `stdin` (text or a stream), `tty`, `fetch`. */
export async function cli(args, { cwd, env = {}, stdin = "", tty = false, ...overrides }) {
  const [stdout, stderr] = [capture(tty), capture(tty)];
  const status = await run(args, {
    cwd,
    env: { ...CLEAN_ENV, HOME: join(cwd, ".no-home"), ...env },
    stdin: stdin instanceof Readable ? stdin : Readable.from([Buffer.from(stdin)]),
    stdout,
    stderr,
    fetch: loopbackFetch,
    onInterrupt: () => () => {},
    ...overrides,
  });
  return { status, stdout: stdout.text(), stderr: stderr.text() };
}

/** Runs a command line in the built program. Options: `cwd`, `env`, `stdin` (text). `env` must name a fake GitHub. */
export async function builtCli(args, { cwd, env = {}, stdin = "" }) {
  const variables = { ...CLEAN_ENV, HOME: join(cwd, ".no-home"), ...env };
  const child = spawn(process.execPath, [...OLDEST_NODE, BIN, ...args], { cwd, env: variables });
  child.stdin.on("error", () => {}).end(stdin);
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);
  return { status, stdout, stderr };
}
