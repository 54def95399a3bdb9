import type { Language } from "../language.js";
import { lexPodInText } from "./perl-pod.js";
import { lexPerl } from "./perl.js";

export const PERL: readonly Language[] = [
  {
    id: "perl",
    name: "Perl",
    extensions: [".pl", ".pm", ".t", ".plx", ".psgi", ".perl"],
    fileNames: ["cpanfile", "Rexfile", "latexmkrc", ".latexmkrc"],
    interpreters: ["perl"],
    lex: lexPerl,
  },
  { id: "pod", name: "POD", extensions: [".pod"], lex: lexPodInText },
];
