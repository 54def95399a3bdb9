import { describe, expect, test } from "vitest";
import { scanText } from "../../src/index.js";

const todosIn = (source, path = "a.c", tags = undefined) => scanText(source, { path, tags }).todos;
const titlesIn = (...args) => todosIn(...args).map(({ title }) => title);

describe("what counts as a tag", () => {
  test.each([
    "// TODO: x",
    "// TODO x",
    "//TODO:x",
    "// TODO - x",
    "// TODO -- x",
    "// TODO：x",
    "// @TODO x",
    "// @todo x",
    "// todo: x",
    "// Todo : x",
    "// fixme(ann): x",
    "/// TODO: x",
    "//! TODO: x",
    "// - TODO: x",
    "// - [ ] TODO: x",
    "// **TODO**: x",
    "// **TODO:** x",
    "//\u00a0TODO:\u00a0x",
    "/** TODO: x **/",
    "/* TODO: x*/",
    "/*\n * TODO: x      *\n */",
    "// ### TODO: x ###",
    "// Parses it. TODO: x",
    "// (Parses it.) FIXME(ann): x",
    "// 解析する。TODO: x",
    "// f(); // TODO: x",
    "// eslint-disable-line no-eval -- TODO: x",
    "// TODO: x\x1a",
  ])("%j is a TODO titled x", (source) => {
    expect(titlesIn(source)).toEqual(["x"]);
  });

  test.each([
    "// todo el mundo",
    "// todo(item)",
    "// todo::list is a module",
    "// TODOS: x",
    "// TODO_LIST: x",
    "// TODO-list parser",
    "// TODO.md is generated",
    "// TODO's are listed",
    "// MÉTODO: x",
    "// TODOé: x",
    "// see the TODO above",
    "// see the TODO: above",
    "// a tag, e.g. TODO: x",
    '// print("TODO: x")',
    '// print("# TODO: x")',
    "// 'TODO' is a tag",
  ])("%j is none", (source) => {
    expect(todosIn(source)).toEqual([]);
  });

  test.each([
    [["@HACK:"], ["b"]],
    [
      ["hack", "fixme"],
      ["b", "c"],
    ],
    [["ÄNDERN"], ["d"]],
  ])("the tags %j replace the defaults", (tags, titles) => {
    expect(titlesIn("// TODO: a\n\n// HACK: b\n\n// FIXME: c\n\n// ändern: d\n", "a.c", tags)).toEqual(titles);
  });

  test("a tag that is not one word is refused", () => {
    expect(() => todosIn("", "a.c", ["TODO,FIXME"])).toThrow('"TODO,FIXME" cannot be a tag');
  });
});

describe("title and description", () => {
  test.each([
    ["/**\n * Adds.\n * TODO: a\n * b\n * @param n first\n */", [["a", "b"]]],
    ["/*\n * @TODO a\n * b\n * c\n * */", [["a", "b\nc"]]],
    [
      "/*\nTODO: a\nFIXME: b\n*/",
      [
        ["a", ""],
        ["b", ""],
      ],
    ],
    ["/* TODO:\n   a\n   b */", [["a", "b"]]],
    ["/* TODO: a */\n/* b */", [["a", ""]]],
    ["// TODO: a\n// b\n//\n// c", [["a", "b"]]],
    ["// TODO: a\n\n// b", [["a", ""]]],
    ["// TODO: a\n/// b", [["a", ""]]],
    ["// TODO: a\n  // b", [["a", ""]]],
    ["f(); // TODO: a\n// b", [["a", ""]]],
    ["f(); // TODO: a\n     // b", [["a", "b"]]],
    ["f(); // TODO: a\ng(); // b", [["a", ""]]],
    [
      "// TODO: a. FIXME: b\n// c",
      [
        ["a.", ""],
        ["b", "c"],
      ],
    ],
    [
      "// TODO: a\n// b. FIXME: c",
      [
        ["a", "b."],
        ["c", ""],
      ],
    ],
    ["// TODO: a\n// - b\n// Note: c", [["a", "- b\nNote: c"]]],
    ["// TODO: a  // NOLINT\n// b", [["a", ""]]],
    ["// TODO: -1 is wrong", [["-1 is wrong", ""]]],
    ["// TODO --force is wrong", [["--force is wrong", ""]]],
    ["// TODO: take a char *", [["take a char *", ""]]],
    ["// TODO: move to lib/net, see https://example.com/a", [["move to lib/net, see https://example.com/a", ""]]],
    ["// TODO (maybe) drop it", [["(maybe) drop it", ""]]],
    ["// TODO", [["", ""]]],
    ["// TODO:\n// - a\n// - b", [["a", "- b"]]],
    ["// FIXME!! a", [["a", ""]]],
    ["{ // TODO: a\n  // b\n  f();\n}", [["a", ""]]],
    ["f() // TODO: a\n    // b", [["a", "b"]]],
    ["// f(); // TODO: a\n//      // b\n// g();", [["a", "b"]]],
    ["// // TODO: a\n// g();", [["a", ""]]],
    ["/// # TODO\n/// a", [["a", ""]]],
    ["// TODO: allow //go:inline\n// here", [["allow //go:inline", "here"]]],
    ["// TODO.", [["", ""]]],
  ])("%j", (source, expected) => {
    expect(todosIn(source).map(({ title, description }) => [title, description])).toEqual(expected);
  });

  test.each([
    "-----",
    "=== Helpers ===",
    "@param a",
    "\\brief Adds",
    ":returns: the sum",
    "</summary>",
    ".SYNOPSIS",
    ">>> add(1, 2)",
    "HACK: b",
    "OPTIMIZE(#4): b",
    "eslint-disable-next-line no-eval",
    "@ts-expect-error",
    "prettier-ignore",
    "istanbul ignore next",
    "go:build linux",
    "nolint:errcheck",
    "Output: 3",
    "noqa: E501",
    "type: ignore",
    "pylint: disable=invalid-name",
    "fmt: off",
    "rubocop:disable Style/For",
    "shellcheck disable=SC2086",
    "NOLINTNEXTLINE",
    "clang-format off",
    "fall through",
    "SPDX-License-Identifier: MIT",
  ])("a line %j ends the description", (line) => {
    expect(todosIn(`// TODO: a\n// b\n// ${line}\n// c\n`)).toMatchObject([{ description: "b", endLine: 2 }]);
  });

  test.each(["type: it should be a number", "note: on Windows it fails", "export it as well", "line up the columns"])(
    "prose such as %j does not",
    (line) => {
      expect(todosIn(`// TODO: a\n// ${line}\n`)).toMatchObject([{ description: line }]);
    },
  );

  test("a default tag ends a TODO even when it is not asked for", () => {
    expect(todosIn("// FIXME: a\n// todo: b\n", "a.c", ["FIXME"])).toMatchObject([{ title: "a", description: "" }]);
  });

  test("option lines set the issue's fields, and are not description", () => {
    const source =
      "# TODO: cache\n#  it is slow\n#  labels: speed, good first issue\n#  Assignees: @ann, bo\n#  milestone: v2\n";
    expect(todosIn(source, "a.py")).toMatchObject([
      {
        description: "it is slow",
        labels: ["speed", "good first issue"],
        assignees: ["ann", "bo"],
        milestone: "v2",
        endLine: 5,
      },
    ]);
  });
});

describe("references", () => {
  const issue = (number, more = {}) => ({ number, repo: null, host: null, loose: false, ...more });
  const nothing = { issue: null, references: [], external: [], owners: [], assignees: [], labels: [], due: null };

  test.each([
    ["TODO(#12): x", { issue: 12, references: [issue(12)] }],
    ["TODO(#12, #13) x", { issue: 12, references: [issue(12), issue(13)] }],
    ["TODO (#12) x", { issue: 12, references: [issue(12)] }],
    ["TODO(12): x", { issue: 12, references: [issue(12, { loose: true })] }],
    ["TODO(issue 12): x", { issue: 12, references: [issue(12, { loose: true })] }],
    ["TODO #12: x", { issue: 12, references: [issue(12, { loose: true })] }],
    ["TODO: #12 x", { issue: 12, references: [issue(12, { loose: true })] }],
    ["TODO(ann #12): x", { issue: 12, references: [issue(12)], owners: ["ann"] }],
    ["TODO(o/r#3): x", { references: [issue(3, { repo: "o/r" })] }],
    ["TODO(https://github.com/o/r/issues/3): x", { references: [issue(3, { repo: "o/r", host: "github.com" })] }],
    [
      "TODO: x\n// Issue URL: https://github.com/o/r/issues/3",
      { references: [issue(3, { repo: "o/r", host: "github.com" })] },
    ],
    ["TODO(ABC-123): x", { external: ["ABC-123"] }],
    ["TODO(b/123): x", { external: ["b/123"] }],
    ["TODO(crbug.com/123): x", { external: ["crbug.com/123"] }],
    ["TODO(https://example.com/a): x", { external: ["https://example.com/a"] }],
    ["TODO(@ann, bo, !urgent): x", { owners: ["ann", "bo"], assignees: ["ann"], labels: ["urgent"] }],
    ["TODO(@ann, ann, !a, !a): x", { owners: ["ann"], assignees: ["ann"], labels: ["a"] }],
    ["TODO(ann@example.com): x", { owners: ["ann@example.com"] }],
    ["TODO(platform team): x", { owners: ["platform team"] }],
    ["TODO(1.2.3): x", {}],
    ["TODO(2027-03-01): x", { due: "2027-03-01" }],
    ["TODO(): x", {}],
  ])("%j", (text, expected) => {
    const { todos, warnings } = scanText(`// ${text}`, { path: "a.c" });
    expect(todos).toMatchObject([{ title: "x", description: "", ...nothing, ...expected }]);
    expect(warnings).toEqual([]);
  });

  test("a colour is not an issue", () => {
    expect(todosIn("// TODO: #33a is too dark")).toMatchObject([{ title: "#33a is too dark", issue: null }]);
  });

  test.each(["01/03/2027", "1.3.2027", "2027/03/01", "2027-3-1", "2027-02-30", "March 1, 2027", "1 Mar 2027"])(
    "the date %j gets a warning",
    (date) => {
      const { todos, warnings } = scanText(`\n// TODO(${date}): x`, { path: "a.c" });
      expect(todos).toMatchObject([nothing]);
      expect(warnings).toEqual([
        { path: "a.c", line: 2, message: `"${date}" is not read as a due date: write a real day as YYYY-MM-DD` },
      ]);
    },
  );
});

test.each([
  ["int a;\n\t// TODO: x", 2, 5],
  ['char *s = "é😀"; // TODO: x', 1, 20],
  ["/*\n * é. TODO: x */", 2, 7],
  ["// @todo x", 1, 4],
])("%j has its tag at line %i, column %i", (source, line, column) => {
  expect(todosIn(source)).toMatchObject([{ line, column }]);
});
