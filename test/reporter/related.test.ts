import { describe, expect, test } from "vitest";
import { config, project, reported } from "./support.js";

describe("an issue later in the text", () => {
  const SOURCE = "// TODO: drop the retry loop, see #1\nf();\n";
  const withIssue = async (files = {}, state = "open") => {
    const space = await project({ "a.c": SOURCE, ...files });
    space.repo.addIssue({ title: "Requests time out", state });
    return space;
  };

  test("keeps the TODO from being filed, and report says so", async () => {
    const { expectSettled } = await withIssue({ "b.c": "// TODO: wait for PAY-123 to land\n" });
    expect((await expectSettled()).stderr).toContain("Left 2 TODOs that name an issue later in their text");
  });

  test.each([
    [["--include-related"], {}],
    [[], config({ includeRelated: true })],
  ])("is filed once with %j %j", async (flags, files) => {
    const { report, read, expectSettled } = await withIssue(files);
    await report(...flags);
    expect(read("a.c")).toBe(SOURCE.replace("TODO", "TODO(#2)"));
    await expectSettled(...flags);
  });

  test("once closed, is a warning of check's and leaves purge unsure", async () => {
    const { check, purge, read } = await withIssue({}, "closed");
    const checked = await check("--require-issue");
    expect(checked).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("warning: the related issue #1 is closed"),
    });
    const json = JSON.parse((await check("--format", "json")).stdout);
    expect(json).toMatchObject({ problems: [], warnings: [{ rule: "related-issue", path: "a.c", line: 1, issue: 1 }] });

    expect((await purge()).stderr).toContain("may be mere background");
    expect(read("a.c")).toBe(SOURCE);
    await purge("--include-unsure");
    expect(read("a.c")).toBe("f();\n");
  });

  test("needs no token, and need not exist", async () => {
    const { check, purge } = await project({ "a.c": SOURCE });
    for (const command of [check, purge]) {
      expect(await command({ token: "" })).toMatchObject({
        status: 0,
        stderr: expect.stringContaining("not looked up"),
      });
      expect(await command()).toMatchObject({ status: 0, stderr: expect.not.stringContaining("#1") });
    }
  });
});

describe.each([
  ["prefix", "// TODO(ann): #1 - cache the parsed table"],
  ["link", "// TODO(ann): cache the parsed table, HOST/acme/app/issues/1"],
])("a number in the %s style", (style, line) => {
  const files = { "a.c": "a();\n// TODO(ann): cache the parsed table\nb();\n", ...config({ style }) };

  test("is kept current, fails check when closed, and is purged unattended", async () => {
    const { github, repo, read, push, report, check, purge, issues, expectSettled } = await reported(files);
    expect(read("a.c")).toBe(`a();\n${line.replace("HOST", github.webUrl)}\nb();\n`);
    expect((await expectSettled("--close", "--include-related")).stderr).toBe("");

    push({ "a.c": read("a.c").replace("cache the parsed table", "keep the table in memory") });
    await report("--close", "--include-related");
    expect(issues()).toEqual(["1 open: keep the table in memory"]);

    repo.close(1);
    expect((await check()).status).toBe(1);
    await purge();
    expect(read("a.c")).toBe("a();\nb();\n");
  });

  test("is closed when the TODO goes, and reopened when it comes back", async () => {
    const { read, push, report, issues } = await reported(files);
    const numbered = read("a.c");
    push({ "a.c": "a();\nb();\n" });
    await report("--close");
    expect(issues()).toEqual(["1 closed: cache the parsed table"]);
    push({ "a.c": numbered });
    await report("--close");
    expect(issues()).toEqual(["1 open: cache the parsed table"]);
  });

  test("is written again if it is lost", async () => {
    const { read, discard, report, expectSettled } = await project(files);
    await report();
    const numbered = read("a.c");
    discard();
    await expectSettled();
    expect(read("a.c")).toBe(numbered);
  });
});

test("another TODO's link to an issue of ours neither takes it nor is purged with it", async () => {
  const { github, repo, read, push, report, purge, expectSettled } = await project({
    "a.c": "// TODO: cache the table\n",
  });
  await report("--no-write");
  const other = `// TODO: measure the start, ${github.webUrl}/acme/app/issues/1\n`;
  push({ "b.c": other });
  await expectSettled("--close");
  repo.close(1);
  await purge();
  expect([read("a.c"), read("b.c")]).toEqual(["", other]);
});

test.each([
  ["a mark", { "a.c": "// issue-scan-ignore\n// TODO: cache the table\n" }],
  ["a mark on its line", { "a.c": "// TODO: cache the table (issue-scan-ignore)\n" }],
  ["a pattern", config({ ignoreText: ["cache"] })],
])("the issue of a TODO that %s silences stays open until the TODO goes", async (_how, files) => {
  const { push, report, issues, expectSettled } = await project({ "a.c": "// TODO: cache the table\n" });
  await report("--no-write");
  push(files);
  await expectSettled("--close");
  push({ "a.c": "" });
  await report("--close");
  expect(issues()).toEqual(["1 closed: cache the table"]);
});
