import { describe } from "vitest";
import { marksItsComments, warnsOf } from "../support/marked-source.js";

describe("just", () => {
  marksItsComments("justfile", [
    ["each kind of string", 'a := \'\\\' + "\\"#no" + ```\n`#no\n``` «#a»'],
    ["a format string", "a := f'{{ b('#no') }} {{{{ #no' «#a»"],
    ["an expression over lines", "a := (\n  'b' «#a»\n)\nc := 'd' + \\\n  'e'«#b»"],
    ["a recipe's words", "a: b «#a»\n  c d#no $# '#no' «#b»\n\n  -@«#c»\n«#d»"],
    ["interpolations in a recipe", 'a:\n  b {{ "\'" }} {{{{ «#a»'],
    ["lines that are joined", "a:\n  b 'c \\\n  #no' d\\\n  #no \\\n  «#a»"],
    ["a script by its #! line", "a:\n  #!/usr/bin/env node\n  b('#no') «//a»\n  this.#c"],
    ["a script by its attribute", "[script('python3')]\na:\n  b = '''\n  #no\n  '''«#a»\nc:\n  d#no"],
    ["another shell", "set shell := ['node', '-e']\na:\n  b #no «//a»"],
    ["an unknown interpreter", "a:\n  #!/usr/bin/unheard-of\n  it's #no\n«#a»"],
  ]);
});

describe("Autoconf", () => {
  marksItsComments("configure.ac", [
    ["dnl as a word", "a_dnl b dnlc A([d])«dnl e [»\n«m4_dnl f»"],
    ["comments in a quote", "A([«# a [b]»\n  c «dnl d»\n])"],
    ["a quote that closes on the line", "A([b # no]) B([dnl no])"],
    ["a quote that opens on the line", "A([ # no [\n]])\n«# a»"],
    ["the shell's strings", "a=\"b\n# no\" c '# no' «# a»"],
    ["an apostrophe in prose", "A([can't]) B([a \"b]) «# a»"],
    ["a heredoc", "cat <<-\\A «# a»\n# no\n\tA\n«# c»"],
    ["a test program", "A([[\n#include <a.h>\nint b = 1 << c;\n]])\n«# if so»"],
    ["what m4 takes for a comment, and the shell does not", "a=$# [ dnl no\n«# a»"],
  ]);
  warnsOf("configure.ac", [["an open quote", "a\nB([c", "2: quote is never closed"]]);
});

describe("m4", () => {
  marksItsComments("a.m4", [
    ["its own quotes", "define(`a', `b # no')«dnl it's»"],
    ["other quotes", "changequote(`{{', `}}')a({{it's # no}})changequote`# no' «# a»"],
    ["comments turned off", "changecom()\n# no «dnl a»"],
  ]);
});

describe("RPM spec", () => {
  marksItsComments("a.spec", [
    ["text sections", "Name: a #no\n%description\nIt's #no\n  «#a»\n%files\nb «%dnl c»"],
    ["a macro over lines", "Name: a\n%global b c\\\n#no\n%{lua:\n#no {}\n}\n«#a»"],
    ["a script's macros", "%build\n%if \"%{a}\" == 'b\nc %(d ') %%{ «#a»\n%endif"],
    ["a scriptlet in Lua", "Name: a\n%post -p <lua>\nb = #c «--a»\n%files\n«#b»"],
  ]);
});

describe("Lex", () => {
  marksItsComments("a.l", [
    ["definitions", '«/*a*/»\nB "/*"|//no\n  int c; «//b»\n%top{\n«//c»\n}\n%%'],
    ["patterns", '%%\n[]" /*] «/*a*/»\n[[:alpha:] "]\\ /*no a(\'"\'); «//b»'],
    ["a scope with indented rules", '%%\n<A>{\n  "//no" b(); «//a»\n  «/*b*/»\n  \\" c();\n}'],
    ["an action over lines", "%%\na {\n  b('}');\n\"c\"; «//a»\n}\nd %{\n«//b»\n%}"],
    ["the last part", "%%\na b();\n%%\nint«/*a*/»c;"],
  ]);
});

describe("Yacc", () => {
  marksItsComments("a.y", [["Go's raw strings", "%{\npackage a\nvar b = `\n//no`\n%}\n%% «//a»"]]);
});
