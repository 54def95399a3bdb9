import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { cli } from "../support/cli.js";
import { CLEAN_ENV, repository, workspace } from "../support/workspace.js";

const OFFLINE = { GITHUB_API_URL: "http://127.0.0.1:9" };
const FILES = { "a.c": "// TODO(2020-01-01): late\n", "b.c": "/* TODO: open\n" };
const run = (line, files = FILES) => cli(line.split(" "), { cwd: workspace(files).root, env: OFFLINE });

test.each(["scan", "check", "report --dry-run", "purge --dry-run", "languages", "scan -m purge --dry-run"])(
  "%s --json is --format json",
  async (line) => {
    const { stdout } = await run(`${line} --json`);
    expect(JSON.parse(stdout).version).toBe(1);
    expect(stdout).toBe((await run(`${line} --format json`)).stdout);
  },
);

test("--json wins over the extension of -o, and cannot go with another format", async () => {
  const space = workspace();
  await cli(["scan", "--json", "-o", "a.md"], { cwd: space.root });
  expect(JSON.parse(space.read("a.md")).todos).toEqual([]);
  expect(await run("scan --json --format csv")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("only one"),
  });
});

describe("--quiet", () => {
  test.each([
    ["scan -q", 0, "a.c:1:4: TODO(2020-01-01): late\nb.c:1:4: TODO: open\n"],
    ["check -q", 1, "a.c:1: overdue since 2020-01-01\n    TODO:   late\n"],
    ["check -q b.c", 0, ""],
    ["purge -q", 0, ""],
    ["scan -vq -o out.txt", 0, ""],
  ])("%s prints only its result", async (line, status, stdout) => {
    expect((await run(line.replace(/ -q|q(?= )/, ""))).stderr).toContain("warning: b.c:1");
    expect(await run(line)).toEqual({ status, stdout, stderr: "" });
  });

  test("errors stay, and bring out the warnings that may explain them", async () => {
    expect(await run("scan -q none")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("none does not exist"),
    });
    expect(await run("report -q")).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^warning: b.c:1.*\nerror: /),
    });
  });
});

test("a mistyped command line ends with where to find help", async () => {
  expect((await run("auth login --nope")).stderr).toMatch(/run issue-scan auth login --help\.\n$/);
});

describe("completion", () => {
  test.each(["bash", "zsh", "fish"])("the script for %s has every flag that a command's help has", async (shell) => {
    const script = (await run(`completion ${shell}`)).stdout.replaceAll(" -l ", " --");
    for (const command of ["scan", "report", "purge", "check", "auth login", "init", "languages"]) {
      const flags = (await run(`${command} --help`)).stdout.match(/(?<=^ {2}(?:-\w, )?)--[\w-]+/gm);
      expect(flags.filter((flag) => !script.includes(flag))).toEqual([]);
    }
  });

  test.runIf(process.platform !== "win32").each([
    ["re", "report"],
    ["auth lo", "login,logout"],
    ["auth login --cl", "--client-id"],
    ["help pu", "purge"],
    ["completion ", "bash,zsh,fish"],
    ["scan --st", "--stdin-name,--stats"],
    ["scan report --so", "--sort"],
    ["check --format g", "github,gitlab"],
    ["scan --sort = a", "age"],
    ["scan s", "some file.c,src"],
    ["scan -p s", "src"],
    ["scan --since m", "main"],
    ["scan --owner s", ""],
  ])("bash completes `%s`", async (line, expected) => {
    const { root } = repository({ "src/a.c": "", "some file.c": "" });
    const words = 'COMP_WORDS=(issue-scan "$@"); COMP_CWORD=$#; _issue_scan; printf "%s\\n" "${COMPREPLY[@]}"';
    const script = (await run("completion bash")).stdout + words;
    const { stdout } = spawnSync("bash", ["-c", script, "-", ...line.split(" ")], { cwd: root, env: CLEAN_ENV });
    expect(String(stdout).trim().split("\n").sort()).toEqual(expected.split(",").sort());
  });
});
