import type { Lexer } from "../base.js";
import type { Language } from "../language.js";
import { lazyLexers } from "../lazy.js";
import { quote, type QuoteRule } from "../quote.js";
import { C_COMMENTS, rowLexer } from "../row.js";
import { sameTest } from "../signs.js";
import {
  isApache,
  isIni,
  isNginx,
  isNotCueSheet,
  isPlainConfig,
  isSystemdDropIn,
  isSystemdUnit,
} from "./content-tests.js";
import type * as Lexers from "./lexers.js";

const lazy = lazyLexers<typeof Lexers>("config");

const WORKFLOW = /(?:^|\/)(?:\.(?:github|gitea|forgejo)\/workflows\/[^/]+|action)\.ya?ml$/;
const PIPELINE = /\.gitlab-ci\.ya?ml$|(?:^|\/)\.gitlab(?:-ci|\/ci)\//;

const NGINX_SITES = ["sites-available/*", "sites-enabled/*"];

const UNIT_TYPES = [
  ".service",
  ".socket",
  ".timer",
  ".target",
  ".path",
  ".slice",
  ".mount",
  ".automount",
  ".network",
  ".netdev",
  ".container",
];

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
    dialects: [
      { applies: (path) => WORKFLOW.test(path), lex: lazy("lexWorkflow") },
      { applies: (path) => PIPELINE.test(path), lex: lazy("lexPipeline") },
    ],
    traits: { blockScalars: true },
    lex: lazy("lexYaml"),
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
    lex: rowLexer({ ...C_COMMENTS, strings: [{ open: '"' }] }),
  },
  {
    id: "json5",
    name: "JSON5",
    extensions: [".json5"],
    traits: { breakInComment: "space" },
    lex: rowLexer({ ...C_COMMENTS, strings: [{ open: '"' }, { open: "'" }] }),
  },
  { id: "hcl", name: "HCL", extensions: [".hcl", ".tf", ".tfvars", ".tofu", ".nomad"], lex: lazy("lexHcl") },
  { id: "puppet", name: "Puppet", extensions: [".pp"], lex: lazy("lexPuppet") },
  {
    id: "ini",
    name: "INI",
    extensions: [".ini", ".cfg"],
    fileNames: [".coveragerc", ".flake8", ".npmrc", ".pylintrc", "pylintrc"],
    confirms: { ".cfg": isIni },
    lex: lazy("lexIni"),
  },
  {
    id: "plain-config",
    name: "Plain config",
    extensions: [".cfg"],
    recognizes: isPlainConfig,
    lex: lazy("lexPlainConfig"),
  },
  { id: "properties", name: "Java properties", extensions: [".properties"], lex: lazy("lexProperties") },
  { id: "dotenv", name: ".env", extensions: [".env"], fileNames: [".env.*"], lex: lazy("lexDotenv") },
  {
    id: "ignore",
    name: "Ignore file",
    extensions: [".gitignore", ".dockerignore"],
    fileNames: [".*ignore"],
    lex: lazy("lexIgnoreFile"),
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
  { id: "git-attributes", name: "Git attributes", fileNames: [".gitattributes"], lex: lazy("wholeLineLexer", "#") },
  { id: "editorconfig", name: "EditorConfig", fileNames: [".editorconfig"], lex: lazy("wholeLineLexer", "#;") },
  { id: "codeowners", name: "CODEOWNERS", fileNames: ["CODEOWNERS"], lex: lazy("lexWordComments") },
  { id: "bicep", name: "Bicep", extensions: [".bicep", ".bicepparam"], lex: lazy("lexBicep") },
  { id: "cue", name: "CUE", extensions: [".cue"], confirms: { ".cue": isNotCueSheet }, lex: lazy("lexCue") },
  {
    id: "jsonnet",
    name: "Jsonnet",
    extensions: [".jsonnet", ".libsonnet"],
    traits: { breakInComment: "space" },
    lex: lazy("lexJsonnet"),
  },
  { id: "rego", name: "Rego", extensions: [".rego"], lex: lazy("lexRego") },
  {
    id: "systemd",
    name: "systemd unit",
    extensions: [...UNIT_TYPES, ".conf"],
    recognizes: isSystemdDropIn,
    confirms: sameTest(UNIT_TYPES, isSystemdUnit),
    traits: { continuesPastComments: true },
    lex: lazy("wholeLineLexer", "#;"),
  },
  {
    id: "apache",
    name: "Apache config",
    extensions: [".apacheconf", ".htaccess", ".conf", ".vhost"],
    fileNames: ["httpd.conf", "apache2.conf"],
    recognizes: isApache,
    lex: lazy("lexApache"),
  },
  {
    id: "nginx",
    name: "nginx config",
    extensions: [".nginx", ".nginxconf", ".conf", ".vhost"],
    fileNames: ["nginx.conf", ...NGINX_SITES],
    confirms: sameTest([".conf", ".vhost", ...NGINX_SITES], isNginx),
    lex: lazy("lexNginx"),
  },
];
