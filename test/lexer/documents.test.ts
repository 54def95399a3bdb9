import { describe } from "vitest";
import { marksItsComments, warnsOf } from "../support/marked-source.js";

describe("AsciiDoc", () => {
  marksItsComments("a.adoc", [
    ["the first column only", "a //no\n«//a»\nb\n //no\n\n///no"],
    ["a fence closes only with its own length", "-----\n----\n//no\n-----\n«//a»\n```c\n//no\n```"],
    ["an underlined heading", "Name\n----\n«//a»\n\nA longer line\n----\n//no\n----"],
    ["no heading in a block", "====\nName\n----\n//no\n----\n====\n«//a»"],
    ["a verbatim style", "[source]\n.Title\n--\n//no\n--\n\n[verse]\nb\n//no\n\n«//a»"],
    ["a literal paragraph", " a\n//no\n\n * b\n«//a»"],
    ["comment blocks", "«/////\n////\n/////»\n«[comment]\n--\na\n\nb\n--»\n«[comment]\nc\nd»\n\ne"],
    ["a table", "|===\n«//a»\n////\n|===\n«//b»"],
    ["the marks of a region", "// tag::a[]\n«// b»\n// end::a[]"],
  ]);
  warnsOf("a.adoc", [["an open listing", "a\n\n----\n//no", "3: delimited block is never closed"]]);
});

describe("Typst", () => {
  marksItsComments("a.typ", [
    ["links and escapes", "https://a.b/(c//d)//e \\//no (http://f)«//a»"],
    ["raw text", "`` «//a»\n````\n``` //no\n```` «/* b /* c */ */»"],
    ["a term ends before a blank", '#a.b("//no")[" «//a»\n] ("«//b»'],
    [
      "a statement ends with its line or a semicolon",
      '#let a = (\n"//no") + "//no"; " «//a»\n#set b(c: "//no")\n"«//b»',
    ],
    ["a statement ends with its content block", '#a[#set b(c: 1)] "«//a»'],
    ["a condition ends with its last block", '#if a == "//no" [b] else if c == "//no" {d} "«//a»'],
    ["context", '#context a("//no") "«//a»'],
    ["mathematics", '$ a \\$ "//no $" #b("$") «//a»\n$ "«//b»'],
  ]);
  warnsOf("a.typ", [["an open call", "a\n#b(c", "2: bracket is never closed"]]);
});

describe("Gherkin", () => {
  marksItsComments("a.feature", [
    ["the language header", "«# a»\n# language: fr\n@b#c «#d»\nFonctionnalité: e #no"],
    ["a doc string in backticks", 'Feature: a\n```json\n"""\n#no\n```\n«#a»'],
  ]);
});
