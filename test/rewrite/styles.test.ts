import { describe, expect, test } from "vitest";
import { number } from "./support.js";

const URL = "https://github.com/o/r/issues/1";
const written = (name, source, style, prefix = "") => {
  const { after, reasons } = number(name, source, { style, prefix });
  expect(reasons).toEqual([]);
  return after.replace(URL, "URL");
};
const STYLES = ["parentheses", "prefix", "link"];

test.each([
  ["// TODO: a", "// TODO(#1): a", "// TODO: #1 - a", "// TODO: a, URL"],
  ["// TODO a.", "// TODO(#1) a.", "// TODO: #1 - a.", "// TODO a. URL"],
  ["//TODO:a", "//TODO(#1):a", "//TODO: #1 - a", "//TODO:a, URL"],
  ["/* TODO(ann): a */", "/* TODO(#1, ann): a */", "/* TODO(ann): #1 - a */", "/* TODO(ann): a, URL */"],
  ["// TODO @ann a", "// TODO(#1) @ann a", "// TODO @ann #1 - a", "// TODO @ann a, URL"],
  ["// TODO [>=2]: a", "// TODO(#1) [>=2]: a", "// TODO [>=2]: #1 - a", "// TODO [>=2]: a, URL"],
  ["// [TODO] a", "// [TODO(#1)] a", "// [TODO] #1 - a", "// [TODO] a, URL"],
  ["// b (TODO: a) c", "// b (TODO(#1): a) c", "// b (TODO: #1 - a) c", "// b (TODO: a, URL) c"],
  ["// :TODO: a", "// :TODO(#1): a", "// :TODO: #1 - a", "// :TODO: a, URL"],
  ["// b, todo: do it", "// b, todo(#1): do it", "// b, todo: #1 - do it", "// b, todo: do it, URL"],
  ["// TODO: a #34", "// TODO(#1): a #34", "// TODO: #1 - a #34", "// TODO: a #34, URL"],
  ["// todo fix it", "// todo(#1) fix it", "// todo: #1 - fix it", "// todo fix it, URL"],
  ["// TODO（甲）：乙", "// TODO（#1, 甲）：乙", "// TODO（甲）：#1 - 乙", "// TODO（甲）：乙, URL"],
  ["// TODO:\n// a", "// TODO(#1):\n// a", "// TODO: #1\n// a", "// TODO:\n// a, URL"],
  [
    "// TODO: a to\n// b.\n// C",
    "// TODO(#1): a to\n// b.\n// C",
    "// TODO: #1 - a to\n// b.\n// C",
    "// TODO: a to\n// b. URL\n// C",
  ],
  ["// TODO: a, see #7", "// TODO(#1): a, see #7", "// TODO: #1 - a, see #7", "// TODO: a, see #7, URL"],
  ["// TODO: a // NOLINT", "// TODO(#1): a // NOLINT", "// TODO: #1 - a // NOLINT", "// TODO: a, URL // NOLINT"],
])("%j in each style", (source, ...expected) => {
  expect(STYLES.map((style) => written("a.c", source, style))).toEqual(expected);
});

describe("another tool's syntax is kept in every style", () => {
  test.each([
    ["a.js", "/** @todo A. */", "/** @todo (#1) A. */"],
    ["a.php", "<?php /** @TODO a */", "<?php /** @TODO (#1) a */"],
    ["a.c", "/// \\todo a", "/// \\todo (#1) a"],
    ["a.py", '""".. todo:: a"""', '""".. todo:: (#1) a"""'],
    ["a.rb", "# TODO(on: date('2027-03-01'), to: 'a')\n#   A", "# TODO(on: date('2027-03-01'), to: 'a') #1\n#   A"],
    ["a.php", "<?php // TODO: 2027-03-01 a", "<?php // TODO: 2027-03-01 a, URL"],
  ])("%s: %j", (name, source, expected) => {
    for (const style of STYLES) expect(written(name, source, style)).toBe(expected);
  });

  test("the long form after smart_todo's list is a comment to Ruby", () => {
    expect(written("a.rb", "# TODO(on: ruby_version('>= 4'))\n#   A", "prefix", "o/r")).toContain("')) # o/r#1\n");
  });
});

test("a TODO that would not read back in the style gets its number in parentheses", () => {
  const source = `// TODO: a, see ${URL}\n\n// TODO: b\n// labels: c`;
  expect(written("a.c", source, "link")).toBe(
    "// TODO(#1): a, see URL\n\n// TODO: b, https://github.com/o/r/issues/2\n// labels: c",
  );
});
