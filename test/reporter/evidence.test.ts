// A purge needs evidence that the closed issue is the TODO's own, and that the work is over.
import { rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { TOKENS } from "../support/github/index.js";
import { project, reported } from "./support.js";

const FILED = { "a.c": "open();\n// TODO: cache results\nfetch();\n" };
const NUMBERED = { "a.c": "open();\n// TODO(#1): cache results\nfetch();\n" };
const GONE = { "a.c": "open();\nfetch();\n" };
const COPY = "// TODO(#1): validate the card number\ncharge();\n";

/** Purges, and gives the titles that went and the reasons for those that stayed. */
async function purged(space, ...args) {
  const { status, stdout } = await space.purge("--format", "json", ...args);
  const { steps, unsure } = JSON.parse(stdout);
  expect(status).toBe(0);
  return { removed: steps.map(({ title }) => title), unsure: unsure.map((step) => step.unsure.reason) };
}
const sure = (...removed) => ({ removed, unsure: [] });
const unsure = (reason, ...removed) => ({ removed, unsure: [expect.stringMatching(reason)] });

/** A project with a year of history to tell, which ends today. */
async function yearAgo(settings) {
  const space = await project({}, settings);
  space.wait(-365);
  return space;
}

describe("an issue that report closed", () => {
  async function closedAndReverted(files = NUMBERED, ...flags) {
    const space = await project(FILED);
    await space.report(...flags);
    space.push();
    space.push(GONE);
    await space.report("--close");
    space.push(files);
    return space;
  }

  test("does not get its TODO purged after a revert, and is reopened", async () => {
    const space = await closedAndReverted();
    expect(await purged(space)).toEqual(unsure(/report closed #1 because the TODO was gone/));
    expect((await space.report()).stdout).toContain("Reopened 1 issue");
    await space.expectSettled("--close");

    space.wait(1);
    space.repo.close(1);
    expect(await purged(space)).toEqual(sure("cache results"));
  });

  test("is reopened too where numbers are never written", async () => {
    const space = await closedAndReverted(FILED, "--no-write");
    await space.report("--no-write");
    expect(space.issues()).toEqual(["1 open: cache results"]);
  });

  test("is not reopened from a branch that never lost the TODO, nor by a copy with other words", async () => {
    const space = await closedAndReverted({ "b.c": COPY });
    await space.expectSettled();
    space.git("switch", "--create", "old", "HEAD~2");
    await space.expectSettled();
    space.repo.branches.old = space.git("rev-parse", "HEAD");
    await space.expectSettled("--branch", "old");
    expect(await purged(space)).toEqual(unsure(/report closed #1/));
  });
});

describe("who closed it", () => {
  test.each([
    ["completed", "writer", true, sure("cache results")],
    ["not_planned", "writer", true, sure("cache results")],
    ["not_planned", "writer", false, sure("cache results")],
    ["completed", "abbot", true, sure("cache results")],
    ["completed", null, true, sure("cache results")],
    ["not_planned", "github-actions[bot]", true, unsure(/a bot \(github-actions\[bot\]\) closed #1 as not planned/)],
    ["not_planned", "stale[bot]", false, unsure(/a bot/)],
    ["completed", "stale[bot]", true, unsure(/a bot/)],
    ["not_planned", "triage-robot", true, unsure(/a bot/)],
    ["not_planned", null, true, unsure(/nothing shows that a person did it/)],
  ])("as %s by %s, where lists say so: %s", async (reason, login, listsClosedBy, expected) => {
    const space = await reported(FILED);
    space.github.listsClosedBy = listsClosedBy;
    // With this many, the issues come from a list.
    space.repo.seed(5);
    space.push({ "b.c": "// TODO(#2, #3, #4, #5, #6): the rest\n" });
    space.repo.close(1, reason, login);
    expect(await purged(space)).toEqual(expected);
  });
});

test.each([
  ["a purge", (space) => (space.repo.close(1), space.wait(1), space.push(GONE))],
  ["the fix", (space) => (space.push(GONE), space.wait(1), space.repo.close(1))],
])("a TODO that a revert of %s brings back stays", async (_name, finish) => {
  const space = await reported(FILED);
  finish(space);
  space.wait(1);
  space.push(NUMBERED);
  expect(await purged(space)).toEqual(unsure(/removed, and came back after #1 was closed/));
});

describe("an issue that a person filed", () => {
  /** Each step is a word or some files to push, and takes ten days. */
  async function after(steps, settings, title = "Slow start") {
    const space = await yearAgo(settings);
    for (const step of steps) {
      if (step === "file") space.repo.addIssue({ title });
      else if (step === "close") space.repo.close(1);
      else if (step === "rename") space.push(void space.git("mv", "a.c", "z.c"));
      else space.push(step);
      space.wait(10);
    }
    return space;
  }
  const INDENTED = { "a.c": "{\n  open();\n  // TODO(#1): cache results\n  fetch();\n}\n" };

  test.each([
    ["written while it was open", ["file", NUMBERED, "close"], sure("cache results")],
    ["renamed and indented since", ["file", NUMBERED, "close", INDENTED, "rename"], sure("cache results")],
    ["copied in after the close", ["file", "close", NUMBERED], unsure(/#1 was closed on .*, before the comment came/)],
    ["older than the issue", [NUMBERED, "file", "close"], unsure(/the comment is older than #1/)],
    ["pasted and reworded", ["file", NUMBERED, { "b.c": COPY }, "close"], unsure(/had #1 first/, "cache results")],
    ["pasted, with the original gone", ["file", NUMBERED, { "b.c": COPY }, GONE, "close"], unsure(/had #1 first/)],
    ["moved to another file", ["file", NUMBERED, { ...GONE, "b.c": NUMBERED["a.c"] }, "close"], sure("cache results")],
    [
      "written in two places at once",
      ["file", { ...NUMBERED, "b.c": COPY }, "close"],
      sure("cache results", "validate the card number"),
    ],
  ])("and a TODO that was %s", async (_name, steps, expected) => {
    expect(await purged(await after(steps))).toEqual(expected);
  });

  test.each([
    ["Slow start", unsure(/this is a fork/)],
    ["Cache results", sure("cache results")],
  ])("in a fork, with the title %j", async (title, expected) => {
    expect(await purged(await after(["file", NUMBERED, "close"], { fork: true }, title))).toEqual(expected);
  });

  test("in a checkout that has an upstream", async () => {
    const space = await after(["file", NUMBERED, "close"]);
    space.git("remote", "add", "origin", `${space.github.webUrl}/acme/app.git`);
    space.git("remote", "add", "upstream", `${space.github.webUrl}/first/app.git`);
    expect(await purged(space)).toEqual(unsure(/this is a fork/));
  });

  test("needs history to show that the comment is older than the close", async () => {
    const space = await after(["file", NUMBERED, "close", {}]);
    expect(await purged(space, { cwd: space.shallowClone().root })).toEqual(unsure(/only a full clone/));
    rmSync(space.path(".git"), { recursive: true });
    expect(await purged(space)).toEqual(unsure(/git has no commit/));
  });
});

describe("an issue that report filed", () => {
  test.each([
    ["in another file", { "b.c": COPY }],
    ["in the same file", { "a.c": NUMBERED["a.c"] + COPY }],
    ["with one word changed", { "b.c": "// TODO(#1): cache resets\n" }],
  ])("takes only the original, and not a copy %s", async (_name, files) => {
    const space = await reported(FILED);
    space.push(files);
    space.repo.close(1);
    expect(await purged(space)).toEqual(unsure(/#1 was filed for another TODO, in a\.c/, "cache results"));
    space.push();
    expect(await purged(space)).toEqual(unsure(/another TODO/));
  });

  test("takes its TODO with a typo fixed, also in a shallow clone", async () => {
    const space = await reported({ "a.c": "open();\n// TODO: cache reslts\nfetch();\n" });
    space.push(NUMBERED);
    space.repo.close(1);
    expect(await purged(space, { cwd: space.shallowClone().root })).toEqual(sure("cache results"));
    expect(await purged(space)).toEqual(sure("cache results"));
  });

  test("in a fork takes its own TODO, and not upstream's with that number", async () => {
    const space = await reported(FILED, { fork: true });
    space.push({ "b.c": COPY });
    space.repo.close(1);
    expect(await purged(space)).toEqual(unsure(/another TODO/, "cache results"));
  });
});

describe("another repository's issue", () => {
  test("that closes fails the check, and leaves the workaround's TODO", async () => {
    const space = await project({ "a.c": "// TODO(other/lib#1): remove this workaround\n" });
    space.github.addRepository("other/lib").addIssue({ state: "closed" });
    expect((await space.check()).status).toBe(1);
    expect(await purged(space)).toEqual(unsure(/other\/lib#1 is another repository's issue/));
  });

  test("is the TODO's own if it was filed there for this code", async () => {
    const space = await project(FILED);
    const tracker = space.github.addRepository("acme/tracker");
    space.git("remote", "add", "origin", `${space.github.webUrl}/acme/app.git`);
    await space.report("--repo", "acme/tracker");
    tracker.close(1);
    expect(await purged(space)).toEqual(sure("cache results"));
  });
});

describe("an unsure TODO", () => {
  async function stale() {
    const space = await reported(FILED);
    space.repo.edit(1, { title: "Slow start" });
    space.repo.close(1, "not_planned", "stale[bot]");
    return space;
  }

  test("stays, and the run gives the reason, the issue's title and the way on", async () => {
    const space = await stale();
    expect(await space.purge({ token: TOKENS.actions })).toEqual({
      status: 0,
      stdout: "Nothing was changed. 1 unsure TODO stays.\n",
      stderr:
        'warning: a.c:2: the TODO stays: a bot (stale[bot]) closed #1 as not planned (the issue is "Slow start"). ' +
        "If it is done, purge --include-unsure removes it\n",
    });
    expect(space.read("a.c")).toBe(NUMBERED["a.c"]);
  });

  test("goes with --include-unsure", async () => {
    const space = await stale();
    const { stdout } = await space.purge("--include-unsure");
    expect(stdout).toMatch(/^removed #1 {2}a\.c:2 {2}cache results\n {4}issue: {2}Slow start\n.*\n {4}unsure: a bot/);
    expect(space.read("a.c")).toBe(GONE["a.c"]);
  });
});

test("history is read once for a file, and not for a TODO that is unsure without it", async () => {
  const space = await reported({ "a.c": "// TODO: one\nf();\n// TODO: two\ng();\n", "b.c": "// TODO: three\n" });
  [1, 2].forEach((number) => space.repo.close(number));
  space.repo.close(3, "not_planned", "stale[bot]");
  expect(await purged(space, { env: { GIT_TRACE: space.path(".git/trace") } })).toEqual(unsure(/a bot/, "one", "two"));
  expect(space.read(".git/trace").match(/git log .*/g)).toEqual([expect.stringMatching(/ a\.c$/)]);
});
