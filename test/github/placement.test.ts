import { describe, expect, test } from "vitest";
import { hosted } from "../action/support/hosted.js";
import { config, expectOneIssueEach, project, reported } from "../reporter/support.js";
import { fakeGitHub, faults, TOKENS } from "../support/github/index.js";

const BOARD = "orgs/acme/projects/7";
const PLACES = { issueType: "task", parentIssue: 1, project: BOARD };
const WITH_TOKEN = { env: { ISSUE_SCAN_PROJECT_TOKEN: TOKENS.project } };
const ALWAYS = { times: Infinity };
const todos = (count) => ({ "a.c": Array.from({ length: count }, (_, i) => `// TODO: t${i}\nf${i}();\n`).join("") });

/** Issue 1 is there to be the parent. */
async function setUp(places = PLACES, count = 2) {
  const space = await project({ ...todos(count), ...config(places) });
  space.repo.addIssue({ state: "closed" });
  return space;
}

function placesOf({ github, repo }, parent = repo.issue(1)) {
  const numbers = (isPlaced) => repo.openIssues.filter(isPlaced).map(({ number }) => number);
  return {
    type: numbers(({ type }) => type === "Task"),
    parent: numbers((issue) => issue.parent === parent.id),
    project: Object.values(github.projects).flat(),
  };
}

const EVERYWHERE = { type: [2, 3], parent: [2, 3], project: [2, 3] };

test("new issues get the type, the parent and the project, and each token goes to its own calls", async () => {
  const space = await setUp();
  expect(await space.report({ token: TOKENS.actions, ...WITH_TOKEN })).toMatchObject({ status: 0, stderr: "" });
  expect(placesOf(space)).toEqual(EVERYWHERE);
  for (const { path, token } of space.github.requests) expect(token === TOKENS.project).toBe(path.startsWith("/orgs/"));
});

test("a project may be a person's, and be named by its address; a parent may be in another repository", async () => {
  const space = await setUp();
  const parent = space.github.addRepository("acme/plans").addIssue();
  const address = `${space.github.webUrl}/users/ann/projects/1/views/2`;
  space.write(config({ ...PLACES, parentIssue: "acme/plans#1", project: address }));
  expect((await space.report(WITH_TOKEN)).stderr).toBe("");
  expect([placesOf(space, parent), space.github.projects[BOARD]]).toEqual([EVERYWHERE, []]);
});

test("issues that exist are not touched, not even when they are linked or updated", async () => {
  const space = await reported(todos(3));
  space.write({ ...config(PLACES), "a.c": space.read("a.c").replace("(#2)", "") });
  expect((await space.expectSettled(WITH_TOKEN)).stderr).toBe("");
  space.write({ "a.c": space.read("a.c").replace("t2", "t2 and more") });
  expect((await space.report(WITH_TOKEN)).stdout).toContain("Updated 1 issue");
  expect(placesOf(space)).toEqual({ type: [], parent: [], project: [] });
});

describe("a refusal costs one warning, and no issue", () => {
  const old = ({ github }) => (github.knowsPlacement = false);
  const failing = (operation, fault) => (space) => space.github.fail(operation, fault, ALWAYS);
  const [type, parent, board] = [{ issueType: "Task" }, { parentIssue: "#1" }, { project: BOARD }];
  const hasType = ({ body }) => body?.type !== undefined;

  test.each([
    ["an unknown type", { issueType: "Chore" }, () => {}, "given the type Chore: GitHub answered 422"],
    ["a type that is dropped", type, old, "given the type Task: it was dropped"],
    ["a type that gets a 404", type, failing(hasType, faults.status(404)), "given the type Task: it was not found"],
    ["a parent on an old server", parent, old, "put under #1: GitHub answered 404"],
    ["a full parent", parent, ({ repo }) => (repo.issue(1).subIssues = 100), "more than 100 sub-issues"],
    ["a parent that is yet to be", { parentIssue: 2 }, () => {}, "put under #2: there is no such issue"],
    ["a parent out of sight", { parentIssue: "no/such#1" }, () => {}, "there is no such issue"],
    ["a project on an old server", board, old, "that the server has an API for projects"],
    ["a project on another host", { project: `https://a.example/${BOARD}` }, () => {}, "it is on a.example"],
    ["a project that is down", board, failing("projects/add-item-for-org", faults.status(502)), "answered 502"],
    ["a project's rate limit", board, failing("projects/add-item-for-org", faults.primaryLimit(3000)), "rate limit"],
  ])("%s", async (_name, places, arrange, cause) => {
    const space = await setUp(places, 5);
    arrange(space);
    const { status, stderr } = await space.report(WITH_TOKEN);
    const warnings = stderr.match(/^warning: .*/gm);
    expect([status, warnings]).toEqual([0, [expect.stringMatching(/^warning: a.c:1: #2, #3, #4, #5, #6 were not /)]]);
    expect(warnings[0]).toContain(cause);
    expectOneIssueEach(space, ["a.c"]);
    expect(space.github.writes.filter(({ status }) => status >= 400 && status < 500).length).toBeLessThanOrEqual(3);
  });

  test.each([
    ["", "a project needs a token of its own; set ISSUE_SCAN_PROJECT_TOKEN"],
    ["two words", "holds a space"],
    ["expired-secret", "401 (Bad credentials) to the token from ISSUE_SCAN_PROJECT_TOKEN"],
    [TOKENS.actions, "403 (Resource not accessible by integration)"],
  ])("the project's token %j", async (token, cause) => {
    const space = await setUp();
    const { status, stderr } = await space.report({ env: { ISSUE_SCAN_PROJECT_TOKEN: token } });
    expect([status, stderr.trimEnd().split("\n")]).toEqual([0, [expect.stringContaining(cause)]]);
    expect(placesOf(space)).toEqual({ ...EVERYWHERE, project: [] });
  });

  test("that names only the issues for which a parent had no room", async () => {
    const space = await setUp();
    space.repo.issue(1).subIssues = 99;
    expect((await space.report(WITH_TOKEN)).stderr).toMatch(/^warning: a.c:3: #3 was not put under #1: [^\n]*\n$/);
    expect(placesOf(space)).toEqual({ ...EVERYWHERE, parent: [2] });
  });
});

describe("a lost reply", () => {
  test.each(["issues/create", "issues/add-sub-issue", "projects/add-item-for-org"])("to %s is mended", async (call) => {
    const space = await setUp();
    space.github.listLag = 50;
    space.github.fail(call, faults.landsThen502);
    const { status, stderr } = await space.report(WITH_TOKEN);
    expect([status, stderr.match(/warning/), placesOf(space)]).toEqual([0, null, EVERYWHERE]);
    expect(space.repo.issues).toHaveLength(3);
  });

  test("and then a refused search is not taken for a refused type", async () => {
    const space = await setUp(PLACES, 1);
    space.github.fail("issues/create", faults.landsThen502);
    space.github.after("issues/create", () => space.github.fail("issues/get", faults.status(422, "No")));
    expect([(await space.report(WITH_TOKEN)).status, space.repo.openIssues.length]).toEqual([2, 1]);
  });
});

describe("the project's token", () => {
  const carriers = ({ requests }) => requests.filter(({ token }) => token === TOKENS.project);

  test("is not printed, even when the server quotes it", async () => {
    const space = await setUp();
    space.github.fail("projects/add-item-for-org", faults.status(400, `Bad header ${TOKENS.project}`), ALWAYS);
    const { stdout, stderr } = await space.report("--format", "json", WITH_TOKEN);
    expect(stderr).toContain("Bad header ***");
    expect(stdout + stderr).not.toContain(TOKENS.project);
  });

  test("follows neither an address in the config nor a redirect", async () => {
    const [space, other] = [await setUp(), await fakeGitHub()];
    const location = `${other.apiUrl}/orgs/acme/projectsV2/7/items`;
    space.github.fail("projects/add-item-for-org", faults.status(307, "Moved", { location }), ALWAYS);
    expect((await space.report(WITH_TOKEN)).stderr).toContain("it has moved (307)");
    space.write({ "b.c": "// TODO: more\n", ...config({ project: `${other.webUrl}/${BOARD}` }) });
    expect((await space.report(WITH_TOKEN)).stderr).toContain(`it is on ${other.host}`);
    expect(other.requests).toEqual([]);
  });

  test.each([
    [false, 0],
    [true, 1],
  ])("goes to the remote's host only if GH_HOST names it (%s)", async (isNamed, count) => {
    const space = await project({ ...todos(1), ...config({ project: BOARD }) }, { prefix: "/api/v3" });
    const { webUrl } = space.github;
    space.git("remote", "add", "origin", `${webUrl}/acme/app.git`);
    const env = { GITHUB_API_URL: "", GH_ENTERPRISE_TOKEN: TOKENS.writer, GH_HOST: isNamed ? webUrl : "" };
    const { status, stderr } = await space.report({ env: { ...env, ...WITH_TOKEN.env } });
    expect([status, carriers(space.github).length, stderr.includes("set GH_HOST")]).toEqual([0, count, !isNamed]);
  });
});

test("a dry run says where issues would go, and what stands in the way", async () => {
  const space = await setUp();
  const plan = "New issues would be given the type task.\nNew issues would be put under #1.\nNew issues would ";
  const added = `be added to the project ${BOARD}`;
  expect((await space.expectSettled("--dry-run", WITH_TOKEN)).stderr).toBe(`${plan}${added}.\n`);
  expect((await space.expectSettled("--dry-run")).stderr).toContain(`${plan}not ${added}: a project needs a token`);
  expect((await space.report("--dry-run", { token: "" })).stderr).toContain(`${plan}${added}.\n`);
  await space.report(WITH_TOKEN);
  expect((await space.report("--dry-run")).stderr).toBe("");
});

test.each([
  [{ project: "acme/7" }, '"project" must be an address such as orgs/acme/projects/7'],
  [{ project: "orgs/../projects/7" }, '"project" must be'],
  [{ parentIssue: "twelve" }, '"parentIssue" must be an issue such as #12 or owner/name#12'],
  [{ parentIssue: 0 }, '"parentIssue" must be at least 1'],
  [{ issueType: "" }, '"issueType" must not be empty'],
])("the config %j is refused", async (places, message) => {
  const space = await setUp(places);
  expect(await space.report()).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

test("the action takes the project's token as an input, and only warns without it", async () => {
  const app = await hosted({ ...todos(1), ...config({ project: BOARD, writeInterval: 0 }) });
  const cure = `#1 was not added to the project ${BOARD}: a project needs a token of its own; give the action the input`;
  expect(await app.run()).toMatchObject({ status: 0, log: expect.stringContaining(cure) });
  app.push({ "b.c": "// TODO: more\n" });
  const { status, log, summary } = await app.run({ "project-token": TOKENS.project });
  expect([status, app.github.projects[BOARD]]).toEqual([0, [2]]);
  expect(log + summary).not.toContain(TOKENS.project);
});
