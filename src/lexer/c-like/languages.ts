import { skipCharacterLiteral } from "../constructs/character.js";
import { isNotXml } from "../signs.js";
import { isObjectiveC } from "../scientific/content-tests.js";
import { type Traits, UNICODE_LINE_BREAK } from "../traits.js";
import type { Language } from "../language.js";
import { lazyLexers } from "../lazy.js";
import { C_COMMENTS, NESTED_SLASH_STAR, rowLexer } from "../row.js";
import {
  isApex,
  isApexTrigger,
  isLex,
  isNotCoffeeScript,
  isNotDTraceOrMake,
  isNotFluxOrJavaFx,
  isNotGerber,
  isNotHack,
  isNotJavaScript,
  isNotSmalltalk,
  isNotSuperCollider,
  isRust,
  isV,
  isYacc,
} from "./content-tests.js";
import type * as Lexers from "./lexers.js";

const lazy = lazyLexers<typeof Lexers>("c-like");

const EITHER_QUOTE = [{ open: '"' }, { open: "'" }];

/** Lines that no F# or Forth file has. */
const SHADER = /^[ \t]*(?:#[ \t]*version[ \t]+\d|(?:precision|uniform|varying|in|out)(?: \w+){2,3};|void main ?\()/m;

const PREPROCESSED: Traits = { breakInComment: "space", macros: true };
/** Java reads these escapes as a line break or a star before it lexes. */
const ESCAPED_CLOSER = /\\u+00(?:0a|0d|2a)/i;

export const C_LIKE: readonly Language[] = [
  {
    id: "c",
    name: "C",
    extensions: [".c", ".h", ".c.in", ".h.in"],
    interpreters: ["tcc"],
    traits: PREPROCESSED,
    lex: lazy("lexC"),
  },
  {
    id: "cpp",
    name: "C++",
    extensions: [
      ".cpp",
      ".cc",
      ".cxx",
      ".c++",
      ".cppm",
      ".ixx",
      ".hpp",
      ".hh",
      ".hxx",
      ".h++",
      ".inl",
      ".ipp",
      ".tcc",
      ".tpp",
      ".txx",
      ".ino",
      ".cpp.in",
      ".hpp.in",
    ],
    confirms: { ".hh": isNotHack },
    traits: PREPROCESSED,
    lex: lazy("lexC"),
  },
  {
    id: "objective-c",
    name: "Objective-C",
    extensions: [".m", ".mm"],
    confirms: { ".m": isObjectiveC, ".mm": isNotXml },
    traits: PREPROCESSED,
    lex: lazy("lexC"),
  },
  { id: "cuda", name: "CUDA", extensions: [".cu", ".cuh"], traits: PREPROCESSED, lex: lazy("lexC") },
  {
    id: "glsl",
    name: "GLSL",
    extensions: [".glsl", ".vert", ".frag", ".geom", ".comp", ".tesc", ".tese", ".vsh", ".fsh", ".fs"],
    recognizes: (head) => SHADER.test(head),
    confirms: { ".frag": isNotJavaScript },
    traits: PREPROCESSED,
    lex: lazy("lexC"),
  },
  {
    id: "hlsl",
    name: "HLSL",
    extensions: [".hlsl", ".hlsli", ".fx", ".fxh", ".cginc"],
    confirms: { ".fx": isNotFluxOrJavaFx },
    traits: PREPROCESSED,
    lex: lazy("lexC"),
  },
  { id: "metal", name: "Metal", extensions: [".metal"], traits: PREPROCESSED, lex: lazy("lexC") },
  {
    id: "apex",
    name: "Apex",
    extensions: [".cls", ".trigger", ".apex"],
    recognizes: isApex,
    confirms: { ".trigger": isApexTrigger },
    traits: { breakInComment: "space" },
    lex: rowLexer({ ...C_COMMENTS, strings: [{ open: "'" }, { open: "'''", multiline: true }] }),
  },
  {
    id: "csharp",
    name: "C#",
    extensions: [".cs", ".csx", ".cake", ".cs.pp"],
    interpreters: ["dotnet-script"],
    confirms: { ".cs": isNotSmalltalk, ".cake": isNotCoffeeScript },
    traits: { breakInComment: "space", hiddenCloser: UNICODE_LINE_BREAK, docComments: "xml" },
    lex: lazy("lexCSharp"),
  },
  {
    id: "d",
    name: "D",
    extensions: [".d", ".di"],
    interpreters: ["rdmd"],
    confirms: { ".d": isNotDTraceOrMake },
    traits: { breakInComment: "space" },
    lex: lazy("lexD"),
  },
  {
    id: "dart",
    name: "Dart",
    extensions: [".dart"],
    interpreters: ["dart"],
    traits: { breakInComment: "space" },
    lex: lazy("lexDart"),
  },
  {
    id: "go",
    name: "Go",
    ecosystem: "go",
    extensions: [".go"],
    traits: { breakInComment: "line-break", alignsFields: true, cgoPreamble: true, exampleOutput: true },
    lex: rowLexer({ ...C_COMMENTS, strings: [...EITHER_QUOTE, { open: "`", escape: null, multiline: true }] }),
  },
  {
    id: "groovy",
    name: "Groovy",
    extensions: [".groovy", ".gradle", ".gvy", ".jenkinsfile"],
    fileNames: ["Jenkinsfile", "Jenkinsfile.*"],
    interpreters: ["groovy"],
    lex: lazy("lexGroovy"),
  },
  {
    id: "java",
    name: "Java",
    extensions: [".java", ".aidl"],
    interpreters: ["java", "jbang"],
    traits: { breakInComment: "space", hiddenCloser: ESCAPED_CLOSER },
    lex: rowLexer({ ...C_COMMENTS, strings: [...EITHER_QUOTE, { open: '"""', multiline: true }] }),
  },
  {
    id: "kotlin",
    name: "Kotlin",
    extensions: [".kt", ".kts"],
    interpreters: ["kotlin", "kscript"],
    lex: lazy("lexKotlin"),
  },
  {
    id: "move",
    name: "Move",
    extensions: [".move"],
    lex: rowLexer({ ...C_COMMENTS, blockComments: [NESTED_SLASH_STAR], strings: [{ open: '"', multiline: true }] }),
  },
  {
    id: "protobuf",
    name: "Protocol Buffers",
    extensions: [".proto"],
    traits: { breakInComment: "space" },
    lex: rowLexer({ ...C_COMMENTS, strings: EITHER_QUOTE }),
  },
  {
    id: "rust",
    name: "Rust",
    ecosystem: "cargo",
    extensions: [".rs"],
    interpreters: ["rust-script", "cargo"],
    confirms: { ".rs": isRust },
    traits: { breakInComment: "space", docComments: "rustdoc" },
    lex: lazy("lexRust"),
  },
  {
    id: "scala",
    name: "Scala",
    extensions: [".scala", ".sc", ".sbt", ".mill"],
    interpreters: ["scala", "scala-cli", "amm"],
    confirms: { ".sc": isNotSuperCollider },
    lex: lazy("lexScala"),
  },
  {
    id: "solidity",
    name: "Solidity",
    extensions: [".sol"],
    confirms: { ".sol": isNotGerber },
    traits: { breakInComment: "space" },
    lex: rowLexer({ ...C_COMMENTS, strings: EITHER_QUOTE }),
  },
  { id: "swift", name: "Swift", extensions: [".swift"], interpreters: ["swift"], lex: lazy("lexSwift") },
  { id: "v", name: "V", extensions: [".v"], recognizes: isV, lex: lazy("lexV") },
  {
    id: "zig",
    name: "Zig",
    extensions: [".zig", ".zon"],
    lex: rowLexer({
      lineComments: ["//"],
      strings: [{ open: '"' }],
      constructs: { "'": skipCharacterLiteral, "\\\\": (lexer) => lexer.skipToLineEnd() },
    }),
  },
  {
    id: "thrift",
    name: "Thrift",
    extensions: [".thrift"],
    traits: { breakInComment: "space" },
    lex: rowLexer({ ...C_COMMENTS, lineComments: ["//", "#"], strings: EITHER_QUOTE }),
  },
  {
    id: "wgsl",
    name: "WGSL",
    extensions: [".wgsl", ".wesl"],
    traits: { breakInComment: "space", hiddenCloser: /[\v\f\u0085\u2028\u2029]/ },
    // The language has no strings, but the `#import` lines of its preprocessors do.
    lex: rowLexer({ ...C_COMMENTS, blockComments: [NESTED_SLASH_STAR], strings: [{ open: '"' }] }),
  },
  {
    id: "yacc",
    name: "Yacc and Bison",
    extensions: [".y", ".yy", ".ypp", ".yacc", ".bison"],
    confirms: { ".y": isYacc, ".yy": isYacc },
    traits: PREPROCESSED,
    lex: lazy("lexYacc"),
  },
  {
    id: "lex",
    name: "Lex and Flex",
    extensions: [".l", ".ll", ".lex"],
    confirms: { ".l": isLex, ".ll": isLex, ".lex": isLex },
    traits: { macros: true, closingBlanks: true },
    lex: lazy("lexLex"),
  },
];
