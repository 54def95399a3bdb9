import type { Lexer } from "../base.js";
import { skipCharacterLiteral } from "../constructs/character.js";
import type { Language } from "../language.js";
import { quote, type QuoteRule } from "../quote.js";
import { rowLexer, SLASH_STAR } from "../row.js";
import { lexCMake } from "../targets/cmake.js";
import { lexDockerfile } from "../targets/dockerfile.js";
import { lexKconfig } from "../targets/kconfig.js";
import { lexMakefile } from "../targets/makefile.js";
import {
  lexDotenv,
  lexIgnoreFile,
  lexIni,
  lexProperties,
  lexWordComments,
  wholeLineLexer,
} from "../targets/settings.js";
import { lexYaml } from "../targets/yaml.js";

const SLASH_COMMENTS = { lineComments: ["//"], blockComments: [SLASH_STAR] };

/** Up to two quotes may come just before the closing three, so the string ends where the run does. */
function tomlMultilineString(rule: QuoteRule): (lexer: Lexer) => void {
  const string = quote({ ...rule, multiline: true });
  return (lexer) => {
    const mark = lexer.peek();
    lexer.skipQuoted(string);
    lexer.skipRun(mark);
  };
}

/** `\"""` is a block string's only escape. */
function skipGraphqlBlockString(lexer: Lexer): void {
  const start = lexer.pos;
  lexer.advance('"""'.length);
  while (lexer.skipPast('"""')) if (!lexer.at('\\"""', lexer.pos - 4)) return;
  lexer.warnUnclosed("string", start);
}

const DATA: readonly Language[] = [
  {
    id: "yaml",
    name: "YAML",
    extensions: [".yaml", ".yml", ".cff"],
    fileNames: [".clang-format", ".clang-tidy", ".clangd", ".condarc", ".gemrc", ".yamllint"],
    lex: lexYaml,
  },
  {
    id: "toml",
    name: "TOML",
    extensions: [".toml"],
    fileNames: ["Pipfile"],
    lex: rowLexer({
      lineComments: ["#"],
      strings: [{ open: '"' }, { open: "'", escape: null }],
      constructs: {
        '"""': tomlMultilineString({ open: '"""' }),
        "'''": tomlMultilineString({ open: "'''", escape: null }),
      },
    }),
  },
  {
    id: "jsonc",
    name: "JSON with comments",
    extensions: [".json", ".jsonc", ".code-workspace", ".code-snippets"],
    fileNames: [".babelrc", ".eslintrc", ".jshintrc", ".swcrc"],
    lex: rowLexer({ ...SLASH_COMMENTS, strings: [{ open: '"' }] }),
  },
  {
    id: "json5",
    name: "JSON5",
    extensions: [".json5"],
    lex: rowLexer({ ...SLASH_COMMENTS, strings: [{ open: '"' }, { open: "'" }] }),
  },
  {
    id: "graphql",
    name: "GraphQL",
    extensions: [".graphql", ".graphqls", ".gql"],
    lex: rowLexer({ lineComments: ["#"], strings: [{ open: '"' }], constructs: { '"""': skipGraphqlBlockString } }),
  },
  {
    id: "device-tree",
    name: "Device tree",
    extensions: [".dts", ".dtsi", ".dtso"],
    lex: rowLexer({
      ...SLASH_COMMENTS,
      strings: [{ open: '"', multiline: true }],
      constructs: { "'": skipCharacterLiteral },
    }),
  },
];

const BUILD: readonly Language[] = [
  {
    id: "makefile",
    name: "Makefile",
    extensions: [".mk", ".mak", ".make"],
    fileNames: ["Makefile", "Makefile.*", "GNUmakefile", "Kbuild", "Kbuild.*", "Makevars"],
    interpreters: ["make"],
    lex: lexMakefile,
  },
  { id: "cmake", name: "CMake", extensions: [".cmake", ".cmake.in"], fileNames: ["CMakeLists.txt"], lex: lexCMake },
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
    lex: lexDockerfile,
  },
  { id: "kconfig", name: "Kconfig", fileNames: ["Kconfig", "Kconfig.*", "Kconfig-*"], lex: lexKconfig },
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
    lex: lexWordComments,
  },
];

const SETTINGS: readonly Language[] = [
  {
    id: "ini",
    name: "INI",
    extensions: [".ini", ".cfg"],
    fileNames: [".coveragerc", ".flake8", ".npmrc", ".pylintrc", "pylintrc"],
    lex: lexIni,
  },
  { id: "properties", name: "Java properties", extensions: [".properties"], lex: lexProperties },
  { id: "dotenv", name: ".env", extensions: [".env"], fileNames: [".env.*"], lex: lexDotenv },
  {
    id: "ignore",
    name: "Ignore file",
    extensions: [".gitignore", ".dockerignore"],
    fileNames: [".*ignore"],
    lex: lexIgnoreFile,
  },
  {
    id: "git-config",
    name: "Git config",
    extensions: [".gitconfig"],
    fileNames: [".gitmodules", ".lfsconfig", "gitconfig", "git/config"],
    lex: rowLexer({
      lineComments: ["#", ";"],
      strings: [{ open: '"' }],
      constructs: { "\\": (lexer) => lexer.advance(2) },
    }),
  },
  { id: "git-attributes", name: "Git attributes", fileNames: [".gitattributes"], lex: wholeLineLexer("#") },
  { id: "editorconfig", name: "EditorConfig", fileNames: [".editorconfig"], lex: wholeLineLexer("#;") },
  { id: "codeowners", name: "CODEOWNERS", fileNames: ["CODEOWNERS"], lex: lexWordComments },
];

export const CONFIG: readonly Language[] = [...DATA, ...BUILD, ...SETTINGS];
