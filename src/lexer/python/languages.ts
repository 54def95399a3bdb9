import type { Language } from "../language.js";
import { rowLexer } from "../row.js";
import { lexNim } from "./nim.js";
import { lexCython, lexPython } from "./python.js";

export const PYTHON: readonly Language[] = [
  {
    id: "python",
    name: "Python",
    extensions: [".py", ".pyi", ".pyw", ".wsgi", ".gyp", ".gypi", ".py.in"],
    fileNames: ["SConstruct", "SConscript", "Snakefile", "wscript"],
    interpreters: ["python", "pypy", "pythonw", "micropython", "uv"],
    traits: { codingLine: true },
    lex: lexPython,
  },
  { id: "cython", name: "Cython", extensions: [".pyx", ".pxd", ".pxi"], traits: { codingLine: true }, lex: lexCython },
  {
    id: "starlark",
    name: "Starlark",
    extensions: [".bzl", ".bazel", ".star", ".sky", ".bzlmod"],
    fileNames: ["BUILD", "WORKSPACE", "BUCK", "Tiltfile"],
    lex: lexPython,
  },
  {
    id: "gdscript",
    name: "GDScript",
    extensions: [".gd"],
    lex: rowLexer({
      lineComments: ["#"],
      strings: ['"', "'", '"""', "'''"].map((open) => ({ open, multiline: true })),
    }),
  },
  {
    id: "nim",
    name: "Nim",
    extensions: [".nim", ".nims", ".nimble"],
    traits: { docComments: "statements" },
    lex: lexNim,
  },
];
