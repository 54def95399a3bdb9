import { expect, test } from "vitest";
import { number, parserIn } from "./support.js";

const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
const legacy = (text) => Buffer.from(text, "latin1");

test.each([
  ["a.c", "\t// TODO: pad\r\nf();\n", "\t// TODO(#1): pad\r\nf();\n"],
  ["a.php", "<?php\n/* TODO: close it */", "<?php\n/* TODO(#1): close it */"],
  ["a.js", "// TODO: check\nf();\n// TODO: check\n", "// TODO(#1): check\nf();\n// TODO(#2): check\n"],
  ["a.go", 'x := "é" // Todo(ann): widen\n', 'x := "é" // Todo(#1, ann): widen\n'],
  ["a.md", "<!-- @TODO shorten -->\n", "<!-- @TODO(#1) shorten -->\n"],
  ["a.cs", utf16("// TODO: größe\r\n"), utf16("// TODO(#1): größe\r\n")],
  ["a.py", legacy("# \xe4\xe0\n# TODO: recode\n"), legacy("# \xe4\xe0\n# TODO(#1): recode\n")],
  ["a.c", "// TODO(): a\n", "// TODO(#1): a\n"],
  ["a.c", "// TODO (ann): a\n", "// TODO (#1, ann): a\n"],
  ["a.c", "// TODO( ann ): a\n", "// TODO(#1, ann ): a\n"],
  ["a.c", "// TODO (maybe) drop it\n", "// TODO(#1) (maybe) drop it\n"],
  ["a.c", "// Adds. TODO(@ann, 2027-03-01): a\n", "// Adds. TODO(#1, @ann, 2027-03-01): a\n"],
  ["a.c", "/*\n * TODO\n * a\n */\n", "/*\n * TODO(#1)\n * a\n */\n"],
  ["a.c", "// TODO: a\n/* never closed", "// TODO(#1): a\n/* never closed"],
  ["a.md", "[//]: # (TODO: a)\n", "[//]: # (TODO #1: a)\n"],
  ["a.fth", "( TODO: a ) dup\n", "( TODO #1: a ) dup\n"],
])("%s: %j", (name, before, after) => {
  expect(number(name, before)).toEqual({ after, reasons: [] });
});

test("writes the long form", () => {
  expect(number("a.c", "// TODO(ann): a\n", { prefix: "o/r" }).after).toBe("// TODO(o/r#1, ann): a\n");
});

test("refuses a number that a scan would not read back, and writes the others", () => {
  const language = { id: "x", extensions: [".x"], lineComments: ["//"], blockComments: [{ open: "#*", close: "#" }] };
  expect(number("a.x", "#* TODO: a #\n// TODO: b\n", { parser: parserIn("/", { languages: [language] }) })).toEqual({
    after: "#* TODO: a #\n// TODO(#2): b\n",
    reasons: ["the number would change how the comment is read"],
  });
});

test("refuses to push code out of its column", () => {
  const source = "f = do\n  {- TODO: a -} g\n                h\n";
  expect(number("a.hs", source)).toEqual({ after: source, reasons: [expect.stringContaining("column")] });
});
