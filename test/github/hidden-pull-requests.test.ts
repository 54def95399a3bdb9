import { describe, expect, test } from "vitest";
import { expectOneIssueEach, project } from "../reporter/support.js";
import { faults, TOKENS } from "../support/github/index.js";
import { repository } from "../support/workspace.js";

const FILES = { "a.c": "// TODO: x\nf();\n// TODO: y\ng();\n" };
const AS_WORKFLOW = { token: TOKENS.issuesOnly };

function addPullRequests({ repo }, count) {
  for (let index = 0; index < count; index++) repo.addPullRequest();
}

/** Lists never catch up, which is the worst that they can do. */
async function setUp(status, count, files = FILES) {
  const space = await project(files);
  Object.assign(space.github, { hiddenPullRequestStatus: status, listLag: 1000 });
  addPullRequests(space, count);
  return space;
}

async function expectFiledOnce(space) {
  expect(await space.report(AS_WORKFLOW)).toMatchObject({ status: 0, stderr: "" });
  expectOneIssueEach(space, ["a.c"]);
  expect(space.repo.issues).toHaveLength(2);
}

describe.each([200, 403, 404])("where a hidden pull request answers %i", (status) => {
  test.each([1, 1200])("%i of them on each side of an issue do not hinder filing", async (count) => {
    const space = await setUp(status, count);
    space.repo.addIssue();
    addPullRequests(space, count);
    expect((await space.report(AS_WORKFLOW)).status).toBe(0);
    expect(space.read("a.c").match(/\d+/g).map(Number)).toEqual([2 * count + 2, 2 * count + 3]);
    expect(space.github.requests.length).toBeLessThanOrEqual(100);
  });

  test.each([1, 15])("issues that no list shows are found among stretches of %i", async (count) => {
    const space = await setUp(status, count);
    space.github.after("issues/create", () => addPullRequests(space, 2));
    await space.report(AS_WORKFLOW);
    space.discard();
    await expectFiledOnce(space);
  });

  test("they are found below a newer issue that is listed", async () => {
    const space = await setUp(status, 0);
    await space.report(AS_WORKFLOW);
    addPullRequests(space, 10);
    space.repo.addIssue({ state: "closed" });
    space.discard();
    await space.expectSettled(AS_WORKFLOW);
    expectOneIssueEach(space, ["a.c"]);
  });

  test.each([0, 1])("one that is opened just before create %i, whose reply is lost, hides nothing", async (skip) => {
    const space = await setUp(status, 0);
    space.github.before("issues/create", () => addPullRequests(space, 1));
    space.github.fail("issues/create", faults.landsThen502, { skip });
    await expectFiledOnce(space);
  });

  test("a rival run's issues are found behind them", async () => {
    const space = await setUp(status, 1200);
    const clone = repository(FILES);
    const rival = async () => {
      await space.report({ cwd: clone.root, ...AS_WORKFLOW });
      addPullRequests(space, 3);
    };
    space.github.before("issues/create", rival, { times: 1 });
    expect((await space.report(AS_WORKFLOW)).status).toBe(0);
    expectOneIssueEach(space, ["a.c"]);
    expect(space.read("a.c")).toBe(clone.read("a.c"));
  });

  test("a TODO that refers to one fails check, and stops neither purge nor report", async () => {
    const space = await setUp(status, 1, { "a.c": "// TODO(#1): x\nf();\n// TODO: y\ng();\n" });
    space.repo.close(1);
    expect((await space.report("--reopen", "--close", AS_WORKFLOW)).status).toBe(0);
    space.push();
    space.repo.close(2);
    const fault = status === 200 ? "#1 is a pull request" : "#1 does not exist, or the token cannot see it";
    expect(await space.check(AS_WORKFLOW)).toMatchObject({ status: 1, stdout: expect.stringContaining(fault) });
    expect((await space.purge(AS_WORKFLOW)).status).toBe(0);
    expect(space.read("a.c")).toBe("// TODO(#1): x\nf();\ng();\n");
  });

  test("TODOs that refer to 1,200 of them cost check a hundred look-ups", async () => {
    const source = Array.from({ length: 1201 }, (_, i) => `// TODO(#${i + 1}): x\nf();\n`).join("");
    const space = await setUp(status, 0, { "a.c": source });
    space.repo.addIssue();
    addPullRequests(space, 1200);
    const { stdout } = await space.check(AS_WORKFLOW);
    expect(stdout.match(/#\d+ (is a pull request|does not exist)/g)).toHaveLength(1200);
    expect(space.github.requests.length).toBeLessThanOrEqual(110);
  });
});

describe("behind 1,200 of them", () => {
  const VISIBLE_END = [
    ["answer 200", 200, false],
    ["answer 403", 403, false],
    ["answer 404, but can be listed on their own", 404, true],
  ];

  test.each(VISIBLE_END)("that %s, a lost reply and a lost write-back are mended", async (_name, status, isListed) => {
    const space = await setUp(status, 1200);
    space.github.listsHiddenPullRequests = isListed;
    space.github.fail("issues/create", faults.landsThen502);
    await expectFiledOnce(space);
    space.discard();
    await expectFiledOnce(space);
  });

  test.each(["landsThen502", "drops"])("that answer 404, a create (%s) is not sent again blindly", async (name) => {
    const space = await setUp(404, 1200);
    space.github.fail("issues/create", faults[name]);
    const stderr = expect.stringMatching(/^error: cannot tell whether an issue was filed/);
    expect(await space.report(AS_WORKFLOW)).toMatchObject({ status: 2, stderr });
    expect(space.github.writes).toHaveLength(1);
    space.github.heal();
    await expectFiledOnce(space);
  });

  test("that answer 404, a run that comes before the lists have caught up closes its one copy", async () => {
    const space = await setUp(404, 1200);
    await space.report(AS_WORKFLOW);
    space.discard();
    await space.report(AS_WORKFLOW);
    expect(space.issues()).toEqual(["1201 open: x", "1202 open: y", "1203 closed: x"]);
    expectOneIssueEach(space, ["a.c"]);
  });
});

test("where unused numbers are refused too, a refusal is not taken for a pull request", async () => {
  const space = await setUp(403, 0);
  const isUnused = ({ operation, path }) => operation === "issues/get" && !space.repo.issue(+path.split("/").at(-1));
  space.github.fail(isUnused, faults.status(403, "Resource not accessible by integration"), { times: Infinity });
  space.github.fail("issues/create", faults.landsThen502);
  await expectFiledOnce(space);
  expect(space.github.requests.length).toBeLessThanOrEqual(100);
});

test("nothing is filed while lists lack hundreds of issues", async () => {
  const space = await setUp(404, 0);
  space.repo.seed(400, () => ({ unlistedUntil: Infinity }));
  const { status, stderr } = await space.report();
  expect([status, stderr, space.github.writes]).toEqual([2, expect.stringContaining("lacks more than 300"), []]);
});
