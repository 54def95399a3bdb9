import { describe, expect, test } from "vitest";
import { lex } from "../support/lexing.js";

describe("PHP", () => {
  test.each([
    ["attributes", '<?php #[A("#")] function b() {} # c', ["# c"]],
    ["a line comment that the closing tag ends", "<?php // a? ?> // no <?php # b?>", ["// a? ", "# b"]],
    ["a closing tag in a string or a block comment", "<?php '?>'; /* ?> */ // a", ["/* ?> */", "// a"]],
    ["code in interpolation", '<?php "{$a["//"] /* b */} ${c["#"]} \\{$d} { # no"; // e', ["/* b */", "// e"]],
    ["commands", '<?php `a // no "`; // b', ["// b"]],
    ["heredocs", "<?php f(<<<A\n  AB // no {$b[/* c */1]}\n  A, <<<'B'\n{$d /* no */}\nB); // e", ["/* c */", "// e"]],
    ["data", "<?php __halt_compiler(); // no '", []],
    ["short tags", "<?= 1 /* a */ ?><? // b", ["/* a */", "// b"]],
    ["an XML declaration", '<?xml version="1.0" # no ?><!-- a -->', ["<!-- a -->"]],
    ["a tag in an attribute", '<a b="<?= "\\"<!-- no -->" ?>"><!-- c -->', ["<!-- c -->"]],
    ["a tag in a script", "<script>a = '<?= $b['c'] ?>'; // d\n</script>", ["// d"]],
    ["markup in a string", '<?php echo "<!-- no -->";', []],
  ])("%s", (_, source, comments) => {
    expect(lex("a.php", source)).toEqual({ comments, warnings: [] });
  });

  test.each([
    ['<?php\n"a', "2: string is never closed"],
    ["<?php /* a", "1: block comment is never closed"],
    ["<?php <<<A\nb", "1: heredoc is never closed"],
  ])("warns of %j", (source, warning) => {
    expect(lex("a.php", source).warnings).toEqual([warning]);
  });
});

describe("Blade", () => {
  test.each([
    ["comments", "{{-- {{ $a }} ' --}} <!-- b -->", ["{{-- {{ $a }} ' --}}", "<!-- b -->"]],
    ["echoes", '{{ "<!-- no -->" /* a */ }} {!! $b /* c */ !!}', ["/* a */", "/* c */"]],
    ["directives", '@if ($a == ")" /* b */) c@if(\' @endif', ["/* b */"]],
    ["blocks of PHP", "@php // a\n@endphp // no", ["// a"]],
    ["escapes", "@{{ /* no */ }} @verbatim {{-- no --}} @endverbatim", []],
    ["CSS rules", "<style>@media (a) { /* b */ }</style>", ["/* b */"]],
  ])("%s", (_, source, comments) => {
    expect(lex("a.blade.php", source)).toEqual({ comments, warnings: [] });
  });
});
