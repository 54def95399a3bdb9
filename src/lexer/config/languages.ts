import type { Lexer } from "../base.js";
import type { Language } from "../language.js";
import { quote, type QuoteRule } from "../quote.js";
import { rowLexer, SLASH_STAR } from "../row.js";
import { lexHcl } from "./hcl.js";
import { lexPuppet } from "./puppet.js";
import { lexDotenv, lexIgnoreFile, lexIni, lexProperties, lexWordComments, wholeLineLexer } from "./settings.js";
import { lexYaml } from "./yaml.js";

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

export const CONFIG: readonly Language[] = [
  {
    id: "yaml",
    name: "YAML",
    extensions: [".yaml", ".yml", ".cff"],
    fileNames: [".clang-format", ".clang-tidy", ".clangd", ".condarc", ".gemrc", ".yamllint"],
    traits: { blockScalars: true },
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
    traits: { breakInComment: "space" },
    lex: rowLexer({ ...SLASH_COMMENTS, strings: [{ open: '"' }] }),
  },
  {
    id: "json5",
    name: "JSON5",
    extensions: [".json5"],
    traits: { breakInComment: "space" },
    lex: rowLexer({ ...SLASH_COMMENTS, strings: [{ open: '"' }, { open: "'" }] }),
  },
  { id: "hcl", name: "HCL", extensions: [".hcl", ".tf", ".tfvars", ".tofu", ".nomad"], lex: lexHcl },
  { id: "puppet", name: "Puppet", extensions: [".pp"], lex: lexPuppet },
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
