import { describe, expect, test } from "vitest";
import { lex } from "../support/lexing.js";

describe("Lua", () => {
  test.each([
    ["long brackets", "a = [=[ ]] -- no ]=] .. b[c[1]] --[==[ ]]\n]==] --[= d", ["--[==[ ]]\n]==]", "--[= d"]],
    ["strings over several lines", "a = \"\\z\n  -- no\" .. '\\\n-- no' -- b", ["-- b"]],
    ["a shebang", "#!/usr/bin/lua -- it's\na = #b -- c", ["-- c"]],
    ["Luau's interpolation", "a = `{b --[[c]]} \\{ -- no` -- d", ["--[[c]]", "-- d"]],
  ])("%s", (_, source, comments) => {
    expect(lex("a.lua", source)).toEqual({ comments, warnings: [] });
  });

  test.each([
    ['a = "b\nc', "1: string is never closed"],
    ["--[[ a", "1: block comment is never closed"],
  ])("warns of %j", (source, warning) => {
    expect(lex("a.lua", source).warnings).toEqual([warning]);
  });
});

describe("AWK", () => {
  test.each([
    ["regexes", '/#/ || $1 ~ /[/]"/ { print /#/; if (a) /#/ } # b', ["# b"]],
    ["division", "a / 2 # a /\n(b) / 2 # b /\nc++ / 2 # c /\nd \\\n/ 2 # d /", ["# a /", "# b /", "# c /", "# d /"]],
  ])("%s", (_, source, comments) => {
    expect(lex("a.awk", source)).toEqual({ comments, warnings: [] });
  });
});

describe("Tcl", () => {
  test.each([
    ["the start of a command", "a # no ;# b", ["# b"]],
    ["scripts in braces", "if {$a} { # b\n  # c\n}", ["# b", "# c"]],
    ["a comment that the brace ends", "proc a {} { # b }", ["# b "]],
    ["braces that comments balance", "proc a {} {\n  # if b {\n  # }\n}", ["# if b {", "# }"]],
    ["a joined line", "# a \\\nb", ["# a \\\nb"]],
    ["quotes", 'a "[b "c;#"]\n# no" d"e ;# f', ["# f"]],
    ["an open quote in braces", 'a {"} {[} ;# b', ["# b"]],
    ["text in braces", "set a {\n  # no\n}\nb {#fff}", []],
    ["patterns spelt like commands", "switch $a {\n  list {\n    # b\n  }\n}", ["# b"]],
  ])("%s", (_, source, comments) => {
    expect(lex("a.tcl", source)).toEqual({ comments, warnings: [] });
  });

  test.each([
    ["a\nb {c", "2: brace is never closed"],
    ['a "b', "1: string is never closed"],
    ["a [b", "1: bracket is never closed"],
  ])("warns of %j", (source, warning) => {
    expect(lex("a.tcl", source).warnings).toEqual([warning]);
  });
});

describe("AutoHotkey", () => {
  test.each([
    ["semicolons", '; a\nb := "c;d `;" ; e', ["; a", "; e"]],
    ["block comments", "/* a */ b\n*/\nc /* no\n/* d */", ["/* a */ b\n*/", "/* d */"]],
    ["continuation sections", "(Join) ; a\n; no\n) ; b\n( Comments\nc ; d\n)", ["; a", "; b", "; d"]],
    ["an expression in parentheses", "(a) ? b : c\n; d", ["; d"]],
  ])("%s", (_, source, comments) => {
    expect(lex("a.ahk", source)).toEqual({ comments, warnings: [] });
  });
});
