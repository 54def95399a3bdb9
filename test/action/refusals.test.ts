import { describe, expect, it } from "vitest";
import { hosted } from "./support/hosted.js";
import { NUMBERED, ONE } from "./support/samples.js";

const BRANCH = "issue-scan-todos/main";
const PROPOSE = { "write-back": "pull-request" };

describe("a refused push", () => {
  it.each([
    [["pull_request"], {}, {}, /GH013.*must be made through a pull request.*`write-back: pull-request`/],
    [["pull_request"], { isClassic: true }, {}, /GH006.*through a pull request.*`write-back: pull-request`/],
    [["required_signatures", "pull_request"], {}, {}, /verified signatures.*pull request.*`write-back: pull-request`/],
    [["commit_message_pattern"], {}, {}, /must match a given regex.*bypass/],
    [["creation"], { branch: "*" }, PROPOSE, /creations being restricted.*create and force-push/],
  ])("for the rules %j %j, with %j, gives the server's reason and the cure", async (rules, where, inputs, words) => {
    const app = await hosted(ONE);
    app.protect(rules, where);
    const { status, commands, summary } = await app.run(inputs);
    expect([status, commands]).toEqual([2, [expect.stringMatching(words)]]);
    expect(commands[0].includes("write-back: pull-request")).toBe(rules.includes("pull_request"));
    expect(summary).toContain("No issue will be filed twice.");
    expect(app.github.writes.map(({ operation }) => operation)).toEqual(["issues/create"]);
  });

  it.each([
    ["Internal Server Error", "The next run tries again"],
    ["refusing to allow a GitHub App to create or update workflow ci.yml", "a token that may change workflows"],
  ])("with the words %j blames no rule", async (words, cure) => {
    const app = await hosted(ONE);
    app.hook("pre-receive", `#!/bin/sh\necho "${words}" >&2\nexit 1\n`);
    const { commands } = await app.run();
    expect(commands).toEqual([expect.stringMatching(`${words}.*${cure}`)]);
  });

  it("with a token that was given to the checkout names that token, and not the job's permissions", async () => {
    const app = await hosted(ONE);
    const persist = app.github.addToken("read-only", "writer", { contents: "read" });
    const { commands } = await app.run({}, { checkout: app.checkout(app.tip(), { persist }) });
    expect(commands).toEqual([expect.stringMatching(/403.*token that was given to actions\/checkout/)]);
  });
});

describe("a failed fetch", () => {
  it("does not blame permissions for the server's failure", async () => {
    const app = await hosted(ONE);
    app.server.refuses = () => true;
    const { status, commands } = await app.run();
    expect([status, commands]).toEqual([2, [expect.stringMatching(/502.*The next run tries again/)]]);
  });
});

describe("a push", () => {
  it.each([
    [{}, "main"],
    [PROPOSE, BRANCH],
  ])("with %j whose reply is lost has landed", async (inputs, branch) => {
    const app = await hosted(ONE);
    app.server.losesReplies = true;
    const { status, outputs } = await app.run(inputs);
    expect([status, outputs.commit, app.read("a.c", branch)]).toEqual([0, app.tip(branch), NUMBERED]);
  });

  it("does not bring back a commit that was dropped during the run", async () => {
    const app = await hosted(ONE);
    const start = app.tip();
    app.push({ "leak.txt": "x\n" });
    app.github.after("issues/create", () => app.origin("update-ref", "refs/heads/main", start));
    const checkout = app.checkout(app.tip(), { depth: 0 });
    const { status } = await app.run({}, { checkout });
    expect([status, app.tip("main^"), app.read("a.c")]).toEqual([0, start, NUMBERED]);
  });
});
