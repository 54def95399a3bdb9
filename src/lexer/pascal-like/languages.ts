import type { Traits } from "../traits.js";
import { isPascal, isVba } from "./content-tests.js";
import type { Language } from "../language.js";
import { lexAda, lexVhdl } from "./ada.js";
import { lexVba, lexVbScript, lexVisualBasic } from "./basic.js";
import { lexPascal } from "./pascal.js";

const BASIC: Traits = { continuation: " _", remStatements: true };

export const PASCAL_LIKE: readonly Language[] = [
  {
    id: "pascal",
    name: "Pascal",
    extensions: [".pas", ".dpr", ".dpk", ".lpr", ".pp"],
    interpreters: ["instantfpc"],
    recognizes: isPascal,
    traits: { breakInComment: "space" },
    lex: lexPascal,
  },
  { id: "ada", name: "Ada", extensions: [".adb", ".ads", ".ada", ".gpr"], lex: lexAda },
  { id: "vhdl", name: "VHDL", extensions: [".vhd", ".vhdl"], lex: lexVhdl },
  {
    id: "visual-basic",
    name: "Visual Basic",
    extensions: [".vb"],
    traits: { ...BASIC, docComments: "xml" },
    lex: lexVisualBasic,
  },
  {
    id: "vba",
    name: "VBA",
    extensions: [".bas", ".vba", ".frm", ".cls"],
    recognizes: isVba,
    traits: BASIC,
    lex: lexVba,
  },
  { id: "vbscript", name: "VBScript", extensions: [".vbs"], traits: BASIC, lex: lexVbScript },
];
