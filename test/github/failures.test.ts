import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { sleep } from "../../src/trackers/http/sleep.js";
import { connectTo, fakeGitHub, faults, TOKENS } from "../support/github/index.js";

const DRAFT = { title: "Free the buffer", body: "It leaks." };
const ALWAYS = { times: Infinity };

async function setUp(options, settings) {
  const github = await fakeGitHub(settings);
  return { github, repo: github.repo, ...connectTo(github, options) };
}

async function countIssues(tracker) {
  let count = 0;
  for await (const page of tracker.listIssues({ state: "all" })) count += page.issues.length;
  return count;
}

const failureOf = (promise) =>
  promise.then(
    () => expect.unreachable("the call succeeded"),
    (error) => error,
  );
const withHeaders = (headers) => ({ lands: true, change: (reply) => ({ ...reply, headers }) });

const LOST_REPLIES = [
  ["a 502 after it lands", faults.landsThen502, 1],
  ["a 503", faults.status(503), 0],
  ["a dropped connection", faults.drops, 0],
  ["a dropped connection after it lands", faults.landsThenDrops, 1],
  ["a reply cut short", faults.cutShort, 1],
  ["a reply cut short and ended cleanly", faults.truncated, 1],
  ["an empty reply", { lands: true, change: (reply) => ({ ...reply, body: "" }) }, 1],
  ["a web page", { change: () => ({ status: 200, body: "<p>Sign in", headers: { "content-type": "text/html" } }) }, 0],
];

describe("a lost reply", () => {
  test.each(LOST_REPLIES)("a create that meets %s is not sent again", async (_, fault, landed) => {
    const { github, repo, tracker } = await setUp();
    repo.addPullRequest();
    github.fail((request) => request.method === "POST", fault, ALWAYS);
    expect((await tracker.createIssue(DRAFT)).kind).toBe("uncertain");
    expect((await tracker.addComment(1, "Hello")).kind).toBe("uncertain");
    expect([github.writes.length, repo.issues.length, repo.issue(1).comments.length]).toEqual([2, landed, landed]);
  });

  test.each(LOST_REPLIES)("a page or an update that meets %s is sent again", async (_, fault) => {
    const { github, repo, tracker, waits } = await setUp();
    repo.seed(101);
    github.fail("issues/list-for-repo", fault, { skip: 1 });
    github.fail("issues/update", fault);
    expect(await countIssues(tracker)).toBe(101);
    expect((await tracker.updateIssue(1, { state: "closed" })).state).toBe("closed");
    expect(waits).toEqual([1000, 1000]);
  });

  test("a page that keeps failing is an error, not the end of the list", async () => {
    const { github, repo, tracker, waits, messages } = await setUp();
    repo.seed(101);
    github.fail("issues/list-for-repo", faults.status(502), { skip: 1, ...ALWAYS });
    expect(await failureOf(countIssues(tracker))).toMatchObject({
      kind: "unavailable",
      message: `cannot list the issues of acme/app: GitHub answered 502.\nCheck the network, any proxy and the API address (${github.apiUrl}), or try again later.`,
    });
    expect(waits).toEqual([1000, 2000, 4000]);
    expect(messages[0]).toBe("Could not list the issues of acme/app: GitHub answered 502. Trying again in 1 s.");
  });

  test("a create that hangs times out", async () => {
    const { github, repo, tracker } = await setUp({ timeout: 2000 });
    github.fail("issues/create", faults.landsThenHangs);
    const reason = "the connection failed (no answer in 2 s)";
    expect(await tracker.createIssue(DRAFT)).toEqual({ kind: "uncertain", reason });
    expect(repo.issues).toHaveLength(1);
  });

  test("a create that could not connect is sent again", async () => {
    const refused = new TypeError("fetch failed", { cause: Object.assign(new Error(), { code: "ECONNREFUSED" }) });
    let posts = 0;
    const flaky = (url, init) => (init.method === "POST" && posts++ === 0 ? Promise.reject(refused) : fetch(url, init));
    const { repo, tracker } = await setUp({ fetch: flaky });
    expect([(await tracker.createIssue(DRAFT)).kind, repo.issues.length]).toEqual(["created", 1]);
  });
});

describe("rate limits", () => {
  test.each([
    ["hourly", faults.primaryLimit(300), 1, [301_000]],
    ["hourly", faults.primaryLimit(-5, 429), 1, [1000]],
    ["secondary", faults.secondaryLimit(30), 2, [30_000, 30_000]],
    ["secondary", faults.secondaryLimit(0, 429), 1, [1000]],
    ["secondary", faults.secondaryLimit(), 3, [60_000, 120_000, 240_000]],
    ["secondary", faults.status(403, "Slow down", { "retry-after": "7" }), 1, [7000]],
    ["secondary", faults.status(429, "Too Many Requests"), 1, [60_000]],
    ["secondary", faults.status(422, "Issue was submitted too quickly"), 1, [60_000]],
  ])("the %s limit is waited out (%#)", async (name, fault, times, expected) => {
    const { github, repo, tracker, waits, messages } = await setUp();
    github.advanceClock(3 * 3600_000);
    github.fail("issues/create", fault, { times });
    await tracker.createIssue(DRAFT);
    expect([repo.issues.length, waits]).toEqual([1, expected]);
    expect(messages[0]).toMatch(
      new RegExp(`^Reached GitHub's ${name} rate limit. Waiting .* \\(at most 15 min in all\\)`),
    );
  });

  test.each([
    [faults.primaryLimit(3000), [], "hourly rate limit lasts longer than 15 min.\nRun again in 51 min to carry on."],
    [
      faults.secondaryLimit(),
      [1, 2, 4, 8],
      "secondary rate limit lasts longer than 15 min.\nRun again in 16 min to carry on.",
    ],
  ])("a long one ends the run (%#)", async (fault, minutes, ending) => {
    const { github, tracker, waits } = await setUp();
    github.fail("issues/create", fault, ALWAYS);
    const message = `cannot create an issue in acme/app: GitHub's ${ending}`;
    expect(await failureOf(tracker.createIssue(DRAFT))).toMatchObject({ kind: "rate-limited", message });
    expect(waits).toEqual(minutes.map((count) => count * 60_000));
  });

  test("a limit is never taken for an answer", async () => {
    const { github, tracker } = await setUp();
    github.fail("*", faults.primaryLimit(3000), ALWAYS);
    for (const call of [tracker.viewer(), tracker.findIssue(1, "a/b"), tracker.hasWriteAccess("ann")]) {
      expect((await failureOf(call)).kind).toBe("rate-limited");
    }
  });

  test("calls go one at a time, and only writes wait for the interval", async () => {
    const { github, tracker, waits } = await setUp({ writeInterval: 3600_000 });
    const events = [];
    await tracker.repository();
    github.before("*", async () => void (events.push("start"), await sleep(10)));
    github.after("*", () => events.push("end"));
    await Promise.all([tracker.createIssue(DRAFT), tracker.viewer(), tracker.createIssue(DRAFT)]);
    expect(events).toEqual(["start", "end", "start", "end", "start", "end"]);
    expect(waits.map((wait) => Math.round(wait / 60_000))).toEqual([60]);
  });
});

describe("an interruption", () => {
  test("lets a write in flight finish, and starts nothing more", async () => {
    const controller = new AbortController();
    const { github, tracker } = await setUp({ signal: controller.signal });
    github.before("issues/create", () => controller.abort());
    expect((await tracker.createIssue(DRAFT)).kind).toBe("created");
    expect((await failureOf(tracker.createIssue(DRAFT))).kind).toBe("interrupted");
    expect(github.writes).toHaveLength(1);
  });

  test("cuts a read short", async () => {
    const controller = new AbortController();
    const { github, tracker, messages } = await setUp({ signal: controller.signal, timeout: 3600_000 });
    github.fail("*", faults.hangs);
    github.after("*", () => controller.abort());
    expect([(await failureOf(tracker.repository())).kind, messages]).toEqual(["interrupted", []]);
  });

  test("cuts a wait short", async () => {
    const controller = new AbortController();
    const onWait = () => setImmediate(() => controller.abort());
    const { github, tracker } = await setUp({ signal: controller.signal, sleep, onWait });
    github.fail("*", faults.primaryLimit(800));
    expect((await failureOf(tracker.repository())).kind).toBe("interrupted");
  });
});

describe("a refusal names its cause and its cure", () => {
  test.each([
    ["unauthorized", { token: "expired" }, {}, /401 \(Bad credentials\) to the token from GH_TOKEN\.\n.*replace it/],
    ["unauthorized", { token: null }, {}, /with no token\.\nSet GH_TOKEN/],
    [
      "forbidden",
      { token: TOKENS.fork },
      {},
      /by integration\)\.\nAdd `issues: write` to the workflow's `permissions`/,
    ],
    ["forbidden", { token: "narrow" }, {}, /\nGive the token this repository and the permission `issues: write`/],
    [
      "not-found",
      { token: TOKENS.outsider },
      { private: true },
      /^cannot read acme\/app: .*404.*\n.*private repository/,
    ],
    ["issues-disabled", {}, { hasIssues: false }, /has issues disabled\.\nTurn them on/],
    ["archived", {}, { archived: true }, /is archived\.\nUnarchive it/],
  ])("%s: %j %j", async (kind, options, settings, message) => {
    const { github, repo, tracker, waits } = await setUp(options, settings);
    github.addToken("narrow", "writer", { issues: "read" });
    const expected = { kind, message: expect.stringMatching(message) };
    expect(await failureOf(tracker.createIssue(DRAFT))).toMatchObject(expected);
    if (repo.archived || !repo.hasIssues) expect(await failureOf(tracker.writableRepository())).toMatchObject(expected);
    expect([repo.issues, waits]).toEqual([[], []]);
  });

  test.each([
    [{ title: "x".repeat(257) }, "title is too long (maximum is 256 characters)"],
    [{ labels: ["x".repeat(51)], assignees: ["writer"] }, "Label name is invalid"],
  ])("content that GitHub will not take (%#)", async (fields, detail) => {
    const { github, tracker } = await setUp();
    const message = expect.stringContaining(`(Validation Failed: ${detail})`);
    expect(await failureOf(tracker.createIssue({ ...DRAFT, ...fields }))).toMatchObject({ kind: "rejected", message });
    expect(github.writes).toHaveLength(1);
  });

  test("single sign-on", async () => {
    const { github, tracker } = await setUp();
    github.fail("*", faults.status(403, "Resource protected", { "x-github-sso": "required" }));
    expect((await failureOf(tracker.repository())).message).toMatch(/\nAuthorize the token .* single sign-on/);
  });

  test("a workflow that may not open pull requests", async () => {
    const { tracker } = await setUp({ token: TOKENS.actions }, { actionsMayOpenPullRequests: false });
    const failure = await failureOf(tracker.savePullRequest({ ...DRAFT, head: "todos", base: "main" }));
    expect(failure.message).toMatch(/\nAllow GitHub Actions to create pull requests/);
  });
});

describe("the token", () => {
  test.each([
    ["a link", (url) => withHeaders({ link: `<${url}/repos/acme/app/issues>; rel="next"` })],
    ["a redirect", (url) => faults.status(301, "Moved", { location: `${url}/repos/acme/app/issues` })],
  ])("does not follow %s to another origin", async (_, faultTo) => {
    const { github, tracker } = await setUp();
    const other = await fakeGitHub();
    github.fail("issues/list-for-repo", faultTo(other.apiUrl));
    expect((await failureOf(countIssues(tracker))).message).toContain("where the token must not go");
    expect(other.requests).toEqual([]);
  });

  test.each([
    ["links", (url) => withHeaders({ link: `<${url}?labels=kind:todo>; rel="next"` })],
    ["redirects", (url) => faults.status(302, "Found", { location: url })],
  ])("is not spent on %s that loop", async (_, faultTo) => {
    const { github, tracker } = await setUp();
    github.fail("issues/list-for-repo", faultTo(`${github.apiUrl}/repos/acme/app/issues`), ALWAYS);
    expect((await failureOf(countIssues(tracker))).message).toContain("in a loop");
  });

  test("is nowhere in an error, even when the server quotes it", async () => {
    const { github, tracker } = await setUp();
    github.fail("*", faults.status(400, `Bad header: token ${TOKENS.writer}`));
    const printed = inspect(await failureOf(tracker.repository()), { depth: null });
    expect(printed).toContain("Bad header: token ***");
    expect(printed).not.toContain(TOKENS.writer);
  });
});
