import { expect, test } from "vitest";
import { scanJson } from "../support/scan.js";
import { repository } from "../support/workspace.js";

test.each([
  ["Acme/App#3", 3],
  ["https://github.com/acme/app/issues/4", 4],
  ["https://example.com/acme/app/issues/5", null],
  ["acme/other#6", null],
])("in a clone of acme/app, TODO(%s) has the issue %j", async (reference, issue) => {
  const space = repository({ "a.c": `// TODO(${reference}): x\n` });
  expect((await scanJson(space)).todos).toMatchObject([{ issue: null }]);
  space.git("remote", "add", "origin", "https://github.com/acme/app.git");
  expect((await scanJson(space)).todos).toMatchObject([{ issue }]);
});
