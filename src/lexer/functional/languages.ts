import { isCoq, isProlog } from "./content-tests.js";
import type { Language } from "../language.js";
import { lexElixir } from "./elixir.js";
import { lexErlang } from "./erlang.js";
import { lexAgda, lexElm, lexHaskell, lexPureScript } from "./haskell.js";
import { lexClojure, lexCommonLisp, lexEmacsLisp, lexRacket, lexScheme } from "./lisp.js";
import { lexCoq, lexFsharp, lexOcaml } from "./ml.js";
import { lexNix } from "./nix.js";
import { lexProlog } from "./prolog.js";

export const FUNCTIONAL: readonly Language[] = [
  {
    id: "erlang",
    name: "Erlang",
    extensions: [".erl", ".hrl", ".escript", ".yrl", ".app.src"],
    fileNames: ["rebar.config", "rebar.config.script", "sys.config", "Emakefile"],
    interpreters: ["escript"],
    lex: lexErlang,
  },
  {
    id: "haskell",
    name: "Haskell",
    extensions: [".hs", ".hsc", ".hs-boot", ".hsig"],
    interpreters: ["runghc", "runhaskell", "runhugs", "stack", "cabal"],
    traits: { layout: true },
    lex: lexHaskell,
  },
  { id: "purescript", name: "PureScript", extensions: [".purs"], traits: { layout: true }, lex: lexPureScript },
  { id: "elm", name: "Elm", extensions: [".elm"], traits: { docComments: "required", layout: true }, lex: lexElm },
  { id: "agda", name: "Agda", extensions: [".agda"], traits: { layout: true }, lex: lexAgda },
  {
    id: "ocaml",
    name: "OCaml",
    extensions: [".ml", ".mli", ".mll"],
    interpreters: ["ocaml"],
    traits: { breakInComment: "space" },
    lex: lexOcaml,
  },
  {
    id: "fsharp",
    name: "F#",
    extensions: [".fs", ".fsi", ".fsx"],
    interpreters: ["fsi", "fsharpi"],
    traits: { docComments: "xml", layout: true },
    lex: lexFsharp,
  },
  { id: "coq", name: "Coq", extensions: [".v"], recognizes: isCoq, lex: lexCoq },
  {
    id: "clojure",
    name: "Clojure",
    extensions: [".clj", ".cljs", ".cljc", ".edn"],
    interpreters: ["bb", "clojure"],
    lex: lexClojure,
  },
  {
    id: "common-lisp",
    name: "Common Lisp",
    extensions: [".lisp", ".lsp", ".asd"],
    interpreters: ["sbcl", "clisp", "ecl"],
    traits: { breakInComment: "space" },
    lex: lexCommonLisp,
  },
  {
    id: "emacs-lisp",
    name: "Emacs Lisp",
    extensions: [".el"],
    fileNames: [".emacs", ".spacemacs", "Cask"],
    interpreters: ["emacs"],
    lex: lexEmacsLisp,
  },
  {
    id: "scheme",
    name: "Scheme",
    extensions: [".scm", ".ss", ".sld", ".sps"],
    interpreters: ["guile", "csi", "gosh", "scheme", "chibi-scheme"],
    traits: { breakInComment: "space" },
    lex: lexScheme,
  },
  {
    id: "racket",
    name: "Racket",
    extensions: [".rkt", ".rktl", ".rktd"],
    interpreters: ["racket"],
    traits: { breakInComment: "space" },
    lex: lexRacket,
  },
  { id: "nix", name: "Nix", extensions: [".nix"], traits: { breakInComment: "space" }, lex: lexNix },
  {
    id: "prolog",
    name: "Prolog",
    extensions: [".pl"],
    interpreters: ["swipl", "gprolog", "yap"],
    recognizes: isProlog,
    lex: lexProlog,
  },
  { id: "elixir", name: "Elixir", extensions: [".ex", ".exs"], interpreters: ["elixir"], lex: lexElixir },
];
