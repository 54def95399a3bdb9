import { describe, expect, test } from "vitest";
import { scanText } from "../../src/index.js";
import { purge } from "../rewrite/support.js";
import { languageOf, lex } from "../support/lexing.js";

function finds(rows) {
  test.each(rows)("%s: %j", (name, source, comments) => expect(lex(name, source)).toEqual({ comments, warnings: [] }));
}

function purges(rows) {
  test.each(rows)("purges %s: %j", (name, source, after) =>
    expect(purge(name, source)).toEqual({ after, reasons: [] }),
  );
}

function keeps(rows) {
  test.each(rows)("keeps %s: %j", (name, source, reason) => {
    expect(purge(name, source)).toEqual({ after: source, reasons: [expect.stringContaining(reason)] });
  });
}

describe("scripts in CI files", () => {
  const WORKFLOW = ".github/workflows/ci.yml";
  const indented = (text, width) => text.replace(/^(?=.)/gm, " ".repeat(width));
  const job = (steps, settings = "") => `jobs:\n  a:\n${indented(settings, 4)}    steps:\n${indented(steps, 4)}`;

  finds([
    [
      WORKFLOW,
      job('- run: | # a\n    # b\n    echo "# no" # c\n  env:\n    run: |\n      # no\n# d\n'),
      ["# a", "# b", "# c", "# d"],
    ],
    [WORKFLOW, job("- run: |\n    cat <<E\n    # no\n    E\n    # a\n"), ["# a"]],
    [WORKFLOW, job("- run: |\n    echo ${{ format(' # {0}\"', a) }} # a\n"), ["# a"]],
    [WORKFLOW, job("- run: |\n    s = '''\n    # no\n    ''' # a\n  shell: python\n"), ["# a"]],
    [WORKFLOW, job('- run: |\n    cd "C:\\" <# a #>\n', "runs-on:\n- self-hosted\n- Windows\n"), ["<# a #>"]],
    [WORKFLOW, job("- if: runner.os == 'Windows'\n  run: |\n    <# a #>\n"), ["<# a #>"]],
    [WORKFLOW, job("- if: runner.os != 'Windows'\n  run: |\n    cat <<E\n    # no\n    E\n"), []],
    [WORKFLOW, job("- run: |\n    rem a\n", "defaults:\n  run:\n    shell: cmd\n"), ["rem a"]],
    [WORKFLOW, `${job("- run: |\n    // a\n")}defaults:\n  run:\n    shell: 'node {0}'\n`, ["// a"]],
    [WORKFLOW, job("- run: |\n    # no\n  shell: unheard-of {0}\n"), []],
    [WORKFLOW, job("- uses: a\n  with:\n    run: |\n      # no\n    script: |\n      # no\n"), []],
    [WORKFLOW, job("- run: >\n    a\n    # no\n"), []],
    ["setup/action.yml", "runs:\n  steps:\n    - run: |\n        # a\n      shell: bash\n", ["# a"]],
    ["other.yml", job("- run: |\n    # no\n"), []],
    [".gitlab-ci.yml", "a:\n  script:\n  - b\n  - |\n    # a\n  after_script: |-\n    c # b\n", ["# a", "# b"]],
    [".gitlab-ci.yml", "variables:\n  script: |\n    # no\na:\n  variables:\n    script: |\n      # no\n", []],
    [".gitlab/ci/test.yml", "default:\n  before_script:\n    - &setup |\n      # a\n", ["# a"]],
  ]);

  purges([
    [WORKFLOW, job("- run: |\n    # TODO(#1): a\n    b\n"), job("- run: |\n    b\n")],
    [WORKFLOW, job("- run: |\n    b # TODO(#1): a\n    # TODO(#1): c\n- run: d\n"), job("- run: |\n    b\n- run: d\n")],
  ]);

  keeps([
    [WORKFLOW, job("- run: |\n    # TODO(#1): a\n- run: b\n"), "all that its script holds"],
    [WORKFLOW, job("- run: |\n    # TODO(#1): a\n      b\n    c\n"), "sets the indentation"],
    [".gitlab-ci.yml", "a:\n  script:\n    - |\n      # TODO(#1): a\n", "all that its script holds"],
  ]);

  test("the last of two TODOs that make up a script stays", () => {
    const { after } = purge(WORKFLOW, job("- run: |\n    # TODO(#1): a\n    # TODO(#1): b\n"));
    expect(after).toBe(job("- run: |\n    # TODO(#1): b\n"));
  });
});

describe("inner extensions", () => {
  finds([
    ["app.toml.j2", '# a\nb = "# {{ c }} <!-- no -->" {# b #}', ["# a", "{# b #}"]],
    ["run.sh.erb", 'echo "<%= a %> # no" # a', ["# a"]],
    ["Dockerfile.j2", "FROM {{ a }}\n# a", ["# a"]],
    ["hook.j2", "#!/usr/bin/env python\n# a", ["#!/usr/bin/env python", "# a"]],
    ["site.css.liquid", "/* a */ {% comment %}b{% endcomment %}", ["/* a */", "{% comment %}b{% endcomment %}"]],
    ["page.html.twig", "{% if a %}{# a #}<!-- b -->{% raw %}{# no #}{% endraw %}", ["{# a #}", "<!-- b -->"]],
    ["notes.txt.j2", "# no {# a #}", ["{# a #}"]],
    ["main.go.tmpl", '{{/* a */}}\ns := {{ printf "`" }} // b', ["{{/* a */}}", "// b"]],
    ["a.exs.tmpl", "%{ a: 1, # a\n}", ["# a"]],
    ["welcome.pl.hbs", "<p># no</p><!-- a -->", ["<!-- a -->"]],
    ["run.pl.hbs", 'print "<p>"; # a', ["# a"]],
    ["a.yml.example", 'a: "# no" # a', ["# a"]],
    ["phpunit.xml.dist", "<!-- a -->", ["<!-- a -->"]],
  ]);

  test.each([
    ["a.toml.j2", "jinja"],
    ["a.yml.example", "yaml"],
    ["a.go.tmpl", "go"],
    ["Makefile.in", "makefile"],
    ["a.txt.example", undefined],
  ])("%s is listed as %s", (name, id) => expect(languageOf(name)?.id).toBe(id));

  purges([
    ["a.go.tmpl", "{{/* TODO(#1): a */}}\nb\n", "b\n"],
    ["a.sh.tmpl", "{{ if .A }}b # TODO(#1): c{{ end }}\n", "{{ if .A }}b #{{ end }}\n"],
    ["a.sh.template", "b # TODO(#1): c{{/if}}\n", "b #{{/if}}\n"],
    ["a.sh.tpl", "b # TODO(#1): c<% end %>\n", "b #<% end %>\n"],
    ["a.sh.tpl", "b # TODO(#1): c{% endif %}\n", "b #{% endif %}\n"],
    ["a.sh.tftpl", "b # TODO(#1): c%{ endif }\n", "b #%{ endif }\n"],
    ["a.sh.tmpl", "b # TODO(#1): use {{ .C }}\n", "b\n"],
    ["a.yaml", "{{- if .A -}}\n# TODO(#1): b\nc: 1\n", "{{- if .A -}}\nc: 1\n"],
    ["a.yml.j2", "a:\n  {% if b -%}\n  # TODO(#1): c\n  d: 1\n", "a:\n  {% if b -%}\n  d: 1\n"],
  ]);

  keeps([
    ["a.yml.j2", "a:\n{% if b -%}\n  # TODO(#1): c\n  d: 1\n", "would trim"],
    ["a.sh.j2", "a {% if b %}c{% endif -%}\n# TODO(#1): d\ne\n", "would trim"],
  ]);
});

describe("template comments in HTML", () => {
  finds([
    ["a.html", "{{/* a */}}{{- /* b\n}} */ -}}<!-- c -->", ["{{/* a */}}", "{{- /* b\n}} */ -}}", "<!-- c -->"]],
    ["a.html", "{{!-- a }} --}}{{! b }}{{!no}}", ["{{!-- a }} --}}", "{{! b }}"]],
    ["a.html", '<%# a %><% /* b */ %><%= "<!-- no -->" %>', ["<%# a %>", "/* b */"]],
    ["a.html", "{% a %}{# a #}{{/* b */}}", ["{# a #}", "{{/* b */}}"]],
    ["a.html", "{{/* never closed <%# nor this <!-- a -->", ["<!-- a -->"]],
    ["a.html", '<script type="text/babel"><a b={{/* no */}} /></script>', []],
    ["a.svelte", '<a // a\n b="// no" /* b */ href=//no/>// no', ["// a", "/* b */"]],
  ]);

  test("a comment far down the page counts too", () => {
    expect(lex("a.html", `${"<p>".repeat(6000)}{{/* a */}}`).comments).toEqual(["{{/* a */}}"]);
  });

  test("Mustache leaves the dashes of a comment out of its text", () => {
    expect(scanText("{{!-- TODO: a b --}}", { path: "a.mustache" }).todos).toMatchObject([{ title: "a b" }]);
  });
});

describe("Elixir's doc attributes and templates", () => {
  finds([
    [
      "a.ex",
      '@moduledoc """\n#{a # b\n}\n"""\n@doc ~S(c) # d\n@doc false\n@name "no"',
      ['@moduledoc """\n#{a # b\n}\n"""', "@doc ~S(c)", "# d"],
    ],
    ["a.ex", '@doc "no" <> a\n@doc "no #{b # a\n}"\n  <> c', ["# a"]],
    ["a.ex", '~H"""\n<%!-- a --%><p># no</p>\n<!-- b -->\n""" # c', ["<%!-- a --%>", "<!-- b -->", "# c"]],
  ]);

  purges([
    ["a.ex", '  @doc """\n  TODO(#1): a\n  """\n  def b, do: 1\n', "  def b, do: 1\n"],
    ["a.ex", '@doc """\nAdds.\n\nTODO(#1): a\n"""\ndef b\n', '@doc """\nAdds.\n"""\ndef b\n'],
  ]);

  keeps([
    ["a.ex", '@doc """\nAdds.\n\nTODO(#1): use #{@a}\n"""\ndef b\n', "interpolation"],
    ["a.ex", '@moduledoc "TODO(#1): a"\ndef help, do: @moduledoc\n', "reads @moduledoc"],
    ["a.ex", '@doc """\n    iex> puts()\n    TODO(#1): a\n"""\ndef b\n', "example"],
  ]);
});

describe("quotes and fences that are easy to misread", () => {
  finds([
    ["a.sh", 'echo "${a-\'"b\'}" # a\necho "${a:-it\'s}" # it\'s', ["# a", "# it's"]],
    ["a.sql", "SELECT '''it's''' -- a\nSELECT '''b', '''' -- b\n, 'c''' -- c", ["-- a", "-- b", "-- c"]],
    ["a.mdx", "- ```js\n  {/* no */}\n\n{/* a */}\n> ```\n> {/* no */}\n\n{/* b */}", ["/* a */", "/* b */"]],
    ["a.mdx", "1. a\n\n   ```\n   {/* no */}\n\n   ```\n\n ```\n{/* no */}\n```\n{/* a */}", ["/* a */"]],
  ]);
});

test.each([
  ["a stray in a string", "a.el", '(a "\r")\n;; TODO: b\n', [[2, "b"]]],
  [
    "a stray after a comment",
    "a.js",
    "// TODO: a\rf(); // TODO: b\n// TODO: c\n\n",
    [
      [1, "a"],
      [1, "b"],
      [2, "c"],
    ],
  ],
  ["two before each LF", "a.sh", "cat <<E\r\r\nE\r\r\n# TODO: a\r\r\n", [[3, "a"]]],
  ["more of them than LFs", "a.c", "a;\rb;\r// TODO: c\n", [[3, "c"]]],
])("lone CRs: %s", (_, path, source, found) => {
  expect(scanText(source, { path }).todos.map(({ line, title }) => [line, title])).toEqual(found);
});
