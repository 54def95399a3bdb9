import { isPascal, isVba } from "./content-tests.js";
import type { Language } from "../language.js";
import { lexAda, lexVhdl } from "./ada.js";
import { lexVba, lexVbScript, lexVisualBasic } from "./basic.js";
import { lexPascal } from "./pascal.js";

export const PASCAL_LIKE: readonly Language[] = [
  {
    id: "pascal",
    name: "Pascal",
    extensions: [".pas", ".dpr", ".dpk", ".lpr", ".pp"],
    interpreters: ["instantfpc"],
    recognizes: isPascal,
    lex: lexPascal,
  },
  { id: "ada", name: "Ada", extensions: [".adb", ".ads", ".ada", ".gpr"], lex: lexAda },
  { id: "vhdl", name: "VHDL", extensions: [".vhd", ".vhdl"], lex: lexVhdl },
  { id: "visual-basic", name: "Visual Basic", extensions: [".vb"], lex: lexVisualBasic },
  { id: "vba", name: "VBA", extensions: [".bas", ".vba", ".frm", ".cls"], recognizes: isVba, lex: lexVba },
  { id: "vbscript", name: "VBScript", extensions: [".vbs"], lex: lexVbScript },
];
