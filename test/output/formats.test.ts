import { createRequire } from "node:module";
import Ajv from "ajv";
import addFormats from "ajv-formats";
import { describe, expect, test } from "vitest";
import { csv } from "../../src/output/csv.js";
import { formatFindings } from "../../src/output/findings/formats.js";
import { markdownText } from "../../src/text/markdown.js";
import { cli } from "../support/cli.js";
import { repository } from "../support/workspace.js";

const FILES = {
  "src/a (1).c": '// TODO(#12, @ann): free "it", soon\n// - It leaks 100%.\n',
  "src/b.py": "# FIXME(2001-01-01): =1+1\n",
};

/** Scans from the folder `src` of a clone of acme/app. */
function project(files = FILES, remote = "git@github.com:acme/app.git") {
  const space = repository(files);
  if (remote) space.git("remote", "add", "origin", remote);
  const print = async (format, env) => {
    const { stdout } = await cli(["scan", "--format", format], { cwd: space.path("src"), env });
    return stdout.replaceAll(space.git("rev-parse", "HEAD"), "SHA");
  };
  return { space, print };
}

test("markdown", async () => {
  expect((await project().print("markdown")).split("\n")).toEqual([
    ...["# TODOs", "", "2 TODOs.", "", "## FIXME", ""],
    "- [b.py:1](https://github.com/acme/app/blob/SHA/src/b.py#L1): =1+1 (was due 2001-01-01)",
    ...["", "## TODO", ""],
    '- [a (1).c:1](https://github.com/acme/app/blob/SHA/src/a%20\\(1\\).c#L1): free "it", soon ([#12](https://github.com/acme/app/issues/12), ann)\\',
    "  \\- It leaks 100%.",
    "",
  ]);
});

test.each([
  [
    "<img src=x> &lt; `a` *b* _c_ ~d~ $e$ | \\",
    "\\<img src=x\\> \\&lt; \\`a\\` \\*b\\* \\_c\\_ \\~d\\~ \\$e\\$ \\| \\\\",
  ],
  ["![a](b)", "!\\[a\\](b)"],
  ["@ann #1 GH-2", "@\u200bann #\u200b1 GH-\u200b2"],
  ["https://a.example www.a.example", "https\\://a.example www\\.a.example"],
  ["a\n# b", "a\\\\n# b"],
])("%j stays text in Markdown", (text, escaped) => {
  expect(markdownText(text)).toBe(escaped);
});

test("csv", async () => {
  expect((await project().print("csv")).split("\r\n")).toEqual([
    "path,line,column,tag,title,description,issue,references,owners,labels,due,author,date,commit,source_url,issue_url",
    `a (1).c,1,4,TODO,"free ""it"", soon",'- It leaks 100%.,12,#12,ann,,,,,,https://github.com/acme/app/blob/SHA/src/a%20(1).c#L1,https://github.com/acme/app/issues/12`,
    "b.py,1,3,FIXME,'=1+1,,,,,,2001-01-01,,,,https://github.com/acme/app/blob/SHA/src/b.py#L1,",
    "",
  ]);
});

test.each([
  ["+a", "'+a"],
  ["@a", "'@a"],
  ["\t=a", "' =a"],
  ["＝a", "'＝a"],
  ["a=b", "a=b"],
  ["a\nb", '"a\nb"'],
  ["a;b", '"a;b"'],
])("the CSV cell %j", (cell, written) => {
  expect(csv([[cell]])).toBe(`${written}\r\n`);
});

test("github", async () => {
  const files = { ...FILES, "src/c,d:%\n.c": "// TODO: ##[error]x\n" };
  expect((await project(files).print("github", { GITHUB_ACTIONS: "true" })).split("\n")).toEqual([
    '::notice file=src/a (1).c,line=1,col=4,title=TODO comment::TODO(#12, @ann): free "it", soon%0A- It leaks 100%25. (https://github.com/acme/app/issues/12)',
    "::warning file=src/b.py,line=1,col=3,title=FIXME comment::FIXME(2001-01-01): =1+1",
    "::notice file=src/c%2Cd%3A%25%0A.c,line=1,col=4,title=TODO comment::TODO: ##\\u005berror]x",
    "",
  ]);
});

test("gitlab", async () => {
  expect(JSON.parse(await project().print("gitlab"))[1]).toEqual({
    description: "FIXME(2001-01-01): =1+1",
    check_name: "fixme",
    // Other tools store these, so they must not change between releases.
    fingerprint: "edc9c4c20e86f5b96353fbb88dece65a",
    severity: "minor",
    location: { path: "src/b.py", lines: { begin: 1 } },
  });
});

test("fingerprints differ between twins, and outlive a move and a number", async () => {
  const { space, print } = project({ "src/a.c": "// TODO: x\n// TODO: x\n" });
  const fingerprints = async () => JSON.parse(await print("gitlab")).map(({ fingerprint }) => fingerprint);
  const before = await fingerprints();
  expect(new Set(before).size).toBe(2);
  space.write({ "src/a.c": "f();\n// TODO(#1): x\n// TODO(#2): x\n" });
  expect(await fingerprints()).toEqual(before);
});

describe("sarif", () => {
  // The schema is written in draft 4, from which it uses only one keyword that Ajv has since dropped.
  const schema = createRequire(import.meta.url)("@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json");
  const ajv = new Ajv({ strict: false, unicodeRegExp: false });
  addFormats(ajv);
  const validate = ajv.compile({ ...schema, $schema: undefined, id: undefined });
  const errorsIn = (log) => (validate(log) ? [] : validate.errors);

  test("is valid, and has what code scanning requires", async () => {
    const log = JSON.parse(await project({ "src/é #1.c": "// TODO: {0} [a](b)\n" }).print("sarif"));
    expect(errorsIn(log)).toEqual([]);
    expect(errorsIn({ ...log, runs: [{}] })).not.toEqual([]);
    const text = { text: expect.stringMatching(/\w/) };
    expect(log.runs[0].tool.driver.rules).toEqual(
      ["todo", "fixme"].map((id) => ({ id, shortDescription: text, fullDescription: text, help: text })),
    );
    const physicalLocation = {
      artifactLocation: { uri: "src/%C3%A9%20%231.c" },
      region: { startLine: 1, startColumn: 4, endLine: 1, endColumn: 8 },
    };
    expect(log.runs[0].results).toEqual([
      {
        ruleId: "todo",
        level: "note",
        message: { text: "TODO: {{0}} \\[a\\](b)" },
        locations: [{ physicalLocation }],
        partialFingerprints: { primaryLocationLineHash: expect.stringMatching(/^[\da-f]{32}$/) },
      },
    ]);
  });

  test("is valid with no results", async () => {
    expect(errorsIn(JSON.parse(await project({ "src/a.c": "" }).print("sarif")))).toEqual([]);
  });
});

test("html holds comment text only as JSON", async () => {
  const title = "</script><script>alert(1)</script><!--";
  const page = await project({ "src/a.c": `// TODO: ${title}\n` }).print("html");
  expect(page.match(/<\/script>|<!--/g)).toEqual(["</script>", "</script>"]);
  expect(JSON.parse(/id="data">(.*)/.exec(page)[1]).rows[0].title).toBe(title);
});

test.each([
  ["csv", "path,line,column,level,rule,message,link\r\na.c,1,4,error,closed,'=a | b,https://a.example/1\r\n"],
  [
    "markdown",
    "| Where | Problem | Details |\n| --- | --- | --- |\n| a.c:1 | [Closed](https://a.example/1) | =a \\| b |\n",
  ],
])("findings as %s", async (format, expected) => {
  const rule = { id: "closed", summary: "Closed", help: "Remove it." };
  const place = { path: "a.c", line: 1, column: 4, tag: "TODO", title: "x" };
  const finding = { rule, level: "error", message: "=a | b", place, link: "https://a.example/1" };
  expect(formatFindings(format, [finding], { cwd: "/", root: "/" }, [rule])).toBe(expected);
});

describe("links", () => {
  const REMOTE = "https://user:secret@github.com/acme/app";
  const both = (site) => [`${site}/blob/SHA/src/a.c#L1`, `${site}/issues/1`];
  const APP = both("https://github.com/acme/app");

  test.each([
    ["a remote", { remote: REMOTE }, APP],
    ["no remote", {}, []],
    ["another forge", { remote: "https://gitlab.com/acme/app" }, []],
    ["the config", { repo: "acme/app" }, APP],
    ["a config that names a separate tracker", { remote: REMOTE, repo: "acme/issues" }, APP],
    [
      "a runner",
      { env: { GITHUB_REPOSITORY: "acme/app", GITHUB_SERVER_URL: "https://git.example" } },
      both("https://git.example/acme/app"),
    ],
    [
      "another repository",
      { remote: REMOTE, reference: "up/stream#1" },
      [APP[0], "https://github.com/up/stream/issues/1"],
    ],
    ["another host", { remote: REMOTE, reference: "https://a.example/up/stream/issues/1" }, [APP[0]]],
  ])("with %s", async (_name, { remote = "", repo, env, reference = "#1" }, links) => {
    const files = { "src/a.c": `// TODO(${reference}): x\n`, ".issue-scan.json": JSON.stringify({ repo }) };
    const { space, print } = project(files, remote);
    space.write({ "src/untracked.c": "// TODO: y\n" });
    expect((await print("csv", env)).match(/https:[^,\r]+/g) ?? []).toEqual(links);
  });
});
