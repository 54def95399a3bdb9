import { readdirSync, symlinkSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { fakeGitHub, TOKENS } from "../support/github/index.js";
import { todoFiles } from "../support/scan.js";
import { repository, workspace } from "../support/workspace.js";
import { GIT_EXE, NODE_EXE, onWindows, startWine, windowsPath } from "./wine.js";

beforeAll(startWine);

async function scan(space, args, options) {
  const result = await onWindows(["scan", "--format", "json", ...args], { cwd: space.root, ...options });
  expect([result.status, result.stderr]).toEqual([0, ""]);
  const { todos } = JSON.parse(result.stdout);
  return { ...result, todos, paths: todos.map(({ path }) => path) };
}

describe("scan", () => {
  const TREE = todoFiles("Main.c", "src/a.js", "src/gen/b.js", "src/größe.c");
  const WITHOUT_GEN = ["Main.c", "src/a.js", "src/größe.c"];

  test.each([
    [["--exclude", "src\\gen"], WITHOUT_GEN],
    [["--exclude", ".\\SRC\\Gen\\"], WITHOUT_GEN],
    [["--exclude", "ROOT\\src\\gen"], WITHOUT_GEN],
    [["src\\*.js"], ["src/a.js"]],
    [["ROOT\\SRC\\**\\*.JS"], ["src/a.js", "src/gen/b.js"]],
    [["main.c", "MAIN.C", "ROOT\\Main.c"], ["Main.c"]],
    [["SRC\\GEN", "src/gen/B.js"], ["src/gen/b.js"]],
  ])("%j", async (args, expected) => {
    const space = workspace(TREE);
    const words = args.map((word) => word.replace("ROOT", windowsPath(space.root).toLowerCase()));
    expect((await scan(space, words, { git: false })).paths).toEqual(expected);
  });

  test("knows a file that is named in another case for the one that git tracks", async () => {
    const space = repository(TREE);
    space.write({ "src/a.js": "// TODO: here\nlet a;\n// TODO: a new one\n" });
    const { todos } = await scan(space, ["SRC\\A.JS", "--since", "HEAD"]);
    expect(todos).toMatchObject([{ path: "src/a.js", title: "a new one" }]);
  });

  test("reads a file once though git's index has it under two names", async () => {
    const space = repository(todoFiles("a.c"));
    space.git("update-index", "--add", "--cacheinfo", "100644", space.git("rev-parse", ":a.c"), "A.c");
    expect((await scan(space, [])).paths).toEqual(["a.c"]);
  });
});

test("the checkout's own git.exe, gh.exe and ssh.exe are never run", async () => {
  const space = repository({ ...todoFiles("a.c"), ".gitignore": "*.exe\n", "bin/.keep": "" });
  space.git("remote", "add", "origin", "git@work:acme/app.git");
  for (const name of ["git.exe", "gh.exe", "ssh.exe", "bin/git.exe"]) symlinkSync(NODE_EXE, space.path(name));
  const path = [".", windowsPath(space.path("BIN"))];
  expect(await scan(space, [], { path })).toMatchObject({ paths: ["a.c"], programs: [GIT_EXE] });
  const env = { GITHUB_API_URL: (await fakeGitHub()).apiUrl };
  expect((await onWindows(["report", "--dry-run"], { cwd: space.root, env, path })).programs).toEqual([GIT_EXE]);
});

test("report files a TODO once, however its file is named, and purge removes it", async () => {
  const github = await fakeGitHub();
  const space = repository({ "src/a.c": "\ufeffint a;\r\n// TODO: größe\r\nint b;\r\n" });
  github.repo.branches.main = space.git("rev-parse", "HEAD");
  const run = async (...args) => {
    const { status, stderr } = await onWindows(args, { cwd: space.root, env: github.env(TOKENS.writer) });
    expect(status, stderr).toBe(0);
  };

  await run("report", "SRC\\A.C");
  expect(space.read("src/a.c")).toBe("\ufeffint a;\r\n// TODO(#1): größe\r\nint b;\r\n");
  expect(github.repo.issues).toMatchObject([
    { title: "größe (src/a.c)", body: expect.stringContaining("/src/a.c#L2") },
  ]);

  space.git("checkout", "--", ".");
  await run("report");
  expect([github.repo.issues.length, space.read("src/a.c")]).toEqual([1, expect.stringContaining("TODO(#1)")]);

  github.repo.branches.main = space.commit();
  github.repo.close(1);
  await run("purge");
  expect([space.read("src/a.c"), readdirSync(space.path("src"))]).toEqual(["\ufeffint a;\r\nint b;\r\n", ["a.c"]]);
});
