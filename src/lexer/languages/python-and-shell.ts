import type { Language } from "../language.js";
import { rowLexer } from "../row.js";
import { lexCython, lexPython } from "../targets/python.js";
import { lexShell } from "../targets/shell.js";

export const PYTHON_AND_SHELL: readonly Language[] = [
  {
    id: "python",
    name: "Python",
    extensions: [".py", ".pyi", ".pyw", ".wsgi", ".gyp", ".gypi", ".py.in"],
    fileNames: ["SConstruct", "SConscript", "Snakefile", "wscript"],
    interpreters: ["python", "pypy", "pythonw", "micropython", "uv"],
    lex: lexPython,
  },
  { id: "cython", name: "Cython", extensions: [".pyx", ".pxd", ".pxi"], lex: lexCython },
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
    id: "shell",
    name: "Shell",
    extensions: [".sh", ".bash", ".zsh", ".ksh", ".bats", ".command", ".ebuild", ".eclass", ".zsh-theme", ".sh.in"],
    fileNames: [
      ...[".profile", ".bashrc", ".bash_profile", ".bash_login", ".bash_logout", ".bash_aliases", "bashrc", ".kshrc"],
      ...[".zshrc", ".zshenv", ".zprofile", ".zlogin", ".zlogout", "zshrc", ".xinitrc", ".xprofile", ".envrc"],
      ...["PKGBUILD", "APKBUILD"],
    ],
    interpreters: ["sh", "bash", "zsh", "ksh", "mksh", "dash", "ash", "bats", "openrc-run"],
    lex: lexShell,
  },
];
