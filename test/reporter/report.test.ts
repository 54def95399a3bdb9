import { chmodSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { faults, TOKENS } from "../support/github/index.js";
import { repository } from "../support/workspace.js";
import { config, project, reported, visible } from "./support.js";

const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
const legacy = (text) => Buffer.from(text, "latin1");
const TWO = { "a.c": "// TODO: one\n\n// TODO: two\n" };

test.each([
  ["mixed-ends.c", "\t// TODO: pad\r\nf();\n", "\t// TODO(#1): pad\r\nf();\n"],
  ["no-newline.php", "<?php\n/* TODO: close it */", "<?php\n/* TODO(#1): close it */"],
  ["same-text.js", "// TODO: check\nf();\n// TODO: check\n", "// TODO(#1): check\nf();\n// TODO(#2): check\n"],
  ["one-line.c", "/* TODO: x */ f(); /* TODO: x */\n", "/* TODO(#1): x */ f(); /* TODO(#2): x */\n"],
  ["owner.go", 'x := "é" // Todo(ann): widen\n', 'x := "é" // Todo(#1, ann): widen\n'],
  ["inline.md", "<!-- @TODO shorten -->\n", "<!-- @TODO(#1) shorten -->\n"],
  ["elsewhere.java", "// TODO(ABC-12): a\n\n// TODO\n", "// TODO(ABC-12): a\n\n// TODO\n"],
  ["wide.cs", utf16("// TODO: größe\r\n"), utf16("// TODO(#1): größe\r\n")],
  ["legacy.py", legacy("# \xe4\xe0\n# TODO: recode\n"), legacy("# \xe4\xe0\n# TODO(#1): recode\n")],
])("numbers %s, and a second run changes nothing", async (name, before, after) => {
  const space = await project({ [name]: before });
  expect((await space.report()).status).toBe(0);
  await space.expectSettled();
  expect(space.readBytes(name)).toEqual(Buffer.from(after));
});

describe("what is printed", () => {
  test("text has a link for each step, in path and line order", async () => {
    const { report, github } = await project({ "b.py": "# FIXME: three\n", ...TWO });
    const url = `${github.webUrl}/acme/app/issues`;
    expect(await report()).toEqual({
      status: 0,
      stderr: "",
      stdout: `created #1  a.c:1   one (a.c)\n    link:   ${url}/1\ncreated #2  a.c:3   two (a.c)\n    link:   ${url}/2\ncreated #3  b.py:1  three (b.py)\n    link:   ${url}/3\n\nCreated 3 issues, edited 2 files.\nReview the edits, and commit them.\n`,
    });
    expect((await report()).stdout).toBe("Nothing to do.\n");
  });

  test("--verbose adds descriptions", async () => {
    const { report, check } = await project({ "a.c": "// TODO: one\n// Why.\n" });
    expect((await check("-v", "--require-issue")).stdout).toContain("one\n    Why.\n");
    expect((await report("-v")).stdout).toContain("/issues/1\n    Why.\n");
  });

  test("JSON says what was done", async () => {
    const { report, github } = await project({ "a.c": "// TODO: one\n\n// TODO\n" });
    const url = `${github.webUrl}/acme/app/issues/1`;
    expect(JSON.parse((await report("--format", "json")).stdout)).toEqual({
      version: 1,
      dryRun: false,
      complete: true,
      steps: [{ action: "create", path: "a.c", line: 1, title: "one (a.c)", description: "", issue: 1, url }],
      unsure: [],
      files: ["a.c"],
      diff: "",
      warnings: [
        { path: "a.c", line: 3, message: "not filed: this TODO has no text. Say what is to be done, or remove it" },
      ],
      notes: [],
    });
  });

  test("comment text cannot move the cursor or be a workflow command", async () => {
    const { report } = await project({ "a.c": "/* TODO: a\x1b[2J ##[error]\n::error::b */\n" });
    const { stdout } = await report("--dry-run", { env: { GITHUB_ACTIONS: "true" } });
    expect(stdout).toContain("a\\u001b[2J");
    expect(stdout).not.toMatch(/^\s*::|##\[/m);
    expect(stdout).not.toContain("\x1b");
  });
});

describe("--dry-run", () => {
  const PLAN =
    "create  a.c:1  one (a.c)\ncreate  a.c:3  two (a.c)\n\n--- a/a.c\n+++ b/a.c\n@@ -1,3 +1,3 @@\n-// TODO: one\n+// TODO(#1): one\n \n-// TODO: two\n+// TODO(#2): two\n\nDry run: would create 2 issues. Nothing was changed.\nTo go ahead, run the same command without --dry-run.\n";

  test("prints the plan and a diff, and changes nothing", async () => {
    const space = await project(TWO);
    expect((await space.expectSettled("--dry-run")).stdout).toBe(PLAN);
    expect(space.read("a.c")).toBe(TWO["a.c"]);
  });

  test.each([
    [{ GITHUB_TOKEN: "" }, "there is no token"],
    [{ GITHUB_REPOSITORY: "" }, "no repository is named"],
  ])("works with %o", async (env, cause) => {
    const { report, github } = await project(TWO);
    const stderr = expect.stringMatching(`^Could not look for existing issues, as ${cause}. .* To look, .*\n$`);
    expect(await report("--dry-run", { env })).toEqual({ status: 0, stdout: PLAN, stderr });
    expect(github.requests).toEqual([]);
  });
});

describe("limits on a run", () => {
  test("--max-new files nothing when there are more, and flags win over the config", async () => {
    const { report, issues } = await project({ ...TWO, ...config({ maxNew: 1 }) });
    expect(await report()).toEqual({
      status: 2,
      stdout: "Nothing was changed.\n",
      stderr:
        "Nothing was filed: 2 new TODOs is more than --max-new allows (1). Pass --max-new 2, or narrow the run with --since or with paths. To file only the TODOs that come after today, run issue-scan check --update-baseline.\n",
    });
    expect(issues()).toEqual([]);
    await report("--max-new", "2");
    expect(issues()).toEqual(["1 open: one", "2 open: two"]);
  });

  test("a dry run over --max-new does not say to go ahead", async () => {
    const { report } = await project(TWO);
    const { status, stdout, stderr } = await report("--dry-run", "--max-new", "1");
    expect(status).toBe(0);
    expect(stdout).toMatch(/Nothing was changed\.\n$/);
    expect(stderr).toMatch(/^Nothing would be filed: 2 new TODOs/);
  });

  test.each([
    [["--no-write"], {}],
    [[], config({ write: false })],
  ])("%j %j leaves files alone, and files once", async (flags, more) => {
    const space = await project({ ...TWO, ...more });
    await space.report(...flags);
    expect((await space.expectSettled(...flags)).stdout).toBe("Nothing to do.\n");
    expect([space.read("a.c"), space.issues().length]).toEqual([TWO["a.c"], 2]);
    await space.expectSettled("--write");
    expect(space.read("a.c")).toBe("// TODO(#1): one\n\n// TODO(#2): two\n");
  });

  test("--since files only what is new", async () => {
    const { report, issues, write } = await project(TWO);
    write({ "a.c": `// TODO: new\n\n${TWO["a.c"]}` });
    await report("--since", "main");
    expect(issues()).toEqual(["1 open: new"]);
  });

  test("in a workflow, workflow files are filed but not written", async () => {
    const space = await project({ ".github/workflows/ci.yml": "# TODO: cache\n", "z.c": "// TODO: z\n" });
    const inActions = { token: TOKENS.actions, env: { GITHUB_ACTIONS: "true" } };
    await space.report(inActions);
    await space.expectSettled(inActions);
    expect([space.issues(), space.git("diff", "--name-only")]).toEqual([["1 open: cache", "2 open: z"], "z.c"]);
  });

  test.each([
    [true, ["--no-ignore"]],
    [true, ["out/a.c"]],
    [false, ["--no-ignore"]],
    [false, ["out"]],
  ])("never acts on an ignored file (git: %s, %j)", async (git, args) => {
    const space = await project({ ".gitignore": "out/\n", "out/a.c": "// TODO: x\n" }, { git });
    expect((await space.expectSettled(...args)).stderr).toBe(
      "warning: out/a.c:1: skipped: git ignores it. Add it to git first\n",
    );
  });

  test("never acts on a file of another checkout, also through a link", async () => {
    const space = await project({ "a.c": "" });
    const other = repository({ "b.c": "// TODO: b\n", "c.c": "// TODO: c\n" });
    symlinkSync(other.path("c.c"), space.path("link.c"));
    const { stderr } = await space.expectSettled("a.c", other.path("b.c"), "link.c");
    expect(stderr.match(/not part of this checkout/g)).toHaveLength(2);
  });
});

describe("which repository", () => {
  test("the remote is that of the checkout that the paths are in", async () => {
    const space = await project(TWO);
    space.git("remote", "add", "origin", `${space.github.webUrl}/acme/app.git`);
    const elsewhere = repository();
    elsewhere.git("remote", "add", "origin", `${space.github.webUrl}/acme/other.git`);
    await space.report(space.root, { cwd: elsewhere.root, env: { GITHUB_REPOSITORY: "" } });
    expect(space.issues()).toHaveLength(2);
  });

  test("one that is not a remote gets the long form, and bare numbers are not its own", async () => {
    const space = await project({ "a.c": "// TODO: one\n\n// TODO(#1): the code's own\n" });
    space.git("remote", "add", "origin", `${space.github.webUrl}/acme/code.git`);
    await space.report();
    expect(space.repo.issue(1).body).toContain(`${space.github.webUrl}/acme/code/blob/`);
    await space.expectSettled();
    space.discard();
    await space.expectSettled();
    expect(space.read("a.c")).toBe("// TODO(acme/app#1): one\n\n// TODO(#1): the code's own\n");
  });
});

describe("the issue", () => {
  const SOURCE = "int a;\n// TODO: free the buffer\n// It leaks on the error path.\nfree(b);\n";
  const linkOf = (space, number = 1) => /\/blob\/(\S+)\)/.exec(space.repo.issue(number).body)?.[1];

  test("has the description, a permalink from the root, a snippet and the label", async () => {
    const space = await project({ "src/my file.c": SOURCE });
    await space.report({ cwd: space.path("src") });
    const link = `${space.github.webUrl}/acme/app/blob/${space.git("rev-parse", "HEAD")}/src/my%20file.c#L2-L3`;
    const { title, body, labels } = space.repo.issue(1);
    expect([title, labels]).toEqual(["free the buffer", ["todo"]]);
    expect(visible(body)).toBe(
      `It leaks on the error path.\n\nTODO in [src/my file.c:2](${link})\n\n\`\`\`c\n${SOURCE}\`\`\``,
    );
  });

  test("links to the lines of the pushed commit, and to none for a TODO that is not in it", async () => {
    const space = await project({ "a.c": "// TODO: pushed\n" });
    const pushed = space.git("rev-parse", "HEAD");
    space.write({ "a.c": "// TODO: unpushed\n\n// TODO: pushed\n" });
    space.commit();
    space.write({ "b.c": "// TODO: uncommitted\n" });
    await space.report();
    expect([1, 2, 3].map((number) => linkOf(space, number))).toEqual([undefined, `${pushed}/a.c#L1`, undefined]);

    const later = space.push();
    await space.report();
    expect([1, 2, 3].map((number) => linkOf(space, number))).toEqual(
      ["a.c#L1", "a.c#L3", "b.c#L1"].map((place) => `${later}/${place}`),
    );
  });

  test("has no link outside git", async () => {
    const { report, repo } = await project({ "a.c": "// TODO: x\n" }, { git: false });
    await report();
    expect(visible(repo.issue(1).body)).toBe("TODO in a.c:1\n\n```c\n// TODO: x\n```");
  });

  test("takes labels, assignees, the milestone and a template from the comment and the config", async () => {
    const { report, repo } = await project(
      {
        "a.c": "// FIXME(@ann, !urgent): x\n// why\n// labels: db, Todo\n// milestone: v2\n\n// TODO: y\n",
        ...config({
          tags: ["TODO", { name: "fixme", label: "bug" }],
          labels: ["debt"],
          assignees: ["writer"],
          milestone: "v1",
          template: "**{{tag}}** at {{ path }}:{{line}}: {{description}}",
        }),
      },
      { collaborators: { writer: "write", ann: "write" } },
    );
    ["v1", "v2"].forEach((title) => repo.addMilestone(title));
    await report();
    expect(repo.issues).toMatchObject([
      { labels: ["todo", "bug", "debt", "urgent", "db"], assignees: ["ann", "writer"], milestone: 2 },
      { labels: ["todo", "debt"], assignees: ["writer"], milestone: 1 },
    ]);
    expect(visible(repo.issue(1).body)).toBe("**FIXME** at a.c:1: why");
  });

  test("what GitHub would refuse costs a warning, not the issue", async () => {
    const long = "l".repeat(51);
    const space = await project({ "a.c": `// TODO(@nobody, !${long}): x\n// milestone: none\n` });
    const { status, stderr } = await space.report();
    expect([status, space.issues()]).toEqual([0, ["1 open: x"]]);
    expect(stderr.trim().split("\n")).toEqual([
      'warning: a.c:1: there is no milestone "none". Create it, or correct the name',
      `warning: a.c:1: too long or too many for GitHub: ${long}. Shorten or drop them in the comment or the config`,
      "warning: a.c:1: GitHub would not assign nobody. Check the login, and its access to the repository",
    ]);
    await space.expectSettled();
  });

  test("a huge comment fits GitHub's limits", async () => {
    const space = await project({
      "a.c": `/* TODO: ${"é@a ".repeat(500)}\n${`${"<*>".repeat(30)}\n`.repeat(900)}*/\n`,
    });
    expect((await space.report("a.c")).status).toBe(0);
    await space.expectSettled("a.c");
    expect(space.issues()).toHaveLength(1);
  });

  test("--assign-author assigns whom GitHub knows", async () => {
    const { report, repo, github, write, git } = await project({ "a.c": "// TODO: x\n" });
    repo.commits[git("rev-parse", "HEAD")] = "test@example.com";
    github.emails.set("test@example.com", "writer");
    write({ "b.c": "// TODO: not committed\n" });
    await report("--assign-author");
    expect(repo.issues.map(({ assignees }) => assignees)).toEqual([["writer"], []]);
  });
});

describe("failures", () => {
  test.each([
    ["no token", {}, { env: { GITHUB_TOKEN: "" } }, /auth login/],
    ["a bad token", {}, { token: "wrong" }, /token/],
    ["a read-only token", {}, { token: TOKENS.fork }, /issues: write/],
    ["an archived repository", { archived: true }, {}, /archived/],
    ["issues turned off", { hasIssues: false }, {}, /issues/i],
    ["a hidden repository", { private: true }, { token: TOKENS.outsider }, /acme\/app/],
  ])("%s is an error that leaves files untouched", async (_name, settings, options, message) => {
    const space = await project(TWO, settings);
    expect(await space.report(options)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
    expect([space.read("a.c"), space.issues()]).toEqual([TWO["a.c"], []]);
  });

  test("a token for issues alone can do all but close", async () => {
    const space = await project(TWO, { private: true });
    const token = space.github.addToken("token-for-issues", "writer", { issues: "write" });
    const { status, stderr } = await space.report("--close", { token });
    expect([status, space.issues().length]).toEqual([0, 2]);
    expect(stderr).toMatch(/^Closed nothing: .*contents: read/);
  });

  test("an unknown placeholder is named", async () => {
    const { report } = await project({ ...TWO, ...config({ template: "{{titel}}" }) });
    expect(await report()).toMatchObject({ status: 2, stderr: expect.stringContaining("placeholder {{titel}}") });
  });

  test("a limit that lasts too long ends the run with its progress saved and shown", async () => {
    const space = await project(TWO);
    space.github.fail("issues/create", faults.primaryLimit(86_400), { skip: 1, times: Infinity });
    const { status, stdout, stderr } = await space.report();
    expect([status, space.read("a.c")]).toEqual([2, "// TODO(#1): one\n\n// TODO: two\n"]);
    expect(stdout).toContain("Created 1 issue, edited 1 file.");
    expect(stderr).toMatch(/^error: .*limit/m);
  });

  test("one refused issue does not stop the others", async () => {
    const space = await project(TWO);
    space.github.fail("issues/create", faults.status(422, "Validation Failed"));
    expect([(await space.report()).status, space.issues()]).toEqual([2, ["1 open: two"]]);
  });

  test("a file that cannot be written is named, and gets its number later", async () => {
    const space = await project(TWO);
    chmodSync(space.path("a.c"), 0o444);
    expect(await space.report()).toMatchObject({ status: 2, stderr: expect.stringMatching(/a\.c:1: .*read-only/) });
    chmodSync(space.path("a.c"), 0o644);
    await space.expectSettled();
    expect(space.read("a.c")).toBe("// TODO(#1): one\n\n// TODO(#2): two\n");
  });

  test("a token without write access passes over an issue that it may not edit", async () => {
    const space = await reported({ "a.c": "// TODO: one\n" });
    space.write({ "a.c": "// TODO(#1): changed\n\n// TODO: two\n" });
    const { status } = await space.report({ token: TOKENS.outsider });
    expect([status, space.issues()]).toEqual([2, ["1 open: one", "2 open: two"]]);
  });
});
