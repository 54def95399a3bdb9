import type { Language } from "../language.js";
import { lazyLexers } from "../lazy.js";
import { rowLexer } from "../row.js";
import { isDockerfile, isMakefile } from "./content-tests.js";
import type * as Lexers from "./lexers.js";

const lazy = lazyLexers<typeof Lexers>("build-tools");

export const BUILD_TOOLS: readonly Language[] = [
  {
    id: "makefile",
    name: "Makefile",
    extensions: [".mk", ".mak", ".make"],
    fileNames: ["Makefile", "Makefile.*", "GNUmakefile", "Kbuild", "Kbuild.*", "Makevars"],
    interpreters: ["make"],
    claims: isMakefile,
    traits: { recipes: true, introducer: /(?<=^\t[ \t]*)@[ \t]*$/ },
    lex: lazy("lexMakefile"),
  },
  {
    id: "cmake",
    name: "CMake",
    extensions: [".cmake", ".cmake.in"],
    fileNames: ["CMakeLists.txt"],
    lex: lazy("lexCMake"),
  },
  {
    id: "meson",
    name: "Meson",
    fileNames: ["meson.build", "meson.options", "meson_options.txt"],
    lex: rowLexer({ lineComments: ["#"], strings: [{ open: "'" }, { open: "'''", escape: null, multiline: true }] }),
  },
  {
    id: "dockerfile",
    name: "Dockerfile",
    extensions: [".dockerfile", ".containerfile"],
    fileNames: ["Dockerfile", "Dockerfile.*", "Dockerfile-*", "Containerfile", "Containerfile.*"],
    claims: isDockerfile,
    traits: { parserDirectives: true, continuesPastComments: true },
    lex: lazy("lexDockerfile"),
  },
  { id: "kconfig", name: "Kconfig", fileNames: ["Kconfig", "Kconfig.*", "Kconfig-*"], lex: lazy("lexKconfig") },
  {
    id: "go-mod",
    name: "go.mod",
    fileNames: ["go.mod", "go.work"],
    lex: rowLexer({ lineComments: ["//"], strings: [{ open: '"' }, { open: "`", escape: null }] }),
  },
  {
    id: "pip-requirements",
    name: "pip requirements",
    fileNames: [
      "*requirements*.txt",
      "*requirements*.in",
      "requirements/*.txt",
      "requirements/*.in",
      "constraints*.txt",
    ],
    lex: lazy("lexWordComments"),
  },
];
