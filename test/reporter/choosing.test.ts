import { describe, expect, test } from "vitest";
import { readCodeOwners } from "../../src/reporter/issue/code-owners.js";
import { workspace } from "../support/workspace.js";
import { config, project, reported } from "./support.js";

const FILES = {
  "a.c": "// TODO(ann): cache the parsed config\n// Reading it is slow.\n\n// TODO(2001-01-01): drop the old shim\n",
  "src/b.c": "// TODO: support socks proxies\n",
};
const planned = async ({ report }, ...args) =>
  JSON.parse((await report("--dry-run", "--format", "json", ...args)).stdout).steps;

describe("what is filed", () => {
  test.each([
    [["a.c:4"], ["a.c:4"]],
    [["a.c:2"], ["a.c:1"]],
    [
      ["./a.c:1:4:", "src"],
      ["a.c:1", "src/b.c:1"],
    ],
    [
      ["-p", "a.c:1", "a.c"],
      ["a.c:1", "a.c:4"],
    ],
    [["--owner", "ann"], ["a.c:1"]],
    [["--overdue"], ["a.c:4"]],
    [["--tracked"], []],
    [["--older-than", "1y"], []],
    [
      ["--blame", "--owner", "Test"],
      ["a.c:4", "src/b.c:1"],
    ],
  ])("%j plans %j", async (args, places) => {
    expect((await planned(await project(FILES), ...args)).map(({ path, line }) => `${path}:${line}`)).toEqual(places);
  });

  test.each([
    ["a.c:3", "there is no TODO at a.c:3"],
    ["src:1", "src:1 names a line of src, which is not a file"],
  ])("%s is refused", async (place, message) => {
    const { report, github } = await project(FILES);
    expect([await report("a.c:1", place), github.writes]).toMatchObject([
      { status: 2, stderr: expect.stringContaining(message) },
      [],
    ]);
  });

  test.each([[[]], [["--no-write"]]])(
    "no narrowing makes --close take a TODO for gone, after report %j",
    async (first) => {
      const space = await project(FILES);
      await space.report(...first);
      space.push();
      for (const args of [["a.c:1"], ["--overdue"], ["--untracked"], ["--tracked"]])
        await space.report("--close", "--no-write", ...args);
      expect(space.repo.openIssues).toHaveLength(3);
    },
  );
});

test("a long dry run is summarised, but not with -v or as JSON", async () => {
  const many = Array.from({ length: 30 }, (_, index) => `// TODO: port driver ${index}\n`).join("\n");
  const space = await project({ ...FILES, "lib/c.c": many });
  const [short, long] = [(await space.report("--dry-run")).stdout, (await space.report("--dry-run", "-v")).stdout];
  expect([short, long].map((text) => [text.match(/^create /gm).length, text.includes("+++ b/")])).toEqual([
    [10, false],
    [33, true],
  ]);
  expect(short).toContain("by folder:\n  30  lib\n   2  .\n   1  src\n");
  const steps = await planned(space);
  await space.report("a.c:1");
  expect([steps.length, space.repo.issues[0].body]).toEqual([33, expect.stringContaining(steps[0].draft.body)]);
  expect(long).toContain("    Labels: todo\n    Reading it is slow.\n");
});

describe("monorepos", () => {
  const NESTED = {
    ...config({ labels: ["debt"] }),
    "src/.issue-scan.json": JSON.stringify({
      labels: ["core"],
      assignees: ["writer"],
      tags: [{ name: "HACK", label: "bug" }],
    }),
  };

  test("a folder's labels, assignees and tags go to the new issues of its files", async () => {
    const space = await project({
      ...NESTED,
      "a.c": "// TODO: one\n\n// HACK: no\n",
      "src/deep/b.c": "// HACK: two\n",
    });
    await space.report();
    expect(space.repo.issues.map(({ labels, assignees }) => [labels, assignees])).toEqual([
      [["todo", "debt"], []],
      [["todo", "bug", "debt", "core"], ["writer"]],
    ]);
    expect(space.read("src/deep/b.c")).toBe("// HACK(#2): two\n");
    space.push();
    await space.expectSettled("--close");
  });

  test("issues that exist are not labelled, assigned or closed for a folder's config or CODEOWNERS", async () => {
    const space = await reported({ ...FILES, "src/old/c.c": "// TODO: port the driver\n" });
    space.push({
      "src/.issue-scan.json": '{ "labels": ["core"], "assignees": ["writer"], "exclude": ["old"] }',
      CODEOWNERS: "* @writer",
    });
    await space.expectSettled("--close", "--assign-code-owners");
  });

  test("below a broken config nothing is filed, closed or purged", async () => {
    const space = await reported({ "src/a.c": "// TODO: cache the parsed config\n" });
    space.push({ "src/b.c": "// TODO: support socks proxies\n" });
    await space.report("--no-write");
    space.repo.issues[0].state = "closed";
    space.push({ "src/.issue-scan.json": '{ "exclude": ["demo"],, }', "src/demo/c.c": "// TODO: your code here\n" });
    const { stderr } = await space.expectSettled("--close");
    expect(stderr).toContain("src/.issue-scan.json:1: skipped 3 TODOs in this folder");
    expect((await space.purge()).stderr).toContain("skipped 1 TODO in this folder");
    expect(space.git("status", "--porcelain")).toBe("");
    space.push({ "d.c": "// TODO: port the driver\n" });
    await space.report();
    expect(space.issues().slice(2)).toEqual(["3 open: port the driver"]);
  });

  test("code owners are assigned on request, unless the comment names somebody", async () => {
    const space = await project({ CODEOWNERS: "* @writer @acme/team", "a.c": "// TODO: one\n\n// TODO(@ann): two\n" });
    const assignees = async (...args) => (await planned(space, ...args)).map(({ draft }) => draft.assignees);
    expect([await assignees(), await assignees("--assign-code-owners")]).toEqual([
      [[], ["ann"]],
      [["writer"], ["ann"]],
    ]);
  });

  test.each([
    ["*.js @a\n* @b", "x.js", ["b"]],
    ["* @a\n*.js @b @acme/team me@example.com @c # @d", "deep/x.js", ["b", "c"]],
    ["* @a\n/apps/old", "apps/old/x.js", []],
    ["docs/* @a", "docs/x.md", ["a"]],
    ["docs/* @a", "docs/api/x.md", []],
    ["apps/ @a", "deep/apps/web/x.js", ["a"]],
    ["apps/ @a", "deep/apps", []],
    ["/apps/ @a", "deep/apps/x.js", []],
    ["**/logs @a", "build/logs/x.js", ["a"]],
    ["/Docs/ @a", "docs/x.md", []],
    ["* @a\n*.[ch] @b\n!x.c @c\nx.c nobody", "x.c", ["a"]],
    ["\ufeff/my\\ app/(shop)/ @a\r\n", "my app/(shop)/x.js", ["a"]],
  ])("CODEOWNERS %j gives %s to %j", (text, path, logins) => {
    expect(readCodeOwners(workspace({ "docs/CODEOWNERS": text }).root)(path)).toEqual(logins);
  });

  test("only the first CODEOWNERS is read", () => {
    const { root } = workspace({ ".github/CODEOWNERS": "*.js @a", CODEOWNERS: "* @b" });
    expect(["x.js", "x.c"].map(readCodeOwners(root))).toEqual([["a"], []]);
  });
});
