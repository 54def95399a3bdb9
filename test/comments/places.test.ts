import { describe, expect, test } from "vitest";
import { parse, titlesIn, todosIn } from "./support.js";

describe("a TODO that does not start its line, or is not written TODO", () => {
  test.each([
    "// a first try TODO: sort it",
    "// a first try TODO(ann) sort it",
    "// a first try TODO @ann sort it",
    "// for now - TODO sort it",
    "// for now; TODO sort it",
    "// for now, TODO: sort it",
    "// Reads the list. TODO sort it",
    "// Reads the list. todo: sort it",
    "// Reads the list. @todo sort it",
    "// Reads the list //TODO sort it",
    "// g(); // Todo: sort it",
    "// @ts-ignore TODO sort it",
    "// @ts-expect-error: TODO: sort it",
    "// NOLINTNEXTLINE(misc-x) TODO sort it",
    "// XXX TODO sort it",
    "// MARK: - TODO: sort it",
    "// the list (TODO: sort it) is long",
    "// the list [TODO: sort it]",
    "// (TODO sort it)",
    "// 列表（TODO：sort it）",
    "// [TODO] sort it",
    "// [todo]: sort it",
    "// (TODO) sort it",
    "// 【TODO】sort it",
    "/** <p>TODO: sort it */",
    "//! \\todo sort it",
    "// TODO/FIXME: sort it",
    "// FIXME TODO: sort it",
    "// TODO: FIXME: sort it",
    "// TODO(#1): FIXME: sort it",
    "// g(); // TODO: #1 - TODO: sort it",
    "// TODO -> sort it",
    "// for now, todo: sort it",
    "// for now,TODO: sort it",
    "// g()TODO: sort it",
    "// :TODO: sort it",
    "// 1) TODO sort it",
    "// ⚠️TODO: sort it",
    "/** <b>TODO:</b> sort it */",
    "/// <summary>TODO: sort it</summary>",
    '/// <param name="a">The list. TODO: sort it</param>',
  ])("%j is titled: sort it", (source) => {
    expect(titlesIn(source)).toEqual(["sort it"]);
  });

  test.each([
    ["a.c", "// TODO排序", ["排序"]],
    ["a.c", "// todo 排序", ["排序"]],
    ["a.c", "// todo，排序", ["排序"]],
    ["a.c", "// 读取列表，todo:排序", ["排序"]],
    ["a.c", "// TODO: add the missing </div>", ["add the missing </div>"]],
    ["a.c", "// Add b to a\n// TODO remove the copy", ["remove the copy"]],
    ["a.c", "// Work out the size of the whole table\n// TODO in the future, cache it", ["in the future, cache it"]],
    ["a.c", "// 读取列表TODO 排序", ["排序"]],
    ["a.c", "// todo remove the copy", ["remove the copy"]],
    ["a.c", "// a first try TODO remove the copy", ["remove the copy"]],
    ["a.c", "// TODO: sort it FIXME: it is slow", ["sort it", "it is slow"]],
    ["a.c", "// no idea about this\n// TODO list all the cases", ["list all the cases"]],
    ["a.c", "// Set it directly if there is no property\n// FIXME, is it needed?", ["is it needed?"]],
    ["a.c", "// Parse the header\n// TODO comments are not skipped", ["comments are not skipped"]],
    ["a.c", "// a is then added to a\n// TODO Sort it", ["Sort it"]],
    ["a.py", '"""Reads.\n\n.. todo:: sort it\n"""', ["sort it"]],
    ["a.py", '"""Reads.\n\nArgs:\n    a: The list.\n    TODO: sort it\n"""', ["sort it"]],
    ["a.py", '"""Reads.\n\nArgs:\n    a: The list.\n\ntodo: sort it\n"""', ["sort it"]],
    ["a.mustache", "{{!-- TODO: sort it --}}", ["sort it"]],
  ])("%s: %j", (path, source, titles) => {
    expect(titlesIn(source, path)).toEqual(titles);
  });

  test.each([
    ["// old - TODO: a // NOLINT", "- TODO: a"],
    ["// g(); TODO: a", "TODO: a"],
    ["// b (TODO: a (c)) d", "(TODO: a (c))"],
    ["// b (TODO: a\n// c ) d\n// e", "(TODO: a\n// c )"],
    ["// b. TODO a.\n// Then c.", "TODO a.\n// Then c."],
    ["// - rule-a TODO: turn it on\n// - rule-b", "TODO: turn it on"],
    ["// b TODO: turn it on for\n// tests\n// Then c.", "TODO: turn it on for\n// tests"],
    ["// TODO: a\n// - rule-a TODO: b", "TODO: a"],
  ])("the first of %j is %j", (source, text) => {
    const [{ extent }] = parse(source).todos;
    expect(source.slice(extent.start, extent.end)).toBe(text);
  });
});

describe("a tag's word that is no tag", () => {
  test.each([
    "// This is kept as a TODO for now.",
    "// See TODO(ann) in load().",
    "// Counts them. TODO comments are left out.",
    "// It knows XXX, TODO and FIXME.",
    "// Status: TODO",
    "// It is not done (TODO).",
    "// Ask for it (TODO ticket).",
    "// ctx := context.TODO()",
    '// fun f() = TODO("later")',
    "// Write `// TODO: text` there.",
    "// skip = 'TODO(ann): later'",
    "// Format: TODO(name): text",
    "// {@link TODO the enum}",
    "// [TODO](docs/todo.md) has more",
    "// [todo]",
    "// rubocop:todo Style/For",
    "// it has nothing todo with it",
    "// Todo list view",
    "// TODO列表",
    "// 见下面的TODO 说明",
    "// todo: Item;",
    "// todo: this.todo,",
    "// todo: string | null;",
    "// todo: List[Item]",
    "// todo: {",
    "// todo: () => void;",
    "// todo: string; // the text",
    "// f({ id: 1, todo: item })",
    "// TODO = 1,",
    "// TODO: 'todo',",
    "// Todo 组件",
    "// Scan for TODO: markers",
    "// It is left as\n// TODO for now.",
    "// It is left as\n// TODO(#4) for now.",
    "// It reports each comment that is marked\n// TODO or FIXME.",
    "// The reason is the same as in the long\n// TODO at the top.",
    "// It goes on to the\n// TODO that it finds next.",
    "// It goes on to the\n// TODO(#4) that it finds next.",
    "/* The report leaves out all very old\n * TODO comments. */",
    "/// - Parameters:\n///   - list: Where it goes.\n///   - todo: What goes there.",
    "/// # Arguments\n///\n/// * todo: What goes there.",
  ])("%j", (source) => {
    expect(todosIn(source)).toEqual([]);
  });

  test.each([
    '"""Adds.\n\nArgs:\n    todo (Item): What to add.\n"""',
    '"""Adds.\n\nParameters\n----------\ntodo : Item\n    What to add.\n"""',
    '"""Parameters\n----------\na : int\n    One.\n\ntodo : list of str\n    What to add.\n"""',
    '"""Attributes:\n    todo: What is left.\n"""',
  ])("%j", (source) => {
    expect(todosIn(source, "a.py")).toEqual([]);
  });
});

test.each(["cache.fill(4);", "n = 2", "def draw():", "if (a) {", "assert f(1) == 2", '<img src="a.png">'])(
  "the code %j under a bare tag is no title",
  (code) => {
    expect(todosIn(`// TODO\n// ${code}`)).toMatchObject([{ title: "", description: code }]);
  },
);

describe("silence", () => {
  test.each([
    ["// issue-scan-ignore\n// TODO: a\n// TODO: b", ["b"]],
    ["f(); /* issue-scan-ignore: an example */\ng(); // TODO: a", []],
    ["// TODO: a // issue-scan-ignore\n// TODO: b", ["b"]],
    ["/* TODO: a */ // issue-scan-ignore\n// TODO: b", ["b"]],
    ["// issue-scan-ignore TODO: a", []],
    ["// issue-scan-ignore\n\n// TODO: a", ["a"]],
    ['s = "issue-scan-ignore";\n// TODO: a', ["a"]],
    ["// Write `issue-scan-ignore-file` for that.\n// TODO: a", ["a"]],
    ["// issue-scan-ignored\n// TODO: a", ["a"]],
    ["// TODO: a\nf();\n/* issue-scan-ignore-file */", []],
    ["// TODO Auto-generated catch block\n\n// TODO: Rename and change types of parameters", []],
    ["// TODO add your handling code here:\n\n// TODO 自动生成的方法存根", []],
    ["// TODO: Add your message handler code here and/or call default\n\n// TODO: 在此添加控件通知处理程序代码", []],
    ["// TODO: add any missing locales here", ["add any missing locales here"]],
    ["// TODO: add extra validation here", ["add extra validation here"]],
    ["// TODO 自动生成的代码需要检查", ["自动生成的代码需要检查"]],
    ["// TODO(#4) Auto-generated method stub", ["Auto-generated method stub"]],
    ["// TODO: auto-generated names can clash", ["auto-generated names can clash"]],
  ])("%j leaves %j", (source, titles) => {
    expect(titlesIn(source)).toEqual(titles);
  });

  test("a pattern matches anywhere in the text, in any case and however it is wrapped", () => {
    const source =
      "// TODO: Drop in\n// v3\n\n// TODO: copied from a, see upstream\n\n// TODO: upstream copied from it";
    const config = { ignoreText: ["drop in v3", "copied from * upstream", "."] };
    expect(titlesIn(source, "a.c", config)).toEqual(["upstream copied from it"]);
  });

  test("a silenced TODO keeps its title, and gives no warning", () => {
    const { silenced, warnings } = parse("// TODO(1/2/2027): a (issue-scan-ignore)");
    expect([silenced[0].todo.title, warnings]).toEqual(["a", []]);
  });
});
