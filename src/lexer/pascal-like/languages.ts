import { isNotXml } from "../signs.js";
import type { Traits } from "../traits.js";
import type { Language } from "../language.js";
import { lazyLexers } from "../lazy.js";
import { isNotMysqlView, isNotOtherBasic, isNotVimball, isPascal, isVba } from "./content-tests.js";
import type * as Lexers from "./lexers.js";

const lazy = lazyLexers<typeof Lexers>("pascal-like");

const BASIC: Traits = { continuation: " _", remStatements: true };

export const PASCAL_LIKE: readonly Language[] = [
  {
    id: "pascal",
    name: "Pascal",
    extensions: [".pas", ".dpr", ".dpk", ".lpr", ".pp"],
    interpreters: ["instantfpc"],
    recognizes: isPascal,
    traits: { breakInComment: "space" },
    lex: lazy("lexPascal"),
  },
  {
    id: "ada",
    name: "Ada",
    extensions: [".adb", ".ads", ".ada", ".gpr"],
    confirms: { ".gpr": isNotXml },
    lex: lazy("lexAda"),
  },
  { id: "vhdl", name: "VHDL", extensions: [".vhd", ".vhdl"], lex: lazy("lexVhdl") },
  {
    id: "visual-basic",
    name: "Visual Basic",
    extensions: [".vb"],
    traits: { ...BASIC, docComments: "xml" },
    lex: lazy("lexVisualBasic"),
  },
  {
    id: "vba",
    name: "VBA",
    extensions: [".bas", ".vba", ".frm", ".cls"],
    recognizes: isVba,
    confirms: { ".bas": isNotOtherBasic, ".frm": isNotMysqlView, ".vba": isNotVimball },
    traits: BASIC,
    lex: lazy("lexVba"),
  },
  { id: "vbscript", name: "VBScript", extensions: [".vbs"], traits: BASIC, lex: lazy("lexVbScript") },
];
