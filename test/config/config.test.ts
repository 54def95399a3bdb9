import { readFileSync } from "node:fs";
import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { cli } from "../support/cli.js";
import { pathsFound, scanJson, todoFiles, utf16le } from "../support/scan.js";
import { repository, workspace } from "../support/workspace.js";

const withConfig = (config, files = {}) =>
  workspace({ ".issue-scan.json": typeof config === "string" ? config : JSON.stringify(config), ...files });
const titles = async (space, args) => (await scanJson(space, args)).todos.map(({ title }) => title);

const TAGGED = { "a.c": "// TODO: a\n\n// HACK: b\n\n// BUG: c\n" };
const JSONC = '// Ours.\r\n{ "tags": ["hack", { "name": "BUG", "label": "bug" },], /* end */ }\r\n';

test.each([
  ["comments and trailing commas", JSONC, ["b", "c"]],
  ["a BOM", `\ufeff${JSONC}`, ["b", "c"]],
  ["UTF-16", utf16le(JSONC), ["b", "c"]],
  ["nothing in it", "", ["a"]],
])("a config with %s is read", async (_, content, expected) => {
  expect(await titles(workspace({ ".issue-scan.json": content, ...TAGGED }))).toEqual(expected);
});

test("flags win over the config, and --config names another file", async () => {
  const space = withConfig({ tags: ["HACK"] }, { ...TAGGED, "other.json": '{ "tags": ["BUG"] }' });
  expect(await titles(space, ["-a", "TODO"])).toEqual(["a"]);
  expect(await titles(space, ["--config", "other.json"])).toEqual(["c"]);
  expect((await scanJson(space, ["--config", "none.json"])).stderr).toBe(
    "error: cannot read the config file none.json: it does not exist. Give the path of a readable file.\n",
  );
});

test("the config and its globs belong to the repository's root, wherever the command runs", async () => {
  const space = repository({
    ".issue-scan.json": '{ "exclude": ["src/old"] }',
    ...todoFiles("src/old/a.c", "src/b.c", "src/c.c"),
  });
  expect(await pathsFound(space, ["--exclude", "./c.c"], { cwd: space.path("src") })).toEqual(["b.c"]);
});

const own = (more) => ({ languages: [{ id: "mine", extensions: [".mine"], lineComments: ["%"], ...more }] });

test.each([
  ['{ "tags": ["A"] "exclude": [] }', ":1:17: this is not valid JSON: comma expected"],
  ["{ 'tags': [] }", "use straight double quotes"],
  ['{\n"label": "a",\n"label": "b" }', ':3:1: "label" is given twice'],
  ["[]", "the file must hold an object"],
  ["null", "the file must hold an object"],
  [{ colour: true }, 'unknown key "colour"'],
  [{ "max-new": 1 }, 'unknown key "max-new". Did you mean "maxNew"?'],
  [{ exlcude: [] }, 'Did you mean "exclude"?'],
  [{ ignore: [] }, 'Did you mean "exclude"?'],
  [{ lables: [] }, 'Did you mean "labels"?'],
  [{ lable: "a" }, 'Did you mean "label"?'],
  [{ token: "a" }, 'unknown key "token". The keys are listed in'],
  [own({ strings: [{ open: "'", multline: true }] }), '"languages[0].strings[0].multline". Did you mean "multiline"?'],
  [{ tags: [{ name: "A", colour: "red" }] }, "The keys here are name, label."],
  [own({ exclude: [] }), "Move it to the top level"],
  [{ maxNew: "5" }, '"maxNew" must be a number, not "5"'],
  [{ maxNew: -1 }, '"maxNew" must be at least 0, not -1'],
  [{ exclude: "dist" }, '"exclude" must be a list, not "dist"'],
  [{ repo: "name" }, '"repo" must be owner/name, not "name"'],
  [{ tags: [] }, '"tags" must not be empty'],
  [{ tags: [{ name: "A", lable: "a" }] }, 'unknown key "tags[0].lable". Did you mean "label"?'],
  [{ tags: [{ label: "a" }] }, '"tags[0].name" is missing'],
  [{ tags: ["TO DO"] }, 'in "tags", "TO DO" cannot be a tag'],
  [{ tags: ["todo", "@TODO"] }, '"tags[0]" and "tags[1]" both claim the tag TODO'],
  [{ maxFileSize: "big" }, '"maxFileSize" must be a size'],
  [{ encodings: { "*.c": "klingon" } }, '"encodings" names "klingon"'],
  [{ languageMap: { "*.x": "klingon" } }, 'the unknown language "klingon"'],
  [own({ extensions: ["mine"] }), '"languages[0].extensions[0]" must be an extension with its dot'],
  [own({ lineComments: [] }), 'the language "mine" defines no comments'],
  [own({ strings: [{ open: "%" }] }), '"lineComments[0]" and "strings[0]" both claim the opener %'],
  [own({ blockComments: [{ open: "|", close: "|", nested: true }] }), '"open" and "close" are both |'],
  [own({ strings: [{ open: "'", escape: "'" }] }), '"escape" is also its "close"'],
  [own({ id: "c" }), 'a built-in language and "languages[0]" both claim the id "c"'],
  [
    { languages: [...own().languages, ...own({ id: "yours" }).languages] },
    'the language "mine" and the language "yours" both claim *.mine',
  ],
  [{ ...own(), languageMap: { "*.mine": "c" } }, 'the language "mine" and the language "c" both claim *.mine'],
])("%j is an error", async (config, message) => {
  const { status, stderr } = await scanJson(withConfig(config));
  expect(stderr).toMatch(/^error: \.issue-scan\.json:[^\n]*\n$/);
  expect(stderr).toContain(message);
  expect(status).toBe(2);
});

test("a name or glob can be mapped to a built-in language", async () => {
  const files = { "a.inc": "// TODO: a\n", "tools/run": "# TODO: b\n", "tools/c.c": "# TODO: c\n" };
  const space = withConfig({ languageMap: { "*.inc": "c", "tools/**": "python" } }, files);
  expect(await titles(space)).toEqual(["a", "c", "b"]);
});

test("a language can be defined, and takes its extensions from the built-in ones", async () => {
  const config = own({
    extensions: [".mine", ".c"],
    lineComments: ["⍝"],
    blockComments: [{ open: "(:", close: ":)", nested: true }],
    strings: [
      { open: "'", escape: null, doubled: true },
      { open: "«", close: "»", multiline: true },
    ],
  });
  const source = "'it''s ⍝ TODO: no\\' ⍝ TODO: a\n«\n⍝ TODO: no» (: (: ' :)\n TODO: b :)\n// TODO: no\n";
  const space = withConfig(config, { "x.mine": source, "y.c": source });
  expect(await titles(space)).toEqual(["a", "b", "a", "b"]);
  expect((await cli(["languages"], { cwd: space.root })).stdout).toMatch(/^mine +\.mine \.c$/m);
});

test("the packaged JSON Schema accepts the documented config, and refuses an unknown key", async () => {
  const validate = new Ajv().compile(JSON.parse(readFileSync("dist/schema.json", "utf8")));
  const examples = [...readFileSync("docs/configuration.md", "utf8").matchAll(/```json\n([^]*?)```/g)];
  expect(examples.length).toBeGreaterThan(0);
  for (const [, text] of examples) {
    expect(validate(JSON.parse(text))).toBe(true);
    expect((await scanJson(withConfig(text))).status).toBe(0);
  }
  expect(validate({ colour: true })).toBe(false);
});
