import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { satisfies } from "semver";
import { expect, test } from "vitest";
import lock from "../package-lock.json" with { type: "json" };
import manifest from "../package.json" with { type: "json" };
import { packagesRequiredIn } from "../scripts/release/dependencies.js";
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

test("every package that the build leaves out is a dependency, and loads as CommonJS", () => {
  const specifiers = packagesRequiredIn(DIST);
  expect(specifiers).toContain("valibot");
  const packages = specifiers.map((specifier) => /^(?:@[^/]+\/)?[^/]+/.exec(specifier)[0]);
  expect(packages.filter((name) => !(name in manifest.dependencies))).toEqual([]);

  // An ES module fails here. It belongs in scripts/build/packages.js.
  const bundled = readdirSync(DIST)
    .filter((name) => name.endsWith(".package.cjs"))
    .map((name) => join(DIST, name));
  const program = `for (const name of ${JSON.stringify([...specifiers, ...bundled])}) require(name);`;
  execFileSync(process.execPath, [...OLDEST_NODE, "--eval", program], { stdio: "pipe" });
});

test("a package is found though its name is broken over two lines", () => {
  expect(packagesRequiredIn(workspace({ "a.cjs": '__require("fast-\\\nglob")' }).root)).toEqual(["fast-glob"]);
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
