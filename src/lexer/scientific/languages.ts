import { isMatlab } from "./content-tests.js";
import type { Language } from "../language.js";
import { lexFixedFormFortran, lexFreeFormFortran } from "./fortran.js";
import { lexJulia } from "./julia.js";
import { lexMatlab } from "./matlab.js";
import { lexR } from "./r.js";

export const SCIENTIFIC: readonly Language[] = [
  { id: "r", name: "R", extensions: [".r"], fileNames: [".Rprofile"], interpreters: ["Rscript"], lex: lexR },
  { id: "julia", name: "Julia", extensions: [".jl"], interpreters: ["julia"], lex: lexJulia },
  {
    id: "matlab",
    name: "MATLAB and Octave",
    extensions: [".m"],
    fileNames: [".octaverc"],
    interpreters: ["octave", "octave-cli"],
    recognizes: isMatlab,
    lex: lexMatlab,
  },
  { id: "fortran", name: "Fortran", extensions: [".f90", ".f95", ".f03", ".f08", ".f18"], lex: lexFreeFormFortran },
  {
    id: "fortran-fixed-form",
    name: "Fortran (fixed form)",
    extensions: [".f", ".for", ".ftn", ".f77"],
    lex: lexFixedFormFortran,
  },
];
