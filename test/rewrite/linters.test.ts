// What the linters that read TODOs say of a comment once it has its number.
import { PositionEncoding, Workspace } from "@astral-sh/ruff-wasm-nodejs";
import { Linter } from "eslint";
import jsdoc from "eslint-plugin-jsdoc";
import unicorn from "eslint-plugin-unicorn";
import { describe, expect, test } from "vitest";
import { number } from "./support.js";

const ruff = new Workspace({ lint: { select: ["TD"] } }, PositionEncoding.Utf16);
const ruffCodes = (source) => ruff.check(source).map(({ code }) => code);

const rules = {
  "jsdoc/check-tag-names": 2,
  "jsdoc/valid-types": 2,
  "unicorn/expiring-todo-comments": [2, { checkDates: true, checkDatesOnPullRequests: true }],
};
const eslintMessages = (source) =>
  new Linter()
    .verify(source, { plugins: { jsdoc, unicorn }, rules }, "a.js")
    .map(({ messageId, message }) => messageId ?? message);

describe.each(["parentheses", "prefix", "link"])("in the %s style", (style) => {
  const numbered = (name, source) => number(name, source, { style }).after;

  test.each([
    "# TODO(ann): sort it\n",
    "# TODO @ann: sort it\n",
    "x = 1  # TODO(ann): sort it.\n",
    "# TODO(ann): sort it by\n#   name\n",
  ])("ruff's one complaint about %j goes", (source) => {
    expect([ruffCodes(source), ruffCodes(numbered("a.py", source))]).toEqual([["TD003"], []]);
  });

  test.each([
    ["// TODO [2001-01-01]: sort it", "unicorn/expiredTodo"],
    ["// TODO (@ann) [2001-01-01]: sort it", "unicorn/expiredTodo"],
    ["/* FIXME [+eslint] sort it */", "unicorn/havePackage"],
    ["// TODO [engine:node@>=8]: sort it", "unicorn/engineMatches"],
  ])("unicorn still reads %j", (source, message) => {
    const after = numbered("a.js", source);
    expect(after).toMatch(/#1|issues\/1/);
    expect([eslintMessages(source), eslintMessages(after)]).toEqual([[message], [message]]);
  });

  test("a doc tag is still a doc tag", () => {
    const after = numbered("a.js", "/** @todo Sort it. */\nfunction f() {}\n");
    expect(after).toContain("#1");
    expect(eslintMessages(after)).toEqual([]);
    expect(eslintMessages(after.replace(" (", "("))).toEqual([expect.stringContaining("Invalid JSDoc tag name")]);
  });
});
