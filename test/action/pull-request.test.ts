import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { cli } from "../support/cli.js";
import { faults, TOKENS } from "../support/github/index.js";
import { workspace } from "../support/workspace.js";
import { config, hosted } from "./support/hosted.js";
import { ACTION_PATH } from "./support/runner.js";
import { BASE, BODY, CHANGES, counts, notice } from "./support/samples.js";

describe("a pull request", () => {
  it.each([
    ["the trial merge", () => ({})],
    ["its own head", (app, pull) => ({ checkout: app.checkout(app.tip(pull.head)) })],
    ["the base, on pull_request_target", (app) => ({ event: "pull_request_target", sha: app.tip() })],
  ])("is not given the base's later TODOs or lines when the job checks out %s", async (_name, optionsOf) => {
    const app = await hosted(BASE);
    const pull = app.propose(CHANGES);
    for (const number of [1, 2, 3]) pull.push({ "note.txt": `${number}\n` });
    app.push({ "a.c": `// TODO: landed meanwhile\nint top;\n${BODY}` });
    const run = await pull.run({}, optionsOf(app, pull));
    expect([run.status, run.commands, counts(run)]).toEqual([0, [notice(6)], [1, 1, 0]]);
  });

  it("gets no more annotations than GitHub shows, and a summary of all", async () => {
    const app = await hosted();
    const lines = Array.from({ length: 12 }, (_, index) => `// TODO: step ${index}\n`);
    const { commands, summary } = await app.propose({ "a.c": lines.join("") }).run();
    expect(commands).toHaveLength(10);
    expect(commands[9]).toBe("::notice title=issue-scan::3 more new TODOs are listed in the job summary.");
    expect(summary).toContain("step 11");
  });

  it("cannot make a command or markup of its text and paths", async () => {
    const app = await hosted();
    const pull = app.propose({ "a,b:\n::error::x](y).c": "// TODO: 5%0A::error::y ##[error] <img src=x> @ann | #3\n" });
    const { commands, summary } = await pull.run({ comment: true });
    expect(commands).toEqual([
      "::notice file=a%2Cb%3A%0A%3A%3Aerror%3A%3Ax](y).c,line=1,col=4,title=New TODO::" +
        "TODO: 5%250A::error::y ##\\u005berror] <img src=x> @ann | #3",
    ]);
    expect(summary + pull.comments[0].body).not.toMatch(/(?<!\\)<img|@ann|#3|x\]\(y|^::/m);
  });
});

describe("the gates", () => {
  const OLD = { "old.c": "// TODO(2001-01-01): was late before\n" };
  const NEW = { "a.c": "// TODO: has no issue\nint a;\n// TODO(#1): is done\n" };

  it.each([
    [{}, {}, []],
    [{ check: true }, {}, ["a.c,line=3"]],
    [{ check: "all" }, {}, ["a.c,line=3", "old.c,line=1"]],
    [{ "require-issue": true }, {}, ["a.c,line=1", "a.c,line=3"]],
    [{ check: true }, { requireIssue: true }, ["a.c,line=1", "a.c,line=3"]],
  ])("with the inputs %j and the config %j fail on %j", async (inputs, settings, places) => {
    const app = await hosted({ ...OLD, ...config(settings) });
    app.repo.addIssue({ state: "closed" });
    const { status, commands, outputs } = await app.propose(NEW).run(inputs);
    expect(commands.flatMap((line) => /^::error file=(.*),col/.exec(line)?.[1] ?? [])).toEqual(places);
    expect([status, outputs["problem-count"], app.github.writes]).toEqual([places[0] ? 1 : 0, `${places.length}`, []]);
  });

  it("hold in a merge queue, where there is no comment", async () => {
    const app = await hosted(BASE);
    const { sha } = app.propose(CHANGES).event();
    const payload = { merge_group: { head_sha: sha, base_sha: app.tip() } };
    const run = await app.run({ "require-issue": true, comment: true }, { event: "merge_group", sha, payload });
    expect([run.status, counts(run), app.github.writes, app.server.pushes]).toEqual([1, [1, 1, 1], [], []]);
  });
});

describe("the comment", () => {
  const MARKER = "<!-- issue-scan:review -->";

  it("is posted once there is something to say, and then edited in place", async () => {
    const app = await hosted(BASE);
    const pull = app.propose({ "note.txt": "x\n" });
    await pull.run({ comment: true });
    expect(pull.comments).toEqual([]);

    pull.push(CHANGES);
    const old = pull.event();
    await app.run({ comment: true }, old);
    await pull.run({ comment: true });
    expect([app.github.writes, pull.comments[0].body]).toEqual([[], expect.stringContaining("TODO: is new")]);

    pull.push({ ...BASE, "new.c": "" });
    await pull.run({ comment: true });
    await app.run({ comment: true }, { ...old, attempt: 2 });
    expect(pull.comments.map(({ body }) => body)).toEqual([
      `${MARKER}\nThis pull request adds and removes no TODOs.\n`,
    ]);
  });

  it.each([
    ["github-actions[bot]", TOKENS.actions, ["outsider", "other[bot]"]],
    ["writer", TOKENS.writer, ["outsider", "github-actions[bot]"]],
    ["helper[bot]", "token-of-app", ["outsider", "github-actions[bot]"]],
  ])("of %s is not one into which another has pasted the marker", async (login, token, others) => {
    const app = await hosted(BASE);
    app.github.addToken("token-of-app", "helper[bot]", { issues: "write", pull_requests: "write" });
    const pull = app.propose(CHANGES);
    for (const author of [...others, login]) app.repo.comment(pull.number, MARKER, author);
    await pull.run({ comment: true, token });
    expect(pull.comments.map(({ body }) => body === MARKER)).toEqual([true, true, false]);
  });

  it("is not posted twice when the answer is lost", async () => {
    const app = await hosted(BASE);
    const pull = app.propose(CHANGES);
    app.github.fail("issues/create-comment", faults.landsThen502);
    const statuses = [(await pull.run({ comment: true })).status, (await pull.run({ comment: true })).status];
    expect([statuses, pull.comments.length]).toEqual([[0, 0], 1]);
  });

  it("costs a warning where the job lacks the permission", async () => {
    const app = await hosted(BASE);
    const { status, commands } = await app.propose(CHANGES).run({ comment: true }, { token: TOKENS.fork });
    expect([status, commands[0]]).toEqual([0, expect.stringMatching(/^::warning .*`pull-requests: write`/)]);
  });
});

describe("a pull request from a fork", () => {
  it.each(["pull_request", "pull_request_target"])("has no say in the config on %s", async (event) => {
    const app = await hosted(BASE);
    app.github.addRepository("acme/private", { private: true });
    const pull = app.propose({ ...CHANGES, ...config({ repo: "acme/private", exclude: ["a.c"] }) }, { fork: true });
    const run = await pull.run({ comment: true, "require-issue": true }, { event, token: TOKENS.writer });
    expect([run.status, counts(run), pull.comments.length, app.server.pushes]).toEqual([1, [1, 1, 1], 1, []]);
    expect(app.github.requests.filter(({ path }) => path.includes("private"))).toEqual([]);
    expect(app.github.writes.map(({ operation }) => operation)).toEqual(["issues/create-comment"]);
  });

  it("cannot lead the scan out of the repository with a link", async () => {
    const outside = workspace({ "private.c": "// TODO: of the runner\n" });
    const app = await hosted({ "lib/a.c": BODY });
    app.developer.git("rm", "--quiet", "-r", "lib");
    symlinkSync(outside.root, app.developer.path("lib"));
    const { status, log } = await app
      .propose({}, { fork: true })
      .run({ "working-directory": "lib" }, { event: "pull_request_target", sha: app.tip() });
    expect([status, log]).toEqual([2, expect.stringContaining("working-directory is not a folder")]);
  });
});

describe("the plain command in docs/examples/command-line.yml", () => {
  it("works from the runner's variables, and says what to fetch in a shallow checkout", async () => {
    const example = readFileSync(join(ACTION_PATH, "docs/examples/command-line.yml"), "utf8");
    const args = /issue-scan" (.*)'$/m.exec(example)[1].replace('"origin/$GITHUB_BASE_REF"', "origin/main").split(" ");
    const app = await hosted(BASE);
    const { sha } = app.propose({ "a.c": "// TODO(#9): has a wrong number\n" }).event();
    const [shallow, full] = [app.checkout(sha), app.checkout(sha, { depth: 0 })];
    full.git("update-ref", "refs/remotes/origin/main", app.tip());
    const run = ({ root }) => cli(args, { cwd: root, env: { ...app.github.env(TOKENS.fork), GITHUB_ACTIONS: "true" } });
    expect(await run(shallow)).toMatchObject({ status: 2, stderr: expect.stringContaining("git fetch --unshallow") });
    expect(await run(full)).toMatchObject({ status: 1, stdout: expect.stringMatching(/^::error file=a.c,line=1,/) });
  });
});
