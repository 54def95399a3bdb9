import { describe } from "vitest";
import { marksItsComments, warnsOf } from "../support/marked-source.js";

describe("Bicep", () => {
  marksItsComments("a.bicep", [
    ["an interpolation", "a = '${b('}') «/*a*/»} //no \\${' «//b»"],
    ["quotes before the closer of a raw string", "a = '''\\'//no'''' «//a»"],
  ]);
});

describe("CUE", () => {
  marksItsComments("a.cue", [
    ["definitions and no block comments", '#A: _#b /* "//no" «//a»'],
    ["padded strings", 'a: ##"b"# \\"## «//a»\nc: #"""# «//b»'],
    ["a padded interpolation", 'a: #"\\( \\#(b["\\"# //no"])"# «//a»'],
    ["bytes over lines", "a: '''\n' //no\n''' «//a»"],
  ]);
  warnsOf("a.cue", [["an open string", 'a: "b\n«//a»', "1: string is never closed"]]);
});

describe("Jsonnet", () => {
  marksItsComments("a.jsonnet", [
    ["a verbatim string", '@"\\"" //no\\" «#a»'],
    ["a text block that holds its closer", "|||-\n\n    a\n\n    ||| //no\n  ||| «//a»"],
    ["the or operator", "a || b «//a»"],
  ]);
  warnsOf("a.jsonnet", [["an open text block", "|||\n  a\nb «#a»", "1: text block is never closed"]]);
});

describe("Rego", () => {
  marksItsComments("a.rego", [
    ["a template string", 'a := $"{b["#no"]} \\{ #no" «#a»'],
    ["annotations", "«# a»\n# METADATA\n# custom:\n#   b: c\n«# d»\n«#   e»\n# title: f\ng := 1\n«# title: h»"],
  ]);
});

describe("QML", () => {
  marksItsComments("a.qml", [["a list type is no element", "property list<A> b «//a»\nc: 'd\n//no'"]]);
});
