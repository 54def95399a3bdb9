import { describe, expect, test } from "vitest";
import { lex } from "../support/lexing.js";
import { marksItsComments, warnsOf } from "../support/marked-source.js";

describe("shell words", () => {
  marksItsComments("a.sh", [
    ["a hash inside a word", "echo $# ${#a} ${a##*/} a#b ''#c $(d)#e \\ #f \\# «# yes»"],
    ["a hash after an operator", "a;«# yes»\nb |«# yes»\n(«# yes»\nc)"],
    ["a hash after a continued line", "a \\\n«# yes»\nb\\\n#no"],
    ["quotes", String.raw`echo 'a\' "b\" # no" $'\' # no' $$'\' «# yes»`],
    ["a parameter's default", 'echo ${a:- # no} "${b:-it\'s}" "${c:-"}"}" «# yes»'],
    ["a parameter's pattern", 'echo "${a#\'"\'}" «# yes»'],
    ["nested substitutions", 'a="$(b "$(c " # no")" «# it\'s )»\n)" «# yes»'],
    ["case in a substitution", '"$(case a in b) c " # no";; (d) e;; esac) # no" «# yes»'],
    ["case as an argument", '"$(echo case) # no" «# yes»'],
    ["backticks", 'a `«# it\'s»` "`b \\" # no\\"`" «# yes»'],
    ["arithmetic", "echo $((1 << 2)); ((a <<= 16#f)); b[1<<2]=c «# yes»"],
    ["subshells that look like arithmetic", "((a «# it's»\n); b)"],
    ["a regex", "[[ a =~ ^(b| #c)$ ]] «# yes»"],
    ["extended globs", "ls @(#a|#b) «# yes»"],
    ["zsh's patterns", "ls (#i)a (b|c)##.d «# yes»"],
  ]);

  warnsOf("a.sh", [
    ["an open string", 'a\n"b\n# no', "2: string is never closed"],
    ["an open substitution", "$(a «# yes»", "1: substitution is never closed"],
  ]);
});

describe("shell heredocs", () => {
  marksItsComments("a.sh", [
    ["a body", "cat <<END «# yes»\n# no, it's\n END\nEND\n«# yes»"],
    ["tabs before the delimiter", "cat <<- END\n\t# no\n\tEND\n«# yes»"],
    ["quoted delimiters", "cat <<'A B' <<\\C <<D\"E\"\n$(# no\nA B\n# no\nC\n# no\nDE\n«# yes»"],
    ["an empty delimiter", "cat <<''\n# no\n\n«# yes»"],
    ["a substitution in a body", "cat <<END\n$(a «# yes»\n) \\$( # no\nEND"],
    ["a body in a substitution", 'a="$(cat <<END\n) " # no\nEND\n)" «# yes»'],
    ["a delimiter that ends a substitution", "a=$(cat <<END\n# no\nEND) «# yes»"],
    ["a body after a continued line", "cat <<END \\\n  a «# yes»\n# no\nEND"],
    ["a here-string", "cat <<<a\n«# yes»"],
  ]);

  warnsOf("a.sh", [["an open heredoc", "cat <<END\n# no", "1: heredoc is never closed"]]);
});

describe("PowerShell", () => {
  test.each([
    ["block comments", "a <# b\n#> c # d", ["<# b\n#>", "# d"]],
    ["a hash in a bare word", "echo C# a/b#c#d # e", ["# e"]],
    ["a hash that ends a token", "$a# b\n1# c\n'd'# e", ["# b", "# c", "# e"]],
    ["escapes", '\'a\'\'#\\\' + "`"#""#" `# ${b#} # c', ["# c"]],
    ["subexpressions", '"$(a "#" <# b #>) `$( #" # c', ["<# b #>", "# c"]],
    ["here-strings", "@'\n '@ # no\n'@ # a", ["# a"]],
    ["curly quotes", '“a # no” + ‘#’ + "— #" # b', ["# b"]],
    ["the stop-parsing token", "a --% ' # no\n# b", ["# b"]],
  ])("%s", (_, source, comments) => {
    expect(lex("a.ps1", source)).toEqual({ comments, warnings: [] });
  });

  test.each([
    ['@"\na', "1: string is never closed"],
    ["'a", "1: string is never closed"],
  ])("warns of %j", (source, warning) => {
    expect(lex("a.ps1", source).warnings).toEqual([warning]);
  });
});

describe("Batch", () => {
  test.each([
    ["remarks and labels", "REM a\n  @rem.b\n:: c\n:d\nremove e", ["REM a", "rem.b", ":: c"]],
    ["a second command", "a & rem b\nc 2>&1 &:: d", ["rem b", ":: d"]],
    ["blocks", "if a==b ( rem c\n) else (rem d\n)", ["rem c", "rem d"]],
    ["arguments", 'echo rem no (rem no) "& rem no" ^& rem no', []],
    ["a joined line", "echo ^\nrem no", []],
    ["a quote that the line ends", 'echo "a\nrem b', ["rem b"]],
  ])("%s", (_, source, comments) => {
    expect(lex("a.bat", source)).toEqual({ comments, warnings: [] });
  });
});

describe("fish", () => {
  test.each([
    ["a hash in a word", "echo a#b \\# c\\ #d;# e", ["# e"]],
    ["escaped backslashes", "case \\\\ # a", ["# a"]],
    ["strings", 'echo \'\\\' #\' "$(a "#") (#" # b', ["# b"]],
    ["a comment between joined lines", "a \\\n# b\nc", ["# b"]],
  ])("%s", (_, source, comments) => {
    expect(lex("a.fish", source)).toEqual({ comments, warnings: [] });
  });
});
