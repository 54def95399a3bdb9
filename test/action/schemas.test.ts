import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { validateAction, validateWorkflow } from "@action-validator/core";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { ACTION_PLACEHOLDER, starterWorkflow } from "../../src/cli/init/starters.js";
import { cli } from "../support/cli.js";
import { repository } from "../support/workspace.js";
import { ACTION, ACTION_PATH } from "./support/runner.js";

const read = (name) => readFileSync(join(ACTION_PATH, name), "utf8");
const filesIn = (folder) => readdirSync(join(ACTION_PATH, folder)).map((name) => `${folder}/${name}`);
const complaints = ({ errors }) => errors.map(({ path, title, detail }) => `${path}: ${detail ?? title}`);

const pages = [...readdirSync(ACTION_PATH), ...filesIn("docs")].filter((name) => name.endsWith(".md"));
const EXAMPLES = [
  ["init", starterWorkflow(ACTION_PLACEHOLDER, "main")],
  ...filesIn("docs/examples").flatMap((name) => (name.endsWith(".yml") ? [[name, read(name)]] : [])),
  ...pages.flatMap((name) =>
    [...read(name).matchAll(/^```ya?ml\n([^]*?)^```/gm)].flatMap(([, text]) =>
      /^jobs:/m.test(text) ? [[name, text]] : [],
    ),
  ),
];

describe("action.yml", () => {
  it("is valid, by a validator that can tell", () => {
    expect(complaints(validateAction(read("action.yml")))).toEqual([]);
    expect(complaints(validateAction(read("action.yml").replace("shell: bash", "shel: bash")))).not.toEqual([]);
  });

  it("puts no expression in a script", () => {
    expect(ACTION.runs.steps.filter(({ run }) => run.includes("${{"))).toEqual([]);
  });

  it("has each input and output in the docs", () => {
    const documented = [...read("docs/actions.md").matchAll(/^\| `([a-z-]+)` /gm)].map(([, name]) => name);
    expect(documented).toEqual(expect.arrayContaining([...Object.keys(ACTION.inputs), ...Object.keys(ACTION.outputs)]));
  });
});

describe("workflows", () => {
  it.each([...EXAMPLES, ...filesIn(".github/workflows").map((name) => [name, read(name)])])(
    "that of %s is valid",
    (_name, text) => {
      expect(complaints(validateWorkflow(text))).toEqual([]);
      expect(complaints(validateWorkflow(text.replace("runs-on", "run-on")))).not.toEqual([]);
    },
  );

  it.each(EXAMPLES)("that of %s has permissions, a concurrency group and only real inputs", (_name, text) => {
    const workflow = parse(text);
    expect(Object.keys(workflow)).toEqual(expect.arrayContaining(["permissions", "concurrency"]));
    const steps = Object.values(workflow.jobs).flatMap((job) => job.steps);
    const given = steps.flatMap((step) => (step.uses === ACTION_PLACEHOLDER ? Object.keys(step.with ?? {}) : []));
    expect(given.filter((name) => !(name in ACTION.inputs))).toEqual([]);
  });

  // Without it, GitHub hides pull requests, and their numbers have to be looked up one by one.
  it.each(EXAMPLES)("that of %s lets every job read pull requests", (_name, text) => {
    const { permissions, jobs } = parse(text);
    const levels = Object.values(jobs).map((job) => (job.permissions ?? permissions)["pull-requests"]);
    expect(levels.filter((level) => level !== "read" && level !== "write")).toEqual([]);
  });

  it("so does every block of permissions in the manual", () => {
    const blocks = pages.flatMap((name) => read(name).match(/^( *)permissions:\n(?:\1 .*\n)+/gm) ?? []);
    expect(blocks).not.toEqual([]);
    expect(blocks.filter((block) => !/pull-requests: (?:read|write)/.test(block))).toEqual([]);
  });
});

describe(".pre-commit-hooks.yaml", () => {
  it("is installed from a package whose build keeps out of what npm pack prints", () => {
    expect(read(".npmrc")).toMatch(/^foreground-scripts=false$/m);
  });

  const FILES = { "-a.c": "// TODO(2001-01-01): late\n", "[id].ts": "let a;\n" };

  it.each(parse(read(".pre-commit-hooks.yaml")))("$id runs a command that finds a TODO", async (hook) => {
    const [program, ...args] = hook.entry.split(" ");
    const { stdout } = await cli([...args, ...hook.args, ...Object.keys(FILES)], { cwd: repository(FILES).root });
    expect([program, stdout]).toEqual(["issue-scan", expect.stringContaining("-a.c:1")]);
  });
});
