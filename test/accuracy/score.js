// Holds the built command to a corpus's answers.
import { build } from "esbuild";
import { execFile } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { MARK, PLANTED_ISSUE } from "./corpus.js";
import { run, SetupError } from "./tools.js";

const ROOT = join(import.meta.dirname, "../..");
const BIN = join(ROOT, "dist/bin.cjs");

/** Status 2 may only mean work left undone, which the score then shows. */
function issueScan(args, options) {
  return new Promise((resolve, reject) => {
    execFile(process.execPath, [BIN, ...args], { maxBuffer: 1 << 30, ...options }, (error, stdout, stderr) => {
      if (error && stdout === "") reject(new SetupError(`issue-scan ${args[0]} failed: ${stderr}`));
      else resolve(JSON.parse(stdout));
    });
  });
}

/** Returns the counts, and a line for each fault. */
export async function scoreScan({ folder, files }) {
  const planted = join(folder, "planted");
  const { todos, warnings } = await issueScan(["scan", "--no-ignore", "--format", "json"], { cwd: planted });
  const found = new Set(todos.map(({ title }) => title.match(MARK)?.[0]));
  const counts = { files: files.length, TODOs: 0, missed: 0, decoys: 0, taken: 0 };
  const faults = [];
  for (const { name, origin, plants } of files) {
    for (const { mark, real } of plants) {
      counts[real ? "TODOs" : "decoys"]++;
      if (real === found.has(mark)) continue;
      counts[real ? "missed" : "taken"]++;
      faults.push(`${real ? "missed" : "decoy taken"}: ${mark} in ${join(planted, name)} (${origin})`);
    }
  }
  const notes = warnings.map(({ path, line, message }) => `warning: ${join(planted, path)}:${line}: ${message}`);
  return { counts, faults, notes };
}

/** The tests' fake GitHub is TypeScript, so it is bundled to where its imports still resolve. */
async function startFakeGitHub() {
  const outfile = join(ROOT, "node_modules/.cache/issue-scan/fake-github.mjs");
  const entryPoints = [join(ROOT, "test/support/github/server.ts")];
  await build({ entryPoints, outfile, bundle: true, packages: "external", platform: "node", format: "esm" });
  const { FakeGitHub } = await import(pathToFileURL(outfile));
  return new FakeGitHub().start();
}

const linesOf = (...path) => readFileSync(join(...path), "utf8").split("\n");

/** A purge also drops the blank lines that only set a TODO apart. */
function lacksOnlyBlankLines(actual, expected) {
  let matched = 0;
  for (const line of expected) {
    if (line === actual[matched]) matched++;
    else if (line.trim() !== "") return false;
  }
  return matched === actual.length;
}

/**
 * Purges a copy of planted/, and returns a line for each file that then differs from purged/. No history ties the
 * plants to their issue, so unsure ones are taken too.
 */
export async function scorePurge({ folder, files }) {
  const github = await startFakeGitHub();
  const copy = mkdtempSync(join(tmpdir(), "issue-scan-accuracy-"));
  try {
    github.repo.addIssue({ number: PLANTED_ISSUE, state: "closed" });
    cpSync(join(folder, "planted"), copy, { recursive: true });
    run("git", ["init", "--quiet"], { cwd: copy });
    const env = { PATH: process.env.PATH, HOME: copy, ...github.env() };
    await issueScan(["purge", "--yes", "--include-unsure", "--no-ignore", "--format", "json"], { cwd: copy, env });
    return files
      .filter(({ name }) => !lacksOnlyBlankLines(linesOf(copy, name), linesOf(folder, "purged", name)))
      .map(({ name, origin }) => `purged differently: ${join(folder, "planted", name)} (${origin})`);
  } finally {
    await github.stop();
    rmSync(copy, { recursive: true });
  }
}
