import { linkSync, symlinkSync } from "node:fs";
import { Readable } from "node:stream";
import fc from "fast-check";
import picomatch from "picomatch";
import { describe, expect, test } from "vitest";
import { entryTest } from "../../src/files/glob.js";
import { requireQuickIgnoreFiles } from "../../src/files/ignore-limits.js";
import { boundedTest } from "../../src/text/pattern-search.js";
import { cli } from "../support/cli.js";
import { pathsFound, scanJson, todoFiles } from "../support/scan.js";
import { repository, workspace } from "../support/workspace.js";

const refusal = (text) => ({ status: 2, stderr: expect.stringContaining(text) });

describe("globs", () => {
  const STARS = `${"*a".repeat(10)}*b*`;
  const [MISS, HIT] = [`${"a".repeat(100)}.c`, `${"a".repeat(100)}b.c`];

  test("the bounded search agrees with JavaScript's engine", () => {
    const parts = "a b A . / * ** ? [ab] [^a] [!b] {a,b*} {,a} @(a|b) !(a) +(a|ab) *(b) ?(a) (a|b) \\* + .. ]".split(
      " ",
    );
    const joined = (items, maxLength) =>
      fc.array(fc.constantFrom(...items), { minLength: 1, maxLength }).map((list) => list.join(""));
    const paths = fc.array(joined([..."aabb./*"], 6), { minLength: 20, maxLength: 20 });
    let matches = 0;
    const property = fc.property(joined(parts, 4), paths, fc.constantFrom("s", "is"), (glob, texts, flags) => {
      const pattern = picomatch.makeRe(glob, { dot: true, nonegate: true, posix: true, flags });
      const expected = texts.filter((text) => pattern.test(text));
      matches += expected.length;
      expect(texts.filter(boundedTest(pattern, Infinity))).toEqual(expected);
    });
    fc.assert(property, { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 300) });
    expect(matches).toBeGreaterThan(100);
  });

  // With JavaScript's engine, none of these would end.
  test.each([
    ["--exclude", {}, ["--exclude", STARS], [MISS]],
    ["alternatives", {}, ["--exclude", `${"{a,a}".repeat(50)}*b.c`], [MISS]],
    ["a repeated group", {}, ["--exclude", "(a|aa)+b.c"], [MISS]],
    ["a path", {}, [STARS], [HIT]],
    ["a path below **", {}, [`./**/{x,${STARS}}`], [HIT]],
    ["exclude", { ".issue-scan.json": { exclude: [STARS] } }, [], [MISS]],
    ["languageMap", { ".issue-scan.json": { languageMap: { [STARS]: "python" } } }, [], [MISS]],
    [
      "fileNames",
      { ".issue-scan.json": { languages: [{ id: "x", fileNames: [STARS], lineComments: ["%"] }] } },
      [],
      [MISS],
    ],
    ["ignoreText", { ".issue-scan.json": { ignoreText: [STARS] } }, [], [MISS, HIT]],
    [".gitattributes", { ".gitattributes": `${STARS} linguist-generated\n` }, [], [MISS]],
    [".gitignore", { ".gitignore": `${STARS}\n` }, [], [MISS]],
  ])("many wildcards in %s are matched", async (_, files, args, expected) => {
    const texts = Object.entries(files).map(([name, value]) => [name, value.length ? value : JSON.stringify(value)]);
    expect(await pathsFound(workspace({ ...todoFiles(MISS, HIT), ...Object.fromEntries(texts) }), args)).toEqual(
      expected,
    );
  });

  test("many ** are matched on a deep path", () => {
    const matches = entryTest(`${"**/a/".repeat(7)}**/b`);
    expect(["b", "c"].map((name) => matches("a/".repeat(50) + name))).toEqual([true, false]);
  });

  test.each(["[!a].c", "[^a].c"])("%s is any character but that one", async (glob) => {
    expect(await pathsFound(workspace(todoFiles("a.c", "b.c")), ["--exclude", glob])).toEqual(["a.c"]);
  });

  test.each([
    ["a long glob", {}, ["--exclude", "a".repeat(5000)], "longer than 4,096 characters"],
    ["deep groups", {}, ["--exclude", "!(".repeat(500)], "more than 100 braces or parentheses"],
    ["braces", {}, ["{a,b}".repeat(30)], "the limit is 10,000"],
    ["a range", {}, ["{1..5000}"], "1,000 for one range"],
    ["ranges", {}, ["{1..900}{a..z}"], "the limit is 10,000"],
    ["a config", { ".issue-scan.json": `{"exclude":["${"a".repeat(5000)}"]}` }, [], ".issue-scan.json: the glob aaa"],
    [".gitignore", { ".gitignore": `x\n${"**/a/".repeat(10)}b` }, [], ".gitignore:2: this pattern is too slow"],
  ])("%s over the limit is refused", async (_, files, args, message) => {
    expect(await scanJson(workspace(files), args)).toEqual(refusal(message));
  });

  test("when git is slow, the line that it is stuck on is named", () => {
    const { root } = workspace({ ".gitignore": "**/*.*.log\n", "a/.gitignore": `# ${STARS}\n${STARS}\n` });
    expect(() => requireQuickIgnoreFiles(root, ["b/c.c"], root)).not.toThrow();
    expect(() => requireQuickIgnoreFiles(root, ["a/b/c.c"], root)).toThrow(/a.\.gitignore:2: .* more than 5 "\*"/);
  });
});

test.each([
  ["huge", " ".repeat(2 ** 20 + 1), ".issue-scan.json: a config may be at most 1 MiB"],
  ["nested in lists", "[".repeat(100_000), ".issue-scan.json:1:21: this is nested more than 20 levels deep"],
  ["nested in objects", '{"a":'.repeat(100_000), ".issue-scan.json:1:101: this is nested more than 20 levels deep"],
])("a config that is %s is refused by name", async (_, text, message) => {
  expect(await scanJson(workspace({ ".issue-scan.json": text }))).toEqual(refusal(message));
});

test("standard input with no end is refused", async () => {
  const chunk = Buffer.alloc(2 ** 20, "a");
  const stdin = new Readable({ read: () => stdin.push(chunk) });
  const result = await cli(["scan", "-", "--stdin-name", "a.c"], { cwd: workspace().root, stdin });
  expect(result).toMatchObject(refusal("standard input is larger than 256 MiB."));
});

test("standard input over --max-file-size is skipped, as a file is", async () => {
  const stdin = Readable.from(["// TO", "DO: a", "\n"].map((part) => Buffer.from(part)));
  const args = ["scan", "-", "--stdin-name=a.c", "--max-file-size=5", "--json"];
  const { status, stdout } = await cli(args, { cwd: workspace().root, stdin });
  expect([status, JSON.parse(stdout).files.tooLarge]).toEqual([0, 1]);
});

test.runIf(process.platform !== "win32")("a .gitattributes that leads to an endless device is not read", async () => {
  const space = workspace(todoFiles("a.c"));
  symlinkSync("/dev/zero", space.path(".gitattributes"));
  expect(await pathsFound(space)).toEqual(["a.c"]);
});

describe("--output", () => {
  const FILES = {
    "src/a.js": "// TODO: é, 2020-01-01\n// b.c:1:2: FIXME: x\n",
    "src/__init__.py": "",
    "README.md": "# TODOs\n\nOurs.\n",
    "package.json": '{ "version": 1 }\n',
    "notes.unheard-of": "Ours.\n",
    "other.cfg": "{}",
  };

  test.each([
    ["src/a.js", "it is a source file"],
    ["./src/../src/a.js", "it is a source file"],
    ["folder-link/a.js", "it is a source file"],
    ["link.txt", "it leads to src/a.js, which is a source file"],
    ["hard", "it is a hard link"],
    ["src/__init__.py", "it is a source file"],
    ["README.md", "it is a source file"],
    ["package.json", "it is "],
    ["notes.unheard-of", "it is tracked by git"],
    [".issue-scan.json", "it is the config"],
    ["other.cfg", "it is the config"],
    [".git/HEAD", "it belongs to git"],
    ["dangling", "it leads to .git/hooks/pre-push, which belongs to git"],
  ])("will not write to %s", async (file, reason) => {
    const space = repository(FILES);
    symlinkSync("src", space.path("folder-link"));
    symlinkSync("src/a.js", space.path("link.txt"));
    symlinkSync(".git/hooks/pre-push", space.path("dangling"));
    linkSync(space.path("src/a.js"), space.path("hard"));
    const result = await cli(["scan", "--config", "other.cfg", "-o", file], { cwd: space.root });
    expect(result).toMatchObject(refusal(`will not write to ${file}: ${reason}`));
    expect(space.git("diff", "--stat")).toBe("");
  });

  test.each([".git/todos.json", "stdout"])("writes to %s", async (file) => {
    const space = repository({ ...FILES, "emptied.yml": "" });
    symlinkSync("emptied.yml", space.path("stdout"));
    await cli(["scan", "--json", "-o", file], { cwd: space.root });
    expect(JSON.parse(space.read(file)).todos[0].path).toBe("src/a.js");
  });

  test("an earlier report is written over, in any format and under any name", async () => {
    const space = workspace({ "a.c": "// TODO: é\n// more\n\n// FIXME(ann, 2020-01-01)\n", "none.c": "" });
    const run = async (...args) => (await cli([...args, "-o", "out.js"], { cwd: space.root })).stderr;
    const formats = ["text", "json", "markdown", "csv", "sarif", "gitlab", "github", "html"];
    const lines = [...formats.map((name) => ["scan", "a.c", "-v", "--format", name]), ["scan", "a.c", "--stats"]];
    for (const args of [...lines, ["scan", "none.c", "--format", "gitlab"], ["scan", "none.c"], ["scan", "a.c"]]) {
      expect(await run(...args), args.join(" ")).toContain("Wrote out.js.");
    }
  });

  test.each([
    ["check", "x.html", "has no html format"],
    ["scan", "x.xml", "has no xml format"],
  ])("%s -o %s is refused, unless a format is named", async (command, file, message) => {
    const space = workspace();
    expect(await cli([command, "-o", file], { cwd: space.root })).toMatchObject(refusal(message));
    expect((await cli([command, "-o", file, "--format", "text"], { cwd: space.root })).status).toBe(0);
  });

  test("check is guarded too, and writes over its own text", async () => {
    const space = workspace({ "é.c": "// TODO(2020-01-01): a\n" });
    const check = (...args) => cli(["check", ...args], { cwd: space.root });
    expect(await check("-o", "é.c")).toMatchObject(refusal("it is a source file"));
    for (const flag of ["-v", "-q", "-v"]) expect((await check("-o", "out.js", flag)).status).toBe(1);
  });

  test(".htm picks html", async () => {
    const space = workspace();
    await cli(["scan", "-o", "out.HTM"], { cwd: space.root });
    expect(space.read("out.HTM")).toMatch(/^<!doctype html>/);
  });
});
