import { chmodSync, existsSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { faults, TOKENS } from "../support/github/index.js";
import { repository } from "../support/workspace.js";
import { authorization } from "./support/git-server.js";
import { config, hosted } from "./support/hosted.js";
import { NUMBERED, ONE, TWO } from "./support/samples.js";

describe("a push to the default branch", () => {
  it("purges only when asked, and keeps issues open with close: false", async () => {
    const app = await hosted(TWO);
    await app.run();
    app.repo.close(1);
    app.push({ "lib/b.py": "x = 1\n", "c.c": "// TODO: new\n" });
    const { status, outputs } = await app.run({ purge: true, close: false }, { event: "schedule" });
    expect([status, outputs["purged-count"], outputs["created-issues"]]).toEqual([0, "1", "[3]"]);
    expect([app.read("a.c"), app.read("c.c"), app.repo.issue(2).state]).toEqual(["int a;", "// TODO(#3): new", "open"]);
  });

  it("leaves the job's checkout as it was, and takes nothing from it", async () => {
    const app = await hosted(ONE);
    const checkout = app.checkout();
    checkout.write({ "a.c": `${ONE["a.c"]}int secret;\n`, "staged.c": "int b;\n", "built.c": "// TODO: built\n" });
    checkout.git("add", "staged.c");
    for (const hook of ["pre-push", "post-checkout", "reference-transaction", "post-index-change"]) {
      checkout.write({ [`.git/hooks/${hook}`]: `#!/bin/sh\ntouch '${checkout.path("hooked")}'\n` });
      chmodSync(checkout.path(`.git/hooks/${hook}`), 0o755);
    }
    const state = () => [checkout.readBytes(".git/index"), checkout.read(".git/config"), checkout.read("a.c")];
    const before = state();
    expect((await app.run({}, { checkout })).status).toBe(0);
    expect([state(), existsSync(checkout.path("hooked"))]).toEqual([before, false]);
    expect(checkout.git("worktree", "list").split("\n")).toHaveLength(1);
    expect([app.issues(), app.read("a.c")]).toEqual([["1 open: free the buffer"], NUMBERED]);
    expect(app.origin("ls-tree", "--name-only", "main")).toBe(".issue-scan.json\na.c");
  });

  it("reads the whole tree of a sparse and partial checkout, and runs no filter", async () => {
    const app = await hosted({ ...TWO, ".gitattributes": "*.py filter=vault\n" });
    const checkout = app.checkout(app.tip(), { sparse: ["/*", "!/*/"], persist: false });
    for (const key of ["smudge", "clean"]) checkout.git("config", `filter.vault.${key}`, "false");
    checkout.git("config", "filter.vault.required", "true");
    const { status, outputs } = await app.run({}, { checkout });
    expect([status, outputs["created-count"], existsSync(checkout.path("lib"))]).toEqual([0, "2", false]);
    app.push({ "a.c": "int a;\n" });
    const again = await app.run({}, { checkout: app.checkout(app.tip(), { sparse: ["/*", "!/*/"] }) });
    expect(again.outputs["closed-issues"]).toBe("[1]");
  });

  it("changes no line's end and no mode, whatever .gitattributes says", async () => {
    const stored = { "lib/crlf.c": "// TODO: one\r\nint a;\r\nint b;", "lib/lf.c": "// TODO: two\nint a;\nint b;" };
    const app = await hosted(stored);
    chmodSync(app.developer.path("lib/crlf.c"), 0o755);
    app.push({});
    // Hidden from git, which would otherwise convert the file in this very commit.
    app.developer.git("update-index", "--assume-unchanged", "lib/crlf.c");
    app.push({ ".gitattributes": "crlf.c text\nlf.c text eol=crlf\n" });
    const before = app.tip();
    await app.run({ "working-directory": "lib" });
    expect(app.origin("diff", "--numstat", "--summary", before, "main")).toBe("1\t1\tlib/crlf.c\n1\t1\tlib/lf.c");
    expect([app.read("lib/crlf.c"), app.read("lib/lf.c")]).toEqual(
      Object.values(stored).map((text, index) => text.replace("TODO", `TODO(#${index + 1})`)),
    );
  });

  it("tracks a workflow's TODO by its marker, and never writes the file", async () => {
    const path = ".github/workflows/ci.yml";
    const app = await hosted({ [path]: "# TODO: cache it\non: push\n" });
    const start = app.tip();
    await app.run();
    await app.run({ purge: true });
    expect([app.issues(), app.tip()]).toEqual([["1 open: cache it"], start]);
    app.push({ [path]: "on: push\n" });
    await app.run();
    expect(app.issues()).toEqual(["1 closed: cache it"]);
  });

  it("stops at max-new, and says how to go on", async () => {
    const app = await hosted({ ...TWO, ...config({ maxNew: 1 }) });
    const held = await app.run();
    expect([held.status, app.issues(), held.commands.length]).toEqual([2, [], 1]);
    expect(held.commands[0]).toMatch(/^::error .*2 new TODOs is more than max-new allows \(1\).*`max-new: 2`/);
    expect(held.log).not.toContain("--max-new");
    expect((await app.run({ "max-new": 1, "dry-run": true })).commands.join("\n")).not.toContain("::error");
    expect((await app.run({ "max-new": 2 }, { event: "workflow_dispatch" })).outputs["created-count"]).toBe("2");
  });

  it("changes nothing in a dry run", async () => {
    const app = await hosted(ONE);
    const { status, summary, outputs } = await app.run({ "dry-run": true, "write-back": "pull-request" });
    expect([status, outputs["created-count"], app.github.writes, app.server.pushes]).toEqual([0, "0", [], []]);
    expect(summary).toContain("### Would file (1)");
  });

  it("reads only the working directory, with the config that is named", async () => {
    const app = await hosted({ ...TWO, "lib/todo.json": '{ "label": "debt", "writeInterval": 0 }' });
    await app.run({ "working-directory": "lib", config: "todo.json" });
    expect(app.repo.issues.map(({ labels }) => labels)).toEqual([["debt"]]);
    expect(app.read("lib/b.py")).toBe("x = 1  # FIXME(#1): close the file");
  });

  it("files in the repository that the config names, and pushes to its own", async () => {
    const app = await hosted({ ...ONE, ...config({ repo: "acme/tracker" }) });
    const tracker = app.github.addRepository("acme/tracker");
    expect((await app.run({ token: TOKENS.writer, "write-back": "pull-request" })).status).toBe(0);
    expect([tracker.items.length, app.repo.pullRequests.length]).toEqual([1, 1]);
    expect(app.read("a.c", "issue-scan-todos/main")).toContain("TODO(acme/tracker#1)");
  });
});

describe("which runs act", () => {
  it("a re-run of an old commit changes nothing, and one of the tip does its work", async () => {
    const app = await hosted(ONE);
    const old = app.tip();
    app.push({ "a.c": "// TODO: another\n" });
    const { status, summary } = await app.run({}, { sha: old, attempt: 2 });
    expect([status, app.github.writes, app.server.pushes]).toEqual([0, [], []]);
    expect(summary).toContain("re-run of an old commit");
    await app.run({}, { attempt: 2 });
    expect(app.issues()).toEqual(["1 open: another"]);
  });

  it("a first attempt that has been overtaken reads the tip, and keeps a full clone full", async () => {
    const app = await hosted(ONE);
    const old = app.tip();
    const checkout = app.checkout(old, { depth: 0 });
    app.push({ "a.c": "// TODO: another\n" });
    await app.run({}, { sha: old, checkout });
    expect(app.issues()).toEqual(["1 open: another"]);
    expect(checkout.git("rev-parse", "--is-shallow-repository")).toBe("false");
  });

  it.each([
    ["push", "refs/heads/topic", "TODOs are filed from main"],
    ["push", "refs/tags/main", "TODOs are filed from main"],
    ["workflow_dispatch", "refs/heads/topic", "TODOs are filed from main"],
    ["issue_comment", "refs/heads/main", "does not act on the event"],
  ])("%s on %s files nothing", async (event, ref, words) => {
    const app = await hosted(ONE);
    const { status, summary } = await app.run({}, { event, ref, sha: app.tip() });
    expect([status, app.github.writes, app.server.pushes]).toEqual([0, [], []]);
    expect(summary).toContain(words);
  });

  it("a named branch takes the place of the default one, also on a schedule", async () => {
    const app = await hosted();
    app.push(ONE, { from: "main", to: "refs/heads/next" });
    expect((await app.run({ branch: "next" })).summary).toContain("TODOs are filed from next");
    await app.run({ branch: "next" }, { event: "schedule" });
    expect(app.read("a.c", "next")).toBe(NUMBERED);
    app.push({ "a.c": "int a;\n" }, { to: "refs/heads/next" });
    await app.run({ branch: "next" }, { ref: "refs/heads/next" });
    expect(app.issues()).toEqual(["1 closed: free the buffer"]);
  });
});

describe("pushing the numbers", () => {
  it.each([
    ["the checkout's credentials", TOKENS.writer, TOKENS.writer],
    ["the token, where the checkout left none", false, TOKENS.actions],
  ])("uses %s", async (_name, persist, expected) => {
    const app = await hosted(ONE);
    const checkout = app.checkout(app.tip(), { persist });
    // Logs every command line, which other users of the machine could read.
    checkout.write({ ".git/tracing": `[trace2]\nnormalTarget = ${JSON.stringify(checkout.path(".git/trace"))}\n` });
    const { status, log, summary } = await app.run(
      {},
      { checkout, env: { GIT_CONFIG_GLOBAL: checkout.path(".git/tracing"), GH_TOKEN: "the-jobs-own" } },
    );
    expect([status, app.server.pushes]).toEqual([0, [expected]]);
    expect(checkout.read(".git/trace")).toContain("git push");
    for (const secret of [expected, authorization(expected).slice(6)]) {
      expect(log + summary + checkout.read(".git/trace")).not.toContain(secret);
    }
  });

  it("gives up on a branch that keeps moving, and the next run links", async () => {
    const app = await hosted(ONE);
    app.server.beforePush = () => app.push({});
    const { status, log } = await app.run();
    expect([status, app.server.pushes.length]).toEqual([2, 3]);
    expect(log).toContain("main moved 3 times");
    app.server.beforePush = undefined;
    expect((await app.run()).summary).toContain("### Linked (1)");
    expect([app.issues(), app.read("a.c")]).toEqual([["1 open: free the buffer"], NUMBERED]);
  });

  it.each([
    [{ issues: "write", contents: "read" }, "`contents: write`"],
    [{ issues: "read", contents: "write" }, "`issues: write`"],
  ])("with %j, names %s", async (grants, cure) => {
    const app = await hosted(ONE);
    const { status, commands } = await app.run(
      {},
      { token: app.github.addToken("weak", "github-actions[bot]", grants) },
    );
    expect([status, commands]).toEqual([2, [expect.stringContaining(cure)]]);
  });

  it("pushes the numbers that it has when GitHub fails part of the way", async () => {
    const app = await hosted(TWO);
    app.github.fail("issues/create", faults.status(401, "Bad credentials"), { skip: 1 });
    const { status, outputs } = await app.run();
    expect([status, outputs["created-issues"], app.read("a.c")]).toEqual([2, "[1]", NUMBERED]);
  });

  it.each([
    [{ "write-back": "none" }, {}],
    [{}, { write: false }],
  ])("pushes nothing with the inputs %j and the config %j", async (inputs, settings) => {
    const app = await hosted({ ...ONE, ...config(settings) });
    const start = app.tip();
    await app.run(inputs);
    const { status } = await app.run(inputs);
    expect([status, app.tip(), app.issues()]).toEqual([0, start, ["1 open: free the buffer"]]);
  });
});

describe("write-back: pull-request", () => {
  const INPUTS = { "write-back": "pull-request" };
  const BRANCH = "issue-scan-todos/main";

  it("keeps one branch and one pull request, and pushes only when the edits change", async () => {
    const app = await hosted(ONE);
    const first = await app.run(INPUTS);
    expect(first.outputs).toMatchObject({ "pull-request": "2", commit: app.tip(BRANCH) });
    expect([app.read("a.c", BRANCH), app.read("a.c")]).toEqual([NUMBERED, ONE["a.c"].trim()]);

    for (const change of [() => {}, () => app.push({ "unrelated.txt": "x\n" })]) {
      change();
      const { outputs } = await app.run(INPUTS);
      expect([app.github.writes, app.server.pushes]).toEqual([[], []]);
      expect(outputs).toMatchObject({ "pull-request": "2", commit: first.outputs.commit });
    }

    const tip = app.push({ "c.c": "// TODO: came later\n" });
    await app.run(INPUTS);
    expect([app.tip(`${BRANCH}^`), app.read("c.c", BRANCH)]).toEqual([tip, "// TODO(#3): came later"]);
    expect([app.issues().length, app.repo.pullRequests.length]).toEqual([2, 1]);

    app.merge(BRANCH);
    const last = await app.run(INPUTS);
    expect([last.status, last.outputs["pull-request"], app.github.writes, app.branches()]).toEqual([
      0,
      "",
      [],
      ["main"],
    ]);
  });

  it("rebuilds the branch after a force push, so that it brings no dropped commit back", async () => {
    const app = await hosted(ONE);
    const start = app.tip();
    app.push({ "leak.txt": "x\n" });
    await app.run(INPUTS);
    const tip = app.push({ "other.txt": "x\n" }, { from: start });
    await app.run(INPUTS);
    expect(app.tip(`${BRANCH}^`)).toBe(tip);
  });

  it("does not delete a branch that someone has committed to", async () => {
    const app = await hosted(ONE);
    await app.run(INPUTS);
    const theirs = app.push({ "theirs.txt": "x\n" }, { to: `refs/heads/${BRANCH}` });
    app.push({ "a.c": "int a;\n" });
    expect([(await app.run(INPUTS)).status, app.tip(BRANCH)]).toEqual([0, theirs]);
  });

  it("names the setting that lets a workflow open it, and opens it on the next run", async () => {
    const app = await hosted(ONE);
    app.repo.actionsMayOpenPullRequests = false;
    const { status, log } = await app.run(INPUTS);
    expect([status, log]).toEqual([2, expect.stringContaining("Settings > Actions > General")]);
    app.repo.actionsMayOpenPullRequests = true;
    expect((await app.run(INPUTS)).outputs["pull-request"]).toBe("2");
  });
});

describe("bad input", () => {
  it.each([
    [{ "write-back": "$(touch ran)\n::warning::x" }, "the input write-back must be commit, pull-request or none"],
    [{ "working-directory": "nowhere" }, "the input working-directory must name a folder"],
    [{ purge: true, "write-back": "none" }, "the input purge edits files"],
    [{ config: "missing.json" }, "cannot read the config file missing.json"],
    [{ branch: "--upload-pack=touch ran" }, "there is no branch --upload-pack=touch ran"],
  ])("%j fails with a summary and outputs", async (inputs, message) => {
    const app = await hosted(ONE);
    const checkout = app.checkout();
    const { status, commands, summary, steps } = await app.run(inputs, { checkout, event: "schedule" });
    expect([status, commands, app.github.writes]).toEqual([2, [expect.stringContaining(message)], []]);
    expect([summary, steps.run.outputs["created-issues"]]).toEqual([expect.stringContaining(message), "[]"]);
    expect(existsSync(checkout.path("ran"))).toBe(false);
  });

  it("a job with no checkout is told to add one, even inside another repository", async () => {
    const app = await hosted();
    const outer = repository({ "workspace/.keep": "" });
    const { status, log } = await app.run({}, { checkout: { root: outer.path("workspace") } });
    expect([status, log]).toEqual([2, expect.stringContaining("Put actions/checkout first")]);
  });

  it("text and paths stay text", async () => {
    const path = "-$(touch ran) [*]\n::error::in a path\ncommit=x.c";
    const app = await hosted({ [path]: "// TODO: ##[error]x | <b>@ann</b> `y`\n// ::set-output name=commit::z\n" });
    const { status, commands, outputs, summary } = await app.run();
    expect([status, commands, outputs.commit]).toEqual([0, [], app.tip()]);
    expect(app.read(path)).toContain("TODO(#1)");
    expect(summary).not.toMatch(/(?<!\\)(?:<b>|`)|@ann|^::/m);
  });
});

it("files a TODO with a related issue only when the input asks", async () => {
  const app = await hosted({ "a.c": "// TODO: drop the retry loop, see #900\n" });
  expect((await app.run()).outputs["created-count"]).toBe("0");
  expect((await app.run({ "include-related": true })).outputs["created-count"]).toBe("1");
});
