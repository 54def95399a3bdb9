import { describe } from "vitest";
import { marksItsComments, warnsOf } from "../support/marked-source.js";

describe("JSP", () => {
  marksItsComments("a.jsp", [
    ["a comment hides tags", "«<%-- <% a %> --%>»<%! «/*b*/» %>"],
    ["a comment in a script's string", '<script>a("«<%-- b --%>»") «//c»\n</script>'],
    ["a tag in an attribute", '<a b="<c:d e="${f["g"]}>" h="<%= i("j") %>"/>">«<!--a-->»'],
    ["a tag runs in an HTML comment", "<!--« a »<c:b/>« c »-->"],
    ["a comparison is no tag", "<script>a = b ? c<d:e; «//a»\n</script>"],
  ]);
});

describe("ASP.NET", () => {
  marksItsComments("a.aspx", [
    ["Visual Basic", '<%@ Page Language="VB" %><% a = "\\" «\'b »%><SCRIPT RUNAT=server>«\'c»\n</SCRIPT>'],
    ["a binding is no comment", '<%# a("<!--no-->") %><%$ b:c %><script>«//a»\n</script>'],
    ["a handler", '<%@ WebHandler Language="C#" %>\nList<A> b; «//a»'],
  ]);
});

describe("FreeMarker", () => {
  marksItsComments("a.ftlh", [
    ["a tag ends outside brackets and strings", '<#if (a > "<!--no-->") && b?c(d -> ">")>«<#--a-->»'],
    ["comments in an expression", "${ {'}': 1 «<#-- } -->»} «[#--b--]»}<@c «<!--d-->»/>"],
    ["square brackets", "«[#-- a --]»[#if b[0] == '[#--no--]']<#-- no -->[/#if]"],
    ["the comment directive", "«<#comment>${a</#comment>»"],
  ]);
  marksItsComments("a.java.ftl", [["another host", 'String a = "${b("c")} //no"; «//a»']]);
  warnsOf("a.ftlh", [["an open tag", "<#if a", "1: template tag is never closed"]]);
});

describe("Velocity", () => {
  marksItsComments("a.vtl", [
    ["quotes in text", '<a href="#b" c="«#*a*#»">"«##b"»'],
    ["arguments", "#{if} ($a == 'it''s ##no' «##a»\n) $!{b.c('\\').d(\"##no\")} #end ('«##b»"],
    ["a colour", "<style>a { b: #fff «/*a*/» }</style>"],
  ]);
  marksItsComments("a.sh.vm", [["a host's comment that looks like a call", "echo $a «#TODO(ann): b»"]]);
});

describe("Slim", () => {
  marksItsComments("a.slim", [
    ["nested lines", "«/ a\n  p b»\n/[if IE]\n  «/ c»"],
    ["text blocks", "| a\n  / no\np.b-1/2 c = d\nli: a e\n  / no «<!--a-->»\np\n  «/ b»"],
    ["attributes over lines", 'a(b=\'c\' d\n  e=f(1)) g\np h="#{"i"}" j=k(l, m)\n  «/ a»'],
    ["Ruby over lines", "= a b,\n  '/ #no' «#a»\np==> c «#b»"],
    ["a dash that holds only a comment", "«- # a»\n- «# b»\n  p"],
    ["an engine", "css:\n  a { b: #{c} } «/*a*/»\n«/ b»"],
  ]);
});
