import { describe, expect, test } from "vitest";
import { assessPurge } from "../../src/rewrite/index.js";
import { assess, number, parse, parserIn, purge } from "./support.js";

/** A row is a file. `- ` marks the lines that go, and `? ` or `-?` the line in doubt. */
function judges(verdict, rows) {
  test.each(rows.map(([name, ...lines]) => [name, lines]))(`${verdict} in %s: %j`, (name, marked) => {
    const unmarked = (lines) => lines.map((line) => line.slice(2));
    const textOf = (lines) => `${unmarked(lines).join("\n")}\n`;
    const goes = (line) => line.startsWith("-");
    const doubtful = marked.findIndex((line) => line.slice(0, 2).includes("?")) + 1;
    expect(assess(name, textOf(marked))).toEqual({
      verdict,
      reason: verdict === "sure" ? "" : expect.stringContaining(`line ${doubtful} (`),
      lines: unmarked(marked.filter(goes)),
    });
    expect(purge(name, textOf(marked))).toEqual({ after: textOf(marked.filter((line) => !goes(line))), reasons: [] });
  });
}

const FULL = "TODO(#1): look the customer's tax rate up once, when the basket is first";

describe("lines that are surely the TODO's", () => {
  judges("sure", [
    ["a.go", "- // TODO(#1): take the port from the", "- // command line.", "  f()"],
    ["a.go", "- // TODO(#1): retry twice,", "- // Windows needs it", "  f()"],
    ["a.go", "- // TODO(#1): retry (twice on", "- // Windows)", "  f()"],
    ["a.java", "- // TODO(#1): 先检查库存，", "- // 再创建订单", "  f();"],
    ["a.js", "- // TODO(#1)", "- // Rename this.", "  f();"],
    ["a.py", "- # TODO(#1): use a set", "- #   Lists are slow here.", "  f()"],
    ["a.rs", `- // ${FULL}`, "- // opened.", "  f();"],
    ["a.rs", `- // ${FULL}`, "- // `open_basket` reaches it.", "  f();"],
    ["a.js", "- // TODO(#1): cache it.", "- // But measure first.", "  f();"],
    ["a.js", "- // TODO(#1): cache it.", "- // Maybe a map is enough.", "  f();"],
    ["a.js", "- // TODO(#1): cache it", "- // See https://example.com/notes", "  f();"],
    ["a.js", "- // TODO(#1): cache it", "- // labels: speed", "  f();"],
    ["a.js", "- // TODO(#1): cache it", "- // Each call costs a query.", "- // labels: speed", "  f();"],
    ["a.js", "- // TODO(#1): more formats", "- // - tables", "- // - images", "  f();"],
    ["a.c", "- /* TODO(#1): cache it.", "-  * The map is rebuilt on each call. */", "  f();"],
    ["a.js", "  {", "    f();", `-   // ${FULL} used.`, "-   // It is rebuilt on each call.", "  }"],
    ["a.js", "- // TODO(#1): the weights and the offsets have to be handled", "- // somewhere in this loop.", "  f();"],
    ["a.js", "- // TODO(#1): the weights and the offsets have to be handled", "- // in this loop", "  f();"],
    ["a.js", "- // TODO(#1): find out what this test is for, and what", "- // it means by a row.", '  it("a", f);'],
    ["a.js", "- // TODO(#1):", "- // add a test", "  f();"],
  ]);
});

describe("lines that are surely not", () => {
  judges("sure", [
    ["a.java", "- // TODO(#1): use a pool", "- //   when there is one", "  // Opens the socket.", "  void open() {}"],
    ["a.go", "- // TODO(#1): add a timeout", "  // Load reads the file.", "  func Load() {}"],
    ["a.go", "- // TODO(#1): add a timeout", "  // Load reads the file.", "  func (s *Store) Load() {}"],
    [
      "a.c",
      "  // - Sorts the rows.",
      "- // - TODO(#1): merge them",
      "- //   in place",
      "  // - Prints them.",
      "  f();",
    ],
    ["a.js", "- // TODO(#1): cache it", "- //", "  // Loads the rows.", "  f();"],
    ["a.js", "- // TODO(#1): cache it", "- //", "  // if (a) {", "  //   b();", "  // }", "  f();"],
    ["a.py", '  """', "  width (int):", "-     TODO(#1): describe it.", "  height (int):", "      In rows.", '  """'],
    ["a.js", `- // ${FULL}`, "  // eslint-disable-next-line", "  f();"],
    ["a.js", "- // TODO(#1): cache it, and", "  // FIXME: free it", "  f();"],
  ]);
});

describe("a line that may explain the code", () => {
  judges("unsure", [
    ["a.js", "- // TODO(#1): add a test", "? // Truncate, as the till does.", "  f();"],
    ["a.js", "- // TODO(#1): add a test", "? // skip the header", "  // and the footer", "  f();"],
    ["a.js", "- // TODO(#1): turn this on", "? // Skips the header.", "  f();"],
    ["a.js", `- // ${FULL}`, "? // Skips the header.", "  f();"],
    ["a.js", "- // TODO(#1): take the port from the", "- // command line.", "? // Start listening.", "  f();"],
    ["a.js", `- // ${FULL} used.`, "? // Each call costs a query.", "  f();"],
    ["a.js", `- // ${FULL}`, "? // rate: a fraction of one", "  f();"],
    ["a.js", `- // ${FULL}`, "? // 2) add up the rows", "  f();"],
    ["a.js", `- // ${FULL}`, "- //   opened", "? // add up the rows", "  f();"],
    ["a.py", "- # TODO(#1): the weights and the offsets have to be handled here", "? # use the raw values", "  f()"],
    ["a.c", "  /*", "-  * TODO(#1): split it.", "?  * Waits for the lock.", "   */", "  void wait(void);"],
    ["a.c", "  /*", "-  * TODO(#1): split it.", "?  * Licensed to you as is.", "   */", "  int a;"],
    ["a.js", "- // TODO(#1): the weights and the offsets have to be handled here too", "? // sort the rows", "  f();"],
    [
      "a.js",
      "- // TODO(#1): take the port from the",
      `- // ${FULL.slice(10)} used.`,
      "-?// Each call costs a query.",
      "  f();",
    ],
    ["a.js", "- // TODO(#1): this is a special case:", "? // The first row is the header", "  f();"],
    ["a.js", "- // TODO(#1): cache it, e.g. https://example.com/a/issues/7", "? // Rows are sorted", "  f();"],
    ["a.js", "- // TODO(#1): add a test", "? // for each row, take the net price.", "  f();"],
    ["a.js", "- // TODO(#1): add a test", "? // Old callers would pass null.", "  f();"],
    ["a.js", "- // TODO(#1): cache it.", "? // Null is allowed here too. Maybe a caller needs that.", "  f();"],
    ["a.js", "- // TODO(#1):", "? // open the socket", "  openSocket();"],
    ["a.js", "- // TODO(#1): drop it", "? // Old callers might pass null.", "  f();"],
    ["a.java", "- // TODO(#1): 检查库存", "? // 保存订单", "  f();"],
    ["a.java", "- // TODO(#1): 检查库存", "? // 1. 保存订单", "  f();"],
    ["a.sh", "- #TODO(#1): quote it", "? # remove old logs", "  f"],
    ["a.java", "  /**", "-  * TODO(#1): overflow", "?  * Adds two numbers.", "   */", "  int add();"],
    ["a.js", "- // TODO(#1): split the file", "? // Helpers for dates.", "  ", "  f();"],
  ]);
});

describe.each(["parentheses", "prefix", "link"])("a number in the %s style does not make a line full", (style) => {
  test.each([
    ["// TODO: add a test", "// the till rounds down."],
    ["// TODO: the offsets have to be handled here some day", "// missing rows count as zero"],
  ])("%s", (todo, comment) => {
    const { after } = number("a.js", `${todo}\n${comment}\nf();\n`, { style });
    const file = parse("a.js", after);
    expect(after).toContain("1");
    expect(assessPurge(parserIn("/project"), file, file.todos[0]).reason).toContain("may explain the code");
  });
});

describe("commented-out code", () => {
  judges("unsure", [
    ["a.js", "  f();", "- // TODO(#1): enable it", "? // cache.fill(9);", "  ", "  g();"],
    ["a.js", `- // ${FULL}`, "? // const rate = rateOf(customer)", "  f();"],
    ["a.rs", `- // ${FULL}`, "? // #[inline(always)]", "  f();"],
    ["a.cs", `- // ${FULL}`, "? // Rates.Standard", "  f();"],
    ["a.py", "- # TODO(#1): enable it", "? #     check(rows)", "  f()"],
    ["a.py", "  import a", "- # TODO(#1): a cycle", "? # import b", "  ", "  f()"],
    ["a.sh", "  f", "- # TODO(#1): enable it", "? # rm -rf out", "  ", "  g"],
    ["a.yml", "  a:", "    - b", "-   # TODO(#1): enable it", "?   # - c", "  ", "  d: 1"],
    ["a.js", "- // TODO(#1): write it like this:", "-?// if (a) {", "- //   b();", "- // }", "  f();"],
    ["a.c", "- /* TODO(#1): enable it", "-?   fill(cache); */", "  f();"],
  ]);
});

describe("words past the description", () => {
  judges("unsure", [
    ["a.js", "- // TODO(#1): handle these:", "- //", "-?// - gaps", "- // - overlaps", "  f();"],
    ["a.js", "- // TODO(#1): cache it", "- //", "-?// The reasons:", "- //", "- // - speed", "  f();"],
    ["a.js", "- // TODO(#1): cache it", "- //", "-?// Perhaps in a map.", "  f();"],
    [
      "a.js",
      "- // TODO(#1): cache it",
      "- //",
      "-?// A profile shows that half of the",
      "- // time goes here.",
      "  f();",
    ],
    ["a.js", "- // TODO(#1): cache it", "-?//   NOTE: not the misses", "  f();"],
    ["a.c", "- /* TODO(#1): take the port from the */", "-?/* command line */", "  f();"],
    [
      "a.go",
      "  // F adds.",
      "  //",
      "- // TODO(#1): overflow",
      "- //",
      "? // It is safe to call from",
      "  // any thread.",
      "  func F()",
    ],
  ]);

  test("a short TODO after long code does not go on in the next comment", () => {
    const source = `f("${"a".repeat(70)}"); // TODO(#1): shorten it\n// print the rows\ng();\n`;
    expect(assess("a.js", source).verdict).toBe("sure");
  });

  test("a trailing TODO that weighs up more work in another column", () => {
    expect(assess("a.js", "f(); // TODO(#1): drop it?\n// maybe after the release\ng();\n").verdict).toBe("unsure");
  });

  test("a trailing TODO keeps off the next statement's comment, which only starts as a continuation would", () => {
    const source = "f(); // TODO(#1): cache it\n// since the list is new, it can be reused\ng();\n";
    expect(assess("a.js", source).verdict).toBe("unsure");
    expect(purge("a.js", source).after).toBe("f();\n// since the list is new, it can be reused\ng();\n");
  });

  test("a TODO after a brace keeps off the block's first comment", () => {
    const source = "{ // TODO(#1): cache it\n  // This should halt all writes\n  g();\n}\n";
    expect(purge("a.js", source).after).toBe("{\n  // This should halt all writes\n  g();\n}\n");
  });

  test("a trailing TODO that goes on in another column", () => {
    const source = "f(); // TODO(#1): take the port from the\n// command line\ng();\n";
    expect(assess("a.js", source)).toEqual({
      verdict: "unsure",
      reason: 'line 2 ("command line") may be more of the TODO',
      lines: ["f(); // TODO(#1): take the port from the", "// command line"],
    });
    expect(purge("a.js", source).after).toBe("f();\ng();\n");
  });
});

test.each([
  ["a.py", 'def f():\n    """TODO(#1): write it"""\n', "only statement"],
  ["a.py", 'def f():\n    """\n    >>> f()  # TODO(#1): name it,\n    ready\n    """\n    g()\n', "example"],
  ["a.c", "// C:\\ // TODO(#1): a\nf();\n", "read differently"],
  ["a.c", "// TODO(#1): a\n/* never closed\n", "lexing warning"],
])("an assessment refuses %s: %j", (name, source, reason) => {
  expect(assess(name, source)).toEqual({ verdict: "refused", reason: expect.stringContaining(reason), lines: [] });
});

/** `T` stands for the TODO's tag and number. */
test.each([
  ["// @ts-expect-error T: widen it", "// @ts-expect-error"],
  ["// eslint-disable-next-line no-x -- T: widen it", "// eslint-disable-next-line no-x"],
  ["/* a guess T: measure it */", "/* a guess */"],
  ["// a guess - T: measure it", "// a guess"],
  ["// a guess (T: measure it).", "// a guess."],
  ["// a guess (T: measure it), rounded", "// a guess, rounded"],
  ["// a guess (T: measure it)\n// and a margin", "// a guess\n// and a margin"],
  ["// a guess (T: measure\n// it) and a margin", "// a guess and a margin"],
  ["// a guess (rough, T: measure it) at most", "// a guess (rough) at most"],
  ["// T: measure it, FIXME: round it", "// FIXME: round it"],
  ["// FIXME: round it T: measure it", "// FIXME: round it"],
  ["g(); // T: measure it - T: round it", "g();"],
  ["g(); // XXX T: measure it", "g();"],
  ["g(); // MARK: - T: split it", "g();"],
])("among other words: %j", (before, after) => {
  const source = `${before.replaceAll("T:", "TODO(#1):")}\nf();\n`;
  expect(assess("a.ts", source).verdict).toBe("sure");
  expect(purge("a.ts", source)).toEqual({ after: `${after}\nf();\n`, reasons: [] });
});
