import { describe, expect, test } from "vitest";
import { lex } from "../support/lexing.js";

describe("functional languages", () => {
  test.each([
    ["a.erl", "characters", "f($%, $\", $\\', $\\^%, $$) % a", ["% a"]],
    ["a.erl", "quoted atoms and strings", '\'%\', "\\"\n%" % a', ["% a"]],
    ["a.erl", "triple quotes", 'X = """\n " % \\\n """. % a', ["% a"]],
    ["a.erl", "a longer fence", 'X = """"\n """ %\n """". % a', ["% a"]],
    ["a.erl", "sigils", '~s[%\\]%], ~S"\\", ~/"/ % a', ["% a"]],
    ["a.hs", "operators with dashes", "a --> b |-- c --| d --→ e --- a", ["--- a"]],
    ["a.hs", "a comment in another script", "x --日本語", ["--日本語"]],
    ["a.hs", "primes, characters and promoted names", "f' x'' '\"' '\\'' '[] ''T -- a", ["-- a"]],
    ["a.hs", "nested comments", '{- {- " -} -} x {--}', ['{- {- " -} -}', "{--}"]],
    ["a.hs", "pragmas", "{-# OPTIONS_GHC --x #-}\n{-# LANGUAGE A, -- a\n B #-}", ["-- a"]],
    ["a.hs", "string gaps", '"a\\\n  \\" -- a', ["-- a"]],
    ["a.hs", "multi-line strings", '"""\n-- "\n""" -- a', ["-- a"]],
    ["a.hs", "quasi-quotes", '[Q.sql|\n-- "\n|] -- a', ["-- a"]],
    ["a.hs", "a comprehension is no quasi-quote", "[x|x<-xs] -- a\n[e| y {- b -} |]", ["-- a", "{- b -}"]],
    [
      "a.hs",
      "a declared quasi-quote that looks like a comprehension",
      '{-# LANGUAGE QuasiQuotes #-}\n[r|x <- " |] -- a',
      ["-- a"],
    ],
    ["a.purs", "comments don't nest", "{- {- -} x <-- y --> a", ["{- {- -}", "--> a"]],
    ["a.purs", "raw strings", '"""\\ -- """" -- a', ["-- a"]],
    ["a.elm", "shaders and characters", "[glsl| i--; |] '\"' --> a", ["--> a"]],
    ["a.agda", "names with dashes and quotes", "a--b x'' '\"' (-- a", ["-- a"]],
    ["a.agda", "pragmas", "{-# OPTIONS --safe #-} {- {- a -} -}", ["{- {- a -} -}"]],
    ["a.ml", "literals in comments", "(* \"*)\" '\"' {|*)|} (* it's *) *) x", ["(* \"*)\" '\"' {|*)|} (* it's *) *)"]],
    ["a.ml", "type variables and primes", "let f (x' : 'a) = '\"' (* a *)", ["(* a *)"]],
    ["a.ml", "quoted strings", '{x|(* |} |x} {%sql y|"|y} { a with b } (* a *)', ["(* a *)"]],
    ["a.fs", "the multiplication operator", 'fold (*) 1 (* (*) "*)" *)', ['(* (*) "*)" *)']],
    ["a.fs", "verbatim strings", '@"\\" $@"""\\" @$"\\" """ " // """ // a', ["// a"]],
    ["a.fs", "quoted names and operators", "let ``it's \"// x`` = a <//> '\"' /// a", ["/// a"]],
    ["a.v", "strings in Coq's comments", 'Check "\\" (* "*)" \'\' (* a *) *).', ["(* \"*)\" '' (* a *) *)"]],
    ["a.clj", "characters and discards", '[\\; \\" \\\\] #_x #"\\";" ; a', ["; a"]],
    ["a.lisp", "characters and symbols", '(#\\; #\\| |a;"| a\\;b) #| #| " |# |# ; a', ['#| #| " |# |#', "; a"]],
    ["a.el", "characters", '(?; ?" ?\\" ?\\C-; ?\\^" ?\\M-\\C-\\; ?\\\\ ??) ; a', ["; a"]],
    ["a.el", "a symbol that ends in a question mark", '(ok?";" done?; a', ["; a"]],
    ["a.scm", "datum comments are code", '#;(a ";") |;| #\\" ; a', ["; a"]],
    ["a.scm", "a lone bar", "'| ; a", ["; a"]],
    [
      "a.scm",
      "Guile's header",
      '#!/bin/sh\nexec guile "$0\n!#\n#!r6rs #{;}# ; a',
      ['#!/bin/sh\nexec guile "$0\n!#', "; a"],
    ],
    [
      "a.rkt",
      "a shebang, annotations and here strings",
      '#!/usr/bin/racket\n(set-n#! x) #{x : T} #<<END\n;"\nEND\n; a',
      ["; a"],
    ],
    ["a.nix", "indented strings", "'' # ''' ''${ ''\\' $${ '' # a", ["# a"]],
    ["a.nix", "interpolation", '"# ${ { a = "}"; }.a /* a */ } \\${" # b', ["/* a */", "# b"]],
    ["a.nix", "primes and addresses", "x'' http://a/*b # a", ["# a"]],
    ["a.pl", "character codes", "a(0'%, 0''', 0'\", 0'\\', 16'FF) :- b. % a", ["% a"]],
    ["a.pl", "numeric escapes", "a('\\x41\\', \"\\101\\\", `%`). % a", ["% a"]],
    ["a.pl", "symbol atoms", ":- a(*/*). /* a *//* b */", ["/* a */", "/* b */"]],
    ["a.pl", "quasi-quotations", ":- a({|html||5% it's|}). % a", ["% a"]],
  ])("%s: %s", (name, _rule, source, comments) => {
    expect(lex(name, source)).toEqual({ comments, warnings: [] });
  });

  test.each([
    ["a.erl", '\n"""\nx', "2: string is never closed"],
    ["a.hs", 'x = "a\ny', "1: string is never closed"],
    ["a.hs", "{-# INLINE f", "1: pragma is never closed"],
    ["a.ml", "\n(* (* *)", "2: block comment is never closed"],
    ["a.ml", "{x| |}", "1: string is never closed"],
    ["a.rkt", "#<<E\nx", "1: heredoc is never closed"],
    ["a.nix", "'' ${a}", "1: string is never closed"],
    ["a.pl", ":- a('b).", "1: string is never closed"],
  ])("%s: warns of %j", (name, source, warning) => {
    expect(lex(name, source).warnings).toEqual([warning]);
  });
});

describe("Elixir", () => {
  test.each([
    ["code points", '[?#, ?", ?\\\\, a?]# b', ["# b"]],
    ["interpolation", '"#{a("#") # b\n} # no" <> \'#{?\'}\' # c', ["# b", "# c"]],
    ["sigils", '[~r/#\\//, ~w(# "), ~S"#{", ~s[#{"]"}], ~HTML|#|] # a', ["# a"]],
    ["heredocs", '@text ~S"""\na """ #{ # no\n  """ # b', ["# b"]],
    ["operators with a tilde", 'a =~ "#" ~> ~~~b # c', ["# c"]],
  ])("%s", (_, source, comments) => {
    expect(lex("a.ex", source)).toEqual({ comments, warnings: [] });
  });

  test.each([["~s(a", "1: string is never closed"]])("warns of %j", (source, warning) => {
    expect(lex("a.ex", source).warnings).toEqual([warning]);
  });
});
