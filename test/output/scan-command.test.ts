import { spawnSync } from "node:child_process";
import { stripVTControlCharacters } from "node:util";
import { describe, expect, test } from "vitest";
import { BIN, cli } from "../support/cli.js";
import { fakeGitHub, TOKENS } from "../support/github/index.js";
import { skipOnWindows } from "../support/windows.js";
import { CLEAN_ENV, repository, workspace } from "../support/workspace.js";

const FILES = {
  "src/a.c": "// TODO: free the buffer\n// It leaks.\n\nf(); // FIXME(#12, @ann, 2001-01-01): check it\n",
  "b.py": "# TODO(bob, !slow)\n",
  "notes.unknown": "TODO: not read",
};
const LINES = [
  "b.py:1:3: TODO(bob, !slow)\n",
  "src/a.c:1:4: TODO: free the buffer\n",
  "src/a.c:4:9: FIXME(#12, @ann, 2001-01-01): check it\n",
];
const COUNTS = "Scanned 2 files; skipped 1 in no known language.";
const SUMMARY = `3 TODOs in 2 files (2 untracked, 1 overdue). ${COUNTS}`;

const scan = (args, { files = FILES, ...options } = {}) =>
  cli(["scan", ...args], { cwd: workspace(files).root, ...options });

describe("text", () => {
  test("piped, it is one line for each TODO, and the summary goes to stderr", async () => {
    expect(await scan([])).toEqual({ status: 0, stdout: LINES.join(""), stderr: `${SUMMARY}\n` });
    expect((await scan(["-v"])).stdout).toBe(LINES.toSpliced(2, 0, "    It leaks.\n").join(""));
  });

  test("on a terminal, it is grouped by file", async () => {
    const { stdout, stderr } = await scan(["-v"], { tty: true });
    expect(stderr).toMatch(/^warning: notes.unknown:1: holds TODO, but was skipped.*\n$/);
    expect(stripVTControlCharacters(stdout).split("\n")).toEqual([
      "b.py",
      "  1:3  TODO   (no text)  bob !slow",
      "",
      "src/a.c",
      "  1:4  TODO   free the buffer",
      "              It leaks.",
      "  4:9  FIXME  check it  #12  @ann  was due 2001-01-01",
      "",
      SUMMARY,
      "",
    ]);
  });

  test.each([
    [true, {}, true],
    [true, { NO_COLOR: "1" }, false],
    [true, { NO_COLOR: "" }, true],
    [true, { TERM: "dumb" }, false],
    [true, { FORCE_COLOR: "0" }, false],
    [false, { CI: "true" }, false],
    [false, { FORCE_COLOR: "1" }, true],
  ])("terminal: %s, %j, colours: %s", async (tty, env, coloured) => {
    expect((await scan([], { tty, env })).stdout.includes("\x1b[")).toBe(coloured);
  });

  test.each([
    [["-a", "HACK"], `No HACK comments in the current folder. ${COUNTS}`],
    [
      ["src", "--owner", "eve", "--overdue"],
      "Nothing matches --overdue --owner eve among 2 TODO or FIXME comments in src. Scanned 1 file.",
    ],
  ])("finding nothing with %j says what was searched", async (args, summary) => {
    expect(await scan(args)).toEqual({ status: 0, stdout: "", stderr: `${summary}\n` });
  });

  test("comment text cannot move the cursor", async () => {
    const files = { "a\n.c": "// TODO: a\x1b[2Jb\u202ec\n" };
    expect((await scan([], { files })).stdout).toBe("a\\n.c:1:4: TODO: a\\u001b[2Jb\\u202ec\n");
  });
});

test("json has the TODOs, the warnings and the file counts, and its text reads back unchanged", async () => {
  const title = "a ##[b] \u009b \u202e ::c";
  const { stdout, stderr } = await scan(["--format", "json"], { files: { "a.c": `// TODO(#3): ${title}\n\n/* open` } });
  expect(stdout).toMatch(/^[ -~]+\n$/);
  expect(JSON.parse(stdout)).toMatchObject({
    version: 1,
    todos: [{ path: "a.c", line: 1, column: 4, tag: "TODO", title, description: "", issue: 3 }],
    warnings: [{ path: "a.c", line: 3 }],
    files: { scanned: 1, unreadable: 0 },
  });
  expect(stderr).toMatch(/^warning: a.c:3: .*\n$/);
});

test.each(["text", "json", "markdown", "csv", "sarif", "gitlab", "html"])(
  "in a workflow, nothing in %s runs as a command",
  async (format) => {
    const files = { "::error::##[error].c": "/* TODO: ##[error]a\n   ::error::b\n   ::stop-commands::c */\n/* open" };
    const { stdout, stderr } = await scan(["-v", "--format", format], { files, env: { GITHUB_ACTIONS: "true" } });
    expect(stdout).toContain("stop-commands");
    expect(stdout + stderr).not.toMatch(/^\s*::|##\[/m);
  },
);

describe("standard input", () => {
  test.each([
    [["--stdin-name", "./lib/a.py"], "# TODO: x\n", "lib/a.py:1:3: TODO: x\n"],
    [[], "#!/bin/sh\n# TODO: x\n", "<stdin>:2:3: TODO: x\n"],
  ])("is read with %j", async (args, stdin, stdout) => {
    expect(await scan(["-", ...args], { stdin })).toMatchObject({ status: 0, stdout });
  });
});

describe("--output", () => {
  test.each([
    [["-o", "out/list.txt"], /^b\.py:1:3: TODO/],
    [["-o", "a.json"], /^\{"version":1/],
    [["-o", "TODO.md"], /^# TODOs/],
    [["-o", "a.json", "--format", "gitlab"], /^\[/],
  ])("%j", async (args, content) => {
    const space = workspace(FILES);
    const result = await cli(["scan", ...args], { cwd: space.root, tty: true, env: { FORCE_COLOR: "1" } });
    expect(result).toEqual({ status: 0, stdout: "", stderr: `${SUMMARY} Wrote ${args[1]}.\n` });
    expect(space.read(args[1])).toMatch(content);
  });

  test("- is standard output", async () => {
    expect((await scan(["-o", "-"])).stdout).toBe(LINES.join(""));
  });
});

test.each([
  [["-"], "cannot tell the language of standard input"],
  [["-", "src"], "give - as the only path"],
  [["--stdin-name", "a.c"], "give - as the only path"],
  [["-", "--blame"], "standard input has no history"],
  [["--blame"], "blame needs a git repository"],
  [["--stats", "--format", "csv"], "--stats cannot be printed as csv"],
  [["--tracked", "--untracked"], "cannot be used with"],
  [["--older-than", "soon"], "Give an age such as 90d"],
  [["--untraked"], "Did you mean --untracked?"],
  [["-o", "src"], "cannot write src: it is a folder"],
  [["--mode", "scan", "--dry-run"], "unknown option '--dry-run'"],
  [["--mode", "purge", "--overdue"], "unknown option '--overdue'"],
])("%j is an error", async (args, message) => {
  expect(await scan(args)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});

test("--mode purge is the purge command, with its flags", async () => {
  const github = await fakeGitHub();
  github.repo.addIssue({ state: "closed" });
  const space = repository({ "a.c": "// TODO(#1): x\nf();\n" });
  const purge = (...args) =>
    cli(["scan", "--repo", "acme/app", ...args], { cwd: space.root, env: github.env(TOKENS.writer) });
  expect((await purge("--dry-run", "--mode=purge")).stdout).toContain("-// TODO(#1): x");
  expect((await purge("-m", "purge", "-p", ".", "--yes")).status).toBe(0);
  expect(space.read("a.c")).toBe("f();\n");
});

test("--mode scan is a plain scan", async () => {
  expect((await scan(["--mode", "scan", "-p", "src"])).stdout).toBe(LINES.slice(1).join(""));
});

test("--since lists only what is new", async () => {
  const space = repository(FILES);
  space.write({ "b.py": `# TODO: new\n\n${FILES["b.py"]}` });
  expect(await cli(["scan", "--since", "main"], { cwd: space.root })).toEqual({
    status: 0,
    stdout: "b.py:1:3: TODO: new\n",
    stderr: `1 of 4 TODOs in 1 file (1 untracked). ${COUNTS}\n`,
  });
});

// Unlike a file's mode, a name that is not UTF-8 also stops the superuser.
test.runIf(process.platform === "linux")(
  "an unreadable file is named, the rest is listed, and the status is 2",
  async () => {
    const space = workspace(FILES);
    spawnSync("sh", ["-c", String.raw`echo > "$(printf 'bad\377.c')"`], { cwd: space.root });
    expect(await cli(["scan"], { cwd: space.root })).toEqual({
      status: 2,
      stdout: LINES.join(""),
      stderr: expect.stringMatching(/^warning: bad.*cannot be read.*\n.* 1 unreadable\.\n$/),
    });
  },
);

test("a closed pipe is quiet", () => {
  skipOnWindows("bash of its own");
  const space = workspace({ "a.c": "// TODO: more than a pipe holds\n".repeat(20_000) });
  const pipeline = ["--norc", "-c", 'set -o pipefail; "$0" "$1" scan | head -1', process.execPath, BIN];
  expect(spawnSync("bash", pipeline, { cwd: space.root, env: CLEAN_ENV, encoding: "utf8" })).toMatchObject({
    status: 0,
    stdout: "a.c:1:4: TODO: more than a pipe holds\n",
    stderr: "20,000 TODOs in 1 file (20,000 untracked). Scanned 1 file.\n",
  });
});

test("a pipe that does not block, and is read slowly, gets all of the output", () => {
  skipOnWindows("bash of its own");
  const space = workspace({ "a.c": "// TODO: more than a pipe holds\n".repeat(20_000) });
  const unblock = `perl -MFcntl -e 'fcntl STDOUT, F_SETFL, O_NONBLOCK; exec @ARGV'`;
  // The reader starts only when the closing line has been written, which is after the pipe has filled.
  const script = `${unblock} "$0" "$1" scan 2>done | (until [ -s done ]; do sleep 0.05; done; wc -l)`;
  const { stdout } = spawnSync("bash", ["--norc", "-c", script, process.execPath, BIN], {
    cwd: space.root,
    env: CLEAN_ENV,
    encoding: "utf8",
    timeout: 60_000,
  });
  expect(Number(stdout)).toBe(20_000);
});
