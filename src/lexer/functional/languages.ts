import type { Language } from "../language.js";
import { lazyLexers } from "../lazy.js";
import { rowLexer } from "../row.js";
import { isCoq, isFsharp, isLisp, isNotEuphoria, isNotNewLisp, isProlog } from "./content-tests.js";
import type * as Lexers from "./lexers.js";

const lazy = lazyLexers<typeof Lexers>("functional");

export const FUNCTIONAL: readonly Language[] = [
  {
    id: "erlang",
    name: "Erlang",
    extensions: [".erl", ".hrl", ".escript", ".yrl", ".app.src"],
    fileNames: ["rebar.config", "rebar.config.script", "sys.config", "Emakefile"],
    interpreters: ["escript"],
    lex: lazy("lexErlang"),
  },
  {
    id: "haskell",
    name: "Haskell",
    extensions: [".hs", ".hsc", ".hs-boot", ".hsig"],
    interpreters: ["runghc", "runhaskell", "runhugs", "stack", "cabal"],
    traits: { layout: true },
    lex: lazy("lexHaskell"),
  },
  { id: "purescript", name: "PureScript", extensions: [".purs"], traits: { layout: true }, lex: lazy("lexPureScript") },
  {
    id: "elm",
    name: "Elm",
    extensions: [".elm"],
    traits: { docComments: "required", layout: true },
    lex: lazy("lexElm"),
  },
  { id: "agda", name: "Agda", extensions: [".agda"], traits: { layout: true }, lex: lazy("lexAgda") },
  {
    id: "ocaml",
    name: "OCaml",
    extensions: [".ml", ".mli", ".mll"],
    interpreters: ["ocaml"],
    traits: { breakInComment: "space" },
    lex: lazy("lexOcaml"),
  },
  {
    id: "fsharp",
    name: "F#",
    extensions: [".fs", ".fsi", ".fsx"],
    interpreters: ["fsi", "fsharpi"],
    confirms: { ".fs": isFsharp },
    traits: { docComments: "xml", layout: true },
    lex: lazy("lexFsharp"),
  },
  { id: "coq", name: "Coq", extensions: [".v"], recognizes: isCoq, lex: lazy("lexCoq") },
  {
    id: "clojure",
    name: "Clojure",
    extensions: [".clj", ".cljs", ".cljc", ".edn"],
    interpreters: ["bb", "clojure"],
    lex: lazy("lexClojure"),
  },
  {
    id: "common-lisp",
    name: "Common Lisp",
    extensions: [".lisp", ".lsp", ".asd"],
    interpreters: ["sbcl", "clisp", "ecl"],
    confirms: { ".lisp": isNotNewLisp, ".lsp": isNotNewLisp },
    traits: { breakInComment: "space" },
    lex: lazy("lexCommonLisp"),
  },
  {
    id: "emacs-lisp",
    name: "Emacs Lisp",
    extensions: [".el"],
    fileNames: [".emacs", ".spacemacs", "Cask"],
    interpreters: ["emacs"],
    lex: lazy("lexEmacsLisp"),
  },
  {
    id: "scheme",
    name: "Scheme",
    extensions: [".scm", ".ss", ".sld", ".sps"],
    interpreters: ["guile", "csi", "gosh", "scheme", "chibi-scheme"],
    confirms: { ".ss": isLisp, ".sld": isLisp, ".sps": isLisp },
    traits: { breakInComment: "space" },
    lex: lazy("lexScheme"),
  },
  {
    id: "racket",
    name: "Racket",
    extensions: [".rkt", ".rktl", ".rktd"],
    interpreters: ["racket"],
    traits: { breakInComment: "space" },
    lex: lazy("lexRacket"),
  },
  { id: "nix", name: "Nix", extensions: [".nix"], traits: { breakInComment: "space" }, lex: lazy("lexNix") },
  {
    id: "prolog",
    name: "Prolog",
    extensions: [".pl"],
    interpreters: ["swipl", "gprolog", "yap"],
    recognizes: isProlog,
    lex: lazy("lexProlog"),
  },
  {
    id: "elixir",
    name: "Elixir",
    extensions: [".ex", ".exs"],
    interpreters: ["elixir"],
    confirms: { ".ex": isNotEuphoria },
    traits: { docAttributes: true },
    lex: lazy("lexElixir"),
  },
  {
    id: "gleam",
    name: "Gleam",
    extensions: [".gleam"],
    lex: rowLexer({ lineComments: ["//"], strings: [{ open: '"', multiline: true }] }),
  },
];
