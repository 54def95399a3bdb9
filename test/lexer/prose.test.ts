import { describe, expect, test } from "vitest";
import { lex } from "../support/lexing.js";

test.each([
  ["a.md", "code spans", "`` ` <!--no--> `` ` <!--a-->", ["<!--a-->"]],
  ["a.md", "a span ends with its paragraph", "`\n\na <!--a--> `", ["<!--a-->"]],
  ["a.md", "escapes", "\\<!--no--> \\` <!--a--> `", ["<!--a-->"]],
  ["a.md", "an inline comment must close in its paragraph", "a <!-- no\n\nb -->", []],
  ["a.md", "inline tags", "a <b c='<!--no-->'>", []],
  ["a.md", "indented code", "    <!--no-->\na\n    <!--a-->", ["<!--a-->"]],
  ["a.md", "indent within an item", "10. a\n\n    <!--a-->\n\n        <!--no-->", ["<!--a-->"]],
  ["a.md", "an item left empty", "-\n\n    <!--no-->", []],
  ["a.md", "tabs", "-\ta\n\n\t<!--a-->\n\n\t\t<!--no-->", ["<!--a-->"]],
  ["a.md", "a longer fence", "````\n```\n<!--no-->\n````\n<!--a-->", ["<!--a-->"]],
  ["a.md", "a fence ends with its container", "> ~~~\n> <!--no-->\n<!--a-->", ["<!--a-->"]],
  ["a.md", "backticks are text in an HTML block", "<div>\n`<!--a-->`", ["<!--a-->"]],
  ["a.md", "a comment holds blank lines", "<div>\n<!--a\n\n```\nb-->", ["<!--a\n\n```\nb-->"]],
  ["a.md", "scripts", "<script>\n\n// a\n</script>\n// no", ["// a"]],
  [
    "a.md",
    "link comments",
    "[//]: # (a)\n[b]: <> 'b'\n[//]: # (no (no))\n[//]: # (no)",
    ["[//]: # (a)", "[b]: <> 'b'"],
  ],
  ["a.md", "TOML front matter", "+++\n# a\n+++\n# no", ["# a"]],
  ["a.md", "a rule is no front matter", "---\n# no", []],
  ["a.Rmd", "a chunk left open", "```{r}\n# a\n```{python}\n# b\n```\n# no", ["# a", "# b"]],
  ["a.mdx", "exports with blank lines", "export const a = {\n\n  b: 1, // a\n};\n\n// no", ["// a"]],
  ["a.mdx", "prose that looks like an import", "We\nimport it // no", []],
  ["a.mdx", "fences in items", "- ```\n  {/*no*/}\n  ```\n\n    {/*a*/} \\{/*no*/}", ["/*a*/"]],
  ["a.mdx", "heading ids and math", "# A {#it's}\n\n$$\n{a'}\n$$\n<!--a-->", ["<!--a-->"]],
  ["a.rst", "a comment's body", ".. a\n\n   b\n\nc", [".. a\n\n   b"]],
  ["a.rst", "an empty comment", "..\n\n   quote", [".."]],
  ["a.rst", "other explicit markup", ".. _a: b\n.. [1] c\n.. |d| image:: e\n.. todo:: f\n... g", []],
  ["a.rst", "within a paragraph", "a\n.. no", []],
  ["a.rst", "under a title", "A\n===\n.. a", [".. a"]],
  ["a.rst", "a literal block in an item", "- a::\n\n    .. no\n\n  .. a", [".. a"]],
  ["a.org", "comment lines", "#no\n  # a\nb # no", ["# a"]],
  ["a.org", "a headline ends a block", "#+begin_src\n# a\n* b\n#+end_src", ["# a"]],
])("%s: %s", (name, _rule, source, comments) => {
  expect(lex(name, source)).toEqual({ comments, warnings: [] });
});

test.each([
  ["a.md", "a\n\n<!-- b", "3: block comment is never closed"],
  ["a.mdx", "{a", "1: expression is never closed"],
])("%s warns of %j", (name, source, warning) => {
  expect(lex(name, source).warnings).toEqual([warning]);
});

describe("TeX", () => {
  test.each([
    ["a.tex", "escapes", "5\\% \\\\% a", ["% a"]],
    ["a.tex", "inline verbatim", "\\verb|%| \\verb*+%+ \\lstinline[a]{%} \\mintinline{c}|%| \\url{a%20b} % a", ["% a"]],
    ["a.tex", "a definition of verb", "\\let\\verb\\relax \\def\\verbose{} % a \\", ["% a \\"]],
    [
      "a.tex",
      "environments",
      "\\begin{lstlisting}\n%\n\\end{lstlisting}% a\n\\begin{comment}\nb\n\\end{comment}",
      ["% a", "\\begin{comment}\nb\n\\end{comment}"],
    ],
    ["a.tex", "an environment in a definition", "\\newenvironment{a}{\\begin{alltt}}{} % a", ["% a"]],
  ])("%s: %s", (name, _rule, source, comments) => {
    expect(lex(name, source)).toEqual({ comments, warnings: [] });
  });

  test.each([["a.tex", "\n\\begin{verbatim}\na", "2: verbatim environment is never closed"]])(
    "%s: warns of %j",
    (name, source, warning) => {
      expect(lex(name, source).warnings).toEqual([warning]);
    },
  );
});
