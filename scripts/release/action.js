// Derives the released JavaScript action from the composite one in action.yml, so that the two cannot drift apart.
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse, stringify } from "yaml";

const MAIN = "action.cjs";

export function addAction(folder) {
  const { action, main } = javaScriptAction(parse(readFileSync("action.yml", "utf8")));
  writeFileSync(join(folder, "action.yml"), stringify(action, { lineWidth: 0 }));
  writeFileSync(join(folder, MAIN), main);
  cpSync(".pre-commit-hooks.yaml", join(folder, ".pre-commit-hooks.yaml"));
}

/**
 * A JavaScript action has no `env`, so its main file sets the variables that the composite one gives its last step.
 * An expression other than an input can reach it only as the default of one more input.
 */
export function javaScriptAction(composite) {
  const { id, env } = composite.runs.steps.at(-1);
  const inputs = { ...composite.inputs };
  const assignments = Object.entries(env).flatMap(([variable, value]) => {
    if (value.includes("steps.setup.")) return [];
    if (!value.includes("${{")) return `process.env.${variable} = ${JSON.stringify(value)};`;
    const declared = /^\$\{\{ inputs\.([\w-]+) \}\}$/.exec(value)?.[1];
    if (!declared && /\b(?:inputs|steps)\./.test(value)) throw new Error(`cannot release ${variable}: ${value}`);
    const input = declared ?? variable.replace("ISSUE_SCAN_", "").toLowerCase().replaceAll("_", "-");
    if (!declared) inputs[input] = { description: "For the action's own use. Leave it out.", default: value };
    return `process.env.${variable} = process.env["INPUT_${input.toUpperCase()}"] ?? "";`;
  });

  const outputs = Object.entries(composite.outputs).map(([name, { description, value }]) => {
    if (!value.includes(`steps.${id}.outputs.${name} `)) throw new Error(`cannot release the output ${name}: ${value}`);
    return [name, { description }];
  });
  return {
    action: { ...composite, inputs, outputs: Object.fromEntries(outputs), runs: { using: "node24", main: MAIN } },
    main: ["// Made by scripts/release.js.", ...assignments, 'require("./dist/action.cjs");\n'].join("\n"),
  };
}
