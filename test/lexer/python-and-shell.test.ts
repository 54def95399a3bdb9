import { describe } from "vitest";
import { marksItsComments, warnsOf } from "../support/marked-source.js";

describe("Python strings", () => {
  marksItsComments("a.py", [
    ["raw strings", String.raw`a = r'\'' + rb"\"# no" «# yes»`],
    ["triple quotes", 'a = """\n# no " \\"""\n""" «# yes»'],
    ["a format", 'f"{n:#x} {m:\'^{w}} # no" «# yes»'],
    ["doubled braces", 'f"{{ # no" «# yes»'],
    ["the same quote in a field", 'f"{a["#"]} {f"{b["#"]}"}" + t\'{c[\'#\']}\' «# yes»'],
    ["a comment in a field", 'a = f"""{\nb[1:2] «# it\'s»\n} # no"""'],
    ["a backslash before a field", String.raw`rf"\{a["#"]}" + f"\N{NUMBER SIGN}" «# yes»`],
    ["a keyword is no prefix", 'a if"{"else b «# yes»'],
  ]);

  warnsOf("a.py", [
    ["an open string", "a = 'b\n«# yes»", "1: string is never closed"],
    ["an open f-string", "a = f'{b}\n«# yes»", "1: string is never closed"],
  ]);
});

describe("Python docstrings", () => {
  marksItsComments("a.py", [
    ["a module's", '«#!/bin/python»\n\n«r"""a"""»\nb = 1'],
    ["a class's, after a comment", "class A(B):  «# yes»\n\n    «'a'» «# yes»"],
    ["after a long header", 'async def f(\n  a: int = {1: ":"}, «# yes»\n) -> "b": \\\n  pass\ndef g(): «"a"»; pass'],
    ["a method's", 'class A:\n  def f(self):\n    «"""a\n    b"""»'],
    ["not after another statement", 'def f():\n  a = 1\n  """no"""'],
    ["not in another block", 'if a:\n  """no"""'],
    ["not a dictionary's value", 'default = {1:\n  """no"""\n}'],
    ["not part of an expression", 'def f():\n  """no""".strip()'],
    ["not bytes or an f-string", 'def f():\n  b"no"\ndef g():\n  f"no"'],
  ]);

  warnsOf("a.py", [["an open docstring", 'def f():\n  """a', "2: string is never closed"]]);
});

describe("Cython", () => {
  marksItsComments("a.pyx", [["docstrings", 'cdef int a\n"no"\ncpdef int f(int b) except -1:\n  «"yes"»']]);
});

describe("shell words", () => {
  marksItsComments("a.sh", [
    ["a hash inside a word", "echo $# ${#a} ${a##*/} a#b ''#c $(d)#e \\ #f \\# «# yes»"],
    ["a hash after an operator", "a;«# yes»\nb |«# yes»\n(«# yes»\nc)"],
    ["a hash after a continued line", "a \\\n«# yes»\nb\\\n#no"],
    ["quotes", String.raw`echo 'a\' "b\" # no" $'\' # no' $$'\' «# yes»`],
    ["a parameter's default", 'echo ${a:- # no} "${b:-it\'s}" "${c:-"}"}" «# yes»'],
    ["a parameter's pattern", 'echo "${a#\'"\'}" «# yes»'],
    ["nested substitutions", 'a="$(b "$(c " # no")" «# it\'s )»\n)" «# yes»'],
    ["case in a substitution", '"$(case a in b) c " # no";; (d) e;; esac) # no" «# yes»'],
    ["case as an argument", '"$(echo case) # no" «# yes»'],
    ["backticks", 'a `«# it\'s»` "`b \\" # no\\"`" «# yes»'],
    ["arithmetic", "echo $((1 << 2)); ((a <<= 16#f)); b[1<<2]=c «# yes»"],
    ["subshells that look like arithmetic", "((a «# it's»\n); b)"],
    ["a regex", "[[ a =~ ^(b| #c)$ ]] «# yes»"],
    ["extended globs", "ls @(#a|#b) «# yes»"],
    ["zsh's patterns", "ls (#i)a (b|c)##.d «# yes»"],
  ]);

  warnsOf("a.sh", [
    ["an open string", 'a\n"b\n# no', "2: string is never closed"],
    ["an open substitution", "$(a «# yes»", "1: substitution is never closed"],
  ]);
});

describe("shell heredocs", () => {
  marksItsComments("a.sh", [
    ["a body", "cat <<END «# yes»\n# no, it's\n END\nEND\n«# yes»"],
    ["tabs before the delimiter", "cat <<- END\n\t# no\n\tEND\n«# yes»"],
    ["quoted delimiters", "cat <<'A B' <<\\C <<D\"E\"\n$(# no\nA B\n# no\nC\n# no\nDE\n«# yes»"],
    ["an empty delimiter", "cat <<''\n# no\n\n«# yes»"],
    ["a substitution in a body", "cat <<END\n$(a «# yes»\n) \\$( # no\nEND"],
    ["a body in a substitution", 'a="$(cat <<END\n) " # no\nEND\n)" «# yes»'],
    ["a delimiter that ends a substitution", "a=$(cat <<END\n# no\nEND) «# yes»"],
    ["a body after a continued line", "cat <<END \\\n  a «# yes»\n# no\nEND"],
    ["a here-string", "cat <<<a\n«# yes»"],
  ]);

  warnsOf("a.sh", [["an open heredoc", "cat <<END\n# no", "1: heredoc is never closed"]]);
});
