// A stand-in for GitHub's runner: it reads action.yml, and runs its steps as a runner would.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { PassThrough } from "node:stream";
import { text } from "node:stream/consumers";
import { parse } from "yaml";
import { run as runEntry } from "../../../src/cli/action/step.js";
import { skipOnWindows } from "../../support/windows.js";
import { workspace } from "../../support/workspace.js";

export const ACTION_PATH = join(import.meta.dirname, "../../..");
export const ACTION = parse(readFileSync(join(ACTION_PATH, "action.yml"), "utf8"));

/** Stands in for `npm ci`, with no network: it links the packages that package.json names, and no others. */
const OFFLINE_NPM = `#!/usr/bin/env node
const fs = require("node:fs");
const path = require("node:path");
const { dependencies, devDependencies } = JSON.parse(fs.readFileSync("package.json", "utf8"));
for (const name of Object.keys({ ...dependencies, ...devDependencies })) {
  fs.mkdirSync(path.dirname("node_modules/" + name), { recursive: true });
  fs.symlinkSync(path.join(${JSON.stringify(ACTION_PATH)}, "node_modules", name), "node_modules/" + name);
}
const call = { args: process.argv.slice(2), env: process.env, cwd: process.cwd(), devDependencies };
fs.appendFileSync(process.env.RUNNER_TEMP + "/npm-calls", JSON.stringify(call) + "\\n");
`;

/** Puts `node` and the offline `npm` in a folder, and returns a PATH that starts with it. */
export function installNode(folder) {
  mkdirSync(folder, { recursive: true });
  symlinkSync(process.execPath, join(folder, "node"));
  writeFileSync(join(folder, "npm"), OFFLINE_NPM);
  chmodSync(join(folder, "npm"), 0o755);
  return folder + delimiter + process.env.PATH;
}

/** Knows what action.yml uses of the expression language: a path into a context, with a fallback or without. */
function evaluate(template, contexts) {
  return String(template).replace(/\$\{\{ (.*?) \}\}/g, (_all, expression) => {
    const [, path, fallback = ""] = /^([\w.-]+)(?: \|\| '(.*)')?$/.exec(expression);
    return path.split(".").reduce((value, key) => value?.[key], contexts) || fallback;
  });
}

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

/**
 * `token` is `github.token`, and `onStep` is given each step's process. To save time, `shortcut` skips the set-up and
 * calls the action's entry in this process, with the variables of its step. `env.GITHUB_ACTION_PATH` may name a release.
 */
export async function runAction({ env, token, inputs = {}, onStep, shortcut = false }) {
  for (const name of Object.keys(inputs)) if (!(name in ACTION.inputs)) throw new Error(`no such input: ${name}`);
  const action = env.GITHUB_ACTION_PATH
    ? parse(readFileSync(join(env.GITHUB_ACTION_PATH, "action.yml"), "utf8"))
    : ACTION;
  const contexts = { github: { token }, steps: {} };
  contexts.inputs = mapValues(action.inputs, (input, name) =>
    String(inputs[name] ?? evaluate(input.default ?? "", contexts)),
  );
  if (action.runs.main) return runJavaScript(action, contexts, env);
  if (!shortcut) skipOnWindows("way to run the stand-in for npm");
  const run = { status: 0, log: "", summary: "", exported: "" };
  const execute = shortcut ? inThisProcess : (command, variables) => inShell(command, variables, onStep);
  for (const step of ACTION.runs.steps.slice(shortcut ? -1 : 0)) {
    const { status, log, read } = await runStep(step, contexts, env, execute);
    contexts.steps[step.id] = { outputs: pairsIn(read("output")) };
    run.status = status;
    run.log += log;
    run.summary += read("summary");
    run.exported += read("env") + read("path");
    if (status !== 0) break;
  }
  return {
    ...run,
    steps: contexts.steps,
    outputs: mapValues(ACTION.outputs, ({ value }) => evaluate(value, contexts)),
    /** The lines that a runner would obey. */
    commands: run.log.split(/[\r\n]/).filter((line) => /^\s*::|##\[/.test(line)),
  };
}

const pairsIn = (text) => Object.fromEntries([...text.matchAll(/^(.*?)=(.*)$/gm)].map((match) => match.slice(1)));

/** A JavaScript action gets each input as a variable, whose name keeps its hyphens. */
async function runJavaScript(action, contexts, env) {
  const inputs = Object.entries(contexts.inputs).map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value]);
  const files = workspace({ output: "" });
  const variables = { ...env, ...Object.fromEntries(inputs), GITHUB_OUTPUT: files.path("output") };
  const result = await inShell([process.execPath, join(env.GITHUB_ACTION_PATH, action.runs.main)], variables);
  return { ...result, outputs: pairsIn(files.read("output")) };
}

async function runStep(step, contexts, env, execute) {
  const files = workspace({ script: evaluate(step.run, contexts), output: "", summary: "", env: "", path: "" });
  const result = await execute([step.shell, "--noprofile", "--norc", "-eo", "pipefail", files.path("script")], {
    GITHUB_ACTION_PATH: ACTION_PATH,
    ...env,
    ...mapValues(step.env, (value) => evaluate(value, contexts)),
    GITHUB_OUTPUT: files.path("output"),
    GITHUB_STEP_SUMMARY: files.path("summary"),
    GITHUB_ENV: files.path("env"),
    GITHUB_PATH: files.path("path"),
  });
  return { ...result, read: files.read };
}

async function inShell([shell, ...args], env, onStep) {
  const child = spawn(shell, args, { cwd: env.GITHUB_WORKSPACE, env, stdio: ["ignore", "pipe", "pipe"] });
  onStep?.(child);
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);
  return { status, log: stdout + stderr };
}

async function inThisProcess(_command, env) {
  const output = new PassThrough();
  const log = text(output);
  const context = { cwd: env.GITHUB_WORKSPACE, env, stdout: output, stderr: output, fetch, sleep: async () => {} };
  const status = await runEntry({ ...context, onInterrupt: () => () => {} });
  output.end();
  return { status, log: await log };
}
