import { expect, test } from "vitest";
import { lex } from "../support/lexing.js";

test.each([
  ["a.html", "closers", "<!--><!---><!--a--!><!--b->c-->", ["<!-->", "<!--->", "<!--a--!>", "<!--b->c-->"]],
  ["a.html", "attributes", "<a b='>' c=d'e f=\"<!--no-->\"><!--a-->", ["<!--a-->"]],
  ["a.html", "text elements", "<TEXTAREA><!--no--></textarea ><!--a-->", ["<!--a-->"]],
  ["a.html", "a lone <", "a < b <!--a-->", ["<!--a-->"]],
  ["a.html", "the end tag ends a comment", "<script>// a</script>// no", ["// a"]],
  ["a.html", "a script that writes a script", "<script>w('<!-- <script></script> -->') // a\n</script>", ["// a"]],
  ["a.html", "data scripts", "<script type=application/json>// no</script>", []],
  ["a.html", "template scripts", "<script type='text/x-template'>// no <!--a--></script>", ["<!--a-->"]],
  ["a.html", "a self-closed script", "<script src='a'/><!--a-->", ["<!--a-->"]],
  ["a.xml", "processing instructions", "<?a <!--no--> ?><!--a-->", ["<!--a-->"]],
  ["a.xml", "a comment among declarations", "<!DOCTYPE a [<!-- it's --><!ENTITY b '<!--no-->'>]>", ["<!-- it's -->"]],
  ["a.xml", "style is any element", "<style>/* no */<!--a--></style>", ["<!--a-->"]],
  ["a.svg", "style in CDATA", "<style>\n<![CDATA[/*a*/]]></style><!--b-->", ["/*a*/", "<!--b-->"]],
  ["a.vue", "a Pug template", "<template lang='pug'>\n//- a\np it's\n</template>", ["//- a"]],
  ["a.vue", "directives are script", "<a b='/*no*/' @c='d // a\n'/>", ["// a"]],
  ["a.vue", "a component named like an element", "<Title><!--a--></Title>", ["<!--a-->"]],
  ["a.vue", "custom blocks", "<i18n lang='yaml'>\n# a\n</i18n>", ["# a"]],
  ["a.svelte", "block tags", "{#if a < b}{/if}{/*a*/ c}<a {...d} e={f > '\"'}><!--b-->", ["/*a*/", "<!--b-->"]],
  ["a.astro", "scripts are TypeScript", "<script>const a = <T>b; // a\n</script>", ["// a"]],
  ["a.css", "no line comments", "a { b: c } // no", []],
  ["a.css", "escapes", 'a\\"b {} /*a*/', ["/*a*/"]],
  ["a.css", "addresses", "a { b: URL( c/*no*/\\) ) url('d)') /*a*/ }", ["/*a*/"]],
  ["a.scss", "interpolation", "a { b: url(#{c(')')}//no) '#{d /*a*/}' } // b", ["/*a*/", "// b"]],
  [
    "a.sass",
    "indented comments",
    "// a\n  it's\nb\n  /* c */\n  d: e // f\n    g",
    ["// a\n  it's", "/* c */", "// f"],
  ],
  ["a.less", "script in backticks", "@a: `'//no'`; // a", ["// a"]],
])("%s: %s", (name, _rule, source, comments) => {
  expect(lex(name, source)).toEqual({ comments, warnings: [] });
});

test.each([
  ["a.html", "\n<!-- a", "2: block comment is never closed"],
  ["a.html", "<a b='c>", "1: string is never closed"],
  ["a.xml", "<![CDATA[ a", "1: CDATA section is never closed"],
  ["a.svelte", "{a", "1: expression is never closed"],
  ["a.css", "a { b: 'c\n}", "1: string is never closed"],
])("%s warns of %j", (name, source, warning) => {
  expect(lex(name, source).warnings).toEqual([warning]);
});
