import { utimesSync } from "node:fs";
import { expect, test } from "vitest";
import { reported } from "./support.js";

/** Committed before the attributes were, so git now calls each modified. */
const STORED = {
  "gradlew.bat": "@echo off\r\nexit\r\n",
  "mixed.bat": "@echo off\r\nexit\n",
  "id.c": 'char *id = "$Id: 1234 $";\n',
  "wide.rc": Buffer.from("\ufeffx\r\n", "utf16le"),
  "data.big": "small\n",
};
const ATTRIBUTES = "*.bat text eol=crlf\nid.c ident\n*.rc working-tree-encoding=UTF-16\n*.big filter=upper\n";

async function withConvertedFiles() {
  const space = await reported({ "a.c": "// TODO: goes\nf();\n", ...STORED });
  space.write({ ".git/info/attributes": "* -text -ident !eol !working-tree-encoding\n" });
  space.push({ "a.c": "f();\n", ".gitattributes": ATTRIBUTES });
  space.write({ ".git/info/attributes": "" });
  space.git("config", "filter.upper.clean", "tr a-z A-Z");
  // Git looks only into files whose time has changed.
  for (const name of Object.keys(STORED)) utimesSync(space.path(name), 1, 1);
  return space;
}

test.each([
  ["as they are stored", () => {}],
  ["as git checks them out", (space) => space.git("checkout", "--", "mixed.bat", "id.c")],
])("files that only seem changed, %s, do not stop closing", async (_name, prepare) => {
  const space = await withConvertedFiles();
  prepare(space);
  for (const name of Object.keys(STORED)) utimesSync(space.path(name), 2, 2);
  expect(space.git("status", "--porcelain").split("\n")).toHaveLength(Object.keys(STORED).length);
  const { stderr } = await space.report("--close");
  expect([stderr, space.issues()]).toEqual(["", ["1 closed: goes"]]);
});

test.each([
  ["an edit", (space) => space.write({ "mixed.bat": "@echo on\r\nexit\n" }), "in mixed.bat"],
  ["a file taken from the index", (space) => space.git("rm", "--cached", "a.c"), "in a.c"],
  [
    "many edits",
    (space) => space.write({ "a.c": "", "data.big": "", "id.c": "", "wide.rc": "" }),
    "in a.c, data.big, id.c and more",
  ],
])("%s among them is named", async (_name, change, words) => {
  const space = await withConvertedFiles();
  change(space);
  const { stderr } = await space.report("--close");
  expect(stderr).toBe(
    `Closed nothing: the checkout has changes that are not committed, ${words}. Closing takes a whole, clean checkout of the branch's last commit.\n`,
  );
  expect(space.issues()).toEqual(["1 open: goes"]);
});
