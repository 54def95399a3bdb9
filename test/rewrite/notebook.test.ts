import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { scanText } from "../../src/index.js";
import { assessPurge } from "../../src/rewrite/index.js";
import { fuzzing } from "../support/arbitraries.js";
import { utf16le } from "../support/scan.js";
import { number, parse, parserIn, purge } from "./support.js";

const linesOf = (text) => text.match(/[^\n]*\n|[^\n]+/g) ?? [];
const code = (text, more) => ({ cell_type: "code", metadata: {}, outputs: [], source: linesOf(text), ...more });
const markdown = (text) => ({ cell_type: "markdown", metadata: {}, source: linesOf(text) });
/** As Jupyter saves it. */
const saved = (cells, metadata = {}) => `${JSON.stringify({ cells, metadata, nbformat: 4 }, null, 1)}\n`;
const scan = (source) => scanText(source, { path: "a.ipynb" });

describe("reading", () => {
  test.each([
    ["outputs and strings", [code("a = '# TODO: no' # TODO: a", { outputs: [{ source: ["# TODO: no"] }] })]],
    ["Markdown", [markdown("# TODO: no\n```\n"), markdown("<!-- TODO: a -->")]],
    ["raw cells", [{ cell_type: "raw", source: "# TODO: no" }, code("# TODO: a")]],
    ["a cell that is broken", [code("s = '''"), code("# TODO: a")]],
    ["commands", [code("!wget b#TODO: no\nc = !ls *#TODO: no\n%cd d\\'s # TODO: a")]],
    ["a format's percent sign", [code("s = '''\n%s''' % b # TODO: a")]],
    ["a magic that names a language", [code("%%html\n# TODO: no <!-- TODO: a -->")]],
    ["a magic that wraps Python", [code("%%time\n'#' # TODO: a")]],
    ["magics that write files", [code("%%writefile b.txt\n# TODO: no"), code("%%writefile b.c\n// TODO: a")]],
    ["a cell's own language", [code("-- TODO: a", { metadata: { vscode: { languageId: "sql" } } })]],
    ["a written file that its content tells", [code("%%file f.m\nfunction f()\n'// TODO: no' % TODO: a")]],
    ["a written file that its name tells", [code("%%writefile -a Dockerfile\n# TODO: a")]],
    ["the magics of Databricks", [code("%md\n# TODO: no"), code("%sql\n-- TODO: a")]],
    ["a line magic", [code("%sql select 1\n# TODO: a")]],
    ["a kernel with no name", [code("# TODO: a")], { language_info: { name: "" } }],
    [
      "a kernel over an editor's guess",
      [code("b // c # TODO: a", { metadata: { vscode: { languageId: "plaintext" } } })],
      { language_info: { name: "python" } },
    ],
    ["Julia", [code('#= TODO: a =#\nb = "# TODO: no"')], { kernelspec: { language: "julia" } }],
    ["R", [code("b <- r'(# TODO: no)' # TODO: a")], { language_info: { name: "R" } }],
    ["a kernel", [code("#define B // TODO: a")], { kernelspec: { language: "C++17" } }],
    ["an unknown kernel", [code("# TODO: no"), markdown("<!-- TODO: a -->")], { language_info: { name: "unheard" } }],
  ])("%s", (_, cells, metadata) => {
    expect(scan(saved(cells, metadata))).toMatchObject({ todos: [{ title: "a" }], warnings: [] });
  });

  test("version 3 of the format", () => {
    const old = { worksheets: [{ cells: [{ cell_type: "code", language: "python", input: ["# TODO: a"] }] }] };
    expect(scan(JSON.stringify(old)).todos).toMatchObject([{ title: "a" }]);
  });

  test("lines and columns are the file's, and a TODO ends with its cell", () => {
    const source = saved([code('"é"\n# TODO: a "b"\n#   c'), code("#   d\n'\n# TODO: e")]);
    expect(scan(source)).toMatchObject({
      todos: [
        { line: 9, column: 8, endLine: 10, title: 'a "b"', description: "c", language: "jupyter" },
        { line: 20, title: "e" },
      ],
      warnings: [{ line: 19, message: expect.stringContaining("string is never closed") }],
    });
  });

  test("a mark in one cell silences the whole notebook", () => {
    expect(scan(saved([code("# TODO: a"), code("# issue-scan-ignore-file")])).todos).toEqual([]);
  });

  test("a notebook that is not JSON gets a warning", () => {
    expect(scan(`<<<<<<< HEAD\n${saved([code("# TODO: a")])}`)).toMatchObject({
      todos: [],
      warnings: [{ message: expect.stringContaining("not valid JSON") }],
    });
  });
});

describe("purging", () => {
  test.each([
    ["# TODO(#1): a\nb\nc", "b\nc"],
    ['b\n# TODO(#1): "a"\n#   é\nc', "b\nc"],
    ["b  # TODO(#1): a\nc  # TODO(#1): d", "b\nc"],
    ["b\n\n# TODO(#1): a", "b"],
    ["b\n# TODO(#1): a\n", "b\n"],
    ["# TODO(#1): a\n# TODO(#1): b", ""],
    ["b\r\n# TODO(#1): a\r\nc", "b\r\nc"],
  ])("%j", (before, after) => {
    const around = (text) => saved([markdown("x"), code(text), code("# TODO(#2): y")]);
    expect(purge("a.ipynb", around(before))).toEqual({ after: around(after), reasons: [] });
  });

  test("each cell has the guards of its own language, and its own warnings", () => {
    const body = code('def f():\n    """TODO(#1): a"""');
    const broken = code("'\n# TODO(#1): b");
    expect(purge("a.ipynb", saved([body, markdown("c\n<!-- TODO(#1): d -->\ne"), broken]))).toEqual({
      after: saved([body, markdown("c\n\ne"), broken]),
      reasons: [expect.stringContaining("only statement"), expect.stringContaining("lexing warning")],
    });
  });

  test.each([
    [["%%writefile a.py\n", "# TODO(#1): a"], "all that its cell magic holds"],
    [["# TODO(#1): a", "b()"], "lexing warning"],
  ])("%j stays", (source, reason) => {
    const before = saved([code("", { source })]);
    expect(purge("a.ipynb", before)).toEqual({ after: before, reasons: [expect.stringContaining(reason)] });
  });

  test("a person is shown the cell's lines", () => {
    const file = parse("a.ipynb", saved([code('b = "c"  # TODO(#1): a')]));
    expect(assessPurge(parserIn("/project"), file, file.todos[0]).lines).toEqual(['b = "c"  # TODO(#1): a']);
  });
});

test("numbering and purging keep every other byte, however the notebook is written", () => {
  const asciiOnly = (json) =>
    json.replace(/[^\n -~]|\//g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
  const writers = [
    (texts) => saved(texts.map((text) => code(text))),
    (texts) => asciiOnly(saved(texts.map((text) => code(text)))),
    (texts) => JSON.stringify({ cells: texts.map((source) => code("", { source })) }),
    (texts) => `\ufeff${saved(texts.map((text) => code(text))).replaceAll("\n", "\r\n")}`,
    (texts) => utf16le(saved(texts.map((text) => code(text)))),
  ];
  const statements = fc.array(fc.constantFrom('a = "😀\\\\"', "\tb / é", "print('#')"), { maxLength: 3 });
  const property = fc.property(statements, statements, fc.constantFrom(...writers), (above, below, write) => {
    const notebook = (...todo) => write(["x", ["y", ...above, ...todo, ...below].join("\n")]);
    const numbered = notebook('# TODO(#1): 😀 "a"');
    expect(number("a.ipynb", notebook('# TODO: 😀 "a"'))).toEqual({ after: numbered, reasons: [] });
    expect(purge("a.ipynb", numbered)).toEqual({ after: notebook(), reasons: [] });
  });
  fc.assert(property, fuzzing(60));
});
