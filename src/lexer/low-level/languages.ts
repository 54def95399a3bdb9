import { skipCharacterLiteral } from "../constructs/character.js";
import { isForth } from "./content-tests.js";
import type { Language } from "../language.js";
import { rowLexer, SLASH_STAR } from "../row.js";
import { lexAssembly } from "./assembly.js";
import { lexForth } from "./forth.js";
import { lexVerilog } from "./verilog.js";

const SLASH_COMMENTS = { lineComments: ["//"], blockComments: [SLASH_STAR] };

export const LOW_LEVEL: readonly Language[] = [
  { id: "assembly", name: "Assembly", extensions: [".s", ".sx", ".asm", ".nasm"], lex: lexAssembly },
  {
    id: "verilog",
    name: "Verilog and SystemVerilog",
    extensions: [".v", ".vh", ".sv", ".svh"],
    traits: { breakInComment: "space" },
    lex: lexVerilog,
  },
  {
    id: "forth",
    name: "Forth",
    extensions: [".4th", ".fth", ".forth", ".fs", ".f"],
    interpreters: ["gforth"],
    recognizes: isForth,
    lex: lexForth,
  },
  {
    id: "device-tree",
    name: "Device tree",
    extensions: [".dts", ".dtsi", ".dtso"],
    lex: rowLexer({
      ...SLASH_COMMENTS,
      strings: [{ open: '"', multiline: true }],
      constructs: { "'": skipCharacterLiteral },
    }),
  },
];
