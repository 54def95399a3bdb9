import { describe, expect, test } from "vitest";
import { lex } from "../support/lexing.js";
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
