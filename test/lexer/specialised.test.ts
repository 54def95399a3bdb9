import { describe, expect, test } from "vitest";
import { lex } from "../support/lexing.js";

describe("specialised languages", () => {
  test.each([
    ["a.tf", "templates", 'a = "$${ # %{ if b["#"] /* a */ } \\" //" # b', ["/* a */", "# b"]],
    ["a.tf", "heredocs", 'a = <<-E\n  # " ${b /* a */}\n  EE\n  E\n// b', ["/* a */", "// b"]],
    ["a.m", "transposes", "x = a' + b.' + c(1)''; % it's", ["% it's"]],
    ["a.m", "text", "x = [a '%' 'it''s %']; % a\nswitch x, case'%', end", ["% a"]],
    ["a.m", "a transpose after a blank", "x = a '; % a", ["% a"]],
    ["a.m", "MATLAB's backslashes", 'x = "C:\\"; % a', ["% a"]],
    ["a.m", "Octave's backslashes", '## a\nx = "\\" # "; # b', ["## a", "# b"]],
    ["a.m", "block comments", "%{\n %{\n %}\n'\n%}\n%{ a\nx = 1;", ["%{\n %{\n %}\n'\n%}", "%{ a"]],
    ["a.m", "continuations", "x = [1 ... it's\n 2 ... % a\n 3 ...\n];", ["it's", "% a"]],
    ["a.f90", "continued strings", "print *, 'a &\n! it's\n &! b', \"\\\" ! c", ["! it's", "! c"]],
    ["a.f90", "directives", "! a\n!$omp parallel ! b\n!DIR$ IVDEP", ["! a", "! b"]],
    ["a.F90", "the preprocessor", "#if !defined(A) /* a */", ["/* a */"]],
    ["a.f", "the first column", "C it's\n* a\n      CALL F(2 * C) ! b", ["C it's", "* a", "! b"]],
    ["a.f", "a continuation mark", "      X = 'A\nC it's\n     '!B' +\n     ! 2", ["C it's"]],
    ["a.f", "Hollerith text", "   10 FORMAT (5HIT'S!, I2) ! a", ["! a"]],
    ["a.f", "free form under the old extension", "module m\ncontains ! a", ["! a"]],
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
    [
      "a.sv",
      "names, attributes and macros",
      '(* keep *) wire \\a//b = 4\'hF; // a\n`define S(x) `"x `\\`"//`" /* b */',
      ["// a", "/* b */"],
    ],
    ["a.tex", "escapes", "5\\% \\\\% a", ["% a"]],
    ["a.tex", "inline verbatim", "\\verb|%| \\verb*+%+ \\lstinline[a]{%} \\mintinline{c}|%| \\url{a%20b} % a", ["% a"]],
    ["a.tex", "a definition of verb", "\\let\\verb\\relax \\def\\verbose{} % a \\", ["% a \\"]],
    [
      "a.tex",
      "environments",
      "\\begin{lstlisting}\n%\n\\end{lstlisting}% a\n\\begin{comment}\nb\n\\end{comment}",
      ["% a", "\\begin{comment}\nb\n\\end{comment}"],
    ],
    ["a.tex", "an environment in a definition", "\\newenvironment{a}{\\begin{alltt}}{} % a", ["% a"]],
    ["a.abap", "stars and quotes", "* a\n x = 2 * '\"''' && `\"`. \" b", ["* a", '" b']],
    ["a.abap", "templates", 'x = |"\\|{ f( \'}\' ) " a\n }|. " b', ['" a', '" b']],
    ["a.asddls", "three kinds of comment", "'--' /* a */ -- b\n// c", ["/* a */", "-- b", "// c"]],
    ["a.al", "names and regions", "#region it's\n\"a//'\" := '\\'; // a", ["// a"]],
    ["a.v", "strings", "a := '${f('//')}' + r'\\' + `\"`.str() /* /* a */ */", ["/* /* a */ */"]],
    ["a.v", "directives", "module main\n#flag -I lib/* // a", ["// a"]],
    ["a.4th", "whole words", ": (a) \\b ( n -- ) 1 \\ a", ["( n -- )", "\\ a"]],
    ["a.4th", "parsing words", '[char] \\ s" \\ " .( \\ ) s\\" \\" \\ " postpone ( \\ a', ["\\ a"]],
  ])("%s: %s", (name, _rule, source, comments) => {
    expect(lex(name, source)).toEqual({ comments, warnings: [] });
  });

  test.each([
    ["a.tf", "a = <<E\nb", "1: heredoc is never closed"],
    ["a.tf", 'a = "b\n', "1: string is never closed"],
    ["a.m", "%{\na", "1: block comment is never closed"],
    ["a.m", "x = 'a", "1: string is never closed"],
    ["a.f90", "x = 'a\ny", "1: string is never closed"],
    ["a.f", "      X = 'A\n      END", "1: string is never closed"],
    ["a.pas", "{$I a", "1: directive is never closed"],
    ["a.tex", "\n\\begin{verbatim}\na", "2: verbatim environment is never closed"],
    ["a.4th", "( a", "1: block comment is never closed"],
  ])("%s: warns of %j", (name, source, warning) => {
    expect(lex(name, source).warnings).toEqual([warning]);
  });
});
