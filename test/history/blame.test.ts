import { describe, expect, test } from "vitest";
import { blameTodos } from "../../src/history/blame.js";
import { scanPaths } from "../../src/scan/scan.js";
import { settingsOf } from "../../src/scan/settings.js";
import { CLEAN_ENV, repository, workspace } from "../support/workspace.js";
import { commitAs } from "./commits.js";

async function blame(space, { cwd = space.root, tags } = {}) {
  const settings = settingsOf(cwd, space.root, {}, { tags });
  const { todos } = await scanPaths([], settings, { env: CLEAN_ENV });
  const { blames, warnings } = await blameTodos(todos, settings, { env: CLEAN_ENV });
  const found = todos.map((todo) => blames.get(todo));
  return {
    found,
    authors: found.map((entry) => (entry ? (entry.author ?? "uncommitted") : "unknown")).join(" "),
    warnings: warnings.map(({ path, line, message }) => `${path}:${line}: ${message}`),
  };
}

const X = "// TODO: x\n";
const X1 = "// TODO(#1): x\n";
const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
const utf16be = (text) => utf16(text).swap16();

test("gives the author, the date and the commit, also from a folder below the top", async () => {
  const space = repository();
  const commit = commitAs(space, "Équipe", "2020-02-03", { "src/a.c": X });
  expect((await blame(space, { cwd: space.path("src") })).found).toEqual([
    { author: "Équipe", email: "équipe@example.com", date: "2020-02-03T12:00:00Z", commit },
  ]);
});

// The first version is Old's. The second is New's, or not committed.
// prettier-ignore
const CASES = [
  ["an added TODO", X, `// TODO: y\n${X}`, "New Old"],
  ["new text", X, "// TODO: y\n", "New"],
  ["new indentation", X, `\t${X}`, "Old"],
  ["a number", X, X1, "Old"],
  ["a number before a name", "// TODO(ann): x\n", "// TODO(#1, ann): x\n", "Old"],
  ["a number in the long form", "// @todo x\n", "// @todo(acme/app#1) x\n", "Old"],
  ["a number with no parentheses", "// TODO: 3 steps\n", "// TODO #1: 3 steps\n", "Old"],
  ["a number before the text", "// TODO x\n", "// TODO: #1 - x\n", "Old"],
  ["a link after the text", X, "// TODO: x, https://github.com/acme/app/issues/1\n", "Old"],
  ["a number after a doc tag", "// @todo x\n", "// @todo (#1) x\n", "Old"],
  ["two numbers on a line", "/* TODO: x */ /* TODO: y */\n", "/* TODO(#1): x */ /* TODO(#2): y */\n", "Old Old"],
  ["a number amid other work", `a();\n${X}b();\n`, `// TODO(#2): y\nc();\nd();\n${X1}e();\n`, "New Old"],
  ["a number and new text", X, "// TODO(#1): y\n", "New"],
  ["a numbered copy", X, X + X1, "Old New"],
  ["a number in a file with no last line end", X.trim(), X1.trim(), "Old"],
  ["CRLF", "a();\r\n// TODO: x\r\n", "// TODO: y\r\na();\r\n// TODO(#1): x\r\n", "New Old"],
  ["UTF-16 with 0x0A inside characters", utf16(`f("上上");\n${X}\n`), utf16(`f("上上");\n${X1}// TODO: y\n\n`), "Old New"],
  ["big-endian UTF-16", utf16be(`f("上");\n${X}`), utf16be(`f("上");\n${X1}// TODO: y\n`), "Old New"],
];

describe.each([
  ["committed", "New"],
  ["not committed", "uncommitted"],
])("a change that is %s", (_how, author) => {
  test.each(CASES)("%s", async (_name, before, after, expected) => {
    const space = repository();
    commitAs(space, "Old", "2020-01-01", { "a.c": before });
    if (author === "New") commitAs(space, "New", "2024-01-01", { "a.c": after });
    else space.write({ "a.c": after });
    expect(await blame(space)).toMatchObject({ authors: expected.replaceAll("New", author), warnings: [] });
  });
});

test("sees past the number of a tag in another script", async () => {
  const space = repository();
  commitAs(space, "Old", "2020-01-01", { "a.c": "// 待办: x\r\n" });
  commitAs(space, "Bot", "2021-01-01", { "a.c": "// 待办(#1): x\r\n" });
  expect((await blame(space, { tags: ["待办"] })).authors).toBe("Old");
});

test("twins that were numbered together keep their own authors", async () => {
  const space = repository();
  commitAs(space, "One", "2020-01-01", { "a.c": X });
  commitAs(space, "Two", "2021-01-01", { "a.c": X + X });
  commitAs(space, "Bot", "2022-01-01", { "a.c": `${X1}// TODO(#2): x\n` });
  expect((await blame(space)).authors).toBe("One Two");
});

test("follows a TODO through a rename and a second numbering", async () => {
  const space = repository();
  const [name, code] = ['é "q"\n*.c', "int main(void) { return 0; }\n".repeat(5)];
  commitAs(space, "Old", "2020-01-01", { [name]: code + X });
  space.git("mv", name, ":b.c");
  commitAs(space, "Bot", "2021-01-01", { ":b.c": code + X1 });
  space.write({ ":b.c": `${code}// TODO(#2): x\n` });
  expect((await blame(space)).authors).toBe("Old");
});

test("more TODOs than a command line has room for", async () => {
  const space = repository();
  commitAs(space, "Old", "2020-01-01", { "a.c": `${X}f();\n`.repeat(600) });
  expect((await blame(space)).authors).toBe("Old ".repeat(600).trim());
});

test("files that are untracked or only staged are not committed, also before the first commit", async () => {
  const fresh = workspace();
  fresh.git("init", "--quiet");
  for (const space of [repository(), fresh]) {
    space.write({ "a.c": X, "b.c": X });
    space.git("add", "a.c");
    expect(await blame(space)).toMatchObject({ authors: "uncommitted uncommitted", warnings: [] });
  }
});

test("honours .mailmap and .git-blame-ignore-revs, and survives a setting that names a missing file", async () => {
  const space = repository({ ".mailmap": "Platform <old@example.com>\n" });
  commitAs(space, "Old", "2020-01-01", { "a.c": "/* TODO: free it */\n" });
  const restyle = commitAs(space, "Formatter", "2021-01-01", { "a.c": "// TODO: free it\n" });
  space.git("config", "blame.ignoreRevsFile", "missing");
  expect((await blame(space)).authors).toBe("Formatter");
  space.write({ ".git-blame-ignore-revs": `# Style\n${restyle}\n` });
  expect((await blame(space)).authors).toBe("Platform");
});

test("a failure of git is one warning, however many files it hits", async () => {
  const space = repository({ "a.c": X, "b.c": X, ".git-blame-ignore-revs": "nonsense\n" });
  expect(await blame(space)).toMatchObject({
    authors: "unknown unknown",
    warnings: ["a.c:1: no author or date for this TODO and 1 more: git says: invalid object name: nonsense"],
  });
});

test("lines that end in CR get a warning, not the file's last author", async () => {
  const space = repository();
  commitAs(space, "Old", "2020-01-01", { "a.c": "// TODO: x\rf();\rg();\rh();\n// TODO: y\n" });
  expect(await blame(space)).toMatchObject({
    authors: "unknown Old",
    warnings: [expect.stringMatching(/^a.c:1: .*CR/)],
  });
});

test("a shallow clone gives only the dates that it can know", async () => {
  const origin = repository();
  commitAs(origin, "Old", "2020-01-01", { "a.c": X, "b.c": X });
  commitAs(origin, "Edge", "2021-01-01", { "other.c": "" });
  commitAs(origin, "New", "2022-01-01", { "b.c": X1, "c.c": X });
  const clone = workspace();
  clone.git("clone", "--quiet", "--depth=2", `file://${origin.root}`, ".");
  expect(await blame(clone)).toMatchObject({
    authors: "unknown unknown New",
    warnings: [expect.stringMatching(/^a.c:1: .* and 1 more: this clone is shallow. Run git fetch --unshallow/)],
  });
});

test("needs a repository", async () => {
  await expect(blame(workspace({ "a.c": X }))).rejects.toThrow("blame needs a git repository");
});
