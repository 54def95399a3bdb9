import { spawnSync } from "node:child_process";
import { closeSync, openSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** Variables such as NODE_OPTIONS and NODE_EXTRA_CA_CERTS would add a fixed cost to every Node process. */
const ENV = { PATH: process.env.PATH, HOME: process.env.HOME };

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

export function millisecondsOf(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Output goes to a file: ripgrep stops at the first match when it sees /dev/null. */
function runOnce([program, ...args], cwd, scratch) {
  const output = openSync(join(scratch, "output"), "w");
  const { status, error } = spawnSync(program, args, { cwd, env: ENV, stdio: ["ignore", output, "ignore"] });
  closeSync(output);
  // Status 1 is how leasot says that it found TODOs, and ripgrep that it found none.
  if (error || status === null || status > 1)
    throw new Error(`${program} failed: ${error?.message ?? `status ${status}`}`);
}

/** The median time of each command. They take turns, after a round that warms the cache. */
export function race(commands, { cwd, scratch, rounds }) {
  const round = () => commands.map((command) => millisecondsOf(() => runOnce(command, cwd, scratch)));
  round();
  const times = Array.from({ length: rounds }, round);
  return commands.map((_, index) => median(times.map((row) => row[index])));
}

/** Needs GNU time. */
export function peakMegabytes(command, { cwd, scratch }) {
  const report = join(scratch, "memory");
  runOnce(["/usr/bin/time", "--format=%M", `--output=${report}`, ...command], cwd, scratch);
  return (Number(readFileSync(report, "utf8")) * 1024) / 1e6;
}
