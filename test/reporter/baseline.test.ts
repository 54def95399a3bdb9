import { rmSync } from "node:fs";
import { PassThrough } from "node:stream";
import { describe, expect, test } from "vitest";
import { parseBaseline } from "../../src/baseline/file.js";
import { LIKENESSES, Matcher } from "../../src/baseline/match.js";
import { cli } from "../support/cli.js";
import { repository, workspace } from "../support/workspace.js";
import { config, project } from "./support.js";

const FILE = ".issue-scan-baseline";
const LONG = "retry when the server is busy, and give up after the third attempt";
const OLD = { "a.c": `int a;\n// TODO: ${LONG}\nint b;\n// TODO: fix this\nint c;\n`, "b.c": "int d;\n" };
const WITHOUT_FIX = `int a;\n// TODO: ${LONG}\nint b;\nint c;\n`;

async function recorded(files = OLD, make = workspace) {
  const space = make(files);
  const check = (...args) => cli(["check", ...args], { cwd: space.root });
  expect((await check("--update-baseline")).status).toBe(0);
  const fresh = async (...args) => {
    const { stdout } = await check("--require-issue", "--format", "json", ...args);
    return JSON.parse(stdout).problems.map(({ path, line }) => `${path}:${line}`);
  };
  const rows = () => space.read(FILE).split("\n").slice(2, -1);
  return { ...space, check, fresh, rows };
}

describe("what is old", () => {
  test.each([
    ["nothing changes", {}, []],
    ["a typo is fixed", { "a.c": OLD["a.c"].replace("third", "thrid") }, []],
    ["a word is added", { "a.c": OLD["a.c"].replace("fix this", "fix this later") }, []],
    ["it gains an owner and another tag", { "a.c": OLD["a.c"].replace("TODO: fix", "FIXME(ann): Fix") }, []],
    ["it is wrapped", { "a.c": OLD["a.c"].replace("busy, and", "busy, and\n//").replace("int a", "int z") }, []],
    ["it moves to another file", { "a.c": WITHOUT_FIX, "b.c": "x();\n// TODO: fix this\ny();\n" }, []],
    ["it moves and is reworded", { "a.c": "", "b.c": `// TODO: ${LONG.replace("when", "if")}\n` }, []],
    ["another takes its place", { "a.c": OLD["a.c"].replace("fix this", "support proxies") }, ["a.c:4"]],
    ["it is copied to another file", { "b.c": "// TODO: fix this\n" }, ["b.c:1"]],
    ["it is copied further up", { "a.c": `// TODO: fix this\nint z;\n${OLD["a.c"]}` }, ["a.c:1"]],
    ["one with like words comes", { "b.c": "// TODO: fix these\n" }, ["b.c:1"]],
    [
      "it is reworded, and its words turn up elsewhere",
      { "a.c": OLD["a.c"].replace("this", "thsi"), "b.c": "// TODO: fix this\n" },
      ["b.c:1"],
    ],
    [
      "it is filed, and then copied",
      { "a.c": OLD["a.c"].replace("TODO: fix", "TODO(ABC-1): fix"), "b.c": "// TODO: fix this\n" },
      ["b.c:1"],
    ],
  ])("when %s, in a run on everything and on each file alone", async (_name, changes, places) => {
    const { write, fresh } = await recorded();
    write(changes);
    expect(await fresh()).toEqual(places);
    expect([...(await fresh("a.c")), ...(await fresh("b.c"))]).toEqual(places);
  });

  test("a copy is new though the old one has moved out of sight, and with --since though both look alike", async () => {
    const { write, commit, fresh } = await recorded(OLD, repository);
    write({ "a.c": WITHOUT_FIX, "z.c": "// TODO: fix this\n" });
    commit();
    write({ "b.c": "// TODO: fix this\n" });
    expect([await fresh("b.c"), await fresh("--since", "HEAD")]).toEqual([["b.c:1"], ["b.c:1"]]);
  });

  test("--include-baseline passes over it, and other rules never heed it", async () => {
    const { fresh } = await recorded({ "a.c": "// TODO: one\n\n// TODO(2001-01-01): two\n" });
    expect([await fresh(), await fresh("--include-baseline")]).toEqual([["a.c:3"], ["a.c:1", "a.c:3", "a.c:3"]]);
  });

  test("20,000 entries that have all moved and changed are paired", () => {
    const entry = (path, index, ending) => {
      const number = (index * 7919).toString(36).padStart(6, "0");
      return { path, tag: "todo", words: `${number} remove ${ending}`, above: path, below: path };
    };
    const range = Array.from({ length: 20_000 }, (_, index) => index);
    const matcher = new Matcher(range.map((index) => entry("a", index, "the shim")));
    matcher.pair(
      range.map((index) => entry("b", index, "this shim")),
      LIKENESSES.anywhere,
    );
    expect(matcher.pairs.size).toBeGreaterThan(19_900);
  });
});

describe("the file", () => {
  test("has these very bytes, however the sources are saved", async () => {
    const source = "int a;\n// TODO: Don't crash (see #x),\n// ever\nint b;\n// TODO(#1): filed\n\n// FIXME\n";
    const expected = `issue-scan baseline 1
# Old comments that need no issue. To record them again: issue-scan check --update-baseline
my%20%231.c fixme e118e3b0
my%20%231.c todo a478e118 don t crash see x ever
`;
    for (const bytes of [source, Buffer.from(`\ufeff${source.replaceAll("\n", "\r\n")}`, "utf16le")]) {
      expect((await recorded({ "my #1.c": bytes })).read(FILE)).toBe(expected);
    }
  });

  test("reads the same with a BOM and CRLF", async () => {
    const text = (await recorded()).read(FILE);
    const entries = parseBaseline(Buffer.from(text));
    expect(entries).toHaveLength(2);
    expect(parseBaseline(Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`))).toEqual(entries);
  });

  test.each([
    ["issue-scan baseline 2\nwhatever", ":1: it has version 2", 2],
    ["issue-scan baseline 1\n<<<<<<< HEAD\n=======\n>>>>>>> topic\n", ":2: this is a merge conflict", 0],
    ["issue-scan baseline 1\na.c\n", ":2: this line is not an entry", 2],
    ["{}", ':1: the line "issue-scan baseline 1" is missing', 2],
  ])("%j is refused with %j, and an update ends with %i", async (text, message, status) => {
    const { write, check, read } = await recorded();
    write({ [FILE]: text });
    expect(await check("--require-issue")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(FILE + message),
    });
    expect([(await check("--update-baseline")).status, read(FILE) === text]).toEqual([status, status !== 0]);
  });

  test("is never scanned, even when it is named or mapped to a language", async () => {
    const { write, root } = await recorded({ ...config({ languageMap: { ".issue-scan-b*": "shell" } }) });
    write({ [FILE]: "# TODO: not one\n" });
    const { stdout } = await cli(["scan", "--format", "json", FILE, "."], { cwd: root });
    expect(JSON.parse(stdout)).toMatchObject({ todos: [], warnings: [] });
  });

  test.each([[["b.c"]], [["--exclude", "a.c"]], [["-a", "FIXME"]]])(
    "an update with %j keeps the other entries",
    async (args) => {
      const { write, check, rows } = await recorded({ ...OLD, "b.c": "// FIXME: done by now\n" });
      const before = rows();
      write({ "a.c": "// TODO: not asked about\n", "b.c": "// FIXME: something else\n" });
      expect((await check("--update-baseline", ...args)).stdout).toContain(
        "Recorded 3 TODOs in .issue-scan-baseline: 1 added, 1 removed.",
      );
      expect(rows()).toEqual([...before.slice(0, 2), expect.stringMatching(/^b.c fixme \w+ something else$/)]);
    },
  );

  test("an update drops a deleted file, follows a move, and keeps what a sparse checkout lacks", async () => {
    const space = await recorded({ ...OLD, "far/c.c": "// TODO: far away\n" }, repository);
    space.commit();
    space.git("sparse-checkout", "set", "near");
    rmSync(space.path("a.c"));
    space.write({ "b.c": "// TODO: fix this\n" });
    expect((await space.check("--update-baseline")).stdout).toContain("0 added, 1 removed");
    expect(space.rows().map((row) => row.split(" ")[0])).toEqual(["b.c", "far/c.c"]);
  });

  test("two branches that each update it merge", async () => {
    const files = Object.fromEntries([..."abcde"].map((name) => [`${name}.c`, `// TODO: ${name.repeat(9)}\n`]));
    const { git, write, commit, check, fresh } = await recorded(files, repository);
    const start = commit();
    for (const name of ["b", "d"]) {
      git("switch", "--quiet", "--create", name, start);
      write({ [`${name}.c`]: `// TODO: more work in ${name}\n` });
      await check("--update-baseline");
      commit();
    }
    git("merge", "--quiet", "b");
    expect(await fresh()).toEqual([]);
  });
});

describe("report", () => {
  test("files only new TODOs, and old ones that are asked for", async () => {
    const { check, write, report, issues } = await project(OLD);
    await check("--update-baseline");
    write({ "b.c": "// TODO: support more proxies\n" });
    expect((await report()).stderr).toMatch(/^Left 2 old TODOs in the baseline.*--include-baseline.*path:line/);
    expect(issues()).toEqual(["1 open: support more proxies"]);
    await report("a.c:4");
    expect(issues()).toEqual(["1 open: support more proxies", expect.stringMatching(/^2 open: fix this/)]);
    await report("--include-baseline");
    expect(issues()).toHaveLength(3);
  });

  test("a dry run without a token leaves them too", async () => {
    const { check, report } = await project({ ...OLD, "b.c": "// TODO\n" });
    await check("--update-baseline");
    const { stdout, stderr } = await report("--dry-run", { token: "" });
    expect([stdout, stderr.includes("Left 2 old TODOs"), stderr.includes("warning")]).toEqual([
      "Nothing to do.\n",
      true,
      false,
    ]);
  });

  test("an old TODO with an issue is linked; the issue stays open while it is there, and closes when it is gone", async () => {
    const { check, report, push, read, discard, repo } = await project(OLD);
    await report("--no-write");
    await check("--update-baseline");
    push();
    await report("--close");
    expect(read("a.c").match(/#\d/g)).toEqual(["#1", "#2"]);
    discard();
    push({
      "a.c": "int z;\n",
      "b.c": "int y;\n// TODO: retry when the server\n// is busy, and give up after the third attempt\n",
    });
    await report("--close", "--no-write");
    expect(repo.issues.map(({ state }) => state)).toEqual(["open", "closed"]);
  });
});

describe("init", () => {
  const atTerminal = (key) => {
    const stdin = Object.assign(new PassThrough(), { isTTY: true, setRawMode: () => {} });
    stdin.write(key);
    return { tty: true, stdin };
  };

  test.each([
    [[], undefined, false],
    [["--baseline"], undefined, true],
    [[], "\r", true],
    [[], "n", false],
    [["--no-baseline"], "\r", false],
  ])("with %j and the key %j, writes one: %s", async (args, key, writes) => {
    const space = repository({ ...OLD, "src/c.c": "// TODO(#1): filed\n" });
    const { stdout } = await cli(["init", ...args], { cwd: space.path("src"), ...(key && atTerminal(key)) });
    expect(stdout).toContain("This project has 2 TODOs without an issue, in 1 file.");
    expect([space.git("status", "--porcelain").includes(FILE), stdout.includes("init --baseline")]).toEqual([
      writes,
      !writes,
    ]);
  });
});
