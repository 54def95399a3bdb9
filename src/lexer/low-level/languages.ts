import { skipCharacterLiteral } from "../constructs/character.js";
import { isForth } from "./content-tests.js";
import type { Language } from "../language.js";
import { lazyLexers } from "../lazy.js";
import { C_COMMENTS, rowLexer } from "../row.js";
import type * as Lexers from "./lexers.js";

const lazy = lazyLexers<typeof Lexers>("low-level");

export const LOW_LEVEL: readonly Language[] = [
  { id: "assembly", name: "Assembly", extensions: [".s", ".sx", ".asm", ".nasm"], lex: lazy("lexAssembly") },
  {
    id: "verilog",
    name: "Verilog and SystemVerilog",
    extensions: [".v", ".vh", ".sv", ".svh"],
    traits: { breakInComment: "space" },
    lex: lazy("lexVerilog"),
  },
  {
    id: "forth",
    name: "Forth",
    extensions: [".4th", ".fth", ".forth", ".fs", ".f", ".for"],
    interpreters: ["gforth"],
    recognizes: isForth,
    lex: lazy("lexForth"),
  },
  {
    id: "device-tree",
    name: "Device tree",
    extensions: [".dts", ".dtsi", ".dtso"],
    lex: rowLexer({
      ...C_COMMENTS,
      strings: [{ open: '"', multiline: true }],
      constructs: { "'": skipCharacterLiteral },
    }),
  },
];
