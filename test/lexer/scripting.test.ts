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

describe("Elixir", () => {
  test.each([
    ["code points", '[?#, ?", ?\\\\, a?]# b', ["# b"]],
    ["interpolation", '"#{a("#") # b\n} # no" <> \'#{?\'}\' # c', ["# b", "# c"]],
    ["sigils", '[~r/#\\//, ~w(# "), ~S"#{", ~s[#{"]"}], ~HTML|#|] # a', ["# a"]],
    ["heredocs", '@doc ~S"""\na """ #{ # no\n  """ # b', ["# b"]],
    ["operators with a tilde", 'a =~ "#" ~> ~~~b # c', ["# c"]],
  ])("%s", (_, source, comments) => {
    expect(lex("a.ex", source)).toEqual({ comments, warnings: [] });
  });

  test.each([["~s(a", "1: string is never closed"]])("warns of %j", (source, warning) => {
    expect(lex("a.ex", source).warnings).toEqual([warning]);
  });
});

describe("Julia", () => {
  test.each([
    ["nested comments", '#= #= a =# " =# # b', ['#= #= a =# " =#', "# b"]],
    ["adjoints and characters", "a' * b[1]'' * '#' * '\"' * '\\'' # c'", ["# c'"]],
    ["interpolation", '"$(f("#", \')\')) \\$( # no" # a', ["# a"]],
    ["prefixed strings", 'r"$(#" * raw"\\"#" # a', ["# a"]],
    ["triple quotes and commands", '"""a " # no""" * `b # no` # c', ["# c"]],
  ])("%s", (_, source, comments) => {
    expect(lex("a.jl", source)).toEqual({ comments, warnings: [] });
  });
});

describe("Nim", () => {
  test.each([
    ["nested comments", "#[ #[ a ]# ]# ##[ ]# ]## ## b", ["#[ #[ a ]# ]#", "##[ ]# ]##", "## b"]],
    ["raw strings", 'a(r"\\", re"""#"""", r"a""\\") # b', ["# b"]],
    ["characters and suffixes", "a('#', '\"', '\\'', 1'u8) # b'", ["# b'"]],
    ["quoted names", "proc `'#`() # a", ["# a"]],
  ])("%s", (_, source, comments) => {
    expect(lex("a.nim", source)).toEqual({ comments, warnings: [] });
  });
});

describe("R", () => {
  test.each([
    ["raw strings", "c(r\"(\\)\", R'--[ ]' # ]--') # a", ["# a"]],
    ["names and operators", "`a#` %#% b %% 2 # c", ["# c"]],
    ["strings over several lines", "'a\n# no' #' b", ["#' b"]],
  ])("%s", (_, source, comments) => {
    expect(lex("a.R", source)).toEqual({ comments, warnings: [] });
  });
});

describe("PowerShell", () => {
  test.each([
    ["block comments", "a <# b\n#> c # d", ["<# b\n#>", "# d"]],
    ["a hash in a bare word", "echo C# a/b#c#d # e", ["# e"]],
    ["a hash that ends a token", "$a# b\n1# c\n'd'# e", ["# b", "# c", "# e"]],
    ["escapes", '\'a\'\'#\\\' + "`"#""#" `# ${b#} # c', ["# c"]],
    ["subexpressions", '"$(a "#" <# b #>) `$( #" # c', ["<# b #>", "# c"]],
    ["here-strings", "@'\n '@ # no\n'@ # a", ["# a"]],
    ["curly quotes", '“a # no” + ‘#’ + "— #" # b', ["# b"]],
    ["the stop-parsing token", "a --% ' # no\n# b", ["# b"]],
  ])("%s", (_, source, comments) => {
    expect(lex("a.ps1", source)).toEqual({ comments, warnings: [] });
  });

  test.each([
    ['@"\na', "1: string is never closed"],
    ["'a", "1: string is never closed"],
  ])("warns of %j", (source, warning) => {
    expect(lex("a.ps1", source).warnings).toEqual([warning]);
  });
});

describe("Batch", () => {
  test.each([
    ["remarks and labels", "REM a\n  @rem.b\n:: c\n:d\nremove e", ["REM a", "rem.b", ":: c"]],
    ["a second command", "a & rem b\nc 2>&1 &:: d", ["rem b", ":: d"]],
    ["blocks", "if a==b ( rem c\n) else (rem d\n)", ["rem c", "rem d"]],
    ["arguments", 'echo rem no (rem no) "& rem no" ^& rem no', []],
    ["a joined line", "echo ^\nrem no", []],
    ["a quote that the line ends", 'echo "a\nrem b', ["rem b"]],
  ])("%s", (_, source, comments) => {
    expect(lex("a.bat", source)).toEqual({ comments, warnings: [] });
  });
});

describe("fish", () => {
  test.each([
    ["a hash in a word", "echo a#b \\# c\\ #d;# e", ["# e"]],
    ["escaped backslashes", "case \\\\ # a", ["# a"]],
    ["strings", 'echo \'\\\' #\' "$(a "#") (#" # b', ["# b"]],
    ["a comment between joined lines", "a \\\n# b\nc", ["# b"]],
  ])("%s", (_, source, comments) => {
    expect(lex("a.fish", source)).toEqual({ comments, warnings: [] });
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

describe("Puppet", () => {
  test.each([
    ["interpolation", '$a = "${b["#"]} #" /* c */', ["/* c */"]],
    ["regexes and division", "node /#'/ { $in = $in / 2 } # a /", ["# a /"]],
    ["heredocs", '$a = [@("A B":json/L), @(C)] # d\n  # no\n  |- A B\n# no\nC\n# e', ["# d", "# e"]],
  ])("%s", (_, source, comments) => {
    expect(lex("a.pp", source)).toEqual({ comments, warnings: [] });
  });

  test.each([["@(A)\nb", "1: heredoc is never closed"]])("warns of %j", (source, warning) => {
    expect(lex("a.pp", source).warnings).toEqual([warning]);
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
