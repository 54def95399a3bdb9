import { describe, expect, test } from "vitest";
import { lex } from "../support/lexing.js";

describe("Pascal, Ada, VHDL and BASIC", () => {
  test.each([
    ["a.pas", "directives", "{$I it's} (*$R+*) { a } (* } *) // {", ["{ a }", "(* } *)", "// {"]],
    ["a.pas", "strings", "s := '{''\\' + ''''\n{ a }", ["{ a }"]],
    ["a.pas", "comments that nest", "{ { a } it's } x", ["{ { a } it's }"]],
    ["a.pas", "comments that don't", "{ { a } x := '}'; { b }", ["{ { a }", "{ b }"]],
    ["a.pas", "Delphi's mode", "{$mode delphi} { { a } x // }", ["{ { a }", "// }"]],
    ["a.pas", "multi-line strings", "s := '''\n it's {\n '''; // a", ["// a"]],
    ["a.adb", "ticks and characters", "X := Character'('\"') & A'Length & '-' & \"--\"\"\\\"; -- a", ["-- a"]],
    ["a.vhd", "extended names", "\\a--b\\ <= '\"' when c'event; /* a */", ["/* a */"]],
    ["a.vb", "remarks", "Dim remainder = x.Rem : REM a", ["REM a"]],
    ["a.vb", "interpolation", 's = $"{{\'{f("\'")}""\n\'" \' a', ["' a"]],
    ["a.bas", "a continued comment", '\' a _\nb\ns = "\'""\\" \' c', ["' a _\nb", "' c"]],
    ["a.vbs", "no continued comment", "' a _\ns = 1", ["' a _"]],
  ])("%s: %s", (name, _rule, source, comments) => {
    expect(lex(name, source)).toEqual({ comments, warnings: [] });
  });

  test.each([["a.pas", "{$I a", "1: directive is never closed"]])("%s: warns of %j", (name, source, warning) => {
    expect(lex(name, source).warnings).toEqual([warning]);
  });
});
