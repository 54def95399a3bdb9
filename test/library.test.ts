import { expect, test } from "vitest";
import * as library from "../dist/index.js";
import { workspace } from "./support/workspace.js";

test("the library exports two functions", () => {
  expect(Object.keys(library).sort()).toEqual(["scan", "scanText"]);
});

test("scanText gives every field of a TODO", () => {
  expect(library.scanText("// TODO(#12, @ann): free it\n// It leaks.\n", { path: "src/a.c" })).toEqual({
    warnings: [],
    todos: [
      {
        path: "src/a.c",
        line: 1,
        column: 4,
        tag: "TODO",
        title: "free it",
        description: "It leaks.",
        issue: 12,
        endLine: 2,
        language: "c",
        references: [{ number: 12, repo: null, host: null, loose: false }],
        external: [],
        owners: ["ann"],
        assignees: ["ann"],
        labels: [],
        milestone: null,
        due: null,
        conditions: [],
        related: [],
        relatedExternal: [],
      },
    ],
  });
});

test("scan reads the config and takes options", async () => {
  const { root: cwd } = workspace({
    ".issue-scan.json": '{ "tags": ["HACK"] }',
    "src/a.c": "// HACK: a\n\n// TODO: b\n",
    "src/b.c": "// HACK: c\n",
  });
  const titles = async (...args) => (await library.scan(...args)).todos.map(({ title }) => title);
  expect(await titles("src", { cwd })).toEqual(["a", "c"]);
  expect(await titles([], { cwd, exclude: ["b.c"], tags: ["TODO", "HACK"] })).toEqual(["a", "b"]);
  await expect(library.scan("missing", { cwd })).rejects.toThrow("missing does not exist");
});
