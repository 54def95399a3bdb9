import { expect, test } from "vitest";
import { describeTodo } from "../../src/reporter/issue/body.js";
import { titleOf } from "../../src/reporter/issue/title.js";
import { repoTodosOf } from "../../src/reporter/repo-todo.js";
import { parsed, reported } from "./support.js";

const itemOf = (source, path = "a.c") => repoTodosOf(parsed(path, source), path)[0];
const LONG = "read the limit from the settings of each tenant and not from the environment";

test.each([
  ["cache the parsed config", "cache the parsed config"],
  ["The payload is dropped. Count its header?", "The payload is dropped. Count its header?"],
  ["this counts only visible rows", "this counts only visible rows (a.c)"],
  ["Fix this. The parser drops the\n// tabs. It is old.", "Fix this. The parser drops the tabs."],
  ["accept other units, e.g.\n// KiB and MiB", "accept other units, e.g. KiB and MiB"],
  ["accept tabs, spaces etc. in the header", "accept tabs, spaces etc. in the header"],
  ["turn this on once the driver is fixed\n// pool.warm(4);", "turn this on once the driver is fixed"],
  ["warm the connection pool: pool.warm(4);", "warm the connection pool"],
  ["2020-01-15: cache the parsed config", "cache the parsed config"],
  [`${LONG}, because one value does not suit them all`, LONG],
  [`${LONG}, see https://example.com/docs/limits/tenants`, LONG],
  ["2020/1/15 9:30 cache the parsed config", "cache the parsed config"],
  ["The cache assumes plain files. Convert\n// Store to streams.", "The cache assumes plain files."],
  ["add a mode for subpixel smoothing\n// Subpixel,", "add a mode for subpixel smoothing"],
  ["fix", "fix (a.c)"],
  ["maybe we should remove this later", "maybe we should remove this later (a.c)"],
  ["待优化", "待优化 (a.c)"],
  ["订单支付之后需要更新门店的库存", "订单支付之后需要更新门店的库存"],
])("%j is titled %j", (text, title) => {
  expect(titleOf(itemOf(`// TODO: ${text}\n`))).toBe(title);
});

test.each([
  ["a.py", "class A:\n    async def load(\n        self,\n    ):\n        if a:\n            # TODO: fix\n", "load"],
  ["a.py", "class A:\n    def load(self):\n        pass\n\n    # TODO: fix\n    b = 1\n", "A"],
  ["a.py", "def load():\n    pass\n\n# TODO: fix\nb = 1\n", undefined],
  ["a.go", "func (s *Store) Load() {\n\tfor range a {\n\t\tf() // TODO: fix\n", "Load"],
  ["a.rs", "// TODO: fix\n#[inline]\npub(crate) fn load() {}\n", "load"],
  ["a.rs", "fn load() {\n    let Some(a) = b else {\n        // TODO: fix\n", "load"],
  ["a.ts", "export const load = async (a) => {\n  items.forEach((b) => {\n    // TODO: fix\n", "load"],
  ["a.ts", "class A {\n  load(a: string): void {\n    while (a) {\n      // TODO: fix\n", "load"],
  ["a.cpp", "static int *Store::load(int a)\n{\n  // TODO: fix\n  return f(a);\n", "load"],
  ["a.rb", "module A\n  def self.valid?\n    # TODO: fix\n", "valid?"],
])("%s: the place in %j is %s", (path, source, name) => {
  expect(titleOf(itemOf(source, path))).toBe(`fix (${name ? `${name} in ` : ""}${path})`);
});

test("a few words at the end of a full line run on to the next", () => {
  const source = "// Replays the effects that were put off while loading (TODO: unless they read\n// stale values).\n";
  expect(titleOf(itemOf(source))).toBe("unless they read stale values");
});

test("a long path gives way, and mentions nobody", () => {
  expect(titleOf(itemOf("// TODO: fix\n", `${"deep/".repeat(30)}@ann/a.c`))).toBe("fix (@\u200bann/a.c)");
});

test("a shared title gets its place, and no title changes because its place or its twins do", async () => {
  const source = (name) => `void ${name}() {\n  // TODO: validate the card number\n}\n`;
  const { repo, read, push, report } = await reported({
    "a.c": source("pay"),
    "b.c": "void f() {\n  // TODO: fix\n}\n",
  });
  push({
    "c.c": `int other;\n${source("refund")}int more;\n`,
    "b.c": read("b.c").replace("f()", "g()").replace("}", "  // It is slow.\n}"),
  });
  await report();
  expect(repo.issues.map(({ title }) => title)).toEqual([
    "validate the card number",
    "fix (f in b.c)",
    "validate the card number (refund in c.c)",
  ]);
  expect(repo.issue(2).body).toContain("It is slow.");
});

test("the body names the owners without notifying them", () => {
  expect(describeTodo(itemOf("// TODO(ann, bo@example.com): fix\n"))).toContain(
    "a.c:1, owned by ann, bo@\u200bexample.com\n",
  );
});

test("a template cannot put the snippet where its fence would be none", () => {
  expect(describeTodo(itemOf("// TODO @ann: fix\n"), "<p>Code: {{snippet}}</p>")).toBe(
    "<p>Code:\n\n```c\n// TODO @ann: fix\n```\n\n</p>",
  );
});
