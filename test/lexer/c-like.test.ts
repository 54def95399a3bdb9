import { describe, expect, test } from "vitest";
import { languageOf, lex } from "../support/lexing.js";
import { marksItsComments, warnsOf } from "../support/marked-source.js";

describe("C and C++", () => {
  marksItsComments("a.h", [
    ["escapes", String.raw`a = "\\"; b = "\" // no"; c = '"'; d = '\''; «// yes»`],
    ["block comments do not nest", '«/***/» «/*/ " /* */» a / b;'],
    ["a spliced line comment", "«// a \\\nb \\ \nc»\nd;"],
    ["a spliced string", '"a \\\n// no" «// yes»'],
    ["a raw string", 'u8R"x(\n// no )" )x"; «// yes»'],
    ["a name that ends in R", 'DIR"(" «// yes»'],
    ["digit separators", "1'000 + 0xFF'FF'FF; «// it's»"],
    ["a prefixed character", "u8'\"' + L'\"'; «// yes»"],
    ["a header name", "# include <a//b> «// yes»"],
    ["a lone apostrophe takes its line", "#error don't /* no\n«// yes»"],
    ["a lone quote in a message", '#warning 5" disks\n«// yes»'],
    ["prose in disabled code", "#if 0\n#ifdef A\n#endif\nit's\n5\" disks\n«// yes»\n#endif"],
  ]);

  warnsOf("a.h", [
    ["an open string", 'a;\n"open\n«// yes»', "2: string is never closed"],
    ["an open string after disabled code", '#if 0\n#else\n"open\n#endif', "3: string is never closed"],
    ["an open string after a message", '#error a\n"open', "2: string is never closed"],
    ["an open raw string", 'R"(\n// no', "1: string is never closed"],
    ["an open comment", "«/* a\nb»", "1: block comment is never closed"],
  ]);
});

describe("Go", () => {
  marksItsComments("a.go", [
    ["raw strings", "a := `\\` + `\n// no` «// yes»"],
    ["runes", String.raw`a, b := '"', '\'' «// yes»`],
  ]);
});

describe("Java", () => {
  marksItsComments("A.java", [
    ["a text block", 's = """\n// no " \\"""\n"""; «// yes»'],
    ["an empty string", 's = ""; «// yes»'],
  ]);
});

describe("C#", () => {
  marksItsComments("a.cs", [
    ["verbatim strings", 'a = @"c:\\" + @"""\n// no"; «// yes»'],
    ["interpolation", '$"{(a ? "b" : "// no") «/* yes */»} {{ // no" «// yes»'],
    ["a format", '$"{date:dd//MM\'} {b}" «// yes»'],
    ["verbatim interpolation", '@$"{a["b"]}\\" + $@"\n// no" «// yes»'],
    ["raw strings", '""""\n""" // no\n"""" «// yes»'],
    ["raw interpolation", '$$"""{ // no {{a «/* yes */»}}}""" «// yes»'],
    ["a region's name", "#region don't \"/* no\n#endregion «// yes»"],
    ["other directives", "#pragma warning disable 1 «// yes»"],
  ]);

  warnsOf("a.cs", [["an open string", '$"{a}\n«// yes»', "1: string is never closed"]]);
});

describe("Rust", () => {
  marksItsComments("a.rs", [
    ["lifetimes and labels", "fn f<'a>(s: &'a str) { 'b: loop { break 'b } } «// it's»"],
    ["characters", String.raw`['"', '\'', '\\', b'"', 'é', '\u{22}','"']; «// yes»`],
    ["raw strings", String.raw`r"\" br##"a "# // no"## cr#"""# «// yes»`],
    ["a raw identifier", 'r#type("\n// no") «// yes»'],
    ["nested comments", '«/* a /* b */ " */» c'],
  ]);

  warnsOf("a.rs", [["an open nested comment", "«/* a /* b */»", "1: block comment is never closed"]]);
});

describe("Kotlin", () => {
  marksItsComments("a.kt", [
    ["interpolation", '"${f("\\"") { a } «/* yes */»} \\${ // no" «// yes»'],
    ["raw strings", String.raw`"""\""" + """"a // no"""" «// yes»`],
    ["a dollar prefix", '$$"""${ // no $${a «/* yes */»}""" «// yes»'],
    ["a quoted name", "fun `it's \"a`() «// yes»"],
    ["nested comments", '«/* /* */ " */»'],
  ]);

  warnsOf("a.kt", [["an open string", '"a\n«// yes»', "1: string is never closed"]]);
});

describe("Swift", () => {
  marksItsComments("a.swift", [
    ["interpolation", String.raw`"\(f(")") «/* yes */») // no" «// yes»`],
    ["raw strings", String.raw`#"\"# + #"\( \#(a «/* yes */»)"# + #"""# «// yes»`],
    ["multi-line strings", '#"""\n""" // no\n"""# + """\n\\""" // no\n""" «// yes»'],
    ["regexes", 'a = /"\\// ; b = #/\n"//\n/# «// yes»'],
    ["a slash as an operator", 'reduce(1, /) + "/" + a / b + f(/Action.tap) «// yes»'],
    ["a prefix slash before a comment", "path: /Action.tap, «// yes»"],
  ]);

  warnsOf("a.swift", [["an open string", '"a\n«// yes»', "1: string is never closed"]]);
});

describe("Scala", () => {
  marksItsComments("a.scala", [
    ["interpolators", 's"${f("}") «/* yes */»} $$ $" // no" «// yes»'],
    ["a plain string has no interpolation", '"${" + "$" «// yes»'],
    ["multi-line strings", String.raw`"""\""" + """"a // no"""" «// yes»`],
    ["symbols, quotes and characters", "f('name, '{ a }, '\"') «// it's»"],
    ["XML", 'val a = <p b="/>">it\'s // no<br/>{{ {c «/* yes */»}<!-- <q> --></p> «// yes»'],
    ["comparisons", "for (a <- b if a < c && a<d) «// yes»"],
  ]);

  warnsOf("a.scala", [["open XML", "val a = <p>\n// no", "1: XML literal is never closed"]]);
});

describe("Dart", () => {
  marksItsComments("a.dart", [
    ["interpolation", "'${a['b'] «/* yes */»} // no' «// yes»"],
    ["raw strings", 'r\'\\\' + r"""${\n// no""" «// yes»'],
    ["nested comments", "«/* /* */ ' */»"],
  ]);
});

describe("Groovy", () => {
  marksItsComments("a.groovy", [
    ["only double quotes interpolate", '\'${\' + "${a["b"] «/* yes */»} // no" «// yes»'],
    ["slashy strings", String.raw`a =~ /"\/\d$/ «// yes»`],
    ["a slashy string after a keyword", "return /'\n/ «// yes»"],
    ["division", 'a / 2 + f() / 2 + b++ / 2 + "/" «// yes»'],
    ["a continued division", "(a\n  / 2) «// yes»"],
    ["dollar-slashy strings", "a = $/ // no $/$ $$/$ «// yes»"],
    ["a shebang", "#!/usr/bin/env groovy\n«// yes»"],
  ]);

  warnsOf("a.groovy", [["an open slashy string", "a = /b", "1: string is never closed"]]);
});

describe("D", () => {
  marksItsComments("a.d", [
    ["only plus comments nest", '«/+ /+ +/ " +/» «/* /* */»'],
    ["raw strings", 'r"\\" ~ `\\` «// yes»'],
    ["delimited strings", 'q"(a(") // no)" ~ q"/"/" «// yes»'],
    ["a heredoc", 'q"END\n" // no\nEND"; «// yes»'],
    ["interpolation", 'i"$(f(")")) // no" «// yes»'],
  ]);

  warnsOf("a.d", [["an open delimited string", 'q"(a', "1: string is never closed"]]);
});

describe("Zig", () => {
  marksItsComments("a.zig", [
    ["line strings", '\\\\ " // no\n; «// yes»'],
    ["no block comments", "a = b /* '\"'; «// yes»"],
  ]);
});

test.each([
  ["a.fs", "#version 330\n", "glsl"],
  ["a.fs", "// a\nprecision mediump float;", "glsl"],
  ["a.fs", "void main() {}", "glsl"],
  ["a.fs", "let uniform a b = a", "fsharp"],
  ["a.glsl", "// a", "glsl"],
])("%s holding %j is %s", (name, source, id) => {
  expect(languageOf(name, source)?.id).toBe(id);
});

describe("V", () => {
  test.each([
    ["a.v", "strings", "a := '${f('//')}' + r'\\' + `\"`.str() /* /* a */ */", ["/* /* a */ */"]],
    ["a.v", "directives", "module main\n#flag -I lib/* // a", ["// a"]],
  ])("%s: %s", (name, _rule, source, comments) => {
    expect(lex(name, source)).toEqual({ comments, warnings: [] });
  });
});
