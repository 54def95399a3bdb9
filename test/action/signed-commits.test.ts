import { chmodSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { writeCommit } from "../support/github/git-data-routes.js";
import { faults, TOKENS } from "../support/github/index.js";
import { hosted } from "./support/hosted.js";
import { NUMBERED, ONE } from "./support/samples.js";

const BRANCH = "issue-scan-todos/main";
const PROPOSE = { "write-back": "pull-request" };
const SIGNATURES = ["required_signatures"];

const isSigned = (app, ref) => /^gpgsig /m.test(app.origin("cat-file", "commit", ref));
const gitWrites = (app) => app.github.writes.filter(({ operation }) => operation.startsWith("git/"));

async function requiringSignatures(where, files = ONE) {
  const app = await hosted(files);
  app.protect(SIGNATURES, where);
  return app;
}

/** As a button on GitHub does it. */
function commitOnTheWeb(app, branch, tree, parents) {
  const people = { author: "Ann <ann@example.com>", committer: "GitHub <noreply@github.com>" };
  const commit = writeCommit(app.repo, {
    ...people,
    tree: app.tip(`${tree}^{tree}`),
    parents,
    message: "Merge\n",
    isSigned: true,
  });
  app.origin("update-ref", `refs/heads/${branch}`, commit);
}

describe("on a branch that requires signatures", () => {
  it.each([{}, { isClassic: true }])("%j, GitHub signs the commit, with its modes and bytes", async (where) => {
    const script = (todo) => Buffer.from(`#!/bin/sh\r\n# ${todo}: one\r\necho \xe9`, "latin1");
    const app = await requiringSignatures(where, { "bin/rün.sh": script("TODO") });
    chmodSync(app.developer.path("bin/rün.sh"), 0o755);
    const start = app.push({});
    const { status, outputs } = await app.run({ "working-directory": "bin" });
    expect([status, outputs.commit, app.tip("main^"), isSigned(app, "main")]).toEqual([0, app.tip(), start, true]);
    expect([app.readBytes("bin/rün.sh"), app.origin("diff", "--summary", start, "main")]).toEqual([
      script("TODO(#1)"),
      "",
    ]);
    expect(gitWrites(app).at(-1).body).toEqual({ sha: app.tip(), force: false });
  });

  it.each([
    ["git/create-blob", faults.landsThenDrops],
    ["git/create-commit", faults.landsThen502],
    ["git/update-ref", faults.landsThenDrops],
  ])("a lost reply to %s costs nothing", async (operation, fault) => {
    const app = await requiringSignatures();
    const start = app.tip();
    app.github.fail(operation, fault);
    const { status, outputs } = await app.run();
    expect([status, outputs.commit, app.tip("main^"), app.read("a.c")]).toEqual([0, app.tip(), start, NUMBERED]);
  });

  it.each(["git/create-commit", "git/update-ref"])("a push that comes just before %s is kept", async (operation) => {
    const app = await requiringSignatures();
    let theirs;
    app.github.before(operation, () => (theirs = app.push({ "other.txt": "x\n" })), { times: 1 });
    const { status } = await app.run();
    expect([status, app.tip("main^"), app.read("a.c"), app.issues().length]).toEqual([0, theirs, NUMBERED, 1]);
  });

  it.each([
    [
      "makes another tree",
      /not the one/,
      (app) => app.github.before("git/create-tree", ({ body }) => (body.tree[0].mode = "100755")),
    ],
    ["does not sign", /did not sign it \(unsigned\)/, (app) => (app.repo.signsCommits = false)],
    [
      "refuses the signed commit",
      /through a pull request.*`write-back: pull-request`/,
      (app) => app.github.before("git/update-ref", () => app.protect()),
    ],
  ])("if GitHub %s, the branch stays where it is", async (_name, words, arrange) => {
    const app = await requiringSignatures();
    const start = app.tip();
    arrange(app);
    const { status, commands, outputs } = await app.run();
    expect([status, commands, app.tip(), outputs.commit]).toEqual([2, [expect.stringMatching(words)], start, ""]);
  });

  it("a person's token moves the branch, and the workflow's has the commit signed", async () => {
    const app = await requiringSignatures();
    const { status } = await app.run({}, { checkout: app.checkout(app.tip(), { persist: TOKENS.writer }) });
    const tokens = gitWrites(app).map(({ token }) => token);
    expect([status, isSigned(app, "main"), tokens.slice(-2)]).toEqual([0, true, [TOKENS.actions, TOKENS.writer]]);
  });
});

describe("the branch of the pull request", () => {
  it.each(["*", "main"])("is signed where %s requires it, and is kept, replaced and deleted as any", async (branch) => {
    const app = await requiringSignatures({ branch });
    const first = await app.run(PROPOSE);
    expect([first.status, first.outputs.commit, isSigned(app, BRANCH)]).toEqual([0, app.tip(BRANCH), true]);
    await app.run(PROPOSE);
    expect([app.github.writes, app.server.pushes]).toEqual([[], []]);

    const tip = app.push({ "c.c": "// TODO: came later\n" });
    await app.run(PROPOSE);
    expect([app.tip(`${BRANCH}^`), isSigned(app, BRANCH), app.repo.pullRequests.length]).toEqual([tip, true, 1]);

    app.push({ "a.c": "", "c.c": "" });
    expect([(await app.run(PROPOSE)).status, app.branches()]).toEqual([0, ["main"]]);
  });

  it("is signed when its own push is refused for that, though the reply to its creation is lost", async () => {
    const app = await requiringSignatures({ branch: "*", isClassic: true });
    app.github.fail("git/create-ref", faults.landsThenDrops);
    const { status, outputs } = await app.run(PROPOSE);
    expect([status, outputs.commit, isSigned(app, BRANCH)]).toEqual([0, app.tip(BRANCH), true]);
  });

  it("is made again, signed, once the rule is there", async () => {
    const app = await hosted(ONE);
    await app.run(PROPOSE);
    expect([isSigned(app, BRANCH), gitWrites(app)]).toEqual([false, []]);
    app.protect(SIGNATURES);
    await app.run(PROPOSE);
    expect(isSigned(app, BRANCH)).toBe(true);
  });

  it.each([
    [{ isClassic: true, hasSignedTip: true, signs: true }, true],
    [{ isClassic: true, hasSignedTip: true, signs: false }, false],
    [{ isClassic: true, hasSignedTip: false, signs: true }, false],
    [{ isClassic: false, hasSignedTip: true, signs: true }, false],
  ])(
    "of a branch that is protected in some way, with %j, is signed: %j",
    async ({ isClassic, hasSignedTip, signs }, expected) => {
      const app = await hosted(ONE);
      app.protect(["pull_request"], { isClassic });
      app.repo.signsCommits = signs;
      if (hasSignedTip) commitOnTheWeb(app, "main", "main", [app.tip()]);
      const { status, commands } = await app.run(PROPOSE);
      expect([status, commands, isSigned(app, BRANCH)]).toEqual([0, [], expected]);
    },
  );

  it("is still proposed, with a warning, if only its base requires a signature that cannot be had", async () => {
    const app = await requiringSignatures();
    app.repo.signsCommits = false;
    const { status, commands, outputs } = await app.run(PROPOSE);
    expect([status, outputs["pull-request"], commands]).toEqual([
      0,
      "2",
      [expect.stringMatching(/^::warning .*did not sign/)],
    ]);
    expect((await app.run(PROPOSE)).outputs.commit).toBe(outputs.commit);
  });

  it("is deleted though someone has pressed Update branch", async () => {
    const app = await hosted(ONE);
    await app.run(PROPOSE);
    commitOnTheWeb(app, BRANCH, BRANCH, [app.tip(BRANCH), app.push({})]);
    app.push({ "a.c": "" });
    await app.run(PROPOSE);
    expect(app.branches()).toEqual(["main"]);
  });

  it("is not deleted after an edit on the web, and the run says so", async () => {
    const app = await hosted(ONE);
    await app.run(PROPOSE);
    commitOnTheWeb(app, BRANCH, BRANCH, [app.tip(BRANCH)]);
    app.push({ "a.c": "" });
    const { summary } = await app.run(PROPOSE);
    expect([app.branches(), summary]).toEqual([[BRANCH, "main"], expect.stringContaining("has commits of others")]);
  });
});
