// Histories that teams make every day: squashes, rebases, copied files, and branches that write the same number.
import { describe, expect, test } from "vitest";
import { config, project, reported } from "./support.js";

const lines = (name, count = 4) => Array.from({ length: count }, (_, index) => `${name}${index}();\n`).join("");
/** A file with three places for a comment, which share no code. */
const file = (first = "", second = "", [a, b, c] = ["open", "fetch", "close"]) =>
  lines(a) + first + lines(b, 8) + second + lines(c);
const TODO = "// TODO: add tests\n";
const NUMBERED = "// TODO(#1): add tests\n";
/** The first place, with other code on both sides of it. */
const reworked = (comment) => file(`before();\n${comment}after();\n`);
const NO_WRITE = config({ write: false });

function onBranch(space, name, files, start = "main") {
  space.git("switch", "--create", name, start);
  space.write(files);
  space.commit();
}

function merge(space, ...args) {
  space.git("switch", "main");
  space.git("merge", "--no-commit", ...args);
  space.push();
}

async function purged(space, options = {}) {
  const { steps, unsure } = JSON.parse((await space.purge("--format", "json", options)).stdout);
  return { removed: steps.map(({ title }) => title), unsure: unsure.map(({ title }) => title) };
}

describe("a TODO with no number keeps its issue", () => {
  async function filedFromTopic() {
    const space = await project({ "a.c": file(), ...NO_WRITE });
    onBranch(space, "topic", { "a.c": file(TODO) });
    await space.report();
    return space;
  }

  test.each([
    ["the code around it changed", { "a.c": reworked(TODO) }],
    ["its file was renamed", { "a.c": "", "b.c": file(TODO) }],
    ["a letter was changed", { "a.c": file(TODO.replace("tests", "tasts")) }],
  ])("through a squash of a branch on which %s", async (_name, files) => {
    const space = await filedFromTopic();
    space.write(files);
    space.commit();
    merge(space, "--squash", "topic");
    await space.report();
    expect(space.repo.issues).toHaveLength(1);
  });

  test("through an amend, while the pushed branch has the old commit", async () => {
    const space = await filedFromTopic();
    space.git("update-ref", "refs/remotes/origin/topic", "HEAD");
    space.write({ "a.c": reworked(TODO) });
    space.git("commit", "--all", "--amend", "--no-edit");
    await space.expectSettled();
  });

  test("on the default branch, after a run on a branch that moves its file once more", async () => {
    const space = await project({ "a.c": file(TODO), ...NO_WRITE });
    await space.report();
    space.push(void space.git("mv", "a.c", "b.c"));
    await space.report();
    onBranch(space, "topic", { "b.c": "", "c.c": file(TODO) });
    await space.report();
    space.git("switch", "main");
    await space.report("--close");
    expect(space.issues()).toEqual(["1 open: add tests"]);
  });

  test("when a comment in another file refers to that issue", async () => {
    const space = await project({ "a.c": file(TODO), ...NO_WRITE });
    await space.report();
    space.push({ "b.c": "// TODO(#1): export this for the tests\n" });
    expect((await space.expectSettled("--close")).stderr).toBe("");
  });

  test("when a folder of like files is renamed", async () => {
    const space = await project({ "src/b.c": file(TODO) });
    await space.report("--no-write");
    space.push({ "src/a.c": file(TODO) });
    await space.report("--no-write");
    space.push(void space.git("mv", "src", "lib"));
    await space.report();
    expect(space.read("lib/b.c")).toContain(NUMBERED);
  });

  test.each([
    ["code", "list.remove(x);\n"],
    ["a longer TODO", "// TODO: remove the flag\n"],
  ])("that is closed, when %s with its words is deleted", async (_name, other) => {
    const space = await project({ "a.c": file("// TODO: remove\n"), ...NO_WRITE });
    await space.report();
    space.repo.close(1);
    space.wait(1);
    space.push({ "a.c": file("// TODO: remove\n", other) });
    space.push({ "a.c": file("// TODO: remove\n") });
    await space.expectSettled();
  });
});

describe("a new TODO does not take the issue of one with its words", () => {
  test("that went in the commit that brought it", async () => {
    const space = await reported({ "a.c": file(TODO) });
    space.push({ "a.c": file("", TODO) });
    space.repo.close(1);
    await space.report();
    expect(space.read("a.c")).toContain("TODO(#2)");
  });

  test("that came and went while its branch was open", async () => {
    const space = await project({ "a.c": file() });
    onBranch(space, "topic", { "a.c": file("", TODO) });
    space.git("switch", "main");
    space.push({ "a.c": file(TODO) });
    await space.report();
    space.push();
    space.repo.close(1);
    space.push({ "a.c": file() });
    merge(space, "--no-ff", "topic");
    await space.report();
    expect(space.read("a.c")).toContain("TODO(#2)");
  });

  test("that came and went on a branch that has been deleted", async () => {
    const space = await project({ "a.c": file() });
    onBranch(space, "topic", { "a.c": file(TODO) });
    await space.report("--no-write");
    space.git("switch", "main");
    space.git("branch", "-D", "topic");
    space.push({ "a.c": file("", TODO) });
    space.wait(1);
    space.repo.close(1);
    expect((await space.expectSettled()).stderr).toContain("it may be the TODO of the closed issue #1");
  });

  test.each([
    ["its number", []],
    ["no number", ["--no-write"]],
  ])("that had %s, and was removed while its issue stayed open", async (_name, flags) => {
    const space = await project({ "a.c": file(TODO) });
    await space.report(...flags);
    space.push();
    space.push({ "a.c": file() });
    space.push({ "a.c": file("", TODO) });
    await space.report("--close");
    expect(space.issues()).toEqual(["1 closed: add tests", "2 open: add tests"]);
  });

  test("that another branch put in the same place, above other code", async () => {
    const space = await project({ "a.c": file(), ...NO_WRITE });
    for (const name of ["pay", "login"]) {
      onBranch(space, name, { "a.c": file() + TODO + lines(name) });
      await space.report();
    }
    expect(space.repo.issues).toHaveLength(2);
  });

  test("or nearly, that another branch put in the same place", async () => {
    const space = await project({ "a.c": file() });
    for (const name of ["IPv4", "IPv6"]) {
      space.git("switch", "--create", name, "main");
      space.write({ "a.c": file(`// TODO: support ${name}\n`) });
      await space.report();
      space.commit();
    }
    expect(space.issues()).toEqual(["1 open: support IPv4", "2 open: support IPv6"]);
  });

  test("that another branch has beside it", async () => {
    const space = await project({ "a.c": file("", TODO) });
    onBranch(space, "topic", { "a.c": file(TODO, TODO) });
    await space.report("--since", "main");
    space.commit();
    space.git("switch", "main");
    await space.report();
    expect(space.read("a.c")).toContain("TODO(#2)");
  });

  test("that a shallow clone of its branch cannot see", async () => {
    const space = await reported({ "a.c": file() });
    space.push({ "a.c": file(TODO) });
    await space.report();
    space.push();
    onBranch(space, "topic", { "a.c": file("", TODO) }, "main~2");
    const clone = space.shallowClone();
    expect((await space.expectSettled({ cwd: clone.root })).stderr).toContain("it may be the TODO of the open issue");
  });
});

test("a TODO whose number two branches wrote is still the issue's own", async () => {
  const space = await project({ "a.c": file(TODO) });
  await space.report();
  space.push();
  onBranch(space, "topic", { "a.c": file(NUMBERED), "b.c": "" }, "main~");
  merge(space, "--no-ff", "topic");
  space.push({ "a.c": file("// TODO(#1): cover the parser\n") });
  await space.report();
  expect(space.issues()).toEqual(["1 open: cover the parser"]);
});

describe("a copy with nearly the same words", () => {
  const [FILED, ORIGINAL, COPY] = ["TODO: support IPv4", "TODO(#1): support IPv4", "TODO(#1): support IPv6"].map(
    (text) => `// ${text}\n`,
  );

  async function pastedBeforeCommit() {
    const space = await project({ "a.c": file(FILED) });
    await space.report();
    space.push({ "a.c": file(ORIGINAL + COPY) });
    return space;
  }

  test("that came in one commit with the number is not purged", async () => {
    const space = await pastedBeforeCommit();
    space.repo.close(1);
    const expected = { removed: ["support IPv4"], unsure: ["support IPv6"] };
    expect(await purged(space, { cwd: space.shallowClone().root })).toEqual(expected);
    expect(await purged(space)).toEqual(expected);
    space.push();
    expect(await purged(space)).toEqual({ ...expected, removed: [] });
  });

  test("that came in one commit with the number does not retitle the issue", async () => {
    const space = await pastedBeforeCommit();
    space.push({ "a.c": file(COPY) });
    await space.expectSettled();
  });

  test("in a copy of the file does not retitle the issue", async () => {
    const space = await reported({ "a.c": file(FILED) });
    space.push({ "b.c": file(COPY) });
    space.push({ "a.c": file() });
    await space.expectSettled();
  });

  test.each([
    ["in a copy of the file", [file(COPY)]],
    ["reworded after the file was copied", [file(ORIGINAL), file(COPY)]],
    ["under another tag", [COPY.replace("TODO", "FIXME")]],
    ["as the issue's title", [COPY], "Support IPv4"],
  ])("%s is not purged for an issue that a person filed", async (_name, versions, title = "Networking") => {
    const space = await project({});
    space.repo.addIssue({ title });
    space.push({ "a.c": file(ORIGINAL) });
    for (const text of versions) {
      space.wait(1);
      space.push({ "b.c": text });
    }
    space.repo.close(1);
    expect(await purged(space)).toEqual({ removed: ["support IPv4"], unsure: ["support IPv6"] });
  });
});

describe.each([
  ["CRLF and a BOM", (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`],
  ["Latin-1", (text) => Buffer.from(text, "latin1")],
  ["UTF-16LE", (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le")],
  ["UTF-16BE", (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
])("the history of a file in %s", (_name, encode) => {
  test("shows that a TODO is older than the close, and that a revert brought it back", async () => {
    const space = await project({});
    space.wait(-30);
    space.repo.addIssue({ title: "Slow start" });
    const files = { "a.c": encode(file("// TODO(#1): préchauffer\n")) };
    space.push(files);
    space.wait(1);
    space.repo.close(1);
    expect(await purged(space)).toEqual({ removed: ["préchauffer"], unsure: [] });
    space.push();
    space.push(files);
    expect(await purged(space)).toEqual({ removed: [], unsure: ["préchauffer"] });
  });

  test("shows that a TODO in the place of a finished one is new", async () => {
    const space = await reported({ "a.c": encode(file(TODO)) });
    space.repo.close(1);
    space.push({ "a.c": encode(file()) });
    space.push({ "a.c": encode(file(TODO)) });
    await space.report();
    expect(space.issues()).toEqual(["1 closed: add tests", "2 open: add tests"]);
  });
});

test("git's settings, a linked work tree and a subfolder hide no revert", async () => {
  const space = await reported({ "src/a.c": file(TODO) });
  space.repo.close(1);
  space.push({ "src/a.c": file() });
  space.push({ "src/a.c": file(NUMBERED) });
  const settings = {
    "color.ui": "always",
    "diff.noprefix": "true",
    "diff.relative": "true",
    "diff.context": "9",
    "diff.external": "false",
    "format.pretty": "oneline",
    "log.showRoot": "false",
    "i18n.logOutputEncoding": "UTF-16",
  };
  for (const setting of Object.entries(settings)) space.git("config", ...setting);
  space.git("worktree", "add", "--detach", "linked");
  expect(await purged(space, { cwd: space.path("linked/src") })).toEqual({ removed: [], unsure: ["add tests"] });
});

test("git is not asked about each file that has a TODO with the same words", async () => {
  const paths = Array.from({ length: 12 }, (_, index) => `f${index}.c`);
  const space = await project({ ...Object.fromEntries(paths.map((path) => [path, file(TODO)])), ...NO_WRITE });
  await space.report();
  for (const number of [1, 2, 3, 4]) space.repo.close(number);
  const finished = space.repo.issues.slice(0, 4).map(({ title }) => /f\d+\.c/.exec(title)[0]);
  space.push(Object.fromEntries(paths.map((path) => [path, finished.includes(path) ? file() : reworked(TODO)])));
  space.write({ "new.c": TODO });
  await space.report({ env: { GIT_TRACE: space.path(".git/trace") } });
  expect(space.repo.issues).toHaveLength(13);
  expect(space.read(".git/trace").match(/built-in: git (?:log|diff-index) /g)?.length ?? 0).toBeLessThan(4);
});
