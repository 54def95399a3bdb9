import { expect, test } from "vitest";
import { repoTodosOf } from "../../src/reporter/repo-todo.js";
import { draftIssue } from "../../src/reporter/issue/draft.js";
import { TOKENS } from "../support/github/index.js";
import { parsed, project } from "./support.js";

const BOT = "github-actions[bot]";

/**
 * 1,000 tracked TODOs, whose issues are spread evenly among 20,000 of other people's. They are seeded, as `report`
 * would have filed them, because a thousand creates would make the test slow.
 */
async function crowded({ ours, others = {}, numbered = true }) {
  const space = await project({}, { collaborators: { writer: "write", ann: "write" } });
  const lines = Array.from(
    { length: 1000 },
    (_, i) => `// TODO${numbered ? `(#${i * 21 + 1})` : ""}: item ${i}\nf${i}();\n`,
  );
  space.push({ "a.c": lines.join("") });
  for (const entry of repoTodosOf(parsed("a.c", lines.join("")), "a.c")) {
    const checkpoint = { repository: space.repo.id, after: space.repo.items.length, filers: [ours.author] };
    space.repo.addIssue({
      labels: ["todo"],
      ...draftIssue({ ...entry, seenOn: "main" }, checkpoint, { config: {}, source: String(space.repo.id) }),
      ...ours,
    });
    space.repo.seed(20, () => others);
  }
  return space;
}

async function requestsOf(space, command, ...args) {
  space.github.requests.length = 0;
  expect((await space[command](...args)).status).toBe(0);
  return space.github.requests.length;
}

test.each([
  ["our own", { ours: { author: "writer" } }, TOKENS.writer],
  ["a workflow's", { ours: { author: BOT } }, TOKENS.writer],
  ["a colleague's", { ours: { author: "ann" } }, TOKENS.writer],
  ["a colleague's, seen by a workflow", { ours: { author: "ann" } }, TOKENS.actions],
  ["our own, with no labels", { ours: { author: "outsider2", labels: [] } }, "token-of-outsider2"],
  ["a workflow's, where all have the label", { ours: { author: BOT }, others: { labels: ["todo"] } }, TOKENS.writer],
])("with nothing to do, and issues that are %s, no command makes over 25 requests", async (_name, setting, token) => {
  const space = await crowded(setting);
  space.github.addToken("token-of-outsider2", "outsider2");
  for (const args of [["report"], ["report", "--close", "--reopen"], ["check"]]) {
    expect(await requestsOf(space, ...args, { token })).toBeLessThanOrEqual(25);
    expect(space.github.writes).toEqual([]);
  }
  space.write({ "a.c": space.read("a.c").replace("item 0", "the oldest") });
  await space.report({ token });
  expect(space.repo.issue(1).title).toBe("the oldest (a.c)");
});

test.each([
  ["TODOs that refer to other people's issues", { ours: { author: "outsider", body: null, labels: [] } }, []],
  ["TODOs that carry no number", { ours: { author: BOT }, numbered: false }, ["--no-write"]],
])("nor does report, with %s", async (_name, setting, args) => {
  const space = await crowded(setting);
  expect(await requestsOf(space, "report", ...args)).toBeLessThanOrEqual(25);
  expect(space.github.writes).toEqual([]);
});

test("filing one more reads only what came after the last filing, and the filers' issues", async () => {
  const space = await crowded({ ours: { author: BOT } });
  space.write({ "b.c": "// TODO: new\n" });
  expect(await requestsOf(space, "report")).toBeLessThanOrEqual(16);
  expect(space.read("b.c")).toBe("// TODO(#21001): new\n");
});
