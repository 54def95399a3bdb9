import { test, expect } from "vitest";
import { purge } from "./support.js";

/** `T` stands for the TODO's words. */
test.each([
  ["a.go", "a()\n\n// T\n\nb()\n", "a()\n\nb()\n"],
  ["a.go", "a()\r\n\r\n// T\r\n\r\n// T\r\n\r\nb()\r\n", "a()\r\n\r\nb()\r\n"],
  ["a.go", "a()\n// T\n\nb()\n", "a()\n\nb()\n"],
  ["a.go", "a()\n\n// T\nb()\n", "a()\n\nb()\n"],
  ["a.py", "import a\n\n# T\n\n\ndef f(): ...\n", "import a\n\n\ndef f(): ...\n"],
  ["a.py", "def f(): ...\n\n\n# T\n\na = 1\n", "def f(): ...\n\n\na = 1\n"],
  ["a.js", "// T\n\na();\n", "a();\n"],
  ["a.js", "a();\n\n// T\n", "a();\n"],
  ["a.js", "a();\n\n/* T */", "a();\n"],
  ["a.rs", "fn f() {\n    // T\n    // T\n\n    g();\n}\n", "fn f() {\n    g();\n}\n"],
  ["a.rs", "fn f() {\n    g();\n\n    // T\n}\n", "fn f() {\n    g();\n}\n"],
  ["a.py", "def f():\n    # T\n\n    g()\n", "def f():\n    g()\n"],
  ["a.py", "if a:\n    # T\n\n    def f(): ...\n", "if a:\n\n    def f(): ...\n"],
  ["a.rb", "def f\n  # T\n\n  g\n\n  # T\nend\n", "def f\n  g\nend\n"],
  ["a.html", "<p>\n  <!-- T -->\n\n  a\n\n  <!-- T -->\n</p>\n", "<p>\n  a\n</p>\n"],
  ["a.go", "type A struct {\n\ta int\n\t// T\n\tbc int\n}\n", "type A struct {\n\ta int\n\n\tbc int\n}\n"],
  ["a.go", "type A struct {\n\ta int\n\t// T\n\tb int\n}\n", "type A struct {\n\ta int\n\tb int\n}\n"],
  ["a.go", "a = A{\n\ta: 1,\n\t// T\n\tbc: 2,\n}\n", "a = A{\n\ta: 1,\n\n\tbc: 2,\n}\n"],
  ["a.go", "func f() {\n\ta := 1\n\t// T\n\tbc := 2\n}\n", "func f() {\n\ta := 1\n\tbc := 2\n}\n"],
  ["a.yaml", "a:\n  # T\n\nb: 1\n", "a:\n\nb: 1\n"],
  // These blank lines mean something.
  ["a.js", "// Steps:\n  // T\n\na();\n", "// Steps:\n\na();\n"],
  ["a.c", "{\n#define A \\\n\n// T\n}\n", "{\n#define A \\\n\n}\n"],
  ["a.yaml", "a: |+\n  b\n\n# T\n", "a: |+\n  b\n\n"],
  ["a.md", "- a:\n  <!-- T -->\n\n  b\n", "- a:\n\n  b\n"],
  ["a.tex", "\\a{\n  % T\n\n  b}\n", "\\a{\n\n  b}\n"],
  ["a.sh", "# T\n\n#!/bin/zsh\n", "\n\n#!/bin/zsh\n"],
])("%s: %j", (name, before, after) => {
  expect(purge(name, before.replaceAll(" T", " TODO(#1): cache it"))).toEqual({ after, reasons: [] });
});
