import { existsSync, rmSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { scanPaths } from "../../src/scan/scan.js";
import { settingsOf } from "../../src/scan/settings.js";
import { changesSince, MissingBaseError } from "../../src/history/since.js";
import { CLEAN_ENV, repository, workspace } from "../support/workspace.js";

async function changes(space, ref, { paths = [], cwd = space.root, ...overrides } = {}) {
  const settings = settingsOf(cwd, space.root, {}, overrides);
  const { todos } = await scanPaths(paths, settings, { env: CLEAN_ENV });
  const { added, removed } = await changesSince(ref, todos, { paths, settings }, CLEAN_ENV);
  const show = (sign) => (todo) => `${sign} ${todo.path}:${todo.line} ${todo.title}`;
  return [...added.map(show("+")), ...removed.map(show("-"))];
}

/** Null deletes a file. */
function edit(space, files) {
  for (const [name, content] of Object.entries(files)) {
    if (content === null) rmSync(space.path(name));
    else space.write({ [name]: content });
  }
}

const X = "// TODO: x\n";
const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");

// prettier-ignore
const CASES = [
  ["an added TODO", { "a.c": X }, { "a.c": `${X}// TODO: y\n` }, ["+ a.c:2 y"]],
  ["a new file", {}, { "a.c": X }, ["+ a.c:1 x"]],
  ["a deleted file", { "a.c": `\n${X}` }, { "a.c": null }, ["- a.c:2 x"]],
  ["a moved line", { "a.c": `${X}f();\n` }, { "a.c": `f();\n  ${X}` }, []],
  ["a renamed file", { "a.c": X }, { "a.c": null, "lib/b.c": X }, []],
  ["a move to another language", { "a.c": X, "b.py": "" }, { "a.c": "", "b.py": "# TODO: x\n" }, []],
  ["a number", { "a.c": `${X}// TODO(ann): y\n` }, { "a.c": "// TODO(#1): x\n// TODO(#2, ann): y\n" }, []],
  ["a number in another style", { "a.c": `${X}// TODO: y\n` }, { "a.c": "// TODO: #1 - x\n// TODO: y, https://github.com/o/r/issues/2\n" }, []],
  ["a new description", { "a.c": X }, { "a.c": `${X}// More.\n` }, []],
  ["rewrapped text", { "a.c": "// TODO: one two\n// three\n" }, { "a.c": "// TODO: one\n// two three\n" }, []],
  ["a new title", { "a.c": X }, { "a.c": "// TODO: y\n" }, ["+ a.c:1 y", "- a.c:1 x"]],
  ["a copy below", { "a.c": `${X}f();\n` }, { "a.c": `${X}f();\n${X}g();\n` }, ["+ a.c:3 x"]],
  ["a copy above", { "a.c": `${X}f();\n` }, { "a.c": `${X}g();\n${X}f();\n` }, ["+ a.c:1 x"]],
  ["a copy of a file", { "b.c": X }, { "a.c": X }, ["+ a.c:1 x"]],
  ["one of two copies gone", { "a.c": `${X}f();\n${X}g();\n` }, { "a.c": `f();\n${X}g();\n` }, ["- a.c:1 x"]],
  ["a string that became a comment", { "a.py": "'''\n'''+'# TODO: x'\n" }, { "a.py": "# TODO: x\n" }, ["+ a.py:1 x"]],
  ["another encoding", { "a.c": utf16("// TODO: é\r\n") }, { "a.c": "// TODO: é\n// TODO: y\n" }, ["+ a.c:2 y"]],
  ["odd names", { 'é "q"\n.c': X, ":a*.c": X }, { 'é "q"\n.c': `\n${X}`, ":a*.c": "" }, ["- :a*.c:1 x"]],
  ["vendored files", { "vendor/a.c": X }, { "vendor/a.c": null, "b.c": X }, ["+ b.c:1 x"]],
  ["generated files", { "a.c": `// @generated\n\n${X}` }, { "a.c": null }, []],
];

describe.each(["committed", "in the working tree"])("changes %s", (where) => {
  test.each(CASES)("%s", async (_name, before, after, expected) => {
    const space = repository(before);
    space.git("switch", "--quiet", "--create", "topic");
    edit(space, after);
    if (where === "committed") space.commit();
    expect(await changes(space, "main")).toEqual(expected);
  });
});

test("compares with the merge base, not with the ref's tip", async () => {
  const space = repository({ "a.c": X });
  space.git("branch", "topic");
  space.write({ "a.c": "// TODO: only on main\n" });
  space.commit();
  space.git("switch", "--quiet", "topic");
  expect(await changes(space, "main")).toEqual([]);
});

test.each([
  [{ paths: ["src"] }, ["+ src/new.c:2 new", "- src/old.c:1 old"]],
  [{ paths: ["src/*.c"] }, ["+ src/new.c:2 new", "- src/old.c:1 old"]],
  [{ paths: ["src/new.c"] }, ["+ src/new.c:2 new"]],
  [{ exclude: ["old.c"] }, ["+ src/new.c:2 new", "- lib/a.c:2 gone"]],
  [{ folder: "src" }, ["+ new.c:2 new", "- old.c:1 old"]],
  [{ paths: ["out/a.c"] }, ["+ out/a.c:1 ignored"]],
])("keeps to the scope %j, and knows a TODO that moved into it", async ({ folder = "", ...scope }, expected) => {
  const space = repository({ ".gitignore": "out\n", "lib/a.c": `${X}// TODO: gone\n`, "src/old.c": "// TODO: old\n" });
  edit(space, { "lib/a.c": "", "src/old.c": null, "src/new.c": `${X}// TODO: new\n`, "out/a.c": "// TODO: ignored\n" });
  expect(await changes(space, "HEAD", { ...scope, cwd: space.path(folder) })).toEqual(expected);
});

test("a file that grew too large has not lost its TODOs, and a link has none", async () => {
  const space = repository({ "a.c": X });
  space.write({ "a.c": X + " ".repeat(100) });
  symlinkSync("a.c", space.path("link.c"));
  expect(await changes(space, "HEAD", { maxFileSize: 50 })).toEqual([]);
});

test("a ref cannot become an option of git", async () => {
  const space = repository();
  await expect(changes(space, "--output=written")).rejects.toThrow("--since needs a branch, a tag or a commit");
  expect(existsSync(space.path("written"))).toBe(false);
});

test("needs a repository", async () => {
  await expect(changes(workspace(), "main")).rejects.toThrow("--since needs a git repository");
});

describe("in a shallow clone", () => {
  function shallowClone(...flags) {
    const origin = repository({ "a.c": X });
    origin.git("switch", "--quiet", "--create", "topic");
    origin.write({ "b.c": "// TODO: y\n" });
    origin.commit();
    const clone = workspace();
    clone.git("clone", "--quiet", "--depth=1", ...flags, `file://${origin.root}`, ".");
    return clone;
  }

  test.each([
    ["origin/main", [], "ref", "git fetch --unshallow origin main:refs/remotes/origin/main"],
    ["main", [], "ref", "git fetch --unshallow origin main:main"],
    ["HEAD~1", [], "ref", "git fetch --unshallow"],
    ["origin/main", ["--no-single-branch"], "history", "git fetch --unshallow"],
  ])("%s %j is an error whose advice works", async (ref, flags, missing, advice) => {
    const clone = shallowClone(...flags);
    const error = await changes(clone, ref).catch((error) => error);
    expect(error).toBeInstanceOf(MissingBaseError);
    expect(error).toMatchObject({ missing, message: expect.stringContaining(advice) });
    clone.git(...advice.split(" ").slice(1));
    expect(await changes(clone, ref)).toEqual(["+ b.c:1 y"]);
  });

  test("a branch that only the remote has is pointed out", async () => {
    await expect(changes(shallowClone("--no-single-branch"), "main")).rejects.toThrow("write origin/main");
  });
});
