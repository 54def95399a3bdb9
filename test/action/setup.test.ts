import { chmodSync, cpSync, existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { describe, expect, it } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { IS_WINDOWS } from "../../src/files/paths.js";
import { workspace } from "../support/workspace.js";
import { ACTION_PATH, installNode, runAction } from "./support/runner.js";

/** A runner whose PATH has the given scripts and little else. With no event, a built action stops at once. */
function machine(scripts = {}) {
  const space = workspace({ "temp/npm-calls": "", "work/package.json": "{}", "bin/.keep": "" });
  for (const [name, script] of Object.entries(scripts)) {
    space.write({ [`bin/${name}`]: `#!/bin/sh\n${script}\n` });
    chmodSync(space.path(`bin/${name}`), 0o755);
  }
  const shells = process.env.PATH.split(delimiter).map((folder) => join(folder, "bash"));
  symlinkSync(shells.find(existsSync), space.path("bin/bash"));
  const env = {
    PATH: space.path("bin"),
    RUNNER_TEMP: space.path("temp"),
    RUNNER_TOOL_CACHE: space.path("tool cache"),
    GITHUB_WORKSPACE: space.path("work"),
  };
  return {
    ...space,
    cacheNode: () => installNode(space.path("tool cache/node/22.1.0/x64/bin")),
    run: (more) => runAction({ env: { ...env, ...more }, token: "token" }),
    npmCalls: () =>
      space
        .read("temp/npm-calls")
        .split("\n")
        .filter(Boolean)
        .map((line) => JSON.parse(line)),
  };
}

const STARTED = "GITHUB_EVENT_NAME is not set";

describe.skipIf(IS_WINDOWS)("the set-up", () => {
  it("builds once, outside the workspace, with the build's tools alone and none of the job's settings", async () => {
    const runner = machine({ node: "echo v18.20.4" });
    runner.cacheNode();
    const settings = { NODE_ENV: "production", NPM_CONFIG_USERCONFIG: "/of/the/job", npm_config_omit: "optional" };
    const env = { ...settings, NODE_OPTIONS: "--require ./missing.cjs", npm_config_cache: "/kept" };
    const runs = [await runner.run(env), await runner.run(env)];
    for (const { log, exported } of runs) expect([log, exported]).toEqual([expect.stringContaining(STARTED), ""]);

    const [call, ...others] = runner.npmCalls();
    expect([others, dirname(call.cwd), readdirSync(runner.path("work"))]).toEqual([
      [],
      runner.path("temp"),
      ["package.json"],
    ]);
    expect(call.args).toEqual(expect.arrayContaining(["ci", "--ignore-scripts"]));
    expect(["esbuild", "commander", "vitest"].filter((name) => name in call.devDependencies)).toEqual([
      "esbuild",
      "commander",
    ]);
    expect(Object.keys(env).filter((name) => call.env[name])).toEqual(["npm_config_cache"]);
  });

  it("builds again for another version of the action", async () => {
    const runner = machine();
    runner.cacheNode();
    for (const name of readdirSync(ACTION_PATH).filter((name) => /^(?:src|scripts)$|\.(?:json|yml)$/.test(name))) {
      cpSync(join(ACTION_PATH, name), runner.path(`action/${name}`), { recursive: true });
    }
    const env = { GITHUB_ACTION_PATH: runner.path("action") };
    await runner.run(env);
    runner.write({ "action/src/cli/action/bin.ts": 'console.log("the other version");' });
    expect((await runner.run(env)).log).toBe("the other version\n");
  });

  it.each([[{}], [{ node: "echo v20.18.0" }], [{ node: "exit 1" }]])("says what to add given %j", async (scripts) => {
    const { status, commands, summary, outputs } = await machine(scripts).run();
    expect([status, commands]).toEqual([2, [expect.stringContaining("Add an actions/setup-node step")]]);
    expect(summary).toContain(`needs Node ${manifest.engines.node.slice(2)} or later`);
    expect(outputs).toMatchObject({ "created-count": "0", "created-issues": "[]" });
  });

  it("runs no node or npm from the workspace, though PATH names it", async () => {
    const runner = machine({ node: `exec '${process.execPath}' "$@"` });
    for (const name of ["node", "npm"]) {
      runner.write({ [`work/tools/${name}`]: `#!/bin/sh\necho > '${runner.path("ran")}'\n` });
      chmodSync(runner.path(`work/tools/${name}`), 0o755);
    }
    const PATH = [runner.path("work/tools"), "../work/tools", runner.path("bin")].join(":");
    const { log } = await runner.run({ PATH });
    expect([existsSync(runner.path("ran")), log]).toEqual([false, expect.stringContaining("It needs npm")]);
  });

  it("asks for the Node that package.json does", () => {
    const parts = manifest.engines.node.match(/\d+/g).map((part) => part.padStart(3, "0"));
    const script = readFileSync(join(ACTION_PATH, "src/action/setup/start.sh"), "utf8");
    expect(script).toContain(`>= ${Number(parts.join(""))})`);
  });

  it("fails with a summary when npm does, and does not take the remains for a build", async () => {
    const runner = machine({ node: `exec '${process.execPath}' "$@"`, npm: "echo no registry >&2; exit 1" });
    const { status, log, summary } = await runner.run();
    expect([status, log, summary]).toEqual([
      2,
      expect.stringContaining("no registry"),
      expect.stringContaining("Failed"),
    ]);
    expect((await runner.run({ PATH: installNode(runner.path("better")) })).log).toContain(STARTED);
  });
});
