import { describe, expect, test } from "vitest";
import { lex } from "../support/lexing.js";

describe("assembly", () => {
  test.each([
    ["a.S", "x86", "# it's\nmovb $'#, %al # a\nnop; nop /* b */\n.type f, @function", ["# it's", "# a", "/* b */"]],
    [
      "a.S",
      "ARM",
      "add r0, r1, #4 @ a\nmov r0, r0, lsl #SHIFT @ b\nldr r0, [r1]! @write back",
      ["@ a", "@ b", "@write back"],
    ],
    ["a.S", "ARM64", "svc #CALL // a\nmov x0, # 1 // b", ["// a", "// b"]],
    ["a.S", "separators", "nop ; nop // a\nnop ; nop # b", ["// a", "# b"]],
    ["a.S", "directives", "# define S(x) #x ; \\\n  | y /* a */\n#error don't\n# it's", ["/* a */", "# it's"]],
    ["a.S", "strings", '.ascii "\\" # // ;" # a', ["# a"]],
    [
      "a.S",
      "operands that look like comments",
      "mov #COUNT, r0\nmov.l @r15+, r10\nli t0, SR_SUM | SR_FS\nBYTE $1; BYTE $0",
      [],
    ],
    ["a.S", "prose with no blank after the marker", "movl %eax, %ebx #NOTE(ann): a", ["#NOTE(ann): a"]],
    ["a.S", "prose that starts like a directive", "# a\n# if it is zero", ["# a", "# if it is zero"]],
    ["a.S", "Itanium", "/* c */\n;; // a\nnop ;; // b", ["/* c */", "// a", "// b"]],
    ["a.S", "SPARC", "! a\nor %g1, A | B, %g2 ! b", ["! a", "! b"]],
    ["a.S", "m68k", "| a\nmoveq #N,%d0\t| b", ["| a", "| b"]],
    ["a.S", "ARC", "/* a */\nadd r0, r0, 1 ; it's", ["/* a */", "; it's"]],
    ["a.s", "Go", "TEXT ·f(SB), NOSPLIT|NOFRAME, $0 // a\nMOVW R1@>8, R2; RET // b", ["// a", "// b"]],
    ["a.asm", "NASM", "db 'a;\\', \"b;\", `;` ; a\nmov eax, 7 // 2 ; b", ["; a", "; b"]],
    ["a.asm", "MASM", "COMMENT ~ it's\n~\n@@: ret ; a", ["COMMENT ~ it's\n~", "; a"]],
    ["a.asm", "Z80 and 6502", "; a\nex af, af' ; it's\nlda #N ; b", ["; a", "; it's", "; b"]],
    ["a.asm", "MIPS", "li $v0, 10 # a; b", ["# a; b"]],
  ])("%s: %s", (name, _rule, source, comments) => {
    expect(lex(name, source)).toEqual({ comments, warnings: [] });
  });

  test.each([
    ["a.S", "nop\n/* a", "2: block comment is never closed"],
    ["a.asm", "COMMENT ~ a", "1: block comment is never closed"],
  ])("%s: warns of %j", (name, source, warning) => {
    expect(lex(name, source).warnings).toEqual([warning]);
  });
});

describe("Verilog and Forth", () => {
  test.each([
    [
      "a.sv",
      "names, attributes and macros",
      '(* keep *) wire \\a//b = 4\'hF; // a\n`define S(x) `"x `\\`"//`" /* b */',
      ["// a", "/* b */"],
    ],
    ["a.4th", "whole words", ": (a) \\b ( n -- ) 1 \\ a", ["( n -- )", "\\ a"]],
    ["a.4th", "parsing words", '[char] \\ s" \\ " .( \\ ) s\\" \\" \\ " postpone ( \\ a', ["\\ a"]],
  ])("%s: %s", (name, _rule, source, comments) => {
    expect(lex(name, source)).toEqual({ comments, warnings: [] });
  });

  test.each([["a.4th", "( a", "1: block comment is never closed"]])("%s: warns of %j", (name, source, warning) => {
    expect(lex(name, source).warnings).toEqual([warning]);
  });
});
