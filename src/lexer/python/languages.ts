import type { Language } from "../language.js";
import { lazyLexers } from "../lazy.js";
import { rowLexer } from "../row.js";
import { isNotGap, isNotStarData } from "./content-tests.js";
import type * as Lexers from "./lexers.js";

const lazy = lazyLexers<typeof Lexers>("python");

export const PYTHON: readonly Language[] = [
  {
    id: "python",
    name: "Python",
    ecosystem: "python",
    extensions: [".py", ".pyi", ".pyw", ".wsgi", ".gyp", ".gypi", ".py.in"],
    fileNames: ["SConstruct", "SConscript", "Snakefile", "wscript"],
    interpreters: ["python", "pypy", "pythonw", "micropython", "uv"],
    traits: { codingLine: true, todoLinter: "ruff" },
    lex: lazy("lexPython"),
    lexCell: lazy("lexIPython"),
  },
  {
    id: "cython",
    name: "Cython",
    ecosystem: "python",
    extensions: [".pyx", ".pxd", ".pxi"],
    traits: { codingLine: true },
    lex: lazy("lexCython"),
  },
  {
    id: "starlark",
    name: "Starlark",
    extensions: [".bzl", ".bazel", ".star", ".sky", ".bzlmod"],
    fileNames: ["BUILD", "WORKSPACE", "BUCK", "Tiltfile"],
    confirms: { ".star": isNotStarData },
    lex: lazy("lexPython"),
  },
  {
    id: "gdscript",
    name: "GDScript",
    extensions: [".gd"],
    confirms: { ".gd": isNotGap },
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
    lex: lazy("lexNim"),
  },
];
