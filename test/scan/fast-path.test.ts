import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { CandidateFinder } from "../../src/scan/candidates.js";
import { FileParser } from "../../src/scan/parser.js";
import { byPath } from "../../src/scan/result.js";
import { scanPaths } from "../../src/scan/scan.js";
import { plainSearchSpace, simdSearchSpace } from "../../src/scan/search-space.js";
import { settingsOf } from "../../src/scan/settings.js";
import { fuzzing, syntaxSoup } from "../support/arbitraries.js";
import { BIN } from "../support/cli.js";
import { LANGUAGE_FIXTURES } from "../support/fixtures.js";
import { scanJson, utf16le } from "../support/scan.js";
import { CLEAN_ENV, workspace } from "../support/workspace.js";

/** What each worker was given. */
const jobs = vi.hoisted(() => []);
vi.mock("node:worker_threads", async (importOriginal) => {
  const original = await importOriginal();
  class Worker extends original.Worker {
    constructor(script, options) {
      super(script, options);
      jobs.push(options.workerData);
    }
  }
  return { ...original, Worker };
});

const SAVED_AS = [(text) => text, (text) => text, (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`, utf16le];

/** For each fixture: itself, and some files of its syntax shuffled. */
function corpus(perFixture) {
  const entries = LANGUAGE_FIXTURES.flatMap(({ id, path, source }) =>
    [source, ...fc.sample(syntaxSoup(id), fuzzing(perFixture))].map((text, index) => [
      `${index}/${path}`,
      SAVED_AS[index % SAVED_AS.length](text),
    ]),
  );
  return Object.fromEntries(entries);
}

/** What a plain, whole lex of each file finds. */
function lexedWhole(files, tags) {
  const parser = new FileParser(settingsOf("/", "/", {}, { tags }));
  return Object.entries(files)
    .flatMap(([path, content]) => parser.parse(path, Buffer.from(content)).todos ?? [])
    .map(({ todo }) => todo)
    .sort(byPath);
}

test.each([[["TODO", "FIXME"]], [["FIXME"]], [["TODO", "É"]]])(
  "with the tags %j, the fast path finds what a whole lex does",
  async (tags) => {
    const files = corpus(8);
    const { todos } = await scanJson(workspace(files), ["--no-ignore", ...tags.flatMap((tag) => ["-a", tag])]);
    expect(todos.length).toBeGreaterThan(0);
    expect(todos).toEqual(lexedWhole(files, tags));
  },
);

test("it does so too where the lines above a tag, or a mark elsewhere, decide", async () => {
  const line = fc.constantFrom(
    ...[
      "// TODO: a",
      "// todo: a",
      "// todo fix it",
      "// todo, remove it",
      "// [todo] a",
      "// \\todo a",
      "// todo 增加",
    ],
    ...[
      "// todo @ann: a",
      "// todo #1 - a",
      "// 【todo】a",
      "// TODO comment that",
      "// f(); // Todo: a",
      "// a (TODO: b",
    ],
    ...[
      "// issue-scan-ignore",
      "f(); /* issue-scan-ignore */",
      's = "issue-scan-ignore";',
      "// issue-scan-ignore-file",
    ],
    ...["// It prints every", "// Args:", "// c)", "//", "", "f();", "/*", "*/"],
  );
  const sources = fc.sample(fc.array(line, { minLength: 2, maxLength: 5 }), fuzzing(300));
  const files = Object.fromEntries(sources.map((lines, index) => [`${index}.c`, lines.join("\n")]));
  const { todos } = await scanJson(workspace(files));
  expect(todos.length).toBeGreaterThan(100);
  expect(todos).toEqual(lexedWhole(files));
});

test("the built command, which loads its lexers on demand, finds the same", () => {
  const files = corpus(2);
  const options = { cwd: workspace(files).root, env: CLEAN_ENV, maxBuffer: 1 << 28, stdio: "pipe" };
  const output = execFileSync(process.execPath, [BIN, "scan", "--no-ignore", "--format", "json"], options);
  expect(JSON.parse(output).todos).toEqual(lexedWhole(files));
});

test.each([2, 3])("%i threads find the same TODOs in the same order", async (threads) => {
  const files = corpus(8);
  const { root } = workspace(files);
  const total = Object.keys(files).length;
  // This thread stands still after its first batch until the workers have taken all the others.
  const onProgress = () => {
    while (Atomics.load(jobs.at(-1).next, 0) < total) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
  };
  const result = await scanPaths([], settingsOf(root, root, {}, { useIgnore: false }), { threads, onProgress });
  expect(jobs.at(-1).lexes).toBe(threads > 2);
  expect(result.todos).toEqual(lexedWhole(files));
  expect(result).toEqual(await scanPaths([], settingsOf(root, root, {}, { useIgnore: false }), { threads: 1 }));
});

test("the SIMD line count agrees with a plain one, between any two offsets", () => {
  const space = simdSearchSpace();
  const text = fc.string({ unit: fc.constantFrom("\n", "a"), maxLength: 80, size: "max" });
  const property = fc.property(text, fc.nat(80), fc.nat(80), (content, a, b) => {
    space.reserve(100).fill("\n").write(content.padEnd(80));
    const [start, end] = [Math.min(a, b), Math.max(a, b)];
    expect(space.countLineBreaks(start, end)).toBe(content.slice(start, end).split("\n").length - 1);
  });
  fc.assert(property, fuzzing(300));
});

test("the SIMD search and its fallback both find every tag, at any alignment", () => {
  const spaces = [simdSearchSpace(), plainSearchSpace()];
  const word = fc.constantFrom(
    "TODO",
    "todo:",
    "@Fixme",
    "FIXME",
    "todo a",
    "TODOS",
    "TO",
    "DO",
    " ",
    "\n",
    "x".repeat(29),
  );
  const property = fc.property(fc.array(word, { size: "max", maxLength: 30 }), (words) => {
    const text = words.join("");
    const tag = /(?:TODO|FIXME|(?<=@)(?:todo|Fixme))(?!\w)|(?:todo|Fixme)(?= *:)/g;
    for (const space of spaces) {
      space.reserve(text.length + 1).write(text, "latin1");
      const { offsets } = new CandidateFinder(["TODO", "FIXME"], space).find(text.length);
      expect(offsets).toEqual([...text.matchAll(tag)].map(({ index }) => index));
    }
  });
  fc.assert(property, fuzzing(500));
});

test("an unclosed construct gives a warning with its file and line, and the scan goes on", async () => {
  const space = workspace({ "a.c": 'char *s = "open;\n// TODO: a\n\n/* open\n', "b.c": "// TODO: b\n" });
  expect(await scanJson(space)).toMatchObject({
    status: 0,
    todos: [{ title: "a" }, { title: "b" }],
    warnings: [
      { path: "a.c", line: 1, message: expect.stringMatching(/^string is never closed\. Correct the file/) },
      { path: "a.c", line: 4, message: "block comment is never closed" },
    ],
  });
});
