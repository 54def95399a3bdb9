import { describe, expect, test } from "vitest";
import { lex, registry } from "../support/lexing.js";

describe("Ruby", () => {
  test.each([
    ["code in interpolation", '"#{a["#"]} #{ {b: 1} # c\n} # no" # d', ["# c", "# d"]],
    ["a global in a string", '"#$" # no" # a', ["# a"]],
    ["punctuation globals", "p $', $\", $`, $/ # a", ["# a"]],
    ["characters", "p ?#, ?\", ?\\C-', ?\\\\ # a", ["# a"]],
    ["a method that ends in a question mark", "a.empty?# a", ["# a"]],
    ["a ternary that touches its string", "a = 1; a ?\"#\":'#' # b", ["# b"]],
    ["percent literals", 'p %w[[#] #], %q(#{), %(#{")"}), %r!#!, %i<#> # a', ["# a"]],
    ["a space as delimiter", "a = % # # b", ["# b"]],
    ["modulo", 'p 5 %(2), "%d" %[1], a % 2 # b', ["# b"]],
    ["a regex after a keyword, an operator or a label", "a if /#/ =~ b(/'/, c: /\"/) # d", ["# d"]],
    ["a regex as an argument", "split /#/ # a", ["# a"]],
    [
      "a regex after a variable of that name went out of scope",
      "it { match = 1 }\nit { should match /'#/ } # a",
      ["# a"],
    ],
    ["division", 'p a / 2, b/2, c[0] /2, @d /2, :e /2, "f" / 2 # g /', ["# g /"]],
    ["division of a local", "def a(total)\n  total /2 # b/c\nend", ["# b/c"]],
    ["division on a joined line", "a = b(1) \\\n  / 2 # c", ["# c"]],
    [
      "operators as method names",
      "def /(a) end # a\ndef `(b) end # b\nalias div / # c\np :/, :%, :`, d.%(2) # d",
      ["# a", "# b", "# c", "# d"],
    ],
    ["a body straight after the parameters", "def a() /#/ end # b", ["# b"]],
    ["a range of regexes", "a if /#/../#/ # b", ["# b"]],
    ["free-spacing regexes", "/a # no\n/x # b", ["# b"]],
    [
      "several heredocs on a line",
      "a(<<A, <<-'B', <<~\"C D\") # a\n  A\n# no\nA\n#{\n  B\n  # no\n  C D\n# b",
      ["# a", "# b"],
    ],
    ["a heredoc in a heredoc", "<<~A\n  #{<<~A} # no\n    # no\n  A\n  # no #{1 # a\n  }\nA", ["# a"]],
    ["a heredoc whose body interrupts a string", 'a(<<A, "b\n"\nA\n# no") # c', ["# c"]],
    ["a joined line that does not close a heredoc", "<<A\n\\\nA\n# no\nA", []],
    ["shifts", "a = []\na <<B # a\nclass <<self; end # b\n1 <<C # c", ["# a", "# b", "# c"]],
    ["embedded documents", "=begin x\n'\n=end y\na \\\n=beginning # b", ["=begin x\n'\n=end y", "# b"]],
    ["data", "__END__x = 1 # a\n__END__\n# no", ["# a"]],
  ])("%s", (_, source, comments) => {
    expect(lex("a.rb", source)).toEqual({ comments, warnings: [] });
  });

  test.each([
    ['a\n"b', "2: string is never closed"],
    ["%w[a", "1: string is never closed"],
    ["<<A\nb", "1: heredoc is never closed"],
    ["<<A", "1: heredoc is never closed"],
    ["=begin\na", "1: block comment is never closed"],
  ])("warns of %j", (source, warning) => {
    expect(lex("a.rb", source).warnings).toEqual([warning]);
  });

  test.each([["=begin rdoc\na\n=end b", "a\n"]])("leaves the marker lines out of the text of %j", (source, text) => {
    const { comments } = registry.lex(Buffer.from(source), registry.find("ruby"));
    expect(comments.map(({ kind, textStart, textEnd }) => [kind, source.slice(textStart, textEnd)])).toEqual([
      ["section", text],
    ]);
  });
});

describe("Crystal", () => {
  test.each([
    ["characters", "['\"', '\\'', '#'] # a", ["# a"]],
    ["floor division", "a //2 # b", ["# b"]],
    ["macros", "{% if a %} # b\n  %c = {{ d }} # e\n{% end %}", ["# b", "# e"]],
    ["nilable types", "def a(b : Int32?, c : Array(String)?) # d", ["# d"]],
    ["percent literals and heredocs", "a %w(# no), <<-B # c\n  # no\n  B", ["# c"]],
  ])("%s", (_, source, comments) => {
    expect(lex("a.cr", source)).toEqual({ comments, warnings: [] });
  });
});
