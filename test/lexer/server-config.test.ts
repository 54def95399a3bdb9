import { describe } from "vitest";
import { marksItsComments, warnsOf } from "../support/marked-source.js";

describe("nginx", () => {
  marksItsComments("a.nginx", [
    ["a comment after punctuation", "a{«#a»\nb;«#b»\n}«#c»"],
    ["a hash or a quote inside a word", "a b#c it's d}#e ${f}#g \\ #h «#a»"],
    ["strings over lines", 'a "b\\"\n#no" \'c\n#no\'; «#a»'],
    ["Lua after an argument", 'set_by_lua_block $a { return #b, "}", {} «-- }»\n} «#a»'],
    ["a block after a Lua one", "a_by_lua_block {} b { «#a»\n}"],
  ]);
  warnsOf("a.nginx", [["an open Lua block", "a_by_lua_block {\n#b", "1: Lua block is never closed"]]);
});

describe("Apache", () => {
  marksItsComments(".htaccess", [
    ["whole lines only", "A b #no\n  «#a»"],
    ["a continued directive", "A b \\\\\n#no\n«#a»"],
    ["a continued comment", "«#a \\\nB c»\nD e"],
  ]);
});

describe("systemd", () => {
  marksItsComments("a.service", [["comments in a continued line", "[Service]\nA=b #no \\\n«#a \\»\n«;b»\n c"]]);
});
