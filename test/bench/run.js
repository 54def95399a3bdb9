// npm run bench [-- part…]: the figures in docs/performance.md.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { actionStartTime } from "./action.js";
import * as inputs from "./inputs.js";
import { hostileTimes, loadParser, megabytesPerSecond } from "./lexing.js";
import { peakMegabytes, race } from "./measure.js";

const scratch = mkdtempSync(join(tmpdir(), "issue-scan-bench-"));
const scan = (...paths) => [process.execPath, resolve("dist/bin.cjs"), "scan", "--format", "json", ...paths];
const ms = (time) => `${time.toFixed(0)} ms`;

function report(work, figures, target, isMet) {
  console.log(`${isMet ? "met   " : "MISSED"}  ${work}: ${figures} (target: ${target})`);
  if (!isMet) process.exitCode = 1;
}

/** Times a scan of what `make(size)` writes, at one size and at ten times that. */
function reportGrowth(work, size, make) {
  const [small, large] = race([scan(make(size)), scan(make(size * 10))], { cwd: scratch, scratch, rounds: 5 });
  report(work, `${ms(small)}, then ${ms(large)}: ${(large / small).toFixed(1)} ×`, "at most 11 ×", large / small <= 11);
}

function writeFile(name, content) {
  writeFileSync(join(scratch, name), content);
  return name;
}

const PARTS = {
  linux() {
    const options = { cwd: inputs.linux(), scratch, rounds: 11 };
    const [ours, theirs] = race([scan(), [inputs.ripgrep(), "-in", "todo|fixme"]], options);
    const ratio = ours / theirs;
    report("Linux", `${ms(ours)}, ripgrep ${ms(theirs)}: ${ratio.toFixed(2)} ×`, "at most 2.5 ×", ratio <= 2.5);
    const peak = peakMegabytes(scan(), options);
    report("Linux, peak memory", `${peak.toFixed(0)} MB`, "at most 300 MB", peak <= 300);
  },

  go() {
    // Each is given the whole tree, and reads the files whose language it knows.
    const leasot = (glob) => [inputs.leasot(), "--skip-unsupported", "--reporter", "json", glob];
    const commands = [scan(), leasot("**/*"), leasot("**/*.go")];
    const [ours, theirs, goOnly] = race(commands, { cwd: inputs.go(), scratch, rounds: 11 });
    const ratio = theirs / ours;
    report("Go", `${ms(ours)}, leasot ${ms(theirs)}: ${ratio.toFixed(1)} × faster`, "at least 3 ×", ratio >= 3);
    console.log(`        leasot on the .go files alone: ${ms(goOnly)}, ${(goOnly / ours).toFixed(1)} ×`);
  },

  startup() {
    const file = writeFile("small.ts", readFileSync("fixtures/demo/server.ts"));
    const [ours, bare] = race([scan(file), [process.execPath, "-e", "0"]], { cwd: scratch, scratch, rounds: 41 });
    const ratio = ours / bare;
    report("One small file", `${ms(ours)}, node ${ms(bare)}: ${ratio.toFixed(2)} ×`, "at most 2.6 ×", ratio <= 2.6);
  },

  async action() {
    const time = await actionStartTime(scratch);
    report("The released action's start", ms(time), "under 1000 ms", time < 1000);
  },

  async lexing() {
    const loaded = await loadParser(scratch);
    for (const [name, folder, extension] of [
      ["C", join(inputs.linux(), "fs"), ".c"],
      ["TypeScript", inputs.rxjs(), ".ts"],
      ["Python", inputs.django(), ".py"],
      ["shell", join(inputs.linux(), "tools"), ".sh"],
    ]) {
      const speed = megabytesPerSecond(loaded, folder, extension);
      report(`Lexing ${name}`, `${speed.toFixed(0)} MB/s`, "at least 150 MB/s", speed >= 150);
    }
  },

  scaling() {
    const code = `${'int count = size("a // b"); /* Counts them. */\n'.repeat(200)}// TODO: check\n`;
    reportGrowth("3,000 files, then 30,000", 3000, (count) => {
      mkdirSync(join(scratch, `tree-${count}`));
      for (let index = 0; index < count; index++) writeFile(`tree-${count}/${index}.c`, code);
      return `tree-${count}`;
    });
    reportGrowth("A 1.5 MB file, then 15 MB", 160, (count) => writeFile(`large-${count}.c`, code.repeat(count)));
    reportGrowth("A 1 MB line, then 10 MB", 50_000, (count) =>
      writeFile(`line-${count}.js`, `${'a = b / c + "// d"; '.repeat(count)}// TODO: end\n`),
    );
    reportGrowth("10,000 TODOs, then 100,000", 10_000, (count) =>
      writeFile(`todos-${count}.c`, "// TODO: a\n".repeat(count)),
    );
  },

  async hostile() {
    const rows = [...hostileTimes(await loadParser(scratch))];
    // Linear time grows tenfold and quadratic time a hundredfold; short times are mostly noise.
    const superlinear = rows.filter(({ milliseconds, growth }) => milliseconds > 250 && growth > 40);
    for (const row of superlinear) console.log(row);
    const slowest = Math.max(...rows.map(({ milliseconds }) => milliseconds));
    const figures = `${rows.length} inputs, the slowest ${ms(slowest)}, ${superlinear.length} worse than linear`;
    report("30,000 openers or TODOs in every language", figures, "none", superlinear.length === 0);
  },
};

try {
  const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
  const unknown = chosen.find((name) => !Object.hasOwn(PARTS, name));
  if (unknown) throw new Error(`there is no part "${unknown}"; the parts are ${Object.keys(PARTS).join(", ")}`);
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}; medians`);
  for (const name of chosen) await PARTS[name]();
} finally {
  rmSync(scratch, { recursive: true });
}
