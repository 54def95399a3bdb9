import { expect, test } from "vitest";
import { embedded, templateLexer } from "../../src/lexer/constructs/template.js";
import { registry } from "../support/lexing.js";

const skipTag = (role) => (lexer) => (lexer.skipPast("]"), role);
const language = {
  id: "brackets",
  name: "Brackets",
  lex: templateLexer({
    host: embedded("html"),
    tags: {
      "[": skipTag("statement"),
      "[=": skipTag("value"),
      "[[": (lexer) => (lexer.advance(2), "text"),
      "[#": (lexer) => (lexer.readBlockComment("[#", "]", "markup"), "statement"),
    },
  }),
};

test.each([
  ["merges comments in order", "<!--a-->[#b]<!--c-->", ["<!--a-->", "[#b]", "<!--c-->"]],
  ["finds a tag in an attribute", '<a b="[#c]">', ["[#c]"]],
  ["hides a tag's text from the host", '<a b="[="]"><!--c-->["<!--no-->"]', ["<!--c-->"]],
  ["keeps a value in a host comment", "<!-- a [=b] -->", ["<!-- a [=b] -->"]],
  ["cuts a host comment around a statement", "<!--a[if]b[end]-->", ["a", "b"]],
  ["cuts a host comment around a comment", "<style>/*a[#b]c*/</style>", ["a", "[#b]", "c"]],
  ["leaves an escape to the host", "[[<!--a-->]", ["<!--a-->"]],
])("a template %s", (_name, source, expected) => {
  const { comments, warnings } = registry.lex(Buffer.from(source), language);
  expect(comments.map(({ start, end }) => source.slice(start, end))).toEqual(expected);
  expect(warnings).toEqual([]);
});

test("a template gives only the comments that were asked for", () => {
  const { comments } = registry.lex(Buffer.from("<!--a-->[#b]<!--c-->"), language, [10]);
  expect(comments).toEqual([{ kind: "markup", start: 8, end: 12, textStart: 10, textEnd: 11, language }]);
});
