// Purges in formats where a comment, or its line, means something.
import { expect, test } from "vitest";
import { number, purge } from "./support.js";

const T = "TODO(#1): a";

test.each([
  ["a.nginx", `b c;# ${T}\nd e;\n`, "b c;\nd e;\n"],
  ["a.nginx", `b_by_lua_block {\n  c() -- ${T}\n}\n`, "b_by_lua_block {\n  c()\n}\n"],
  [".htaccess", `B c\n  # ${T}\nD e\n`, "B c\nD e\n"],
  ["a.service", `[Service]\nB=c \\\n  # ${T}\n  d\n`, "[Service]\nB=c \\\n  d\n"],
  ["a.bicep", `var b = [\n  1 // ${T}\n  2\n]\n`, "var b = [\n  1\n  2\n]\n"],
  ["a.cue", `b: 1 // ${T}\nc: 2\n`, "b: 1\nc: 2\n"],
  ["a.jsonnet", `[1, /* ${T} */ 2]\n`, "[1, 2]\n"],
  ["a.rego", `# ${T}\n# METADATA\n# title: b\nc := 1\n`, "# METADATA\n# title: b\nc := 1\n"],
  ["a.prisma", `/// Kept.\n/// ${T}\nmodel B {}\n`, "/// Kept.\nmodel B {}\n"],
  ["a.gn", `b = 1  # ${T}\n`, "b = 1\n"],
  ["a.thrift", `# ${T}\nstruct B {}\n`, "struct B {}\n"],
  ["a.wgsl", `let/* ${T} */b = 1;\n`, "let b = 1;\n"],
  ["a.gleam", `/// ${T}\npub fn b() { 1 }\n`, "pub fn b() { 1 }\n"],
  ["a.qml", `B {\n  c: 1 // ${T}\n}\n`, "B {\n  c: 1\n}\n"],
  ["a.y", `%%\nb: /* ${T} */ | c;\n`, "%%\nb: | c;\n"],
  ["a.l", `%%\nb  c(); /* ${T} */\n  /* ${T} */\nd  e();\n`, "%%\nb  c();\nd  e();\n"],
  ["a.l", `%%\nb  /* ${T} */ ;\n`, "%%\nb  ;\n"],
  ["justfile", `# Builds it.\n# ${T}\nb:\n  @# ${T}\n  c # ${T}\n`, "# Builds it.\nb:\n  c\n"],
  ["justfile", `b:\n  c \\\n  # ${T}\n  d\n`, "b:\n  c \\\n\n  d\n"],
  ["a.ac", `B([c])dnl ${T}\nd\n`, "B([c])dnl\nd\n"],
  ["a.ac", `b\n  dnl ${T}\nc\n`, "b\nc\n"],
  ["a.ac", `b \\\ndnl ${T}\n  c\n`, "b \\\n  c\n"],
  ["a.ac", `b dnl\n# ${T}\nc\n`, "b dnl\n\nc\n"],
  ["a.m4", `b()dnl\n dnl ${T}\nc\n`, "b()dnl\n dnl\nc\n"],
  ["a.spec", `Name: b\n# ${T} 100%% %%c\n%dnl ${T} %{d}\nE: f %dnl ${T}\n`, "Name: b\nE: f %dnl\n"],
  ["a.feature", `# ${T}\n# language: fr\n@b # ${T}\n`, "# language: fr\n@b\n"],
  ["a.adoc", `b\n// ${T}\nc\n`, "b\nc\n"],
  ["a.adoc", `b\n\n// ${T}\nend of it\n`, "b\n\nend of it\n"],
  ["a.adoc", `b\n\n// ${T}\n* c\n`, "b\n\n* c\n"],
  ["a.adoc", `* b\n// ${T}\n* c\n`, "* b\n* c\n"],
  ["a.adoc", `* b\n\n// ${T}\n\n* c\n`, "* b\n\n//\n\n* c\n"],
  ["a.adoc", `b::\n\nc\n\n// ${T}\nd:: e\n`, "b::\n\nc\n\n//\nd:: e\n"],
  ["a.adoc", `b\n////\n${T}\n////\nc\n`, "b\n\nc\n"],
  ["a.adoc", `b\n\n[comment]\n${T}\n\nc\n`, "b\n\nc\n"],
  ["a.adoc", `b::\n// ${T}\n\nc\n`, "b::\n//\n\nc\n"],
  ["a.adoc", `b::\n// ${T}\nc\n`, "b::\nc\n"],
  ["a.adoc", `* b\n+\n// ${T}\n----\nc\n----\n`, "* b\n+\n//\n----\nc\n----\n"],
  ["a.adoc", `Run:\n// ${T}\n----\nc\n----\n`, "Run:\n//\n----\nc\n----\n"],
  ["a.typ", `b \\\n// ${T}\nc/* ${T} */d\n`, "b \\\ncd\n"],
  ["a.slim", `p\n  / ${T}\n  - # ${T}\n  b\n`, "p\n  b\n"],
  ["a.jsp", `b<%-- ${T} --%>c<% d(); // ${T}\n%>`, "bc<% d();\n%>"],
  ["a.aspx", `<p>\n  <%-- ${T} --%>\n</p>\n`, "<p>\n</p>\n"],
  ["a.ftlh", `<#if b<#-- ${T} -->gt c>d<#-- ${T} -->e</#if>`, "<#if b gt c>de</#if>"],
  ["a.vtl", `## ${T}\nb## ${T}\nc\n`, "b##\nc\n"],
  ["a.sh.vm", `b ## ${T}\nc\n`, "b ##\nc\n"],
])("%s: %j", (name, before, after) => {
  expect(purge(name, before)).toEqual({ after, reasons: [] });
});

test.each([
  [".htaccess", `# ${T} \\\nRequire all denied\n`, "backslash"],
  ["justfile", `b:\n  # ${T} \\\n  c\n`, "backslash"],
  ["justfile", `b:\n  # ${T}\n  #!/bin/sh\n  c\n`, "#! line"],
  ["a.spec", `Name: b\n# ${T} %define c 1\n`, "macro"],
  ["a.spec", `%build\n# ${T} %{configure}\n`, "macro"],
  ["a.adoc", `* b\n\n////\n${T}\n////\n\n* c\n`, "ends the list"],
  ["a.typ", `/* ${T} */ - b\n`, "column"],
  ["a.wgsl", `// ${T}\u2028let b = 1;\n`, "end the comment early"],
])("keeps %s: %j", (name, source, reason) => {
  expect(purge(name, source)).toEqual({ after: source, reasons: [expect.stringContaining(reason)] });
});

test.each([
  ["a.ac", "B([\n  dnl TODO: c\n])\n", "B([\n  dnl TODO(#1): c\n])\n"],
  ["a.vtl", "#* TODO: b *#\n", "#* TODO(#1): b *#\n"],
  ["a.sh.vm", "echo $b #TODO: c\n", "echo $b #TODO(#1): c\n"],
])("numbers %s: %j", (name, before, after) => {
  expect(number(name, before)).toEqual({ after, reasons: [] });
});
