import { applyPatch } from "diff";
import { expect, test } from "vitest";
import { applyEdits, planPurge, unifiedDiff } from "../../src/rewrite/index.js";
import { number, parse, parserIn, purge } from "./support.js";

const bytes = (text) => Buffer.from(text, "latin1");
const edit = (start, end, text = "") => ({ start, end, text });

test("applies edits in any order, and rejects those that overlap", () => {
  const file = parse("a.c", "abc\r\ndef");
  expect(applyEdits(file, [edit(5, 6, "é"), edit(0, 1)]).toString()).toBe("bc\r\ndéf");
  expect(() => applyEdits(file, [edit(0, 2), edit(1, 3)])).toThrow("overlap");
});

test("keeps bytes that the code page does not define", () => {
  expect(number("a.c", bytes("// \x81\x8d\n// TODO: a\n")).after).toEqual(bytes("// \x81\x8d\n// TODO(#1): a\n"));
});

test("refuses a code page that does not round-trip", () => {
  const parser = parserIn("/project", { encodings: { "*.c": "gb18030" } });
  const source = bytes("// \xff\n// TODO: abcdef\n");
  expect(number("a.c", source, { parser })).toEqual({
    after: source,
    reasons: [expect.stringContaining("cannot be edited as gb18030")],
  });
});

test("refuses to leave bytes that would be read in another encoding", () => {
  const source = bytes('f("\xc3\xa9"); // TODO(#1): \xe9\n');
  expect(purge("a.c", source)).toEqual({ after: source, reasons: ["the file would be read in another encoding"] });
});

test("a diff is safe to print, and keeps its tabs", async () => {
  const file = parse("a\n.c", "\tf(); // \x1b[2J\r\n");
  expect(await unifiedDiff(file, [])).toBe("");
  expect(await unifiedDiff(file, [edit(5, 13)])).toBe(
    "--- a/a\\n.c\n+++ b/a\\n.c\n@@ -1,1 +1,1 @@\n-\tf(); // \\u001b[2J\n+\tf();\n",
  );
});

test.each([
  ["// TODO: a\n"],
  ["f(); // TODO: a"],
  [Array.from({ length: 250 }, (_, index) => `// TODO: a\nf(${index});\n`).join("")],
  [[1, 3, 7, 8, 20].map((lines) => `// TODO: a\n// b\n${"f();\n".repeat(lines)}g(); // TODO: c\n`).join("")],
])("a diff applies: %#", async (source) => {
  const file = parse("a.c", source);
  const { edits } = planPurge(parserIn("/project"), file, file.todos);
  expect(applyPatch(source, await unifiedDiff(file, edits))).toBe(applyEdits(file, edits).toString());
});
