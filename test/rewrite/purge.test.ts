import { describe, expect, test } from "vitest";
import { purge } from "./support.js";

function removes(rows) {
  test.each(rows)("%s: %j", (name, before, after) => expect(purge(name, before)).toEqual({ after, reasons: [] }));
}

function keeps(rows) {
  test.each(rows)("keeps %s: %j", (name, source, reason) => {
    expect(purge(name, source)).toEqual({ after: source, reasons: [expect.stringContaining(reason)] });
  });
}

describe("line comments", () => {
  removes([
    ["a.go", "n := size() // TODO(#1): cache\n", "n := size()\n"],
    ["a.js", "// TODO(#1): a\nx();\n// TODO(#2): b\ny();\n// TODO(#1): c\n", "x();\n// TODO(#2): b\ny();\n"],
    ["a.py", "# TODO(#1): swap\n#   too slow\n\n# Loads rows\nload()\n", "# Loads rows\nload()\n"],
    ["a.ts", "// TODO(#1): type it\n// @ts-expect-error\nf();\n", "// @ts-expect-error\nf();\n"],
    ["a.py", "a = 1  # Counts rows. TODO(#1): cache\n", "a = 1  # Counts rows.\n"],
    ["a.c", "// TODO(#999): a\n\n// TODO(#1, #2): b\n", "// TODO(#999): a\n\n// TODO(#1, #2): b\n"],
    ["a.c", "f(); // TODO(#1): a\n     // b\ng();\n", "f();\ng();\n"],
    ["a.c", "{ // TODO(#1): a\n  // b\n  g();\n}\n", "{\n  // b\n  g();\n}\n"],
    ["a.c", "// f(); // TODO(#1): a\n// g();\n", "// f();\n// g();\n"],
    ["a.go", "// TODO(#1): allow //go:generate b\nf()\n", "f()\n"],
    ["a.py", '"""\n>>> f()  # TODO(#1): a\n3\n"""\n', '"""\n>>> f()\n3\n"""\n'],
    ["a.go", '// // TODO(#1): a\n// int a;\nimport "C"\n', '// int a;\nimport "C"\n'],
    ["a.c", "// Keep. TODO(#1): a\n// b\ng();\n", "// Keep.\ng();\n"],
    ["a.c", "// TODO(#1): a\n// labels: x\n// Issue URL: b/1\ng();\n", "g();\n"],
    ["a.py", "import a  # noqa  # TODO(#1): split\n", "import a  # noqa\n"],
    ["a.py", "import a  # TODO(#1): split  # noqa\n", "import a  # noqa\n"],
    ["a.py", "a  # TODO(#1): b  # TODO(#1): c\n", "a\n"],
    ["a.py", "a  # TODO(#1): b  # TODO(#2): c\n", "a  # TODO(#2): c\n"],
    ["a.py", "a  # TODO(#1): b. TODO(#2): c\n", "a  # TODO(#2): c\n"],
    ["a.py", "a  # TODO(#1): b. TODO(#1): c\n", "a\n"],
    ["a.py", "# Plan:\n# - TODO(#1): b\nf()\n", "# Plan:\nf()\n"],
    ["a.c", "// é. TODO(#1): ü\n// TODO(#1): ö\nf();\n", "// é.\nf();\n"],
  ]);
});

describe("empty comment lines that only set the TODO apart", () => {
  removes([
    ["a.go", "// F adds.\n//\n// TODO(#1): a\nfunc F()\n", "// F adds.\nfunc F()\n"],
    ["a.go", "// F adds.\n//\n// TODO(#1): a\n//\n// More.\nfunc F()\n", "// F adds.\n//\n// More.\nfunc F()\n"],
    ["a.go", "// TODO(#1): a\n//\n// F adds.\nfunc F()\n", "// F adds.\nfunc F()\n"],
    ["a.go", "// F adds.\n// TODO(#1): a\n//\n// More.\nfunc F()\n", "// F adds.\n//\n// More.\nfunc F()\n"],
    ["a.go", "// F.\n//\n// TODO(#1): a\n//go:noinline\nfunc F()\n", "// F.\n//\n//go:noinline\nfunc F()\n"],
    ["a.go", "// F.\n//\n// TODO(#1): a\n//\n// TODO(#1): b\nfunc F()\n", "// F.\nfunc F()\n"],
    ["a.sh", "#\n# TODO(#1): a\n#\nls\n", "ls\n"],
    ["a.sh", "#\n# Heading\n#\n# TODO(#1): a\n\nls\n", "#\n# Heading\n#\n\nls\n"],
    ["a.c", "/*\n * Adds.\n *\n * TODO(#1): a\n */\n", "/*\n * Adds.\n */\n"],
    ["a.c", "/*\n * Adds.\n *\n * TODO(#1): a */\n", "/*\n * Adds.\n */\n"],
    ["a.c", "/*\n * TODO(#1): a\n *\n * Adds.\n */\n", "/*\n * Adds.\n */\n"],
    ["a.c", "/* TODO(#1): a\n *\n * Adds.\n */\n", "/*\n * Adds.\n */\n"],
    ["a.c", "/* A.\n *\n * TODO(#1): a\n *\n * B.\n */\n", "/* A.\n *\n * B.\n */\n"],
  ]);
});

describe("block comments", () => {
  removes([
    ["a.java", "/**\n * Adds.\n * TODO(#1): b\n * @param a first\n */\n", "/**\n * Adds.\n * @param a first\n */\n"],
    ["a.c", "/* Adds.\n * TODO(#1): overflow */\nint a;\n", "/* Adds.\n */\nint a;\n"],
    ["a.c", "/* Adds. TODO(#1): a */\n", "/* Adds. */\n"],
    ["a.c", "/* Adds. TODO(#1): a\n * b */\n", "/* Adds.\n */\n"],
    ["a.c", "/*\n * TODO(#1): a\n * TODO(#1): b\n */\nint a;\n", "int a;\n"],
    ["a.c", "/*\n * TODO(#1): a\n * TODO(#2): b\n * TODO(#1): c\n */\n", "/*\n * TODO(#2): b\n */\n"],
    ["a.c", "/**********\n * TODO(#1): a  *\n **********/\nint a;\n", "int a;\n"],
    ["a.c", "    /* TODO(#1): a */ f();\n", "    f();\n"],
    ["a.c", "\t/* TODO(#1): a\n\t * b */ f();\n", "\tf();\n"],
    ["a.c", "f(); /* TODO(#1): a */ /* TODO(#1): b */\n", "f();\n"],
    ["a.c", "  /* TODO(#1): a */ /* TODO(#1): b */\nf();\n", "f();\n"],
    ["a.c", "f(); /* TODO(#1): a */ // Keep.\n", "f(); // Keep.\n"],
  ]);
});

describe("line ends", () => {
  removes([
    ["a.c", "/*\r\n * TODO(#1): a\r\n * b\r\n */\r\nint a;\r\n", "int a;\r\n"],
    ["a.c", "a;\r// TODO(#1): a\rb;\r", "a;\rb;\r"],
    ["a.c", "a; // TODO(#1): a\r\n   // b\nb;\n", "a;\r\nb;\n"],
    ["a.c", "a;\n// TODO(#1): a", "a;\n"],
    ["a.c", "a; // TODO(#1): a", "a;"],
    ["a.c", "\ufeff// TODO(#1): a\n", "\ufeff"],
    ["a.go", "// b\rc\n\n// TODO(#1): a\nf()\n", "// b\rc\n\nf()\n"],
  ]);
  keeps([
    ["a.go", "// TODO(#1): a\rerase()\nf()\n", "lone carriage return"],
    ["a.js", "// TODO(#1): a\u2028 b\n", "end the comment early"],
  ]);
});

describe("tokens stay apart, and statements too", () => {
  removes([
    ["a.c", "int/* TODO(#1): name */x;\n", "int x;\n"],
    ["a.c", "a = b -/* TODO(#1): a */-c;\n", "a = b - -c;\n"],
    ["a.c", "a = b / /* TODO(#1): a */*c;\n", "a = b / *c;\n"],
    ["a.c", "#define F/* TODO(#1): a */(x)\n", "#define F (x)\n"],
    ["a.c", "f(/* TODO(#1): a */ a, b /* TODO(#1): b */);\n", "f(a, b);\n"],
    ["a.c", "int/* TODO(#1): a *//* TODO(#1): b */x;\n", "int x;\n"],
    ["a.c", "#define A 1 /* TODO(#1): a\n b */ + 2\n", "#define A 1 + 2\n"],
    ["a.js", "return /* TODO(#1): a\r\n  b */ 1;\n", "return\r\n  1;\n"],
    ["a.js", "return /* a guess (TODO(#1): measure\n  it) at most */ 1;\n", "return /* a guess\n  at most */ 1;\n"],
    ["a.js", "return /* a guess (TODO(#1): measure\n  it) */ 1;\n", "return /* a guess\n  */ 1;\n"],
    ["a.js", "return /* a guess (TODO(#1): measure\n  it) at\n most */ 1;\n", "return /* a guess at\n most */ 1;\n"],
    ["a.go", "a := 1 /* TODO(#1): a\n*/ b := 2\n", "a := 1\nb := 2\n"],
    ["a.css", "a/* TODO(#1): a */.b {}\n", "a.b {}\n"],
    ["a.css", "a /* TODO(#1): a */ b {}\n", "a b {}\n"],
    ["a.php", "<?php f(); // TODO(#1): a ?> b\n", "<?php f(); ?> b\n"],
    ["a.php", "<?php /* TODO(#1): a */?>\n", "<?php ?>\n"],
    ["a.hs", "f = g {- TODO(#1): a -} x\n", "f = g x\n"],
  ]);
  keeps([
    ["a.swift", "a() /* TODO(#1): a\n*/ b()\n", "may end a statement"],
    ["a.kt", "a() /* a guess (TODO(#1): measure\nit) at most */ b()\n", "may end a statement"],
    ["a.kt", "a() /* TODO(#1): a\n*/ b()\n", "may end a statement"],
    ["a.css", "a { margin: 1px/* TODO(#1): a */2px }\n", "parts two tokens"],
    ["a.hs", "f = {- TODO(#1): a -} do a\n                         b\n", "column"],
  ]);
});

describe("continued lines", () => {
  removes([
    ["a.c", "#define A \\\n  /* TODO(#1): a */ \\\n  1\n", "#define A \\\n  1\n"],
    ["a.c", "#define A f(); /* TODO(#1): a */ \\\n  g()\n", "#define A f(); \\\n  g()\n"],
    ["a.c", "#define A 1 \\\n  // TODO(#1): a\nint b;\n", "#define A 1 \\\n\nint b;\n"],
    ["a.sh", "echo a \\\n  # TODO(#1): a\nrm b\n", "echo a \\\n\nrm b\n"],
    ["a.sh", "# echo a \\\n# TODO(#1): a\nls\n", "# echo a \\\nls\n"],
    ["a.sh", "# TODO(#1): a \\\nls\n", "ls\n"],
    ["a.ps1", "echo a `\n# TODO(#1): a\nrm b\n", "echo a `\n\nrm b\n"],
    ["Makefile", "A = a \\\n  # TODO(#1): a\nB = b\n", "A = a \\\n\nB = b\n"],
    ["Dockerfile", "RUN a # TODO(#1): a \\\n  rm b\n", "RUN a #\\\n  rm b\n"],
    ["Dockerfile", "RUN a \\\n  # TODO(#1): a\n  b\n", "RUN a \\\n  b\n"],
  ]);
  keeps([
    ["a.sh", "echo \\  # TODO(#1): a\nrm b\n", "run on"],
    ["a.c", "// TODO(#1): see C:\\\nerase();\n", "backslash"],
    ["a.c", "// C:\\ // TODO(#1): a\nf();\n", "read differently"],
  ]);
});

describe("docstrings", () => {
  removes([
    ["a.py", 'def f():\n    """TODO(#1): a"""\n    pass\n', "def f():\n    pass\n"],
    ["a.py", '"""TODO(#1): a"""\n', ""],
    ["a.py", 'def f():\n    """Adds.\n\n    TODO(#1): a\n    """\n', 'def f():\n    """Adds.\n    """\n'],
    ["a.py", 'def f():\n    """Adds. TODO(#1): a"""\n', 'def f():\n    """Adds."""\n'],
    ["a.py", '"""\n>>> f()  # TODO(#1): a\n"""\n', '"""\n>>> f()\n"""\n'],
  ]);
  keeps([
    ["a.py", 'def f():\n    """TODO(#1): write it"""\n', "only statement"],
    ["a.py", 'class A:\n    """TODO(#1): a"""\n    # b\n\nc = 1\n', "only statement"],
    ["a.py", 'def f(): """TODO(#1): a"""\n', "shares its line"],
    ["a.py", 'def f():\n    """TODO(#1): a"""; g()\n', "shares its line"],
    ["a.py", 'def f():\n    """TODO(#1): a"""\n    "b"\n', "would become the docstring"],
    ["a.py", '"""TODO(#1): a"""\nprint(__doc__.strip())\n', "__doc__"],
    ["a.py", '"""\n>>> f()\nTODO(#1): a\n3\n"""\n', "example"],
    ["a.py", '"""Says "hi." TODO(#1): a"""\n', "read differently"],
  ]);
});

describe("doc comments", () => {
  removes([
    ["a.rs", "/// Adds.\n///\n/// TODO(#1): a\npub fn f() {}\n", "/// Adds.\npub fn f() {}\n"],
    ["a.rs", "/// TODO(#1): a\n#[inline]\nfn f() {}\n", "#[inline]\nfn f() {}\n"],
    ["a.nim", "proc f() =\n  ## TODO(#1): a\n  g()\n", "proc f() =\n  g()\n"],
    ["a.rs", "// TODO(#1): a\npub fn f() {}\n", "pub fn f() {}\n"],
    ["a.cs", "/// <summary>TODO(#1): a</summary>\n", "/// <summary></summary>\n"],
    ["a.rs", "/// ```\n/// f(); // TODO(#1): a\n///\n/// g();\n", "/// ```\n/// f();\n///\n/// g();\n"],
  ]);
  keeps([
    ["a.rs", "/// TODO(#1): a\n#[inline]\npub fn f() {}\n", "missing_docs"],
    ["a.rs", "pub enum E {\n    /// TODO(#1): a\n    A,\n}\n", "missing_docs"],
    ["a.rs", "//! TODO(#1): a\nfn f() {}\n", "missing_docs"],
    ["a.rs", "/// ```\n/// TODO(#1): a\n/// f();\n///\n/// ```\nfn f() {}\n", "example"],
    ["a.nim", "proc f() =\n  ## TODO(#1): a\n\nf()\n", "only statement"],
    ["a.elm", "{-| TODO(#1): a -}\nf = 1\n", "doc comment"],
    ["a.cs", "/// <summary>\n/// Adds. TODO(#1): a</summary>\n", "end tag"],
  ]);
  test("the last of an item's docs stays when the others go", () => {
    expect(purge("a.rs", "/// TODO(#1): a\n/// TODO(#1): b\npub fn f() {}\n").after).toBe(
      "/// TODO(#1): b\npub fn f() {}\n",
    );
  });
});

describe("comments that a tool reads", () => {
  removes([
    ["a.go", '/*\nint a; // TODO(#1): a\n*/\nimport "C"\n', '/*\nint a;\n*/\nimport "C"\n'],
    ["a.go", '// TODO(#1): a\n\n// int a;\nimport "C"\n', '// int a;\nimport "C"\n'],
    ["a.go", "// TODO(#1): a\n//go:build linux\n\npackage a\n", "//go:build linux\n\npackage a\n"],
    ["a.sql", "SELECT /* TODO(#1): a */ 1;\n", "SELECT 1;\n"],
  ]);
  keeps([
    ["a.go", '/*\n// TODO(#1): a\nint a;\n*/\nimport "C"\n', "cgo"],
    ["a.go", '// TODO(#1): a\n// int a;\n//\n// int b;\nimport "C"\n', "cgo"],
    ["a_test.go", "func Example() {\n\t// Output:\n\t// TODO(#1): a\n}\n", "example"],
    ["a_test.go", "func Example() {\n\t// TODO(#1): a\n\t// Output: b\n}\n", "example"],
    ["a.sql", "SELECT /*+ TODO(#1): a\n INDEX(t) */ 1;\n", "database"],
    ["a.js", "/*! TODO(#1): a\n * MIT licence */\n", "licence"],
    ["a.html", "<!--[if IE]>\nTODO(#1): a\n<p>b</p><![endif]-->\n", "browser"],
    ["a.tcl", "proc f {} {\n  # TODO(#1): if {\n  # ---}\n}\n", "brace"],
  ]);
});

describe("the top of a file", () => {
  removes([
    ["a.sh", "# TODO(#1): a\n#!/bin/zsh\n", "\n#!/bin/zsh\n"],
    ["a.sh", "#!/bin/sh\n# TODO(#1): a\nls\n", "#!/bin/sh\nls\n"],
    ["a.py", "# TODO(#1): a\n# coding: utf-8\n", "# coding: utf-8\n"],
    ["a.py", "# TODO(#1): fix the encoding: it is slow\na\n", "a\n"],
    ["Dockerfile", "# TODO(#1): a\n# escape=`\nFROM a\n", "\n# escape=`\nFROM a\n"],
    ["a.md", "<!-- TODO(#1): a -->\n---\na: b\n---\n", "\n---\na: b\n---\n"],
  ]);
  keeps([
    ["a.py", "#!/bin/python\n# TODO(#1): a\n# coding: latin-1\n", "would take effect"],
    ["a.py", "# TODO(#1): drop coding: latin-1\n", "declares"],
    ["a.el", ";; TODO(#1): a -*- lexical-binding: t -*-\n", "mode line"],
    ["a.sh", "#!/bin/sh -e # TODO(#1): a\n", "#! line"],
  ]);
});

describe("build files and scripts", () => {
  removes([
    ["Makefile", "A = a # TODO(#1): a\n", "A = a \n"],
    ["Makefile", "A = a \\\n\tb # TODO(#1): a\n", "A = a \\\n\tb \n"],
    ["Makefile", "a: b # TODO(#1): a\n\t@# TODO(#1): b\n\tcc -Da=b # TODO(#1): c\n", "a: b\n\tcc -Da=b\n"],
    ["a.yaml", "a: |\n  b\n# TODO(#1): a\n\nc: 1\n", "a: |\n  b\n\nc: 1\n"],
    ["a.yaml", "a: |+ # TODO(#1): a\n  b\n# TODO(#1): b\nc: 1\n", "a: |+\n  b\nc: 1\n"],
    ["a.bat", "@REM TODO(#1): a\ndir & REM TODO(#1): b\n", "dir\n"],
    ["a.bat", "set A=b & REM TODO(#1): a\n", "set A=b \n"],
    ["a.tcl", "set a 1 ;# TODO(#1): a\n", "set a 1\n"],
    ["a.vb", "a = 1 : REM TODO(#1): a\nDone: REM TODO(#1): b\n", "a = 1\nDone:\n"],
    ["a.tex", "\\a{% TODO(#1): a\nb % TODO(#1): b\n% TODO(#1): c\n}\n", "\\a{%\nb\n}\n"],
    ["a.rb", "=begin\nTODO(#1): a\n=end\nf\n", "f\n"],
    ["a.rb", "=begin\nAdds.\nTODO(#1): a\n=end\n", "=begin\nAdds.\n=end\n"],
    ["a.pm", "=head1 A\n\nTODO(#1): a\n\n=cut\n", "=head1 A\n\n=cut\n"],
    ["a.sass", "a\n  // TODO(#1): a\n     b\n  top: 0\n", "a\n  top: 0\n"],
  ]);
  keeps([
    ["Makefile", "a.o:\n\t# TODO(#1): a\nb:\n", "whole recipe"],
    ["Makefile", "a:\n\tcd b; # TODO(#1): a \\\n\trm *\n", "backslash"],
    ["a.yaml", "a: |+\n  b\n# TODO(#1): a\n\nc: 1\n", "join the scalar"],
    ["a.yaml", "a: |\n  b\n# TODO(#1): a\n  # c\n", "read differently"],
    ["a.bat", "if a==b (\n  REM TODO(#1): a\n)\n", "only command"],
    ["a.ml", '(* A "b\n   TODO(#1): c" *)\nlet a = 1\n', "read differently"],
    ["a.rs", "/* A /* b. TODO(#1): c */ */\nfn f() {}\n", "read differently"],
  ]);
});

describe("text around markup comments", () => {
  removes([
    ["a.jsx", "<p>\n  {/* TODO(#1): style */}\n  a\n</p>;\n", "<p>\n  a\n</p>;\n"],
    ["a.jsx", "<p>a{ /* TODO(#1): a */ }b</p>;\n", "<p>ab</p>;\n"],
    ["a.jsx", "<p>a {/* TODO(#1): a */} b</p>;\n", "<p>a  b</p>;\n"],
    ["a.jsx", "<p a={/* TODO(#1): a */ 1} />;\n", "<p a={ 1} />;\n"],
    ["a.html", "a<!-- TODO(#1): a -->b\n", "ab\n"],
    ["a.html", "<p>\n  <!-- TODO(#1): a -->\n</p>\n", "<p>\n</p>\n"],
    ["a.html", "<pre>a\n  <!-- TODO(#1): a -->\nb</pre>\n", "<pre>a\n  \nb</pre>\n"],
    ["a.html", "<script>\n  // TODO(#1): a\n</script>\n", "<script>\n</script>\n"],
    ["a.j2", "a\n  {#- TODO(#1): a #}\nb\n", "a\nb\n"],
    ["a.j2", "{% if a %}<!-- TODO(#1): a {% endif %} -->\n", "{% if a %}<!--{% endif %} -->\n"],
    ["a.html", "{% comment %}\nTODO(#1): a\n{% endcomment %}\nb\n", "b\n"],
    ["a.mdx", "a\n{/* TODO(#1): a */}\nb\n", "a\n\nb\n"],
    ["a.erb", "<%# TODO(#1): a %>\n<% f # TODO(#1): b %>\n", "<% f %>\n"],
    ["a.pug", "p\n  //- TODO(#1): a\n    b\n  i c\n", "p\n  i c\n"],
    ["a.haml", "%p\n  -# TODO(#1): a\n    b\n\n    Keep.\n  %i c\n", "%p\n  -#\n    Keep.\n  %i c\n"],
    ["a.rst", "a\n\n.. TODO(#1): a\n\n   Keep.\n", "a\n\n..\n   Keep.\n"],
    ["a.mdx", "# A\n\n{/* TODO(#1): a */}\n\nb\n", "# A\n\nb\n"],
    ["a.md", "a\n\n[//]: # (TODO #1: a)\n", "a\n"],
    ["a.md", "a\n<!-- TODO(#1): a -->\nb\n", "a\n\nb\n"],
    ["a.md", "# A\n<!-- TODO(#1): a -->\nb\n", "# A\nb\n"],
    ["a.md", "- a\n  <!-- TODO(#1): a -->\n- b\n", "- a\n- b\n"],
    ["a.md", "a <!-- TODO(#1): a -->  \nb\n", "a  \nb\n"],
  ]);
  keeps([
    ["a.jsx", "<p>\n  a\n  {/* TODO(#1): a */}\n  b\n</p>;\n", "JSX text"],
    ["a.j2", "a\n{#- TODO(#1): a -#}\nb\n", "trims"],
    ["a.html", "&am<!-- TODO(#1): a -->p;\n", "join into markup"],
    ["a.md", "- a\n\n<!-- TODO(#1): a -->\n\n- b\n", "lists"],
    ["a.md", "- a\n\n<!-- TODO(#1): a -->\n\n    code\n", "lists"],
    ["a.md", "a\n- <!-- TODO(#1): a -->\n", "list item"],
  ]);
});

describe("a refusal", () => {
  keeps([
    ["a.c", "// TODO(#1): a\n/* never closed\n", "lexing warning"],
    ["a.c", "// TODO(#2): a\n/* TODO(#1): b */\n// Unrelated.\n", "another TODO"],
  ]);

  test("holds back no other TODO", () => {
    const stays = "// C:\\ // TODO(#1): a\nf();\n";
    const goes = "// TODO(#1): b\n";
    expect(purge("a.c", `${goes}g();\n${stays}${goes}g();\n${stays}${goes}`)).toEqual({
      after: `g();\n${stays}g();\n${stays}`,
      reasons: [expect.any(String), expect.any(String)],
    });
  });

  test("takes the removals before it into account", () => {
    const comment = "  {/* TODO(#1): a */}\n";
    expect(purge("a.jsx", `<p>a\n${comment}${comment}b</p>;`).after).toBe(`<p>a\n${comment}b</p>;`);
  });
});

test.each([
  ["on their own lines", "// TODO(#1): a\nf();\n", "f();\n"],
  ["on one line", "f(/* TODO(#1): a */);", "f();"],
])("thousands of TODOs %s", (_, before, after) => {
  expect(purge("a.js", before.repeat(2000)).after).toBe(after.repeat(2000));
});
