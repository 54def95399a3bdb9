import { describe, expect, test } from "vitest";
import { lex, registry } from "../support/lexing.js";

describe("Perl", () => {
  test.each([
    ["the last index", "$#a + $#{$b} + $#$c + $d->$#*; # e", ["# e"]],
    ["punctuation variables", 'print $", $\', $`, $/, $$; *a = *"; # b', ["# b"]],
    ["quote operators", "q#a#, qq{{#}}, qw(#), m,#,, qr'#'x, q x#x; # a", ["# a"]],
    ["substitutions", "s#a#b#; s/\\/#/#/g; tr[#][#]; y(#)/#/; # a", ["# a"]],
    ["comments before a delimiter", "s # a\n{#} # b\n{#};", ["# a", "# b"]],
    ["a replacement that is code", 's{a}{ # b\n  "#"\n}ge; s{a}{ # no\n}g;', ["# b"]],
    ["a replacement with escaped delimiters", 's"a"\\"#\\""e; # b', ["# b"]],
    ["quote operators as names", "sub y { %s = (q => $h{s}, m => $a->tr, qq\n  => &y, -s $f, A::s(@q)) } # a", ["# a"]],
    [
      "a regex after a function, an operator or a block",
      "split /#/; $a =~ /'/ && /\"/; ok /#/; if ($b) {} /#/; # c",
      ["# c"],
    ],
    ["a regex after a block argument", "map { $_ } /'#/g; # a", ["# a"]],
    [
      "division",
      "$a / 2; # a /\n$b{c} /2; # b /\n@{$d} /2; # c /\nPI /2; # d /\nf() /2; # e /\n$g++ /2; # f /\ntime /2; # g /\ndo { 1 } /2; # h /",
      ["# a /", "# b /", "# c /", "# d /", "# e /", "# f /", "# g /", "# h /"],
    ],
    ["defined-or", "shift // '#'; split //, '#'; # a", ["# a"]],
    ["angle brackets", "@a = <b/#*>; $c < 1; # d >", ["# d >"]],
    [
      "several heredocs on a line",
      "f(<<A, << 'B', <<~\"C\"); # a\n A\n# no\nA\n# no\nB\n  # no\n  C\n# b",
      ["# a", "# b"],
    ],
    ["heredocs after a file handle", "print $fh <<A; print STDERR<<B; print {$fh} <<C;\n# no\nA\n# no\nB\n# no\nC", []],
    ["a heredoc in a replacement", "s/a/<<B/e; # c\n# no\nB", ["# c"]],
    ["a heredoc that an empty line ends", 'print <<"";\n# no\n\n# a', ["# a"]],
    ["shifts", "1 <<A; $b <<C; D<<E; # f", ["# f"]],
    ["the old package separator", "$main'a; isn't($b); # c\npack'N', 1; # d", ["# c", "# d"]],
    ["prototypes", "sub a($$;$) {} sub b($) {}\n=head1 '\n\n=cut\n# c", ["=head1 '\n\n=cut", "# c"]],
    ["an assignment at the start of a line", 'my $a\n=lc("#"); # b', ["# b"]],
    ["a stray cut, which opens POD", "1;\n=cut\n'\n=cut", ["=cut\n'\n=cut"]],
    ["formats", "format STDOUT =\nIt's @<< # no\n# a\n$b\n.\n# c", ["# a", "# c"]],
    ["data", "__DATA__\n# no '\n=pod\n\n=cut\n# no", ["=pod\n\n=cut"]],
  ])("%s", (_, source, comments) => {
    expect(lex("a.pm", source)).toEqual({ comments, warnings: [] });
  });

  test.each([
    ["1;\nq{a", "2: string is never closed"],
    ["s/a/", "1: string is never closed"],
    ["s{a}", "1: string is never closed"],
    ["<<A;\nb", "1: heredoc is never closed"],
    ["<<A", "1: heredoc is never closed"],
    ["format =\na", "1: format is never closed"],
  ])("warns of %j", (source, warning) => {
    expect(lex("a.pm", source).warnings).toEqual([warning]);
  });

  test.each([
    ["=pod\na\n=cut", "a\n"],
    ["=head1 A\n\nb", "=head1 A\n\nb"],
    ["=begin comment\na\n=end comment\n\n=cut", "a\n"],
  ])("leaves the marker lines out of the text of %j", (source, text) => {
    const { comments } = registry.lex(Buffer.from(source), registry.find("perl"));
    expect(comments.map(({ kind, textStart, textEnd }) => [kind, source.slice(textStart, textEnd)])).toEqual([
      ["section", text],
    ]);
  });
});
