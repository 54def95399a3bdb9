import { describe, expect, test } from "vitest";
import { languageOf, lex, registry } from "../support/lexing.js";
import { marksItsComments, warnsOf } from "../support/marked-source.js";

describe("regex or division", () => {
  marksItsComments("a.ts", [
    ["a regex after an operator", "a = /[\"'`]/g; b = c ? /'/ : .../\"/; «// yes»"],
    ["a slash in a class", String.raw`a = /[/]\/*/; «// yes»`],
    ["division after operands", 'a / 2 + "/"; b[0] / 2 + "/"; 1. / 2 + "/"; `a` / 2 + "/"; «// yes»'],
    ["division after a regex", '/a/ /2 + "/"; «// yes»'],
    ["division after a call", 'f(a) /2 + "/"; b.if(c) /2 + "/"; «// yes»'],
    ["a regex after a condition", 'if (f(")")) /\'/.test(b); «// yes»'],
    ["a regex after a loop's head", "for await (a of b) /'/.test(a); «// yes»"],
    ["a regex after a block", "if (a) {}\n/'/.test(b); «// yes»"],
    ["division after an object", 'a = {b: {}}/2 + "/"; «// yes»'],
    ["division after a function", 'a = function () {} / 2 + "/"; «// yes»'],
    ["division after an increment", 'a++ /2 + "/"; «// yes»'],
    ["a regex after a sign", "a + +/'/.lastIndex; «// yes»"],
    ["division after an assertion", 'a! /2 + "/"; f()!! /2 + "/"; «// yes»'],
    ["a regex after a negation", "if (a) !/'/.test(b); return!/\"/.test(c); «// yes»"],
    ["a regex after a keyword", "return /'/; «// yes»"],
    ["keywords as property names", 'a.return /2 + "/"; this.#in /2 + "/"; «// yes»'],
    ["of as a keyword and as a name", 'for (a of /\'/.exec(b)) of / 2 + "/"; «// yes»'],
    ["a regex after an arrow", "a => / '/; «// yes»"],
    ["a regex after comments", "a = «/* b */» «// c »\n/'/; «// yes»"],
    ["division after comments", 'a «/* = */» «// (»\n/2 + "/"; «// yes»'],
    ["a comment before a condition", "if «/* a */» (b) /'/; «// yes»"],
    ["a regex that never closes", "a = /b\n«// yes»"],
    ["a cast", "a = <number>b; «// yes»"],
  ]);
});

describe("strings", () => {
  marksItsComments("a.js", [
    ["templates", "`a ${f(`// no`, {b}) «/* yes */»} \\${ \\`\n// no` «// yes»"],
    ["a regex in a template", "`${/[}`]/.source}` «// yes»"],
    ["a continued string", "'a\\\n// no' «// yes»"],
    ["a shebang", "#!/usr/bin/env -S node --title=it's\n«// yes»"],
    ["an HTML-like comment", "«<!-- it's»\na();"],
  ]);

  warnsOf("a.js", [
    ["an open string", "'a\n«// yes»", "1: string is never closed"],
    ["an open template", "`a\n// no", "1: string is never closed"],
  ]);
});

describe("JSX", () => {
  marksItsComments("a.tsx", [
    ["text", "<p>it's // no <b>/* no */</b><br /></p>; «// yes»"],
    ["attributes", "<a b=\"\\\" c='>' «// yes»\n d={e > 1 «/* yes */»} f=<g/> />; «// yes»"],
    ["a fragment", "return <>it's</>; «// yes»"],
    ["nested code", "<a>{b.map((c) => <i>it's</i> «// yes»\n)}</a>"],
    ["a namespace", "<svg:a>it's</svg:a>; «// yes»"],
    ["type arguments", '<List<Map<A, () => B>> c="d">it\'s</List>; «// yes»'],
    ["text in parentheses", "<B>(it's)</B>; «// yes»"],
    ["text like a comment, then parentheses", "<b>// no\n(a)</b>; «// yes»"],
    ["an attribute named extends", '<A extends="b">it\'s</A>; «// yes»'],
    ["comparisons and shifts", "a <b; c <<d; e++ <f; g() <h; «// yes»"],
    [
      "type parameters",
      "a = <T,>(b) => 1; c = <T extends U>(d) => 1; e = <const T>(f) => 1; g = <T = U>(h) => 1; «// yes»",
    ],
    ["a generic function type", "type A = <T>(b: T) => T; «// yes»"],
    ["a comment among type parameters", "a = <\n«// yes»\nT,\n>(b) => 1; «// yes»"],
    ["Flow's bounds", "a = <T: U>(b) => 1; c = <+T>(d) => 1; «// yes»"],
  ]);

  warnsOf("a.tsx", [["an open element", "a;\n<p>\n// no", "2: JSX element is never closed"]]);
});

test.each([
  ["<p>{/* a */}</p>", ["jsx"]],
  ["<p>{\n  /* a */\n}</p>", ["jsx"]],
  ["<p>{/* a */ b}</p>", ["block"]],
  ["<p>{/* a */ /* b */}</p>", ["block", "block"]],
  ["<p a={/* b */ c} />", ["block"]],
  ["if (a) {/* b */}", ["block"]],
])("the kinds of comment in %j", (source, kinds) => {
  const { comments } = registry.lex(Buffer.from(source), languageOf("a.jsx"));
  expect(comments.map(({ kind }) => kind)).toEqual(kinds);
});

describe("CoffeeScript", () => {
  test.each([
    ["block comments and rulers", "### a\n###\n#### b", ["### a\n###", "#### b"]],
    ["strings", '["#{a "#"} #", """ " # """, \'#{\', `"#"`] # b', ["# b"]],
    ["regexes", "a /#'/, b(/[/]#/) if /\"/ # c", ["# c"]],
    ["division", "a / 2 # a /\nb/2 # b /\nc // 2 # c /", ["# a /", "# b /", "# c /"]],
    ["block regexes", "///a#b #{c} # d\n\\ # ///", ["# d"]],
  ])("%s", (_, source, comments) => {
    expect(lex("a.coffee", source)).toEqual({ comments, warnings: [] });
  });
});
