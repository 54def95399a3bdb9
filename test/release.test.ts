import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { validateAction } from "@action-validator/core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { parse } from "yaml";
import manifest from "../package.json" with { type: "json" };
import { javaScriptAction } from "../scripts/release/action.js";
import { IS_WINDOWS } from "../src/files/paths.js";
import { hosted } from "./action/support/hosted.js";
import { ACTION } from "./action/support/runner.js";
import { fakeGitHub } from "./support/github/index.js";
import { CLEAN_ENV, workspace } from "./support/workspace.js";

const TAG = `v${manifest.version}`;
const scratch = mkdtempSync(join(tmpdir(), "issue-scan-"));
const [project, released] = [join(scratch, "project"), join(scratch, "released")];
const git = (...args) => execFileSync("git", args, { cwd: project, env: CLEAN_ENV, encoding: "utf8", stdio: "pipe" });
const release = () =>
  spawnSync(process.execPath, [resolve("scripts/release.js")], {
    cwd: project,
    env: { ...process.env, ...CLEAN_ENV },
    encoding: "utf8",
  });
const read = (name) => readFileSync(join(released, name), "utf8");
let result;

beforeAll(() => {
  const others = ["package.json", "README.md", "LICENSE", "action.yml", ".pre-commit-hooks.yaml", ".gitignore"];
  for (const name of [...manifest.files, ...others]) cpSync(name, join(project, name), { recursive: true });
  git("init", "--quiet");
  git("add", "--all");
  git("commit", "--quiet", "--message", "Start");
  result = release();
  expect(result.stderr).toBe("");
  git("clone", "--quiet", "--branch", TAG, ".", released);
});
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

test("a release leaves the branch as it was, and names its tag and its tarball", () => {
  expect(result.stdout).toBe(`tag=${TAG}\ntarball=issue-scan-${manifest.version}.tgz\n`);
  expect([git("status", "--porcelain"), git("rev-list", "--count", "HEAD")]).toEqual(["", "1\n"]);
  expect(git("log", "--format=%b", TAG)).toContain(git("rev-parse", "HEAD").trim());
});

test("a version is released once, and only from a clean checkout", () => {
  expect(release()).toMatchObject({ status: 2, stderr: expect.stringContaining(`the tag ${TAG} exists`) });
  git("tag", "--delete", TAG);
  git("rm", "--quiet", "LICENSE");
  expect(release()).toMatchObject({ status: 2, stderr: expect.stringContaining("D  LICENSE") });
});

test("the tarball runs beside its dependencies alone, as a command and as a library", () => {
  const space = workspace({ "a.c": "// TODO: größe\n", ".issue-scan.json": '{ "exclude": ["*.md"] }' });
  for (const name of Object.keys(manifest.dependencies)) {
    space.write({ [`node_modules/${name}/../.keep`]: "" });
    symlinkSync(resolve("node_modules", name), space.path(`node_modules/${name}`), "junction");
  }
  space.write({ "node_modules/issue-scan/.keep": "" });
  const input = readFileSync(join(project, `issue-scan-${manifest.version}.tgz`));
  execFileSync("tar", ["-xzf", "-", "--strip-components=1"], { cwd: space.path("node_modules/issue-scan"), input });

  const node = (...args) => execFileSync(process.execPath, args, { cwd: space.root, encoding: "utf8", stdio: "pipe" });
  const bin = `node_modules/issue-scan/${manifest.bin["issue-scan"]}`;
  expect(node(bin, "--version")).toBe(`${manifest.version}\n`);
  expect(node(bin, "--help")).toContain("report");
  expect(node(bin, "scan")).toBe("a.c:1:4: TODO: größe\n");
  const program = 'import { scan } from "issue-scan"; console.log((await scan()).todos[0].title);';
  expect(node("--input-type=module", "--eval", program)).toBe("größe\n");
});

describe("the tag", () => {
  test("holds each dependency, with the same exports and with its licence", () => {
    const names = Object.keys(manifest.dependencies);
    const program = `console.log(JSON.stringify(${JSON.stringify(names)}.map((name) => [typeof require(name), ...Object.keys(require(name)).sort()])))`;
    const exportsIn = (cwd) => JSON.parse(execFileSync(process.execPath, ["--eval", program], { cwd }));
    expect(exportsIn(join(released, "dist"))).toEqual(exportsIn("."));

    const licences = read("dist/licenses.txt") + read("dist/node_modules/licenses.txt");
    const listed = [...licences.matchAll(/^-{80}\n(\S+) .*\n\n\S/gm)].map(([, name]) => name);
    expect(listed).toEqual(expect.arrayContaining([...names, "commander", "@octokit/core", "micromatch"]));
    expect(Object.keys(JSON.parse(read("package.json"))).filter((key) => /dependencies|scripts/i.test(key))).toEqual(
      [],
    );
    expect(readdirSync(released)).toContain("LICENSE");
  });

  test("has the packages that are loaded only on demand", async () => {
    const space = workspace({
      "a.js": "// TODO [left-pad@>=2]: drop the shim\n",
      "package.json": '{ "dependencies": { "left-pad": "^2.1.0" } }',
    });
    const args = [join(released, manifest.bin["issue-scan"]), "check"];
    const env = { ...CLEAN_ENV, GITHUB_API_URL: (await fakeGitHub()).apiUrl };
    const run = spawnSync(process.execPath, args, { cwd: space.root, env, encoding: "utf8" });
    expect([run.status, run.stdout], run.stderr).toEqual([1, expect.stringContaining("has come true")]);
  });

  test("is a node24 action with main's inputs and outputs", () => {
    const { runs, inputs, outputs } = parse(read("action.yml"));
    expect([runs.using, Object.keys(outputs)]).toEqual(["node24", Object.keys(ACTION.outputs)]);
    expect(inputs).toMatchObject(ACTION.inputs);
    // The validator is older than node24.
    expect(validateAction(read("action.yml").replace("node24", "node20")).errors).toEqual([]);
  });

  test.skipIf(IS_WINDOWS)("files a TODO and commits its number, with nothing on PATH but node and git", async () => {
    const app = await hosted({ "lib/a.c": "// TODO: free it\n", "other.c": "// TODO: not this one\n" });
    const bin = workspace();
    const gits = process.env.PATH.split(delimiter).map((folder) => join(folder, "git"));
    symlinkSync(gits.find(existsSync), bin.path("git"));
    symlinkSync(process.execPath, bin.path("node"));
    const env = { GITHUB_ACTION_PATH: released, PATH: bin.root };
    const { log, status, outputs } = await app.run({ "working-directory": "lib" }, { env });
    expect(status, log).toBe(0);
    expect([outputs["created-issues"], outputs.commit]).toEqual(["[1]", app.tip()]);
    expect([app.issues(), app.read("lib/a.c")]).toEqual([["1 open: free it"], "// TODO(#1): free it"]);
  });
});

describe("what action.yml gains", () => {
  const withEnv = (env) => ({ ...ACTION, runs: { steps: [{ id: "run", env }] } });

  test("reaches the released action", () => {
    const { action, main } = javaScriptAction(
      withEnv({ INPUT_A_B: "${{ inputs.a-b }}", ISSUE_SCAN_C_D: "${{ github.actor }}" }),
    );
    const process = { env: { "INPUT_A-B": "given", "INPUT_C-D": "ann" } };
    new Function("process", "require", main)(process, () => {});
    expect(process.env).toMatchObject({ INPUT_A_B: "given", ISSUE_SCAN_C_D: "ann" });
    expect(action.inputs["c-d"].default).toBe("${{ github.actor }}");
  });

  test("stops the release if it cannot", () => {
    expect(() => javaScriptAction(withEnv({ A: "${{ inputs.a || inputs.b }}" }))).toThrow("cannot release A");
  });
});
