// Runs every step of action.yml, as processes, against a bare git remote and the fake GitHub.
import { describe, expect, it } from "vitest";
import { config, hostedEndToEnd } from "./support/hosted.js";
import { ACTION } from "./support/runner.js";
import { BASE, CHANGES, counts, notice, NUMBERED, ONE, TWO } from "./support/samples.js";

const onRunner = hostedEndToEnd();

describe("on a push, the action", () => {
  it("files and commits, does nothing on a repeat, and closes the issue of a TODO that is gone", async () => {
    const app = await onRunner(TWO);
    const start = app.tip();
    const first = await app.run();
    expect([first.status, first.commands, first.exported]).toEqual([0, [], ""]);
    expect(first.outputs).toMatchObject({
      "todo-count": "2",
      "created-count": "2",
      "created-issues": "[1,2]",
      commit: app.tip(),
    });
    expect(Object.keys(first.steps.run.outputs)).toEqual(Object.keys(ACTION.outputs));
    expect(first.summary).toContain(`| [#1](${app.github.webUrl}/acme/app/issues/1) | free the buffer | a.c:1 |`);
    expect(app.read("a.c")).toBe(NUMBERED);
    expect(app.origin("log", "-1", "--format=%P %an %cn %B", "--name-only", "main")).toBe(
      `${start} github-actions[bot] github-actions[bot] Keep TODO comments in step with their issues\n\n\na.c\nlib/b.py`,
    );

    const repeat = await app.run();
    expect([repeat.status, app.github.writes, app.server.pushes]).toEqual([0, [], []]);
    expect(repeat.summary).toBe("## issue-scan\n\nFound 2 TODOs. There was nothing to do.\n");

    app.push({ "a.c": "int a;\n" });
    app.push({ "note.txt": "The run for the commit before was skipped.\n" });
    const removal = await app.run();
    expect(removal.outputs).toMatchObject({ "closed-count": "1", "closed-issues": "[1]", commit: "" });
    expect(app.repo.issues.map(({ state }) => state)).toEqual(["closed", "open"]);
  });

  it("starts again on a branch that has moved, and files nothing twice though lists lag", async () => {
    const app = await onRunner(ONE);
    app.github.listLag = 10;
    app.server.beforePush = () => {
      app.server.beforePush = undefined;
      app.push({ "a.c": `int top;\n${ONE["a.c"]}`, "c.c": "// TODO: came later\n" });
    };
    const { status, outputs, summary } = await app.run();
    expect([status, outputs["created-issues"], outputs.commit]).toEqual([0, "[1,2]", app.tip()]);
    expect(app.issues()).toEqual(["1 open: free the buffer", "2 open: came later"]);
    expect([app.read("a.c"), app.read("c.c")]).toEqual([`int top;\n${NUMBERED}`, "// TODO(#2): came later"]);
    expect(summary).not.toContain("Linked");
  });

  it("names pull-request when the branch is protected, and that then works with no duplicate", async () => {
    const app = await onRunner(ONE);
    app.protect();
    const { status, commands, summary, outputs } = await app.run();
    expect([status, outputs["created-issues"], outputs.commit, app.server.pushes.length]).toEqual([2, "[1]", "", 1]);
    expect(commands).toEqual([expect.stringMatching(/^::error .*cannot push to main.*`write-back: pull-request`/)]);
    expect(summary).toMatch(/\*\*Failed:\*\* .*write-back: pull-request[^]*### Filed \(1\)/);
    expect((await app.run({ "write-back": "pull-request" })).status).toBe(0);
    expect([app.issues(), app.repo.pullRequests.length]).toEqual([["1 open: free the buffer"], 1]);
  });

  it("pushes the numbers that it has when the job is cancelled", async () => {
    const app = await onRunner({ ...TWO, ...config({ writeInterval: 60_000 }) });
    let step;
    app.github.after("issues/create", () => step.kill("SIGINT"));
    const { status, outputs } = await app.run({}, { onStep: (child) => (step = child) });
    expect([status, outputs["created-issues"], app.read("a.c")]).toEqual([2, "[1]", NUMBERED]);
  });
});

describe("a pull request", () => {
  it("gets annotations and a summary from a depth-1 checkout, and nothing is filed", async () => {
    const app = await onRunner(BASE);
    const pull = app.propose(CHANGES);
    const event = pull.event();
    const run = await app.run({}, { ...event, checkout: app.checkout(event.sha, { persist: false }) });
    expect([run.status, run.commands, counts(run)]).toEqual([0, [notice(6)], [1, 1, 0]]);
    expect([app.github.requests, app.server.pushes]).toEqual([[], []]);
    const blob = `${app.server.url}/acme/app/blob`;
    expect(run.summary).toBe(`## issue-scan

This pull request adds 1 TODO and removes 1 TODO.

### Added (1)

| TODO | Where |
| --- | --- |
| TODO: is new | [a.c:6](${blob}/${app.tip(pull.head)}/a.c#L6) |

### Removed (1)

| TODO | Where |
| --- | --- |
| TODO: goes | [old.c:1](${blob}/${app.tip()}/old.c#L1) |
`);
  });

  it("from a fork passes with its read-only token, and no comment", async () => {
    const app = await onRunner(BASE);
    const pull = app.propose(CHANGES, { fork: true });
    const { status, commands, summary } = await pull.run({ comment: true, check: true });
    expect([status, commands, pull.comments]).toEqual([0, [notice(6)], []]);
    expect(summary).toContain("the token is read-only");
  });
});
