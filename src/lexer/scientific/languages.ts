import type { Language } from "../language.js";
import { lazyLexers } from "../lazy.js";
import { isFixedFormFortran, isMatlab, isNotOtherM, isNotRebolOrRez } from "./content-tests.js";
import type * as Lexers from "./lexers.js";

const lazy = lazyLexers<typeof Lexers>("scientific");

export const SCIENTIFIC: readonly Language[] = [
  {
    id: "r",
    name: "R",
    extensions: [".r"],
    fileNames: [".Rprofile"],
    interpreters: ["Rscript"],
    confirms: { ".r": isNotRebolOrRez },
    lex: lazy("lexR"),
  },
  { id: "julia", name: "Julia", extensions: [".jl"], interpreters: ["julia"], lex: lazy("lexJulia") },
  {
    id: "matlab",
    name: "MATLAB and Octave",
    extensions: [".m"],
    fileNames: [".octaverc"],
    interpreters: ["octave", "octave-cli"],
    recognizes: isMatlab,
    confirms: { ".m": isNotOtherM },
    lex: lazy("lexMatlab"),
  },
  {
    id: "fortran",
    name: "Fortran",
    extensions: [".f90", ".f95", ".f03", ".f08", ".f18"],
    lex: lazy("lexFreeFormFortran"),
  },
  {
    id: "fortran-fixed-form",
    name: "Fortran (fixed form)",
    extensions: [".f", ".for", ".ftn", ".f77"],
    confirms: { ".f": isFixedFormFortran, ".for": isFixedFormFortran },
    lex: lazy("lexFixedFormFortran"),
  },
];
