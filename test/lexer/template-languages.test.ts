import { expect, test } from "vitest";
import { languageOf, lex } from "../support/lexing.js";

test.each([
  ["a.erb", "trim marks", "<%- # a -%><%-# b -%>", ["# a ", "<%-# b -%>"]],
  ["a.erb", "a tag in a script's string", "<script>a('<%= b(\"'\") %>') // a\n</script>", ["// a"]],
  ["a.erb", "a comment with logic in it", "<!--a<% end %>b-->", ["a", "b"]],
  ["a.ejs", "trim marks", "<%_ } // a _%>", ["// a "]],
  ["a.hbs", "comments", "{{!--}}{{!--a}}--}}{{~!b~}}", ["{{!--}}", "{{!--a}}--}}", "{{~!b~}}"]],
  ["a.hbs", "raw blocks", "{{{{raw}}}}{{!no}}<!--a-->{{{{/raw}}}}{{!b}}", ["<!--a-->", "{{!b}}"]],
  ["a.hbs", "literal segments", "{{a.[it's]}}\\\\{{!a}}", ["{{!a}}"]],
  ["a.mustache", "delimiters change and change back", "{{=[ ]=}}[!a][={{ }}=]{{!b}}[!no]", ["[!a]", "{{!b}}"]],
  ["a.j2", "braces in an expression", "{{ {'a': {'b': 1}} ~ '{#no#}' }}{#a#}", ["{#a#}"]],
  ["a.j2", "a comment in an attribute", "<a b='{#a#}'>", ["{#a#}"]],
  ["a.html", "minified style beside Django tags", "{% a %}<style>@media b{#c{}}\n</style>{#a#}", ["{#a#}"]],
  ["a.html", "comment blocks", "{% comment %}{# a #}{% endcomment %}", ["{% comment %}{# a #}{% endcomment %}"]],
  [
    "a.liquid",
    "comments in a liquid tag",
    "{% liquid\n comment\n a\n endcomment\n # b\n%}",
    ["comment\n a\n endcomment", "# b"],
  ],
  ["a.liquid", "no hash comments", "{# no #}{{ # no }}", []],
  ["a.gohtml", "raw strings", "{{ `}}\\` }}{{/*a*/}}", ["{{/*a*/}}"]],
  ["a.cshtml", "addresses and escapes", "a@if.example @@* no *@ <!--a-->", ["<!--a-->"]],
  ["a.cshtml", "expressions", '<a b="@C("<!--no-->" /*a*/)">@(d /*b*/)', ["/*a*/", "/*b*/"]],
  ["a.cshtml", "else", "@if (a) { <br> // a\n} else { // b\n @: it's // no\n} // no", ["// a", "// b"]],
  [
    "a.cshtml",
    "nested elements",
    "@{ <p><p>it's</p> // no @{ /*a*/ }<!--b--></p> /*c*/ }",
    ["/*a*/", "<!--b-->", "/*c*/"],
  ],
  ["a.cshtml", "generics are no elements", "@{ List<int> a; if (b < c) {} @*a*@ }", ["@*a*@"]],
  ["a.cshtml", "a variable named like a keyword", "@code.Length // no { <!--a--> }", ["<!--a-->"]],
  ["a.razor", "directives and code", '@using A\n<p>it\'s</p>\n@code { string a = @"\\"; // a\n}', ["// a"]],
  ["a.pug", "block comments", "//\n  a\n\n  b\np // no", ["//\n  a\n\n  b"]],
  ["a.pug", "code", "- a // a\n-\n  b // b\nli: p= c // c\nif d // d", ["// a", "// b", "// c", "// d"]],
  ["a.pug", "text", "| // no <!--a-->\n:markdown\n  // no\nstyle(a=')').\n  /*b*/", ["<!--a-->", "/*b*/"]],
  ["a.haml", "nested comments", "-# a\n  b\n/[if IE]\n  / c", ["-# a\n  b", "/ c"]],
  ["a.haml", "Ruby over lines", "= a b, \n  c # a\n%p{ d: '}',\n  e: 1 } # no\n#f # no", ["# a"]],
])("%s: %s", (name, _rule, source, comments) => {
  expect(lex(name, source)).toEqual({ comments, warnings: [] });
});

test.each([
  ["a.erb", "<% a", "1: template tag is never closed"],
  ["a.j2", "{# a", "1: block comment is never closed"],
  ["a.j2", "{% raw %}", "1: raw block is never closed"],
  ["a.hbs", "{{!-- a }}", "1: block comment is never closed"],
  ["a.liquid", "{% comment %}", "1: block comment is never closed"],
  ["a.cshtml", "@{ a", "1: code block is never closed"],
  ["a.pug", "a(b", "1: attribute list is never closed"],
])("%s warns of %j", (name, source, warning) => {
  expect(lex(name, source).warnings).toEqual([warning]);
});

test.each([
  ["a.html", "<style>@media a{#b{}}</style>", "html"],
  ["a.html", "{% load a %}", "django"],
  ["a.html", "{# a #}", "django"],
  ["a.yaml", "a: |\n  {{- b }}", "yaml"],
  ["a.yaml", "{{- if a }}", "helm"],
  ["a.yml.j2", "", "yaml-jinja"],
  ["a.html.erb", "", "erb"],
])("%s with %j is %s", (name, source, id) => {
  expect(languageOf(name, source).id).toBe(id);
});
