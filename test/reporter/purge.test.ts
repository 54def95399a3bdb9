import { describe, expect, test } from "vitest";
import { check as checkTodos } from "../../src/reporter/check.js";
import { connectTo, faults, TOKENS } from "../support/github/index.js";
import { config, parsed, project, reported } from "./support.js";

/** Issue 1 is closed and 2 is open. The rest have met the other ends that an issue can meet. */
async function world(files) {
  const space = await project(files);
  const { repo, github } = space;
  const upstream = github.addRepository("up/stream");
  upstream.seed(2, (index) => ({ state: index === 0 ? "closed" : "open" }));
  repo.seed(7);
  repo.close(1);
  repo.close(3, "not_planned");
  repo.close(4, "duplicate");
  repo.close(5);
  repo.transfer(5, upstream);
  repo.delete(6);
  repo.close(7);
  repo.addPullRequest({ state: "closed" });
  for (const name of Object.keys(files)) space.write({ [name]: space.read(name).replaceAll("HOST", github.webUrl) });
  return space;
}

test.each([
  ["trailing.go", "n := size() // TODO(#1): cache\n", "n := size()\n"],
  ["several.js", "// TODO(#1): a\nx();\n// TODO(#2): b\ny();\n// TODO(#1): c\n", "x();\n// TODO(#2): b\ny();\n"],
  ["body.py", "# TODO(#1): swap\n#   too slow\n\n# Loads rows\nload()\n", "# Loads rows\nload()\n"],
  ["glue.c", "int/* TODO(#1): name */x;\n", "int x;\n"],
  [
    "doc.java",
    "/**\n * Adds.\n * TODO(#1): overflow\n * @param a first\n */\n",
    "/**\n * Adds.\n * @param a first\n */\n",
  ],
  ["closer.c", "/* Adds.\n * TODO(#1): overflow */\nint a;\n", "/* Adds.\n */\nint a;\n"],
  ["whole.c", "/*\r\n * TODO(#1): a\r\n * b\r\n */\r\nint a;\r\n", "int a;\r\n"],
  ["directive.ts", "// TODO(#1): type it\n// @ts-expect-error\nf();\n", "// @ts-expect-error\nf();\n"],
  ["sentence.py", "a = 1  # Counts rows. TODO(#1): cache\n", "a = 1  # Counts rows.\n"],
  ["only-body.py", 'def f():\n    """TODO(#1): write it"""\n', 'def f():\n    """TODO(#1): write it"""\n'],
  ["view.jsx", "<p>\n  {/* TODO(#1): style */}\n  a\n</p>;\n", "<p>\n  a\n</p>;\n"],
  [
    "reason.js",
    "// TODO(#1): add a test\n// Round down, as the bank asks.\nf();\n",
    "// TODO(#1): add a test\n// Round down, as the bank asks.\nf();\n",
  ],
  ["unknown.c", "// TODO(#999): a\n\n// TODO(#1, #2): b\n", "// TODO(#999): a\n\n// TODO(#1, #2): b\n"],
])("purges %s", async (name, before, after) => {
  const { purge, read, github } = await world({ [name]: before });
  expect([(await purge()).status, read(name), github.writes]).toEqual([0, after, []]);
});

test.each([
  ["TODO(#1)", true, "closed-issue: #1 is closed"],
  ["TODO(#2)", false],
  ["TODO(#3)", true, "closed-issue: #3 is closed"],
  ["TODO(#1, #7)", true, "closed-issue: #1, #7 are closed"],
  ["TODO(#1, #2)", false],
  ["TODO(#1, ABC-1)", false],
  ["TODO(#4)", false, "moved-issue: #4 was closed as a duplicate; refer to the issue that it repeats"],
  ["TODO(#5)", false, "moved-issue: #5 was transferred; refer to it by its new name"],
  ["TODO(#6)", false, "missing-issue: #6 was deleted"],
  ["TODO(#8)", false, "missing-issue: #8 is a pull request, not an issue"],
  ["TODO(#1, #999)", false, "missing-issue: #999 does not exist, or the token cannot see it"],
  ["TODO(1)", false, "closed-issue: #1 is closed; if it is not an issue's number, reword it"],
  ["TODO #1", false, "closed-issue: #1 is closed; if it is not an issue's number, reword it"],
  ["TODO(ACME/app#1)", true, "closed-issue: ACME/app#1 is closed"],
  ["TODO(up/stream#1)", false, "closed-issue: up/stream#1 is closed"],
  ["TODO(up/stream#2)", false],
  ["TODO(no/such#1)", false, "missing-issue: no/such#1 does not exist, or the token cannot see it"],
  ["TODO(HOST/up/stream/issues/1)", false, "closed-issue: up/stream#1 is closed"],
  ["TODO: y\n// Issue URL: HOST/acme/app/issues/1\n// labels", true, "closed-issue: acme/app#1 is closed"],
  ["TODO(https://other.example/acme/app/issues/1)", false],
  ["TODO(#1, https://other.example/acme/app/issues/1)", false],
  ["TODO(#2, 2001-01-01)", false, "overdue: overdue since 2001-01-01"],
  ["TODO(#2, 2999-01-01)", false],
])("%j: purged is %s, and check says %j", async (heading, isPurged, problem = undefined) => {
  const { check, purge, read } = await world({ "a.c": `// ${heading}: x\n` });
  const before = read("a.c");
  const { status, stdout } = await check("--format", "json");
  const problems = JSON.parse(stdout).problems.map(({ rule, message }) => `${rule}: ${message}`);
  expect([status, problems]).toEqual(problem ? [1, [problem]] : [0, []]);

  const purged = await purge();
  expect([purged.status, read("a.c")]).toEqual([0, isPurged ? "" : before]);
  expect(purged.stderr.includes("the TODO stays")).toBe(!isPurged && /issue:/.test(problem ?? ""));
});

describe("purge", () => {
  test.each([
    ["writer", ""],
    ["outsider", "// TODO(1): x\n"],
  ])("takes a loose number for an issue that has our marker and is by %s", async (author, after) => {
    const space = await reported({ "a.c": "// TODO: x\n" });
    space.repo.edit(1, { author, state: "closed" });
    space.write({ "a.c": "// TODO(1): x\n" });
    await space.purge();
    expect(space.read("a.c")).toBe(after);
  });

  test("prints a diff in a dry run, and links when it is done", async () => {
    const { purge, read, github } = await world({ "a.c": "f();\n// TODO(#1): x\n" });
    const row = `#1  a.c:2  x\n    issue:  Issue 1\n    link:   ${github.webUrl}/acme/app/issues/1\n\n`;
    const diff = "--- a/a.c\n+++ b/a.c\n@@ -1,2 +1,1 @@\n f();\n-// TODO(#1): x\n";
    expect((await purge("--dry-run")).stdout).toBe(
      `remove ${row}${diff}\nDry run: would remove 1 TODO. Nothing was changed.\nTo go ahead, run the same command without --dry-run.\n`,
    );
    expect(read("a.c")).toContain("TODO");
    expect((await purge()).stdout).toBe(
      `removed ${row}Removed 1 TODO, edited 1 file.\nReview the edits, and commit them.\n`,
    );
    expect((await purge({ env: { GITHUB_TOKEN: "" } })).stdout).toBe("Nothing to do.\n");
  });

  test.each([
    ["an ignored file", "out/a.c", ["--no-ignore"], {}, /git ignores it/],
    ["a workflow file, in a workflow", ".github/workflows/a.c", [], { GITHUB_ACTIONS: "true" }, /may not write/],
  ])("leaves %s alone", async (_name, path, args, env, warning) => {
    const { purge, read } = await world({ ".gitignore": "out\n", [path]: "// TODO(#1): x\n" });
    expect((await purge(...args, { env })).stderr).toMatch(warning);
    expect(read(path)).toBe("// TODO(#1): x\n");
  });

  test("skips a file that is edited meanwhile, and does the others", async () => {
    const { purge, read, write, github } = await world({ "a.c": "// TODO(#1): x\n", "b.c": "// TODO(#1): x\n" });
    github.after("issues/get", () => write({ "a.c": "mine();\n// TODO(#1): x\n" }));
    expect(await purge()).toMatchObject({ status: 2, stderr: expect.stringContaining("a.c:1: not written") });
    expect([read("a.c"), read("b.c")]).toEqual(["mine();\n// TODO(#1): x\n", ""]);
  });

  test("changes nothing when a look-up fails", async () => {
    const source = "// TODO(#1): x\n// TODO(#7): y\n";
    const { purge, read, github } = await world({ "a.c": source });
    github.fail("issues/get", faults.status(500), { skip: 1, times: Infinity });
    expect([(await purge()).status, read("a.c")]).toEqual([2, source]);
  });

  test("does not look a bare number up in a repository that is not a remote", async () => {
    const { purge, read, git, github } = await world({ "a.c": "// TODO(#1): x\n// TODO(acme/app#1): y\n" });
    git("remote", "add", "origin", `${github.webUrl}/acme/code.git`);
    expect((await purge()).stderr).toContain("Bare numbers such as #12 were not looked up");
    expect(read("a.c")).toBe("// TODO(#1): x\n");
  });

  test("keeps a TODO whose issue we closed as a duplicate on a server that has no such reason", async () => {
    const space = await reported({ "a.c": "// TODO: x\n" });
    space.github.knowsDuplicates = false;
    space.repo.addIssue({ ...space.repo.issue(1), number: 2, comments: [] });
    await space.report();
    space.write({ "b.c": "// TODO(#2): x\n" });
    expect((await space.purge()).stderr).toContain("#2 was closed as a duplicate");
  });
});

describe("check", () => {
  test("works without the command line", async () => {
    const { github } = await world({});
    const todos = parsed("a.c", "// TODO(#1): x\n").todos.map(({ todo }) => todo);
    const destination = { repository: "acme/app", ownsBareReferences: true };
    const connect = async () => ({ tracker: connectTo(github).tracker, destination });
    const { problems } = await checkTodos({ todos, config: {}, requireIssue: false, today: "2020-01-01" }, connect);
    expect(problems).toMatchObject([{ message: "#1 is closed", issue: 1 }]);
  });

  test("prints each problem as path:line with its link, and needs only a token that can read", async () => {
    const { check, github } = await world({ "a.c": "// TODO(#1): x\n// TODO(#5): y\n// TODO: z\n" });
    expect(await check({ token: TOKENS.fork })).toEqual({
      status: 1,
      stderr: "",
      stdout:
        `a.c:1: #1 is closed\n    TODO:   x\n    issue:  Issue 1\n    link:   ${github.webUrl}/acme/app/issues/1\n` +
        `a.c:2: #5 was transferred; refer to it by its new name\n    TODO:   y\n    issue:  Issue 5\n    link:   ${github.webUrl}/up/stream/issues/3\n` +
        "\n2 problems in 3 TODOs.\n" +
        "- TODO whose issue is closed. Remove the TODO with issue-scan purge. If work is left, do it, or reopen the issue.\n" +
        "- TODO whose issue was transferred or closed as a duplicate. Make the TODO refer to the issue that took its place.\n",
    });
  });

  test.each([
    [[], {}, 0, "No problems in 2 TODOs.\n"],
    [
      ["--require-issue"],
      {},
      1,
      "a.c:1: this TODO has no issue\n    TODO:   x\n\n1 problem in 2 TODOs.\nFile one with issue-scan report.\n",
    ],
    [
      [],
      config({ requireIssue: true }),
      1,
      "a.c:1: this TODO has no issue\n    TODO:   x\n\n1 problem in 2 TODOs.\nFile one with issue-scan report.\n",
    ],
    [["--no-require-issue"], config({ requireIssue: true }), 0, "No problems in 2 TODOs.\n"],
    [["--require-issue", "--since", "main"], {}, 0, "No problems in 0 TODOs.\n"],
  ])("%j %j needs no repository, token or network", async (args, more, status, stdout) => {
    const { check, github } = await project({ "a.c": "// TODO: x\n// TODO(ABC-1): y\n", ...more });
    const env = { GITHUB_TOKEN: "", GITHUB_REPOSITORY: "" };
    expect([await check(...args, { env }), github.requests]).toEqual([{ status, stdout, stderr: "" }, []]);
  });

  test.each([
    ["github", /^::error file=a\.c,line=1.*::#1 is closed/],
    ["sarif", /"ruleId": ?"closed-issue"/],
    ["gitlab", /"check_name": ?"closed-issue"/],
    ["csv", /a\.c,1,.*#1 is closed/],
    ["markdown", /\| .*is closed/],
  ])("writes %s", async (format, expected) => {
    const { check, read } = await world({ "a.c": "// TODO(#1): x\n" });
    expect((await check("--format", format, "-o", "out.txt")).status).toBe(1);
    expect(read("out.txt")).toMatch(expected);
  });
});
