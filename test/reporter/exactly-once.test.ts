import { spawn } from "node:child_process";
import { once } from "node:events";
import { renameSync, rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { BIN } from "../support/cli.js";
import { faults, TOKENS } from "../support/github/index.js";
import { skipOnWindows } from "../support/windows.js";
import { CLEAN_ENV, repository } from "../support/workspace.js";
import { config, expectOneIssueEach, project, reported } from "./support.js";

const FILES = { "a.c": "// TODO: same\nf();\n// TODO: same\ng();\n", "b.py": "# TODO: same\nh()\n" };
const PATHS = Object.keys(FILES);
const ONE = { "a.c": "int a;\n// TODO: x\nf();\n" };

async function expectHealed(space, paths = PATHS, options = {}) {
  space.github.heal();
  expect((await space.report(options)).status).toBe(0);
  expectOneIssueEach(space, paths);
}

test.each(["SIGKILL", "SIGINT"])("%s after any request", async (signal) => {
  if (signal === "SIGINT") skipOnWindows("way to send Ctrl-C to one process");
  for (let skip = 0, wasSent = true; wasSent; skip++) {
    const space = await project(FILES);
    const env = { ...CLEAN_ENV, ...space.github.env() };
    const child = spawn(process.execPath, [BIN, "report", "--write-interval", "0"], { cwd: space.root, env });
    const ended = once(child, "close");
    wasSent = false;
    const interrupt = async () => {
      wasSent = child.kill(signal);
      await (signal === "SIGKILL" ? ended : once(child.stderr, "data"));
    };
    space.github.after("*", interrupt, { skip, times: 1 });
    await ended;
    // Ctrl-C leaves no issue whose number is not in its comment.
    const numbers = PATHS.map(space.read).join("").match(/#\d/g) ?? [];
    if (signal === "SIGINT") expect(numbers).toHaveLength(space.repo.issues.length);
    if (!wasSent) expect(skip).toBeGreaterThan(5);
    await expectHealed(space);
    expect(space.repo.issues).toHaveLength(3);
  }
});

describe("a lost reply", () => {
  const LOSSES = ["landsThen502", "landsThenDrops", "cutShort", "truncated", "drops"];

  test.each(LOSSES)("to a create (%s) is mended in the same run, though lists lag", async (name) => {
    const space = await project(FILES);
    space.github.listLag = 50;
    space.github.fail("issues/create", faults[name], { skip: 1 });
    expect((await space.report()).status).toBe(0);
    expectOneIssueEach(space, PATHS);
    expect(space.repo.issues).toHaveLength(3);
  });

  test("to a create that lands only after it was sent again leaves one open issue", async () => {
    const space = await project(ONE);
    space.github.fail("issues/create", faults.drops);
    await space.report();
    const { title, body } = space.github.writes[0].body;
    space.repo.addIssue({ title, body, author: "writer" });
    await expectHealed(space, ["a.c"]);
    expect(space.repo.issue(2)).toMatchObject({ stateReason: "duplicate", comments: [{ body: "Duplicate of #1" }] });
  });

  test("to every create ends the run", async () => {
    const space = await project(FILES);
    space.github.fail("issues/create", faults.drops, { times: Infinity });
    expect(await space.report()).toMatchObject({ status: 2, stderr: expect.stringMatching(/^error: cannot create/) });
    await expectHealed(space);
  });

  test.each(["cutShort", "truncated"])("to a list (%s) is never taken for an empty page", async (name) => {
    const space = await project(FILES);
    await space.report();
    space.discard();
    space.github.fail("issues/list-for-repo", faults[name], { times: Infinity });
    expect((await space.report()).status).toBe(2);
    await expectHealed(space);
    expect(space.repo.issues).toHaveLength(3);
  });
});

describe("a lost write-back", () => {
  const move = (space, from, to) => renameSync(space.path(from), space.path(to));

  test.each([
    ["alone", () => PATHS],
    ["with the file renamed", (space) => (move(space, "a.c", "z.c"), ["z.c", "b.py"])],
    ["with lines moved", (space) => (space.write({ "a.c": "k();\n// TODO: same\nm();\n// TODO: same\n" }), PATHS)],
    [
      "with both",
      (space) => (rmSync(space.path("a.c")), space.write({ "z.c": `k();\n${FILES["a.c"]}` }), ["z.c", "b.py"]),
    ],
    ["with the labels taken off", (space) => (space.repo.issues.forEach((issue) => (issue.labels = [])), PATHS)],
  ])("%s files nothing again", async (_name, change) => {
    const space = await project(FILES);
    await space.report();
    space.discard();
    await expectHealed(space, change(space), { token: TOKENS.actions });
    expect(space.repo.issues).toHaveLength(3);
  });

  test("that took a rewording with it files nothing again", async () => {
    const space = await project(ONE);
    await space.report();
    space.write({ "a.c": "// TODO(#1): reworded\n" });
    await space.report();
    space.discard();
    await expectHealed(space, ["a.c"]);
  });

  test("goes to the renamed file, not to a copy of it in vendored code", async () => {
    const space = await project(ONE);
    await space.report();
    space.push({ "a.c": "", "vendor/a.c": ONE["a.c"], "z.c": ONE["a.c"] });
    await expectHealed(space, ["z.c"]);
  });

  test("keeps each twin with its own issue", async () => {
    const space = await project(FILES);
    await space.report();
    space.write({ "a.c": "// TODO: same\ng();\nk();\n// TODO: same\nf();\n" });
    await space.report("a.c");
    expect(space.read("a.c").match(/#\d/g).toSorted()).toEqual(["#1", "#2"]);
    space.write({ "a.c": "f();\n// TODO: same\ng();\n" });
    await space.report("a.c");
    expect(space.read("a.c")).toBe("f();\n// TODO(#2): same\ng();\n");
  });

  test("is found while lists lag, also below someone's newer issue", async () => {
    const space = await project(FILES);
    space.github.listLag = 50;
    await space.report("a.c");
    space.repo.addIssue();
    await space.report("b.py");
    space.discard();
    await space.expectSettled();
    expect(PATHS.map(space.read).join("").match(/#\d/g)).toEqual(["#1", "#2", "#4"]);
  });

  test("is found by a token whose labels are dropped", async () => {
    const space = await project(FILES);
    const { stderr } = await space.report({ token: TOKENS.outsider });
    expect(stderr).toBe(
      "GitHub dropped the labels, as it does for a token without write access. Use one that has it, and add these by hand.\n",
    );
    space.discard();
    await space.expectSettled({ token: TOKENS.outsider });
    expectOneIssueEach(space, PATHS);
  });

  test.each([
    ["as it was", () => {}],
    ["after its author was renamed", (repo) => (repo.issue(1).author = "ann2")],
  ])("is found far down, with no label and by another author, %s", async (_name, change) => {
    const space = await project(FILES, { collaborators: { writer: "write", ann: "write", ann2: "write" } });
    await space.report("b.py", { token: space.github.addToken("token-of-ann", "ann") });
    space.repo.issue(1).labels = [];
    space.repo.seed(300);
    await space.report("a.c");
    space.repo.seed(150);
    change(space.repo);
    space.discard();
    await space.expectSettled();
    expect(space.read("b.py")).toContain("TODO(#1)");
  });
});

describe("two runs at once", () => {
  test.each([0, 1, 2])("the later issue is closed as a duplicate (overtaken at create %i)", async (skip) => {
    const space = await project(FILES);
    const clone = repository(FILES);
    space.github.listLag = 50;
    space.github.before("issues/create", () => space.report({ cwd: clone.root }), { skip, times: 1 });
    expect((await space.report()).status).toBe(0);
    expectOneIssueEach(space, PATHS);
    expect(PATHS.map(clone.read)).toEqual(PATHS.map(space.read));
    expect(space.repo.issues.slice(3)).toMatchObject([{ number: 4, state: "closed", stateReason: "duplicate" }]);
  });

  test.each([
    ["one folder", (space) => space],
    ["two clones", () => repository(FILES)],
  ])("in step, in %s", async (_name, second) => {
    const space = await project(FILES);
    const other = second(space);
    const runs = await Promise.all([space.report(), space.report({ cwd: other.root, token: TOKENS.actions })]);
    expect(runs.map(({ status }) => status)).toEqual([0, 0]);
    expectOneIssueEach(space, PATHS);
    expect(PATHS.map(other.read)).toEqual(PATHS.map(space.read));
  });

  test("on different files with the same text, neither takes the other's issue", async () => {
    const space = await project(FILES);
    await Promise.all(PATHS.map((path) => space.report(path)));
    expectOneIssueEach(space, PATHS);
    expect(space.repo.issues).toHaveLength(3);
  });

  test("a duplicate that a person reopens stays open", async () => {
    const space = await reported(ONE);
    space.repo.addIssue({ ...space.repo.issue(1), number: 2, comments: [] });
    await space.report();
    expect(space.issues()).toEqual(["1 open: x", "2 closed: x"]);
    space.repo.reopen(2);
    await space.expectSettled("--close");
  });
});

test("a file that is edited during the run keeps the edit", async () => {
  const space = await project(FILES);
  const edited = `int mine;\n${FILES["a.c"]}`;
  space.github.after("issues/create", () => space.write({ "a.c": edited }), { times: 1 });
  const stderr = "warning: a.c:1: not written: the file changed since it was read; run again\n";
  expect(await space.report()).toMatchObject({ status: 2, stderr });
  expect(space.read("a.c")).toBe(edited);
  await expectHealed(space);
  expect(space.repo.issues).toHaveLength(3);
});

describe("an issue that belongs to another comment is not adopted", () => {
  test.each([
    ["outside the paths", { "a.c": "// TODO(#1): x\n" }],
    ["reworded", { "a.c": "// TODO(#1): other\n" }],
    ["under another tag", { "a.c": "// HACK(ann, #1): x\n" }],
    ["in an unknown language", { "a.c": "", "a.unknown": "~~ TODO(#1): x\n" }],
    ["in an excluded file", { "a.c": "// TODO(#1): x\n", ...config({ exclude: ["a.c"] }) }],
    ["in vendored code", { "a.c": "", "vendor/a.c": "// TODO(#1): x\n" }],
    ["that has lost its number", ONE],
  ])("%s", async (_name, files) => {
    const space = await reported(ONE);
    space.write({ ...files, "b.c": ONE["a.c"] });
    await space.report("b.c");
    expect(space.read("b.c")).toContain("TODO(#2): x");
  });

  test.each([
    ["prose", { "notes.md": "See #1, or step (1).\n" }],
    ["a date", { "t.c": "// TODO(ABC-7, 1/2/2030): y\n" }],
    ["a string", { "t.c": 'char *s = "// TODO(#1): x";\n' }],
    ["another repository's issue", { "t.c": "// TODO(up/stream#1): y\n" }],
  ])("but %s is no claim", async (_name, files) => {
    const space = await reported(ONE);
    space.write({ ...files, ...ONE });
    await space.expectSettled();
    expect(space.read("a.c")).toContain("TODO(#1): x");
  });
});

test.each([
  ["a stranger", "outsider", TOKENS.writer, 2],
  ["a deleted account", null, TOKENS.writer, 2],
  ["a member who cannot write", "member", TOKENS.writer, 2],
  ["a stranger, to a workflow", "outsider", TOKENS.actions, 2],
  ["someone with write access", "ann", TOKENS.writer, 1],
  ["a bot", "some-app[bot]", TOKENS.writer, 1],
  ["the current user", "outsider", TOKENS.outsider, 1],
])("a marker in an issue by %s", async (_name, author, token, number) => {
  const space = await project(ONE, { collaborators: { writer: "write", ann: "write" }, members: ["member"] });
  await space.report("--no-write");
  space.repo.edit(1, { author });
  await space.report({ token });
  expect(space.read("a.c")).toContain(`TODO(#${number}): x`);
  expect(space.repo.openIssues).toHaveLength(number);
});

describe("a closed issue", () => {
  test.each([
    ["in place", true, ONE],
    ["with all around it changed", true, { "a.c": "k();\n// TODO: x\nm();\n" }],
    ["in a renamed file", true, { "b.c": `k();\n${ONE["a.c"]}` }],
    ["outside git", false, { "a.c": `\n\n${ONE["a.c"]}` }],
  ])("is linked to its TODO %s", async (_name, git, files) => {
    const space = await project(ONE, { git });
    await space.report();
    space.repo.close(1);
    rmSync(space.path("a.c"));
    space.write(files);
    expect((await space.expectSettled()).stderr).toContain("its issue is closed");
    expect(space.read(Object.keys(files)[0])).toContain("TODO(#1): x");
  });

  test("is linked after the commit with its number was reverted", async () => {
    const space = await reported(ONE);
    space.repo.close(1);
    space.push(ONE);
    await space.expectSettled();
    expect(space.read("a.c")).toContain("TODO(#1): x");
  });

  test.each([
    ["in the very same place", true, ONE],
    ["in another file", true, { "b.c": ONE["a.c"] }],
    ["elsewhere in the file, outside git", false, { "a.c": "k();\n// TODO: x\nm();\n" }],
    ["in another file, outside git", false, { "b.c": ONE["a.c"] }],
  ])("that was finished does not capture a new TODO with its words %s", async (_name, git, files) => {
    const space = await project(ONE, { git });
    const commit = () => git && space.push();
    await space.report();
    commit();
    space.repo.close(1);
    await space.purge();
    commit();
    space.write(files);
    await space.report();
    expect(space.issues()).toEqual(["1 closed: x", "2 open: x"]);
  });
});
