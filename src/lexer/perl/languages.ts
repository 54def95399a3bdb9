import type { Language } from "../language.js";
import { lazyLexers } from "../lazy.js";
import { isNotRakuPod, isPerl, isPerlTest } from "./content-tests.js";
import type * as Lexers from "./lexers.js";

const lazy = lazyLexers<typeof Lexers>("perl");

export const PERL: readonly Language[] = [
  {
    id: "perl",
    name: "Perl",
    extensions: [".pl", ".pm", ".t", ".plx", ".psgi", ".perl"],
    fileNames: ["cpanfile", "Rexfile", "latexmkrc", ".latexmkrc"],
    interpreters: ["perl"],
    confirms: { ".pl": isPerl, ".pm": isPerl, ".t": isPerlTest },
    lex: lazy("lexPerl"),
  },
  { id: "pod", name: "POD", extensions: [".pod"], confirms: { ".pod": isNotRakuPod }, lex: lazy("lexPodInText") },
];
