import { describe, expect, test } from "vitest";
import { lex } from "../support/lexing.js";

describe("legacy Vim script", () => {
  test.each([
    ["comments after plain commands", '" a "b"\nset c=\\" " d "e"\nendif" f', ['" a "b"', '" d "e"', '" f']],
    ["expressions", 'let a = "b\\"" . \'"\' . @" " c "d"\nif "e" is "f" || g " h', ['" c "d"', '" h']],
    ["commands that take several expressions", 'echo "a" "b" | " c', ['" c']],
    ["mappings", 'nnoremap a "b \\| " no\nsilent! nmap c "d| " e', ['" e']],
    ["commands that take the line", 'normal! "a | " no\n!b " no', []],
    ["patterns", '%s/"[/]/ " no/g\ng/ "/d\ncatch /"/ " a', ['" a']],
    [
      "syntax items",
      'syn match A contained "[^"]" " b\nsyn region C start=+"+ end="\'" " d\nsyn sync match E grouphere F "g"',
      ['" b', '" d'],
    ],
    ["continuation lines", 'let a = [\n  \\ "b",\n  "\\ c\n  \\ "d\n  \\ e"] " f', ['"\\ c', '" f']],
    ["users' commands", 'Plug \'a/b\', { "c": 1 } " d', ['" d']],
    ["heredocs", 'let a =<< trim END " b\n  " no\nEND', ['" b']],
    ["embedded languages", 'python3 << EOF\nprint("a") # b\nEOF\n" c', ["# b", '" c']],
    ["keymaps", 'loadkeymap\n" a\nb " " c', ['" a', '" c']],
    ["a Vim9 function", 'def A()\n  "b"->c() # d\nenddef\n" e', ["# d", '" e']],
  ])("%s", (_, source, comments) => {
    expect(lex("a.vim", source)).toEqual({ comments, warnings: [] });
  });

  test.each([["let a =<< END\nb", "1: heredoc is never closed"]])("warns of %j", (source, warning) => {
    expect(lex("a.vim", source).warnings).toEqual([warning]);
  });
});

describe("Vim9 script", () => {
  test.each([
    ["comments", 'vim9script\n# a\nvar b = c#d("e # no") # f', ["# a", "# f"]],
    ["a string at the start of a line", 'vim9script\nvar a = [\n  " no", # b\n]', ["# b"]],
    [
      "variables spelt like commands",
      "vim9script\ns->add('#') # a\nmap(b, 'c') # d\nnormal = 1 # e",
      ["# a", "# d", "# e"],
    ],
    ["a legacy function", 'vim9script\nfunction A()\n  " b\nendfunction\n# c', ['" b', "# c"]],
  ])("%s", (_, source, comments) => {
    expect(lex("a.vim", source)).toEqual({ comments, warnings: [] });
  });
});
