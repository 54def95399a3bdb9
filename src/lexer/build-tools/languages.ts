import type { Language } from "../language.js";
import { lazyLexers } from "../lazy.js";
import { rowLexer } from "../row.js";
import type { Traits } from "../traits.js";
import { isAutoconf, isDockerfile, isMakefile, isRpmSpec } from "./content-tests.js";
import type * as Lexers from "./lexers.js";

const lazy = lazyLexers<typeof Lexers>("build-tools");

const M4: Traits = { joiningOpener: /\b(?:m4_)?dnl\b/ };

export const BUILD_TOOLS: readonly Language[] = [
  {
    id: "makefile",
    name: "Makefile",
    extensions: [".mk", ".mak", ".make"],
    fileNames: ["Makefile", "Makefile.*", "GNUmakefile", "Kbuild", "Kbuild.*", "Makevars"],
    interpreters: ["make"],
    overridesExtension: isMakefile,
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
    overridesExtension: isDockerfile,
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
    ecosystem: "python",
    fileNames: [
      "*requirements*.txt",
      "*requirements*.in",
      "requirements/*.txt",
      "requirements/*.in",
      "constraints*.txt",
    ],
    lex: lazy("lexWordComments"),
  },
  {
    id: "just",
    name: "justfile",
    extensions: [".just", ".justfile"],
    fileNames: ["justfile", "JUSTFILE"],
    interpreters: ["just"],
    traits: { shebangRecipes: true, introducer: /(?<=^[ \t]+)[@?-]{1,3}[ \t]*$/ },
    lex: lazy("lexJust"),
  },
  {
    id: "gn",
    name: "GN",
    extensions: [".gn", ".gni"],
    lex: rowLexer({ lineComments: ["#"], strings: [{ open: '"' }] }),
  },
  {
    id: "autoconf",
    name: "Autoconf",
    extensions: [".ac", ".m4"],
    fileNames: ["configure.in"],
    recognizes: isAutoconf,
    confirms: { ".ac": (head) => !head.startsWith("AC3D") },
    traits: M4,
    lex: lazy("lexAutoconf"),
  },
  { id: "m4", name: "m4", extensions: [".m4"], traits: M4, lex: lazy("lexM4") },
  {
    id: "rpm-spec",
    name: "RPM spec",
    extensions: [".spec"],
    confirms: { ".spec": isRpmSpec },
    traits: { joiningOpener: /%dnl\b/, macroInComment: /(?<!%)(?:%%)*%(?:[{([]|[A-Za-z_]\w\w)/ },
    lex: lazy("lexRpmSpec"),
  },
];
