import { describe, expect, test } from "vitest";
import { languageOf, lex } from "../support/lexing.js";

test.each([
  ["a.yml", "a plain scalar over lines", "a: b\n  'c #a\nd: e #b", ["#a", "#b"]],
  ["a.yml", "a quoted scalar over lines", "a: 'b''\n  #no' #a", ["#a"]],
  ["a.yml", "a block scalar in an item", "- a: |\n    #no\n  #a\n  b: 'c #no'", ["#a"]],
  ["a.yml", "an empty block scalar", "- a: >\n  #a\n  b: c", ["#a"]],
  ["a.yml", "a stated indent", "a: |1\n   b\n #no\n#a", ["#a"]],
  ["a.yml", "a header on its own line", "a:\n    !b &c |\n  #no\n", []],
  ["a.yml", "a scalar at the root", "--- |\n#no\n--- #a", ["#a"]],
  ["a.yml", "flow collections", 'a: {b: it\'s, #a\n  "c":" #no", d#no: [e]} #b', ["#a", "#b"]],
  ["a.yml", "brackets in a plain scalar", "a: b [ ' #a", ["#a"]],
  ["Makefile", "escapes", "a = \\#no \\\\#a", ["#a"]],
  ["Makefile", "quotes mean nothing", "a = '#a'", ["#a'"]],
  ["Makefile", "references", "a = $(b (#no)) ${#no} $# #a", ["#a"]],
  ["Makefile", "a continued comment", "#a \\\nb\nc = d", ["#a \\\nb"]],
  ["Makefile", "a tab outside a rule", "a := b\n\tc = '#a'", ["#a'"]],
  ["Makefile", "conditionals in a recipe", "a:\nifdef b\n\tc '#no'\nendif #a\n#b\n\td '#no'", ["#a", "#b"]],
  ["Makefile", "a recipe after a semicolon", "a: ; b '#no' #a", ["#a"]],
  ["Makefile", "the shell's dollars", 'a:\n\tb $${c%% #no} $(d \' #no) "$$(e "#no")" #a', ["#a"]],
  ["Makefile", "nested defines", "define a #a\ndefine b\nendef\n#no\nendef #b", ["#a", "#b"]],
  ["Makefile", "another recipe prefix", ".RECIPEPREFIX = >\na:\n>b '#no'", []],
  ["Makefile", "one shell", ".ONESHELL:\na:\n\tcat <<B\n\t#no\n\tB\n\t#a", ["#a"]],
  ["Makefile.am", "configure's conditions", "a:\n@B_TRUE@\tc '#no'", []],
  ["Dockerfile", "only commands have trailing comments", 'ENV a=b #no\nonbuild run c #a\nCMD ["d", " #no"]', ["#a"]],
  ["Dockerfile", "comments in a continued instruction", "ENV a=b \\\n\n #a\n c=d #no", ["#a"]],
  ["Dockerfile", "a shell comment leaves the line join alone", "RUN a #a \\\n b", ["a ", " b"]],
  ["Dockerfile", "heredocs", "RUN cat <<-'A' <<B #a\n#no\n\tA\n#no\nB\n#b", ["#a", "#b"]],
  ["Dockerfile", "what is no heredoc", "RUN a ' <<B ' $((1 << 2)) <<<c\n#a", ["#a"]],
  ["Dockerfile", "a script in another language", "RUN <<A\n#!/usr/bin/env node\n#no\nA", []],
  ["Dockerfile", "another escape", "# escape=`\nRUN dir c:\\ `\n #a\n it's #no", ["# escape=`", "#a"]],
  ["Dockerfile", "another shell", 'SHELL ["cmd"]\nRUN it\'s #no\nFROM a\nRUN b #a', ["#a"]],
  ["CMakeLists.txt", "brackets", 'a(b[[c \\#no "\n#no") #[=[a]]]=] #b', ["#[=[a]]]=]", "#b"]],
  ["Kconfig", "help ends at a lesser indent", "\thelp\n\t  a\n          #no\n\t#a", ["#a"]],
  ["Kconfig", "macros", 'a := b #no\n\tdefault "$(c,"#no")" $(d,\') #a', ["#a"]],
  ["a.toml", "literal strings", "a = '''\\'''' #a", ["#a"]],
  ["a.ini", "words and quotes", 'a = b;no "c ;no" 5" ;a', [";a"]],
  ["a.properties", "an escaped backslash", "a = b\\\\\n#a", ["#a"]],
  [".env", "values", "A=b#no #a\nC='\n#no' #b", ["#a", "#b"]],
  [".gitignore", "the first column", " #no\n#a", ["#a"]],
  [".gitmodules", "escapes", 'a = \\" b#a', ["#a"]],
  ["go.work", "no block comments", "use ./a/*b // a", ["// a"]],
])("%s: %s", (name, _rule, source, comments) => {
  expect(lex(name, source)).toEqual({ comments, warnings: [] });
});

test.each([
  ["a.yml", "a: [b", "1: flow collection is never closed"],
  ["a.yml", "a:\n  'b", "2: string is never closed"],
  ["Makefile", "define a\n", "1: define is never closed"],
  ["Dockerfile", "RUN <<A\nb", "1: heredoc is never closed"],
  ["a.graphql", '"""a\\"""', "1: string is never closed"],
  [".env", 'A="b', "1: string is never closed"],
])("%s warns of %j", (name, source, warning) => {
  expect(lex(name, source).warnings).toEqual([warning]);
});

test.each([
  ["GNUmakefile", "", "makefile"],
  ["debian/rules", "#!/usr/bin/make -f", "makefile"],
  ["requirements/dev.txt", "", "pip-requirements"],
  [".env.local", "", "dotenv"],
  [".prettierignore", "", "ignore"],
  ["Dockerfile.dockerignore", "", "ignore"],
])("%s with %j is %s", (name, source, id) => {
  expect(languageOf(name, source).id).toBe(id);
});

describe("HCL", () => {
  test.each([
    ["a.tf", "templates", 'a = "$${ # %{ if b["#"] /* a */ } \\" //" # b', ["/* a */", "# b"]],
    ["a.tf", "heredocs", 'a = <<-E\n  # " ${b /* a */}\n  EE\n  E\n// b', ["/* a */", "// b"]],
  ])("%s: %s", (name, _rule, source, comments) => {
    expect(lex(name, source)).toEqual({ comments, warnings: [] });
  });

  test.each([
    ["a.tf", "a = <<E\nb", "1: heredoc is never closed"],
    ["a.tf", 'a = "b\n', "1: string is never closed"],
  ])("%s: warns of %j", (name, source, warning) => {
    expect(lex(name, source).warnings).toEqual([warning]);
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
