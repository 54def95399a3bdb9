// The real rule, on the same comments and the same package.json.
import { Linter } from "eslint";
import unicorn from "eslint-plugin-unicorn";
import { expect, test } from "vitest";
import { cli } from "../support/cli.js";
import { workspace } from "../support/workspace.js";

const RANGES = [
  ...["19.0.0", "^19.0.0", "^18.3.1", "~19.1", ">=18", "19.x", "^18 || ^19", ">=19 <21", "19.0.0 - 20", "v20.0.0"],
  ...["19.0.0-rc.1", "^19.1.0-rc.1", "npm:preact@^19.2.0", "workspace:^19.0.0", "github:a/b#v19.0.0", "*", "latest"],
];
const BOUNDS = [">=18", ">=19", ">18", ">19", ">=19.0.0", ">19.0.0", ">=19.1", ">19.0", ">=19.0.0-rc.1", ">=20"];

async function expectSameLines(manifest, comments) {
  const source = comments.map((comment) => `// ${comment}\n`).join("");
  const space = workspace({ "package.json": JSON.stringify(manifest), "src/a.js": source });
  const config = { plugins: { unicorn }, rules: { "unicorn/expiring-todo-comments": "error" } };
  const theirs = new Linter({ cwd: space.root }).verify(source, config, space.path("src/a.js"));
  const ours = JSON.parse((await cli(["check", "--format=json"], { cwd: space.root })).stdout).problems;
  const fired = (findings) => findings.map(({ line }) => comments[line - 1]);
  expect(fired(ours)).toEqual(fired(theirs));
  expect(theirs.length).toBeGreaterThan(0);
  expect(theirs.length).toBeLessThan(comments.length);
}

test("a dependency comes due on the same versions", async () => {
  const dependencies = Object.fromEntries(RANGES.map((range, index) => [`@scope/lib${index}`, range]));
  const names = Object.keys(dependencies);
  await expectSameLines(
    { dependencies },
    names.flatMap((name) => BOUNDS.map((bound) => `TODO [${name}@${bound}]: from ${dependencies[name]}`)),
  );
});

test.each([
  ["19.0.0", ">=19"],
  ["19.0.0-rc.1", "^18.18 || >=20"],
  ["19.1.5", ">=19.1.0"],
])("so do the version %s and the engine %s", async (version, node) => {
  const comments = BOUNDS.flatMap((bound) => [`TODO [${bound}]: own`, `TODO [engine:node@${bound}]: engine`]);
  await expectSameLines({ version, engines: { node } }, comments);
});

test("so do packages that come and go, in each place that a condition can have", async () => {
  const manifest = {
    version: "2.0.0",
    dependencies: { zod: "^3", both: "^1" },
    devDependencies: { vitest: "*", both: "^2" },
    peerDependencies: { eslint: "^9" },
  };
  await expectSameLines(manifest, [
    ...["zod", "vitest", "eslint", "lodash"].flatMap((name) => [`TODO [+${name}]: in`, `TODO [-${name}]: out`]),
    "TODO [both@>=2]: the development range wins",
    "TODO [+lodash, zod@>=3, >=3]: one of several",
    "TODO [+zod, -lodash]: two of two",
    "FIXME (@ann) [zod@>=3]: after an owner",
    "TODO: [>=2] after the colon",
    "TODO: later in the line [zod@>=3]",
    "TODO: later in the line [zod@>=4]",
    "TODO [WIP]: no condition",
  ]);
});
