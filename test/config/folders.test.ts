import { expect, test } from "vitest";
import { scan } from "../../src/index.js";
import { cli } from "../support/cli.js";
import { repository, workspace } from "../support/workspace.js";

const CODE = "// TODO: a\n\n// HACK: b\n";
const json = JSON.stringify;
const found = ({ todos }) => todos.map(({ path, tag }) => `${path} ${tag}`);

const MONOREPO = {
  ".issue-scan.json": json({ exclude: ["*.gen.c"] }),
  "web/.issue-scan.json": json({ tags: ["HACK"], exclude: ["/old", "!kept.gen.c"] }),
  ...Object.fromEntries(
    ["old/a.c", "kept.gen.c", "web/old/a.c", "web/src/old/a.c", "web/kept.gen.c", "web/x.gen.c"].map((path) => [
      path,
      CODE,
    ]),
  ),
};
const IN_WEB = ["kept.gen.c TODO", "kept.gen.c HACK", "src/old/a.c TODO", "src/old/a.c HACK"];
const EVERYTHING = ["old/a.c TODO", ...IN_WEB.map((row) => `web/${row}`)];

test.each([
  ["the root", "", [], EVERYTHING],
  ["the folder", "web", [], IN_WEB],
  ["a folder below it", "web/src", [], ["old/a.c TODO", "old/a.c HACK"]],
  ["a glob", "", ["**/*.c"], EVERYTHING],
  ["named files", "old", ["../web/old/a.c", "../web/kept.gen.c"], ["../web/kept.gen.c TODO", "../web/kept.gen.c HACK"]],
])("a folder's config adds tags and excludes below it, for a scan of %s", async (_name, folder, paths, rows) => {
  expect(found(await scan(paths, { cwd: repository(MONOREPO).path(folder) }))).toEqual(rows);
});

test("it counts before it is committed, and outside git", async () => {
  const { "web/.issue-scan.json": config, ...others } = MONOREPO;
  const space = repository(others);
  space.write({ "web/.issue-scan.json": config });
  for (const { root } of [space, workspace(MONOREPO)]) expect(found(await scan([], { cwd: root }))).toEqual(EVERYTHING);
});

test("the root's globs reach files outside it", async () => {
  const { path } = workspace({ "a/.issue-scan.json": json({ exclude: ["x.c"] }), "b/x.c": CODE, "b/y.c": CODE });
  expect(found(await scan("../b", { cwd: path("a") }))).toEqual(["../b/y.c TODO"]);
});

test("outside git, the current folder's config is the root's", async () => {
  const { path } = workspace({ ...MONOREPO, "web/.issue-scan.json": json({ tags: ["HACK"], maxNew: 1 }) });
  const { todos, warnings } = await scan("x.gen.c", { cwd: path("web") });
  expect([found({ todos }), warnings]).toEqual([["x.gen.c HACK"], []]);
});

test("flags have the last word", async () => {
  const options = { cwd: repository(MONOREPO).root, tags: ["TODO"], exclude: ["kept.*"] };
  expect(found(await scan("web", options))).toEqual(["web/src/old/a.c TODO"]);
});

test("a folder's config that is named with --config stands in for the root's", async () => {
  const { path } = repository({ "web/.issue-scan.json": json({ tags: ["HACK"], maxNew: 1 }), "web/a.c": CODE });
  const result = await scan([], { cwd: path("web"), config: ".issue-scan.json" });
  expect([found(result), result.warnings]).toEqual([["a.c HACK"], []]);
});

test("--since and standard input know a folder's tags", async () => {
  const space = repository(MONOREPO);
  space.write({ "web/new.c": "// HACK: c\n" });
  const run = async (args, stdin) =>
    found(JSON.parse((await cli(["scan", "--format", "json", ...args], { cwd: space.root, stdin })).stdout));
  expect(await run(["--since", "HEAD"])).toEqual(["web/new.c HACK"]);
  expect(await run(["-", "--stdin-name", "web/b.c"], "// HACK: d\n")).toEqual(["web/b.c HACK"]);
});

test("a broken config, or a key for the root, costs a warning; other people's configs are not read", async () => {
  const { root } = repository({
    ".issue-scan.json": json({ exclude: ["fixtures"] }),
    ".gitattributes": "ext/** linguist-vendored\n",
    "a/.issue-scan.json": "{\n  oops",
    "b/.issue-scan.json": json({ repo: "other/place", tags: ["HACK"] }),
    "a/a.c": CODE,
    "b/b.c": CODE,
    ...Object.fromEntries(["fixtures/x", "vendor/x", "ext/x"].map((folder) => [`${folder}/.issue-scan.json`, "{"])),
  });
  const result = await scan([], { cwd: root, ignore: false });
  expect(found(result)).toEqual(["a/a.c TODO", "b/b.c TODO", "b/b.c HACK"]);
  expect(result.warnings.map(({ path, line, message }) => `${path}:${line}: ${message}`)).toEqual([
    expect.stringMatching(/^a\/.issue-scan.json:2: ignored the whole file: this is not valid JSON/),
    expect.stringMatching(/^b\/.issue-scan.json:1: ignored "repo": /),
  ]);
});

test.for([
  ["*.c", "!keep.c"],
  ["!keep.c", "*.c"],
  ["docs", "!docs/keep.c"],
  ["docs/*", "!docs/keep.c"],
  ["docs/**", "!docs/keep.c", "!docs/api/keep.c"],
  ["docs/*", "!docs/api", "docs/api/a.c"],
  ["*", "!*/", "!keep.c"],
  ["/*", "!/docs"],
  ["*.c", "!docs"],
  ["\\!a.c"],
])("exclude leaves out what .gitignore would, case %$", async (globs) => {
  const paths = ["!a.c", "a.c", "docs/a.c", "docs/api/a.c", "docs/api/keep.c", "docs/keep.c", "keep.c"];
  const space = workspace({ ...Object.fromEntries(paths.map((path) => [path, CODE])), rules: globs.join("\n") });
  space.write({ ".issue-scan.json": json({ exclude: globs }) });
  space.git("init", "--quiet");
  const kept = space.git("ls-files", "--others", "--exclude-from=rules", "*.c").split("\n").filter(Boolean);
  expect((await scan([], { cwd: space.root })).todos.map(({ path }) => path)).toEqual(kept);
});
