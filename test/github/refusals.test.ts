import { describe, expect, test } from "vitest";
import { config, project, reported } from "../reporter/support.js";
import { faults, TOKENS } from "../support/github/index.js";

const ALWAYS = { times: Infinity };
const AS_WORKFLOW = { token: TOKENS.actions };
const LOCKED = "GitHub answered 403 (Unable to create comment because issue is locked)";
const todos = (count) => ({
  "a.c": Array.from({ length: count }, (_, i) => `// TODO: t${i + 1}\nf${i}();\n`).join(""),
});
const states = ({ repo }) => repo.issues.map(({ state, comments }) => `${state} ${comments.length}`);
const lastLine = (text) => text.trimEnd().split("\n").at(-1);
const updateOf = (number) => (request) => request.method === "PATCH" && request.path.endsWith(`/${number}`);

async function finished(count) {
  const space = await reported(todos(count));
  space.push({ "a.c": "f();\n" });
  return space;
}

describe("a locked issue", () => {
  test("is closed without the comment, and the others with it", async () => {
    const space = await finished(3);
    space.repo.lock(1);
    const { status, stdout, stderr } = await space.report("--close", AS_WORKFLOW);
    expect([status, lastLine(stdout), states(space)]).toEqual([
      0,
      "Closed 3 issues.",
      ["closed 0", "closed 1", "closed 1"],
    ]);
    expect(stderr).toBe(`warning: a.c:1: #1 was closed without a comment: ${LOCKED}\n`);
  });

  test("is reopened without the comment", async () => {
    const space = await reported(todos(2));
    for (const number of [1, 2]) space.repo.close(number);
    space.repo.lock(1);
    const { status, stdout, stderr } = await space.report("--reopen", AS_WORKFLOW);
    expect([status, lastLine(stdout), states(space)]).toEqual([0, "Reopened 2 issues.", ["open 0", "open 1"]]);
    expect(stderr).toBe(`warning: a.c:1: #1 was reopened without a comment: ${LOCKED}\n`);
  });
});

describe("a refusal of one issue", () => {
  test.each([403, 404, 410, 422])("with %i leaves the rest to be closed", async (code) => {
    const space = await finished(3);
    space.github.fail(updateOf(1), faults.status(code, code === 410 ? "This issue was deleted" : "No"), ALWAYS);
    const { status, stdout, stderr } = await space.report("--close");
    expect([status, states(space)]).toEqual([2, ["open 1", "closed 1", "closed 1"]]);
    expect(lastLine(stdout)).toBe("Updated 1 issue, closed 2 issues.");
    expect(stderr).toMatch(/^warning: a.c:1: cannot update issue 1 of acme\/app: [^\n]*\n$/);
  });

  test("is never taken for the run's where the issues are locked, however many", async () => {
    const space = await finished(7);
    space.github.fail("issues/update", faults.status(403, "Issue is locked"), { times: 6 });
    await space.report("--close");
    expect(space.repo.openIssues).toHaveLength(6);
  });
});

describe("a refusal of the run is said once", () => {
  test.each([
    ["filing", () => project(todos(8))],
    ["closing", () => finished(8)],
  ])("at the first write, in %s with a token that may only read", async (_name, setUp) => {
    const space = await setUp();
    const { status, stdout, stderr } = await space.report("--close", { token: TOKENS.fork });
    expect([status, stdout, space.github.writes.length]).toEqual([2, "Nothing was changed.\n", 1]);
    expect(stderr).toMatch(/^error: [^\n]*\n[^\n]*Add `issues: write`[^\n]*\n$/);
  });

  test("after five issues, where GitHub's words do not tell", async () => {
    const space = await finished(8);
    space.github.fail((request) => request.method !== "GET", faults.status(403, "Forbidden"), ALWAYS);
    const { status, stderr } = await space.report("--close");
    expect([status, space.github.writes.length]).toEqual([2, 10]);
    expect(stderr).toMatch(/^error: cannot update issue 5 [^\n]*\n[^\n]*\n$/);
  });

  test("when the token may read no issue", async () => {
    const space = await reported(todos(2));
    const { status, stderr } = await space.check({ token: space.github.addToken("blind", "app[bot]", {}) });
    expect([status, stderr]).toEqual([2, expect.stringContaining("Add `issues: read`")]);
  });
});

describe("the summary of a run that is cut short", () => {
  test("has the issue that was reopened", async () => {
    const space = await reported(todos(1));
    space.repo.close(1);
    space.github.fail("issues/create-comment", faults.primaryLimit(3000));
    const { status, stdout } = await space.report("--reopen");
    expect([status, lastLine(stdout)]).toEqual([2, "Reopened 1 issue."]);
  });

  test("has the issue that was filed", async () => {
    const space = await project(todos(1));
    space.github.before("issues/create", () => {
      space.repo.addIssue();
      space.github.fail("issues/get", faults.primaryLimit(3000));
    });
    const { status, stdout } = await space.report();
    expect([status, lastLine(stdout)]).toEqual([2, "Created 1 issue."]);
    await space.expectSettled();
    expect(space.read("a.c")).toContain("TODO(#2)");
  });
});

describe.each(["invalid", "archived", "new"])("a label that is %s", (fault) => {
  const settings = { badLabels: { bad: fault } };
  const LABELS = config({ labels: ["bad", "debt"] });
  const WARNING = /^warning: a.c:1: GitHub would not add the label bad: GitHub answered 4[^\n]*\n$/;
  const labelsOf = ({ repo }) => repo.issues.map(({ labels }) => labels.join());

  test("costs new issues that label alone, and is tried no more", async () => {
    const space = await project({ ...todos(3), ...LABELS }, settings);
    expect(await space.report(AS_WORKFLOW)).toMatchObject({ status: 0, stderr: expect.stringMatching(WARNING) });
    expect(labelsOf(space)).toEqual(Array(3).fill("todo,debt"));
    expect(space.github.writes.filter(({ status }) => status >= 400)).toHaveLength(2);
    await space.expectSettled();
  });

  test("does not keep the others from issues that exist", async () => {
    const space = await reported(todos(2), settings);
    space.write(LABELS);
    expect(await space.report()).toMatchObject({ status: 0, stderr: expect.stringMatching(WARNING) });
    expect(labelsOf(space)).toEqual(Array(2).fill("todo,debt"));
  });

  test("and then a lost reply give one issue", async () => {
    const space = await project({ ...todos(1), ...LABELS }, settings);
    space.github.fail("issues/create", faults.landsThen502, { skip: 1 });
    expect([(await space.report()).status, labelsOf(space)]).toEqual([0, ["todo,debt"]]);
  });
});

test.each([
  ["errors that are strings", faults.invalid("Label is archived"), []],
  ["a 403 that is not about the repository", faults.status(403, "Label todo is archived"), []],
  ["a label that is named like a limit", faults.invalid("Label 'rate limit' is invalid"), []],
  ["the code abuse", faults.invalid({ resource: "Issue", code: "abuse", field: "base" }), [60_000]],
])("a create that meets %s is sent again", async (_name, fault, expected) => {
  const space = await project(todos(1));
  const waits = [];
  space.github.fail("issues/create", fault);
  const { status } = await space.report("--write-interval", "0", { sleep: async (wait) => void waits.push(wait) });
  expect([status, waits, space.repo.issues]).toMatchObject([0, expected, [{ labels: ["todo"] }]]);
});

test("a milestone that is refused does not cost the issue", async () => {
  const space = await project({ ...todos(1), ...config({ milestone: "v1" }) });
  space.repo.addMilestone("v1");
  space.github.before("issues/create", () => space.repo.milestones.pop());
  const stderr = expect.stringContaining("would not set the milestone");
  expect([await space.report(), space.issues()]).toMatchObject([{ status: 0, stderr }, ["1 open: t1"]]);
});

test.each([
  ["a private member", { ann: "write" }, TOKENS.outsider, 1],
  ["a private member, to a workflow", { ann: "write" }, TOKENS.actions, 1],
  ["a stranger", {}, TOKENS.outsider, 0],
])("a marker by a contributor who is %s", async (_name, access, token, count) => {
  const space = await project(todos(1), { collaborators: { writer: "write", ...access }, privateMembers: ["ann"] });
  await space.report("--no-write");
  space.repo.edit(1, { author: "ann" });
  await space.report({ token });
  expect(space.read("a.c").match(/#1/g) ?? []).toHaveLength(count);
});
