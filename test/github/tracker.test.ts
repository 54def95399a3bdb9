import { describe, expect, test } from "vitest";
import { connectTo, fakeGitHub, faults, TOKENS } from "../support/github/index.js";
import { repository } from "../support/workspace.js";

const DRAFT = { title: "Free the buffer", body: "It leaks." };

async function setUp(options, settings) {
  const github = await fakeGitHub(settings);
  return { github, repo: github.repo, ...connectTo(github, options) };
}

async function numbers(tracker, query) {
  const found = [];
  for await (const page of tracker.listIssues(query)) found.push(...page.issues.map((issue) => issue.number));
  return found;
}

describe("the repository and its people", () => {
  test.each([
    [TOKENS.writer, "writer", true],
    [TOKENS.outsider, "outsider", false],
    [TOKENS.actions, undefined, undefined],
    [null, undefined, undefined],
  ])("%s is %s, and can push: %s", async (token, viewer, canPush) => {
    const { github, tracker } = await setUp({ token, repository: "ACME/App" }, { prefix: "/api/v3" });
    expect(await tracker.viewer()).toBe(viewer);
    expect(await tracker.repository()).toEqual({
      id: github.repo.id,
      fullName: "acme/app",
      defaultBranch: "main",
      webUrl: `${github.webUrl}/acme/app`,
      canPush,
      hasIssues: true,
      archived: false,
      isFork: false,
    });
  });

  test.each([
    ["admin", true],
    ["maintain", true],
    ["write", true],
    ["triage", false],
    ["read", false],
  ])("a collaborator with the role %s has write access: %s", async (role, expected) => {
    const { repo, tracker } = await setUp({ token: TOKENS.actions });
    repo.collaborators.ann = role;
    expect(await tracker.hasWriteAccess("ann")).toBe(expected);
  });

  test("an outsider cannot learn who has write access", async () => {
    const { tracker } = await setUp({ token: TOKENS.outsider });
    expect(await tracker.hasWriteAccess("writer")).toBeUndefined();
  });

  test("facts are asked for once", async () => {
    const { github, tracker } = await setUp({ token: TOKENS.actions });
    for (let round = 0; round < 2; round++) {
      await tracker.repository();
      await tracker.viewer();
      await tracker.hasWriteAccess("ann");
      await tracker.findMilestone("v1");
      await tracker.commitAuthor("abc");
    }
    expect(github.requests).toHaveLength(5);
  });

  test("branches and commit authors", async () => {
    const space = repository();
    space.git("branch", "release/1.x");
    const tip = space.git("rev-parse", "HEAD");
    const { github, tracker } = await setUp({}, { gitDir: space.path(".git") });
    github.emails.set("test@example.com", "ann");
    expect(await tracker.branchTip("release/1.x")).toBe(tip);
    expect(await tracker.branchTip("release")).toBeUndefined();
    expect(await tracker.commitAuthor(tip)).toBe("ann");
    expect(await tracker.commitAuthor("1".repeat(40))).toBeUndefined();
    github.emails.clear();
    expect(await tracker.commitAuthor(space.commit())).toBeUndefined();
  });

  test("a milestone is found on any page, in any case and state", async () => {
    const { repo, tracker } = await setUp();
    for (let minor = 1; minor <= 120; minor++) repo.addMilestone(`V1.${minor}`, "closed");
    expect([await tracker.findMilestone("v1.120"), await tracker.findMilestone("v2")]).toEqual([120, undefined]);
  });
});

describe("listing", () => {
  test.each([
    [{ state: "all" }, [4, 2, 1]],
    [{ state: "open", direction: "asc" }, [1, 4]],
    [{ state: "closed" }, [2]],
    [{ state: "all", label: "kind:to do" }, [1]],
    [{ state: "all", creator: "github-actions[bot]" }, [2]],
    [{ state: "all", sort: "updated" }, [1, 4, 2]],
    [{ state: "all", since: "2100-01-01T00:00:00Z" }, [1]],
  ])("%j gives %j", async (query, expected) => {
    const { repo, tracker } = await setUp();
    repo.addIssue({ labels: ["kind:to do"], updatedAt: Date.parse("2100-01-01") });
    repo.addIssue({ state: "closed", author: "github-actions[bot]" });
    repo.addPullRequest();
    repo.addIssue({ author: null });
    expect(await numbers(tracker, query)).toEqual(expected);
  });

  test("pages are fetched on demand, and count pull requests in their range", async () => {
    const { github, repo, tracker } = await setUp();
    repo.seed(150);
    for (let count = 0; count < 100; count++) repo.addPullRequest();
    const { value } = await tracker.listIssues({ state: "all" })[Symbol.asyncIterator]().next();
    const onPage = Array.from({ length: 100 }, (_, index) => 250 - index);
    const pullRequests = onPage.map((number) => ({ number }));
    expect(value).toMatchObject({ issues: [], pullRequests, highestNumber: 250, lowestNumber: 151, isLast: false });
    expect(github.requests).toHaveLength(2);
  });

  test("1,000 issues among 20,000 others take ten pages", async () => {
    const { github, repo, tracker } = await setUp({}, { prefix: "/api/v3" });
    repo.seed(21_000, (index) => (index % 21 === 0 ? { labels: ["kind:todo"] } : {}));
    expect(new Set(await numbers(tracker, { state: "all", label: "kind:todo" })).size).toBe(1000);
    expect(github.requests).toHaveLength(11);
  });
});

describe("looking an issue up", () => {
  test("gives all of it", async () => {
    const { github, repo, tracker } = await setUp();
    const at = Date.parse("2026-01-02T03:04:05Z");
    const fields = { labels: ["todo"], assignees: ["writer"], milestone: repo.addMilestone("v1") };
    repo.addIssue({
      ...fields,
      author: "writer",
      state: "closed",
      stateReason: "duplicate",
      createdAt: at,
      updatedAt: at,
    });
    expect(await tracker.findIssue(1)).toEqual({
      kind: "found",
      issue: {
        ...fields,
        id: repo.issue(1).id,
        repository: "acme/app",
        number: 1,
        url: `${github.webUrl}/acme/app/issues/1`,
        title: "Issue 1",
        body: "",
        state: "closed",
        stateReason: "duplicate",
        author: { login: "writer", isBot: false },
        authorAssociation: "COLLABORATOR",
        milestone: { number: 1, title: "v1" },
        createdAt: "2026-01-02T03:04:05Z",
        updatedAt: "2026-01-02T03:04:05Z",
        closedAt: "2026-01-02T03:04:05Z",
        closedBy: { login: "writer", isBot: false },
      },
    });
  });

  const secret = { private: true, collaborators: {} };
  describe.each(["acme/app", "other/lib"])("in %s", (name) => {
    test.each([
      ["found", "that is there", () => {}],
      ["found", "whose repository was renamed", (repo) => repo.rename("new/name")],
      ["pull-request", "that is a pull request", (repo) => repo.addPullRequest({ number: 1 })],
      ["deleted", "that was deleted", (repo) => repo.delete(1)],
      ["not-found", "that never was", (repo) => repo.items.pop()],
      ["not-found", "with issues turned off", (repo) => (repo.hasIssues = false)],
      ["transferred", "moved, keeping its number", (repo) => repo.transfer(1, repo.world.addRepository("a/b"))],
      ["not-found", "moved out of sight", (repo) => repo.transfer(1, repo.world.addRepository("a/b", secret))],
    ])("is %s for one %s", async (kind, _, arrange) => {
      const { github, tracker } = await setUp();
      const repo = github.findRepository(name) ?? github.addRepository(name);
      repo.addIssue();
      await tracker.repository();
      arrange(repo);
      expect((await tracker.findIssue(1, name)).kind).toBe(kind);
    });
  });

  test.each(["no/such", "private/lib", "../user", "acme/.."])("finds nothing in %s", async (name) => {
    const { github, tracker } = await setUp();
    github.addRepository("private/lib", secret).addIssue();
    expect(await tracker.findIssue(1, name)).toEqual({ kind: "not-found" });
  });
});

describe("writing", () => {
  test.each(["12345678901234567890n", "12345678901234567890", '"1n", {owner} :repo \\', "日本語 🎉"])(
    "the text %s survives the round trip",
    async (text) => {
      const { repo, tracker } = await setUp();
      const { issue } = await tracker.createIssue({ title: text, body: `[${text}]` });
      expect([issue, repo.issue(1)]).toMatchObject(Array(2).fill({ title: text, body: `[${text}]` }));
    },
  );

  test.each([
    [TOKENS.writer, ["ann", "writer"], ["todo"], ["ann", "writer"], []],
    [TOKENS.writer, ["ghost", "ann", "acme/team"], ["todo"], ["ann"], ["ghost", "acme/team"]],
    [TOKENS.actions, ["ghost"], ["todo"], [], ["ghost"]],
    [TOKENS.outsider, ["ann"], [], [], ["ann"]],
  ])("%s creates one issue when assigning %j", async (token, wanted, labels, assignees, refusedAssignees) => {
    const { repo, tracker } = await setUp({ token });
    repo.collaborators.ann = "read";
    const result = await tracker.createIssue({ ...DRAFT, labels: ["todo"], assignees: wanted });
    expect(result).toMatchObject({ kind: "created", issue: { number: 1, labels, assignees }, refusedAssignees });
    expect(repo.issues).toHaveLength(1);
  });

  test("an eleventh assignee is left out", async () => {
    const { repo, tracker } = await setUp();
    const assignees = [..."abcdefghijk"];
    for (const login of assignees) repo.collaborators[login] = "write";
    expect((await tracker.createIssue({ ...DRAFT, assignees })).refusedAssignees).toEqual(["k"]);
  });

  test("labels and assignees are added to those that are there", async () => {
    const { repo, tracker } = await setUp();
    repo.addIssue({ labels: ["bug"], assignees: ["ann"] });
    await tracker.addLabels(1, ["todo"]);
    expect(await tracker.addAssignees(1, ["writer", "ghost"])).toEqual(["ghost"]);
    await tracker.updateIssue(1, { title: "New" });
    expect(repo.issue(1)).toMatchObject({ title: "New", labels: ["bug", "todo"], assignees: ["ann", "writer"] });
  });

  test.each([
    [true, "duplicate"],
    [false, "not_planned"],
  ])("where duplicates are known (%s), one is closed as %s", async (knowsDuplicates, stateReason) => {
    const { github, repo, tracker } = await setUp();
    github.knowsDuplicates = knowsDuplicates;
    repo.addIssue();
    const issue = await tracker.updateIssue(1, { state: "closed", stateReason: "duplicate" });
    expect(issue).toMatchObject({ state: "closed", stateReason });
  });

  test.each(["before", "during"])("a rename %s the run is followed", async (when) => {
    const { repo, tracker } = await setUp();
    if (when === "during") await tracker.repository();
    repo.rename("acme/renamed");
    expect((await tracker.createIssue(DRAFT)).issue.repository).toBe("acme/renamed");
    expect(await numbers(tracker, { state: "all" })).toEqual([1]);
  });

  test("a write does not follow an issue to another repository", async () => {
    const { github, repo, tracker } = await setUp();
    const moved = repo.transfer(repo.addIssue().number, github.addRepository("acme/other"));
    await expect(tracker.updateIssue(1, { state: "closed" })).rejects.toMatchObject({ kind: "not-found" });
    await expect(tracker.addComment(1, "Gone")).rejects.toMatchObject({ kind: "not-found" });
    expect(moved).toMatchObject({ state: "open", comments: [] });
  });

  test("comments are added, listed and edited", async () => {
    const { repo, tracker } = await setUp({ token: TOKENS.actions });
    repo.addPullRequest();
    for (let count = 0; count < 100; count++) repo.comment(1, "+1");
    const { comment } = await tracker.addComment(1, "First");
    await tracker.updateComment(comment.id, "Second");
    const author = { login: "github-actions[bot]", isBot: true };
    expect((await tracker.listComments(1)).slice(100)).toEqual([{ ...comment, author, body: "Second" }]);
  });

  test("a branch has one pull request, even when the reply is lost", async () => {
    const { github, repo, tracker } = await setUp({}, { branches: { todos: "1".repeat(40) } });
    repo.addPullRequest({ head: "other" });
    github.fail("pulls/create", faults.landsThen502);
    const draft = { head: "todos", base: "main", title: "Old", body: "" };
    expect(await tracker.savePullRequest(draft)).toEqual({ number: 2, url: `${github.webUrl}/acme/app/pull/2` });
    await tracker.savePullRequest({ ...draft, title: "New" });
    expect(repo.pullRequests.map((pull) => pull.title)).toEqual(["Issue 1", "New"]);
  });
});
