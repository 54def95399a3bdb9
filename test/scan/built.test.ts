import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { BIN, cli } from "../support/cli.js";
import { CLEAN_ENV, repository } from "../support/workspace.js";

// The build splits `scan` into bundles that load on demand. Each row here reaches another of them.
test.each([
  [[]],
  [["a.c", "b.rb", "--format", "json"]],
  [["-", "--stdin-name", "x.py"]],
  [["--stats", "--blame"]],
  [["--since", "HEAD"]],
  [["--since", "no-such-ref"]],
  [["--config", "bad.json"]],
  [["--format", "html"]],
  [["--format", "sarif"]],
  [["--format", "markdown", "--blame"]],
  [["--mode", "purge", "--dry-run", "b.rb"]],
  [["--fromat"]],
])("the built `scan %j` does what the source does", async (args) => {
  const space = repository({
    ".issue-scan.json": '{ "repo": "acme/app" }',
    "bad.json": "{",
    "a.c": "// TODO(#1): a\n",
  });
  space.write({ "b.rb": "# TODO: b\n" });
  const input = "# TODO: c\n";
  const env = { ...CLEAN_ENV, GITHUB_API_URL: "http://127.0.0.1:1" };
  const options = { cwd: space.root, env, input, encoding: "utf8" };
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, "scan", ...args], options);
  const expected = await cli(["scan", ...args], { cwd: space.root, env, stdin: input });
  expect({ status, stdout, stderr }).toEqual(expected);
});
