import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { build } from "esbuild";
import { satisfies } from "semver";
import { expect, test } from "vitest";
import lock from "../package-lock.json" with { type: "json" };
import manifest from "../package.json" with { type: "json" };
import { checkExternals } from "../scripts/build/externals.js";
import { BIN, builtCli, cli, OLDEST_NODE } from "./support/cli.js";
import { fakeGitHub, TOKENS } from "./support/github/index.js";
import { repository, workspace } from "./support/workspace.js";

const DIST = dirname(BIN);

// Each row reaches another part that loads on demand.
test.each([
  "scan a.c b.rb --format json",
  "scan - --stdin-name x.py",
  "scan --stats --blame",
  "scan --since HEAD",
  "scan --since no-such-ref",
  "scan --config bad.json",
  "scan --format html",
  "scan --mode purge --dry-run",
  "scan --fromat",
  "check --format sarif",
  "report --dry-run",
  "auth status",
  "languages",
  "--help",
])("the built `%s` does what the source does", async (line) => {
  const github = await fakeGitHub();
  github.repo.addIssue({ state: "closed" });
  const space = repository({ ".issue-scan.json": "{}", "bad.json": "{", "a.c": "// TODO(#1): a\n" });
  space.write({ "b.rb": "# TODO: b\n" });
  const options = { cwd: space.root, env: github.env(TOKENS.writer), stdin: "# TODO: c\n" };
  expect(await builtCli(line.split(" "), options)).toEqual(await cli(line.split(" "), options));
});

test("a scan of one file loads the core, commander and one family of lexers", () => {
  const space = workspace({
    "a.py": "# TODO: a\n",
    "spy.cjs": 'process.on("exit", () => console.log(JSON.stringify(Object.keys(require.cache))));',
  });
  const args = ["--require", "./spy.cjs", BIN, "scan", "a.py"];
  const output = execFileSync(process.execPath, args, { cwd: space.root, encoding: "utf8", stdio: "pipe" });
  const loaded = JSON.parse(output.trim().split("\n").at(-1));
  expect(loaded.map((path) => basename(path).replace(/^chunk-.*/, "chunk"))).toEqual([
    "spy.cjs",
    "bin.cjs",
    "chunk",
    "commander.package.cjs",
    "python.cjs",
  ]);
});

test("every package that the program loads is CommonJS", () => {
  // An ES module fails here. It belongs in scripts/build/packages.js.
  const bundled = readdirSync(DIST)
    .filter((name) => name.endsWith(".package.cjs"))
    .map((name) => join(DIST, name));
  const program = `for (const name of ${JSON.stringify([...Object.keys(manifest.dependencies), ...bundled])}) require(name);`;
  execFileSync(process.execPath, [...OLDEST_NODE, "--eval", program], { stdio: "pipe" });
});

test.each([
  ['import "vitest"', "vitest"],
  ['export const later = () => require("semver/functions/gt.js")', "semver/functions/gt.js"],
])("the build refuses `%s`, which a release would lack", async (contents, name) => {
  const options = { bundle: true, packages: "external", format: "esm", metafile: true, write: false };
  const { metafile } = await build({ ...options, stdin: { contents, resolveDir: "." } });
  expect(() => checkExternals(metafile, manifest.dependencies)).toThrow(`imports ${name},`);
});

// Octokit asks for content-type 3, which names Node 22. "overrides" in package.json holds it at 2.
test("npm warns of no package's engine, neither in a user's install nor in a clone", () => {
  const unfit = (node, isInstalled) =>
    Object.entries(lock.packages)
      .filter(([, entry]) => isInstalled(entry) && !entry.optional && !satisfies(node, entry.engines?.node ?? "*"))
      .map(([path]) => path);
  for (const node of [manifest.engines.node.slice(">=".length), "99.0.0"]) {
    expect(unfit(node, ({ dev }) => !dev)).toEqual([]);
  }
  expect(unfit("20.20.0", () => true)).toEqual([]);
});
