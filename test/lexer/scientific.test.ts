import { describe, expect, test } from "vitest";
import { lex } from "../support/lexing.js";

describe("R", () => {
  test.each([
    ["raw strings", "c(r\"(\\)\", R'--[ ]' # ]--') # a", ["# a"]],
    ["names and operators", "`a#` %#% b %% 2 # c", ["# c"]],
    ["strings over several lines", "'a\n# no' #' b", ["#' b"]],
  ])("%s", (_, source, comments) => {
    expect(lex("a.R", source)).toEqual({ comments, warnings: [] });
  });
});

describe("Julia", () => {
  test.each([
    ["nested comments", '#= #= a =# " =# # b', ['#= #= a =# " =#', "# b"]],
    ["adjoints and characters", "a' * b[1]'' * '#' * '\"' * '\\'' # c'", ["# c'"]],
    ["interpolation", '"$(f("#", \')\')) \\$( # no" # a', ["# a"]],
    ["prefixed strings", 'r"$(#" * raw"\\"#" # a', ["# a"]],
    ["triple quotes and commands", '"""a " # no""" * `b # no` # c', ["# c"]],
  ])("%s", (_, source, comments) => {
    expect(lex("a.jl", source)).toEqual({ comments, warnings: [] });
  });
});

describe("MATLAB and Fortran", () => {
  test.each([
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
  ])("%s: %s", (name, _rule, source, comments) => {
    expect(lex(name, source)).toEqual({ comments, warnings: [] });
  });

  test.each([
    ["a.m", "%{\na", "1: block comment is never closed"],
    ["a.m", "x = 'a", "1: string is never closed"],
    ["a.f90", "x = 'a\ny", "1: string is never closed"],
    ["a.f", "      X = 'A\n      END", "1: string is never closed"],
  ])("%s: warns of %j", (name, source, warning) => {
    expect(lex(name, source).warnings).toEqual([warning]);
  });
});
