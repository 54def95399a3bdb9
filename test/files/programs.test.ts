import { chmodSync, existsSync, symlinkSync } from "node:fs";
import { delimiter } from "node:path";
import { describe, expect, test } from "vitest";
import { IS_WINDOWS } from "../../src/files/paths.js";
import { runProgram } from "../../src/files/programs.js";
import { cli } from "../support/cli.js";
import { fakeGitHub } from "../support/github/index.js";
import { repository, workspace } from "../support/workspace.js";

function plant(space, scripts) {
  for (const [name, script] of Object.entries(scripts)) {
    space.write({ [name]: `#!/bin/sh\n${script}\n` });
    chmodSync(space.path(name), 0o755);
  }
  return space;
}

// The programs here are shell scripts. test/windows has the same for Windows.
describe.skipIf(IS_WINDOWS)("a program", () => {
  test.each([
    ["the current folder", ({ system }) => ({ PATH: [".", "", system] })],
    ["a relative folder", ({ system }) => ({ PATH: ["../../bin", system] })],
    ["the work tree around a submodule", ({ checkout, system }) => ({ PATH: [checkout.path("bin"), system] })],
    ["a link to a folder of the checkout", ({ links, system }) => ({ PATH: [links.path("folder"), system] })],
    ["a link to a file of the checkout", ({ links, system }) => ({ PATH: [links.root, system] })],
    ["a workflow's workspace", ({ other, system }) => ({ PATH: [other.root, system], GITHUB_WORKSPACE: other.root })],
    [
      "a checkout that is also HOME",
      ({ checkout, system }) => ({ PATH: [checkout.path("bin"), system], HOME: checkout.root }),
    ],
  ])("is not taken from %s", async (_, variables) => {
    const planted = { "bin/tool": "echo planted", "module/src/tool": "echo planted" };
    const checkout = plant(workspace({ ".git/HEAD": "", "module/.git": "" }), planted);
    const links = workspace();
    symlinkSync(checkout.path("bin"), links.path("folder"));
    symlinkSync(checkout.path("bin/tool"), links.path("tool"));
    const other = plant(workspace(), { tool: "echo planted" });
    const system = plant(workspace(), { tool: "echo installed" }).root;
    const { PATH, ...env } = variables({ checkout, links, other, system });
    const options = { cwd: checkout.path("module/src"), env: { ...env, PATH: PATH.join(delimiter) } };
    expect((await runProgram("tool", [], options)).stdout.toString()).toBe("installed\n");
  });

  test("cannot find the checkout's programs either", async () => {
    const checkout = plant(workspace(), { helper: "echo planted" });
    const system = plant(workspace(), { tool: "helper", helper: "echo installed" });
    const env = { PATH: [".", checkout.root, system.root].join(delimiter) };
    expect((await runProgram("tool", [], { cwd: checkout.root, env })).stdout.toString()).toBe("installed\n");
  });

  test.each([
    ["fails", "echo why >&2; exit 3", { ok: false, status: 3, stderr: "why\n" }],
    ["runs too long", "while :; do :; done", { ok: false, status: null }, 50],
    ["is missing", undefined, { ok: false, status: null, stderr: expect.stringContaining("tool is not on PATH") }],
  ])("that %s gives a result", async (_, script, expected, timeout) => {
    const env = { PATH: plant(workspace(), script ? { tool: script } : {}).root };
    expect(await runProgram("tool", [], { cwd: workspace().root, env, timeout })).toMatchObject(expected);
  });

  test("named git, gh or ssh in the checkout is run by no command", async () => {
    const space = repository({ "a.c": "// TODO: a\n" });
    space.git("remote", "add", "origin", "git@work:acme/app.git");
    const script = `echo > '${space.path("ran")}'`;
    plant(space, { git: script, gh: script, ssh: script });
    const PATH = [".", space.root, plant(workspace(), { gh: "exit 1", ssh: "exit 1" }).root, process.env.PATH];
    const env = { GITHUB_API_URL: (await fakeGitHub()).apiUrl, PATH: PATH.join(delimiter) };
    expect((await cli(["scan", "--blame"], { cwd: space.root, env })).stdout).toContain("Test");
    await cli(["report", "--dry-run"], { cwd: space.root, env });
    await cli(["auth", "status"], { cwd: space.root, env });
    expect(existsSync(space.path("ran"))).toBe(false);
  });

  // Git takes any folder with these files for a repository, though a clone brought it.
  test.each([
    ["named", ".", "inner"],
    ["the current one", "inner/src", "."],
    ["named by a link", ".", "link"],
  ])("in the git config of a committed folder is not run when that folder is %s", async (_, cwd, path) => {
    const marks = workspace();
    const space = repository({
      "inner/HEAD": "ref: refs/heads/main\n",
      "inner/objects/.keep": "",
      "inner/refs/.keep": "",
      "inner/config": `[core]\nrepositoryformatversion = 0\nbare = false\nworktree = .\nfsmonitor = touch '${marks.path("ran")}'\n`,
      "inner/src/a.c": "// TODO: a\n",
    });
    symlinkSync("inner/src", space.path("link"));
    const { stdout } = await cli(["scan", path], { cwd: space.path(cwd) });
    expect([existsSync(marks.path("ran")), stdout]).toEqual([false, expect.stringContaining("a.c:1:4: TODO: a")]);
  });

  test("that is needed, and only in the checkout, gives an error that says where to put it", async () => {
    const space = plant(repository({ "a.c": "// TODO: a\n" }), { "env/bin/git": "exit 1" });
    const { stderr } = await cli(["scan", "--blame"], { cwd: space.root, env: { PATH: space.path("env/bin") } });
    expect(stderr).toContain("outside the checkout");
  });
});
