import { renameSync, rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { faults } from "../support/github/index.js";
import { config, project, reported, visible } from "./support.js";

const ONE = { "a.c": "// TODO: old words\nf();\n" };
const GONE = { "a.c": "f();\n" };

describe("keeping current", () => {
  test.each([
    ["title", { "a.c": "// TODO(#1): new words\n" }, "new words", "new words"],
    ["description", { "a.c": "// TODO(#1): old words\n// Because.\n" }, "old words", "Because.\n\nTODO in"],
    ["file", { ...GONE, "b.c": "// TODO(#1): old words\n" }, "old words", "b.c:1"],
  ])("a changed %s updates the issue once", async (_name, files, title, text) => {
    const space = await reported(ONE);
    space.push(files);
    expect((await space.report()).stdout).toContain("Updated 1 issue.");
    expect(space.repo.issue(1)).toMatchObject({ title: `${title} (a.c)`, body: expect.stringContaining(text) });
    await space.expectSettled();
  });

  test.each([
    ["a shift of lines", { "a.c": "g();\n\n// TODO(#1): old words\nh();\n" }],
    ["a second comment with the number", { "0.c": "// TODO(#1): see the other\n" }],
    ["a step's number", { ...GONE, "b.c": "// TODO(1): first step\n" }],
    ["two rewordings", { "a.c": "// TODO(#1): this\n\n// TODO(#1): that\n" }],
  ])("%s writes nothing", async (_name, files) => {
    const space = await reported(ONE);
    space.push(files);
    await space.expectSettled();
    await space.expectSettled(Object.keys(files).at(-1));
  });

  test("people's title, text, labels and assignees stay, also those added during the run", async () => {
    const space = await reported({ "a.c": "// TODO(!a): old words\n" });
    const body = `Above.\n${space.repo.issue(1).body}\nBelow.`.replaceAll("\n", "\r\n");
    const edit = () => space.repo.edit(1, { title: "Theirs", body, labels: ["mine"], assignees: ["writer"] });
    space.github.after("issues/list-for-repo", edit, { times: 1 });
    space.write({ "a.c": "// TODO(#1, !a, !b): new words\n// Why.\n" });
    await space.report();
    expect(space.repo.issue(1)).toMatchObject({ title: "Theirs", labels: ["mine", "b"], assignees: ["writer"] });
    expect(visible(space.repo.issue(1).body)).toMatch(/^Above\.\s+Why\.[^]*```\s+Below\.$/);
    await space.expectSettled();
  });

  test("a body that has lost the start of our section keeps its text", async () => {
    const space = await reported(ONE);
    space.repo.edit(1, { body: `Rewritten.\n\n${space.repo.issue(1).body.split("\n").at(-1)}` });
    space.write({ "a.c": "// TODO(#1): new words\n" });
    await space.report();
    expect([space.issues(), visible(space.repo.issue(1).body)]).toEqual([["1 open: new words"], "Rewritten."]);
  });

  test("a milestone follows the comment until a person sets one", async () => {
    const space = await reported(ONE);
    ["v1", "v2", "v3"].forEach((title) => space.repo.addMilestone(title));
    const milestoneAfter = async (title) => {
      space.write({ "a.c": `// TODO(#1): old words\n// milestone: ${title}\n` });
      await space.report();
      return space.repo.issue(1).milestone;
    };
    expect([await milestoneAfter("v1"), await milestoneAfter("v2")]).toEqual([1, 2]);
    space.repo.edit(1, { milestone: 3 });
    expect(await milestoneAfter("v1")).toBe(3);
  });

  test("an issue that we did not open is never edited, even with a pasted marker", async () => {
    const space = await reported(ONE);
    space.repo.addIssue({ author: "writer", labels: ["todo"] });
    space.repo.addIssue({ author: "outsider", title: "old words", body: space.repo.issue(1).body });
    space.push({ "b.c": "// TODO(#2): theirs\n\n// TODO(#3): pasted\n" });
    await space.expectSettled("--close");
    space.push({ "b.c": "" });
    await space.expectSettled("--close");
  });
});

describe("--close", () => {
  test("closes an issue whose TODO is gone, with a comment that names the commit", async () => {
    const space = await reported({ ...ONE, "b.c": "// TODO: old words\n" });
    const commit = space.push(GONE);
    await space.expectSettled();
    expect((await space.report("--close")).stdout).toContain("Closed 1 issue.");
    expect(space.issues()).toEqual(["1 closed: old words", "2 open: old words"]);
    expect(space.repo.issue(1).comments).toMatchObject([{ body: `The TODO is gone from \`main\` as of ${commit}.` }]);
  });

  test("closes one that was tracked by its marker alone, and has lost its label", async () => {
    const space = await project({ ...ONE, ...config({ write: false, close: true }) });
    await space.report();
    await space.expectSettled();
    space.repo.edit(1, { labels: [] });
    space.repo.seed(250);
    space.push(GONE);
    await space.expectSettled("--no-close");
    await space.report();
    expect(space.repo.issue(1).state).toBe("closed");
  });

  const sparse = (space) => {
    space.push({ ...GONE, "far/b.c": "// TODO(#1): old words\n" });
    space.git("sparse-checkout", "set", "near");
  };
  test.each([
    ["uncommitted changes", (space) => space.write(GONE), /changes that are not committed/],
    ["an unpushed commit", (space) => (space.write(GONE), space.commit()), /the checkout is at \w{7}, and main/],
    ["a stale commit", (space) => (space.push(GONE), (space.repo.branches.main = "f".repeat(40))), /is at fffffff/],
    ["no branch", (space) => (space.push(GONE), delete space.repo.branches.main), /GitHub has no branch main/],
    ["no git", (space) => (space.write(GONE), rmSync(space.path(".git"), { recursive: true })), /not a git checkout/],
    ["a sparse checkout", sparse, /sparse/],
  ])("closes nothing with %s, does the rest, and says why", async (_name, prepare, reason) => {
    const space = await reported(ONE);
    prepare(space);
    space.write({ "new.c": "// TODO: new\n" });
    const { status, stderr } = await space.report("--close");
    expect([status, space.issues()]).toEqual([0, ["1 open: old words", "2 open: new"]]);
    expect(stderr).toMatch(/^Closed nothing: .*\.\n$/);
    expect(stderr).toMatch(reason);
  });

  const NUMBERED = "// TODO(#1): old words\n";
  test.each([
    ["outside the paths", { "b.c": NUMBERED }, ["a.c"]],
    ["under a tag that was not asked for", { "b.c": NUMBERED }, ["-a", "HACK"]],
    ["under another tag", { "b.c": "// HACK(#1): old words\n" }],
    ["in an excluded file", { "b.c": NUMBERED }, ["--exclude", "b.c"]],
    ["in vendored code", { "vendor/b.c": NUMBERED }],
    ["in a generated file", { "b.go": `// Code generated by x. DO NOT EDIT.\n${NUMBERED}` }],
    ["in a file that is too large", { "b.c": NUMBERED }, ["--max-file-size", "10"]],
    ["in an unknown language", { "b.unknown": NUMBERED }],
    ["in UTF-16", { "b.unknown": Buffer.from(`\ufeff${NUMBERED}`, "utf16le") }],
    ["in a binary file", { "b.c": `\0${NUMBERED}` }],
    ["behind an unclosed string", { "b.js": `let a = \`\n${NUMBERED}` }],
    ["in prose", { "b.c": "// A workaround, see #1.\n" }],
    ["by its address", { "b.md": "https://example.com/acme/app/issues/1\n" }],
    ["by a former name of the repository", { "b.c": "// TODO(acme/former#1): old words\n" }],
    ["with no number, outside the paths", { "b.c": ONE["a.c"] }, ["a.c"]],
    ["with no number, in an unknown language", { "b.unknown": ONE["a.c"] }],
  ])("keeps an issue that is referred to %s", async (_name, files, args = []) => {
    const space = await reported(ONE);
    space.push({ ...GONE, ...files });
    await space.report("--close", ...args);
    expect(space.issues()).toEqual(["1 open: old words"]);
  });

  test.each([
    ["a longer number", { "b.c": "// see #12, &#1; and f(1)\n" }],
    ["another repository's issue", { "b.c": "// TODO(up/stream#1): other\n" }],
    ["a vendored change log", { "vendor/CHANGES.md": "Fixed #1.\n" }],
    ["a binary file", { "b.png": "\0\0#1 " }],
  ])("is not put off by %s", async (_name, files) => {
    const space = await reported(ONE);
    space.push({ ...GONE, ...files });
    await space.report("--close");
    expect(space.issues()).toEqual(["1 closed: old words"]);
  });

  test.each([
    ["CHANGES.md", "Fixed #1.\n"],
    ["vendor/a.c", ONE["a.c"]],
  ])("names %s when that keeps an issue open", async (path, text) => {
    const space = await reported(ONE);
    space.push({ ...GONE, [path]: text });
    expect((await space.expectSettled("--close")).stderr).toBe(
      `Did not close #1: ${path} may still refer to it. Close by hand what is done.\n`,
    );
  });

  test.runIf(process.platform === "linux")("closes nothing while a file cannot be read", async () => {
    const space = await reported({ ...ONE, "b.c": NUMBERED.replace("#1", "ABC-1") });
    renameSync(space.path("b.c"), Buffer.concat([Buffer.from(space.path("b")), Buffer.from([0xff])]));
    space.push(GONE);
    expect((await space.report("--close")).stderr).toMatch(/Did not close #1: .* could not be read/);
    expect(space.issues()).toEqual(["1 open: old words"]);
  });

  test("closes only after a run on the branch has seen the TODO", async () => {
    const space = await project(GONE);
    space.git("switch", "--create", "topic");
    space.write(ONE);
    await space.report();
    space.commit();
    space.git("switch", "main");
    const { stderr } = await space.expectSettled("--close");
    expect(stderr).toBe("Did not close #1: no run on main has seen the TODO there. Close by hand what is done.\n");

    space.git("merge", "topic");
    space.push();
    await space.report();
    space.push(GONE);
    await space.report("--close");
    expect(space.issues()).toEqual(["1 closed: old words"]);
  });

  test("goes by --branch, and what was seen on one branch does not count on another", async () => {
    const space = await project(ONE);
    space.repo.branches.dev = space.repo.branches.main;
    await space.report("--branch", "dev");
    space.repo.branches.dev = space.push(GONE);
    await space.expectSettled("--close");
    await space.report("--close", "--branch", "dev");
    expect(space.issues()).toEqual(["1 closed: old words"]);
  });

  test.each([
    ["issues/create-comment", faults.landsThen502, 1],
    ["issues/update", faults.status(500), Infinity],
  ])("comments once when %s fails", async (operation, fault, times) => {
    const space = await reported(ONE);
    space.push(GONE);
    space.github.fail(operation, fault, { times });
    await space.report("--close");
    space.github.heal();
    await space.report("--close");
    expect([space.repo.issue(1).state, space.repo.issue(1).comments.length]).toEqual(["closed", 1]);
  });

  test("leaves open what a person has reopened, and files the same words afresh", async () => {
    const space = await reported(ONE);
    space.push(GONE);
    await space.report("--close");
    space.repo.reopen(1);
    await space.expectSettled("--close");
    space.repo.close(1);
    space.write(ONE);
    await space.report();
    expect(space.issues()).toEqual(["1 closed: old words", "2 open: old words"]);
  });
});

describe("an issue for another repository's code", () => {
  test("that was transferred here is neither closed nor adopted", async () => {
    const space = await project(ONE);
    const other = space.github.addRepository("acme/other", { branches: { ...space.repo.branches } });
    await space.report("--repo", "acme/other");
    other.transfer(1, space.repo);
    space.push(GONE);
    await space.expectSettled("--close");
    space.write({ "b.c": ONE["a.c"] });
    await space.report();
    expect(space.read("b.c")).toContain("TODO(#2)");
  });

  test.each([
    ["is not adopted by a TODO with the same words", { "a.c": "// TODO: old words\ng();\n" }, 2],
    ["is shared with a fork that has the same file", ONE, 1],
  ])("%s", async (_name, files, number) => {
    const space = await project(ONE);
    space.git("remote", "add", "origin", `${space.github.webUrl}/acme/first.git`);
    await space.report();
    space.git("remote", "set-url", "origin", `${space.github.webUrl}/acme/second.git`);
    space.write(files);
    await space.report();
    expect(space.read("a.c")).toContain(`TODO(acme/app#${number})`);
  });
});

describe("--reopen", () => {
  test("reopens closed issues whose TODO is there, but no duplicate and no mere number", async () => {
    const space = await reported(ONE);
    space.repo.close(1, "not_planned");
    space.repo.seed(3, (index) => ({ state: "closed", ...(index === 1 && { stateReason: "duplicate" }) }));
    space.push({ "b.c": "// TODO(#2): theirs\n// TODO(#2): again\n// TODO(#3): repeat\n// TODO(4): step\n" });
    await space.expectSettled();
    expect((await space.report("--reopen")).stdout).toContain("Reopened 2 issues.");
    expect(space.repo.issues.map(({ state }) => state)).toEqual(["open", "open", "closed", "closed"]);
    expect(space.repo.issue(2)).toMatchObject({ body: null, comments: [{ body: "The `TODO` is still in `b.c`." }] });
    await space.expectSettled("--reopen");
  });

  test("undoes --close when the TODO comes back, and it can be closed again", async () => {
    const space = await reported(ONE);
    const states = [];
    for (const files of [GONE, { "a.c": space.read("a.c") }, GONE]) {
      space.push(files);
      await space.report("--close", "--reopen");
      states.push(space.repo.issue(1).state);
    }
    expect(states).toEqual(["closed", "open", "closed"]);
  });
});
