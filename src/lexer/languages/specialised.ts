import type { Language } from "../language.js";
import { rowLexer, SLASH_STAR } from "../row.js";
import { lexAbap } from "../targets/abap.js";
import { lexAda, lexVhdl } from "../targets/ada.js";
import { lexAssembly } from "../targets/assembly.js";
import { lexVba, lexVbScript, lexVisualBasic } from "../targets/basic.js";
import { lexForth } from "../targets/forth.js";
import { lexFixedFormFortran, lexFreeFormFortran } from "../targets/fortran.js";
import { lexHcl } from "../targets/hcl.js";
import { lexMatlab } from "../targets/matlab.js";
import { lexPascal } from "../targets/pascal.js";
import { lexSql } from "../targets/sql.js";
import { lexTex } from "../targets/tex.js";
import { lexV } from "../targets/v.js";
import { lexVerilog } from "../targets/verilog.js";
import { isForth, isMatlab, isPascal, isV, isVba } from "./content-tests.js";

const lexAbapCds = rowLexer({
  lineComments: ["//", "--"],
  blockComments: [SLASH_STAR],
  strings: [{ open: "'", doubled: true }],
});

const lexAl = rowLexer({
  lineComments: ["//"],
  blockComments: [SLASH_STAR],
  strings: [
    { open: "'", escape: null, doubled: true },
    { open: "@'", close: "'", escape: null, doubled: true, multiline: true },
    { open: '"', escape: null },
  ],
  // A region's name is free text.
  constructs: { "#region": (lexer) => lexer.skipToLineEnd(), "#endregion": (lexer) => lexer.skipToLineEnd() },
});

export const SPECIALISED: readonly Language[] = [
  { id: "hcl", name: "HCL", extensions: [".hcl", ".tf", ".tfvars", ".tofu", ".nomad"], lex: lexHcl },
  {
    id: "sql",
    name: "SQL",
    extensions: [".sql", ".ddl", ".psql", ".pgsql", ".mysql", ".tsql", ".plsql", ".pks", ".pkb"],
    lex: lexSql,
  },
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
  {
    id: "pascal",
    name: "Pascal",
    extensions: [".pas", ".dpr", ".dpk", ".lpr", ".pp"],
    interpreters: ["instantfpc"],
    recognizes: isPascal,
    lex: lexPascal,
  },
  { id: "ada", name: "Ada", extensions: [".adb", ".ads", ".ada", ".gpr"], lex: lexAda },
  { id: "visual-basic", name: "Visual Basic", extensions: [".vb"], lex: lexVisualBasic },
  { id: "vba", name: "VBA", extensions: [".bas", ".vba", ".frm", ".cls"], recognizes: isVba, lex: lexVba },
  { id: "vbscript", name: "VBScript", extensions: [".vbs"], lex: lexVbScript },
  { id: "assembly", name: "Assembly", extensions: [".s", ".sx", ".asm", ".nasm"], lex: lexAssembly },
  { id: "verilog", name: "Verilog and SystemVerilog", extensions: [".v", ".vh", ".sv", ".svh"], lex: lexVerilog },
  { id: "vhdl", name: "VHDL", extensions: [".vhd", ".vhdl"], lex: lexVhdl },
  { id: "tex", name: "TeX", extensions: [".tex", ".ltx", ".sty", ".cls", ".dtx", ".tikz"], lex: lexTex },
  { id: "abap", name: "ABAP", extensions: [".abap"], lex: lexAbap },
  {
    id: "abap-cds",
    name: "ABAP CDS",
    extensions: [".asddls", ".asddlxs", ".asdcls", ".asbdef", ".acds"],
    lex: lexAbapCds,
  },
  { id: "al", name: "AL", extensions: [".al"], lex: lexAl },
  { id: "v", name: "V", extensions: [".v"], recognizes: isV, lex: lexV },
  {
    id: "forth",
    name: "Forth",
    extensions: [".4th", ".fth", ".forth", ".fs", ".f"],
    interpreters: ["gforth"],
    recognizes: isForth,
    lex: lexForth,
  },
];
