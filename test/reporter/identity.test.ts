// Which issue is a TODO's, where words are shared and history has branches.
import { rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { config, project, reported } from "./support.js";

const FILED = { "a.c": "open();\n// TODO: cache results\nfetch();\n" };
const GONE = { "a.c": "open();\nfetch();\n" };

describe("the same words on two branches", () => {
  const HEADER = "// Copyright Acme.\n// Use it as you like.\n\n";

  test.each([
    ["in other languages", { "pay.py": "# TODO: add tests\n" }, { "login.go": "// TODO: add tests\n" }],
    ["in files that hold nothing else", { "pay.c": "// TODO: add tests\n" }, { "login.c": "// TODO: add tests\n" }],
    [
      "under one licence header",
      { "pay.c": `${HEADER}// TODO: add tests\npay();\n` },
      { "login.c": `${HEADER}// TODO: add tests\nlogin();\n` },
    ],
    [
      "in one file",
      { "a.c": "// TODO: add tests\nopen();\nfetch();\n" },
      { "a.c": "open();\nfetch();\n// TODO: add tests\n" },
    ],
  ])("%s are two issues", async (_name, first, second) => {
    const space = await project(GONE);
    for (const [branch, files] of Object.entries({ first, second })) {
      space.git("switch", "--create", branch, "main");
      space.write(files);
      await space.report();
      space.commit();
    }
    expect(space.issues()).toEqual(["1 open: add tests", "2 open: add tests"]);
    expect(space.repo.issue(1).body).toContain(Object.keys(first)[0]);
    expect(space.read(Object.keys(second)[0])).toContain("TODO(#2)");
  });

  test("are one issue where a branch was squashed, and the code around the TODO has changed since", async () => {
    const space = await project({ ...GONE, ...config({ write: false }) });
    space.git("switch", "--create", "topic");
    space.write(FILED);
    space.commit();
    await space.report();
    space.git("switch", "main");
    space.push({ ...FILED, "b.c": "" });
    await space.report();
    space.push({ "a.c": "start();\n// TODO: cache results\nend();\n" });
    await space.expectSettled();
  });
});

test.each([
  ["in one commit are a move", [{ ...GONE, "b.c": "// TODO: cache results\nother();\n" }], 1],
  ["in two commits are two TODOs", [GONE, { "b.c": "// TODO: cache results\nother();\n" }], 2],
])("words that leave one file and enter another %s", async (_name, pushes, count) => {
  const space = await project(FILED);
  await space.report("--no-write");
  pushes.forEach((files) => space.push(files));
  await space.report();
  expect(space.read("b.c")).toContain(`TODO(#${count})`);
});

test.each([
  ["not yet committed", () => {}],
  ["committed", (space) => space.push()],
])(
  "a TODO that was filed before any commit had it keeps its issue through a rename that is %s",
  async (_name, save) => {
    const space = await project(GONE);
    space.write(FILED);
    await space.report("--no-write");
    rmSync(space.path("a.c"));
    space.write({ "z.c": "start();\n// TODO: cache results\nend();\n" });
    save(space);
    await space.report();
    expect(space.read("z.c")).toContain("TODO(#1)");
  },
);

describe("a TODO whose number was not written back", () => {
  const LONG = "read the limit from the config file, and fall back to";

  test.each([
    ["a typo fixed", "cache reslts", "open();\n// TODO: cache results\nfetch();\n", 1],
    ["a typo fixed, and the line above changed", "cahce results", "start();\n// TODO: cache results\nfetch();\n", 1],
    [
      "a typo fixed late in a long title",
      `${LONG} teh default`,
      `open();\n// TODO: ${LONG} the default\nfetch();\n`,
      1,
    ],
    ["other words in its place", "cache results", "open();\n// TODO: validate the card\nfetch();\n", 2],
    ["nearly its words elsewhere", "cache reslts", "start();\n// TODO: cache results\nend();\n", 2],
    [
      "nearly its words beside it",
      "cache reslts",
      "open();\n// TODO: cache results\n// TODO: cache reslts\nfetch();\n",
      2,
    ],
  ])("with %s", async (_name, before, after, number) => {
    const space = await project({ "a.c": `open();\n// TODO: ${before}\nfetch();\n` });
    await space.report("--no-write");
    space.push({ "a.c": after });
    await space.report();
    const [, written, title] = /TODO\(#(\d)\): (.*)/.exec(space.read("a.c"));
    expect([Number(written), space.repo.issues.length]).toEqual([number, number]);
    expect(space.repo.issue(number).title).toContain(title);
    await space.expectSettled();
  });
});

describe("a branch that was cut before the numbers were written", () => {
  test.each([
    ["a person", (space) => space.repo.close(1), /its issue is closed, so purge will remove it/],
    ["report", (space) => space.report("--close"), /gone from another branch/],
  ])("links to the issue that %s has closed, with a warning", async (_name, close, warning) => {
    const space = await reported(FILED);
    space.push({ "a.c": space.read("a.c").replace("cache results", "keep the replies for a minute") });
    await space.report();
    space.push(GONE);
    await close(space);
    space.git("switch", "--create", "release", "HEAD~3");
    expect((await space.expectSettled()).stderr).toMatch(warning);
    expect(space.read("a.c")).toContain("TODO(#1): cache results");
  });

  test("does not put its old words back into an open issue", async () => {
    const space = await reported(FILED);
    space.push({ "a.c": space.read("a.c").replace("cache results", "keep the replies") });
    await space.report();
    space.git("switch", "--create", "release", "HEAD~2");
    expect((await space.expectSettled()).stderr).toContain("#1 was not updated: it follows main");
    expect(space.read("a.c")).toContain("TODO(#1)");
  });
});

describe("other words with an issue's number", () => {
  const ORIGINAL = "// TODO(#1): cache results\n";
  const COPY = "// TODO(#1): validate the card number\n";

  test.each([
    ["pasted into another file", [{ "b.c": COPY }, GONE]],
    ["pasted as the original went", [{ ...GONE, "b.c": `open();\n${COPY}fetch();\n` }]],
    ["pasted below", [{ "a.c": `open();\n${ORIGINAL}fetch();\n${COPY}` }, { "a.c": `open();\nfetch();\n${COPY}` }]],
    [
      "pasted beside it, then reworded",
      [ORIGINAL + ORIGINAL, ORIGINAL + COPY, COPY].map((todos) => ({ "a.c": `open();\n${todos}fetch();\n` })),
    ],
  ])("%s do not retitle it", async (_name, pushes) => {
    const space = await reported(FILED);
    pushes.forEach((files) => space.push(files));
    expect((await space.expectSettled("--close")).stderr).toContain(
      "#1 was not updated: it was filed for another TODO",
    );
  });

  test.each([
    ["long after the code around it changed", [{ "a.c": `x();\n${ORIGINAL}y();\n` }, { "a.c": `x();\n${COPY}y();\n` }]],
    ["along with the code around it", [{ "a.c": `x();\n${COPY}y();\n` }]],
  ])("written in its place %s do", async (_name, pushes) => {
    const space = await reported(FILED);
    pushes.forEach((files) => space.push(files));
    await space.report();
    expect(space.issues()).toEqual(["1 open: validate the card number"]);
  });

  test("written in its place before any commit do", async () => {
    const space = await project(GONE);
    space.write(FILED);
    await space.report();
    space.write({ "a.c": `open();\n${COPY}y();\n` });
    await space.report();
    expect(space.issues()).toEqual(["1 open: validate the card number"]);
  });
});

describe("without history, a TODO with the words of a finished one", () => {
  async function finished(next) {
    const space = await reported(FILED);
    space.repo.close(1);
    await space.purge();
    space.push();
    space.push({ "a.c": next });
    return space;
  }

  test.each([
    ["the same line above", "open();\n// TODO: cache results\nsave();\n"],
    ["the same lines on both sides", FILED["a.c"]],
  ])("and %s is neither linked nor purged in a shallow clone", async (_name, text) => {
    const space = await finished(text);
    const clone = space.shallowClone();
    expect((await space.expectSettled({ cwd: clone.root })).stderr).toContain("Run git fetch --unshallow");
    await space.purge({ cwd: clone.root });
    expect(clone.read("a.c")).toBe(text);

    clone.git("fetch", "--quiet", "--unshallow");
    await space.report({ cwd: clone.root });
    expect(clone.read("a.c")).toContain("TODO(#2)");
  });

  test("and the same line above is left to a person outside git", async () => {
    const space = await finished("open();\n// TODO: cache results\nsave();\n");
    rmSync(space.path(".git"), { recursive: true });
    expect((await space.expectSettled()).stderr).toContain("If it is, write TODO(#1); if not, reword it");
  });

  test("is linked in a shallow clone of the very commit that it was filed from", async () => {
    const space = await project(FILED);
    await space.report("--no-write");
    space.repo.close(1);
    const clone = space.shallowClone();
    await space.expectSettled({ cwd: clone.root });
    expect(clone.read("a.c")).toContain("TODO(#1)");
  });
});

describe("a filer who has lost write access", () => {
  async function left(files) {
    const space = await project(files, { collaborators: { writer: "write", ann: "write" } });
    await space.report("--no-write", { token: space.github.addToken("token-of-ann", "ann") });
    delete space.repo.collaborators.ann;
    return space;
  }

  test("is named with the issues, which are not filed again, and count once the config trusts the account", async () => {
    const space = await left({ ...FILED, "b.c": "// TODO: retry\n" });
    const { stderr } = await space.expectSettled();
    expect(stderr).toContain("a.c:2: not filed: ann seems to have filed it as #1");
    expect(stderr).toMatch(/marker in #1, #2: ann has no write access\..*"trustedAuthors"/);

    space.push(GONE);
    expect((await space.expectSettled("--close")).stderr).toContain("marker in #1, #2: ann");
    space.push(config({ trustedAuthors: ["Ann"] }));
    expect((await space.report("--close")).stderr).toBe("");
    expect([space.issues(), space.read("b.c")]).toEqual([
      ["1 closed: cache results", "2 open: retry"],
      "// TODO(#2): retry\n",
    ]);
  });

  test("cannot be imitated by a stranger, whose issues have no label", async () => {
    const space = await left({ ...FILED, "b.c": "// TODO: retry\n" });
    space.repo.issues.forEach((issue) => (issue.labels = []));
    expect((await space.report()).stderr).toContain("marker in #1, #2: ann");
    expect(space.repo.issues).toHaveLength(4);
  });
});
