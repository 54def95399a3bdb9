import { expect, test } from "vitest";
import { hosted } from "./support/hosted.js";

const baseline = (...rows) => ({ ".issue-scan-baseline": ["issue-scan baseline 1", ...rows].join("\n") });
const OLD = { "a.c": "// TODO: retry when busy\n", ...baseline("a.c todo 00000000 retry when busy") };

test("a push files the new TODOs, with their folder's settings, and the old ones on request", async () => {
  const folder = { "lib/.issue-scan.json": '{ "tags": ["HACK"], "labels": ["lib"] }', "lib/b.c": "// HACK: new\n" };
  const app = await hosted({ ...OLD, ...folder });
  expect((await app.run()).log).toContain("Left 1 old TODO in the baseline. The input `include-baseline: true`");
  expect(app.repo.issues.map(({ labels }) => labels)).toEqual([["todo", "lib"]]);
  const asked = await app.run({ "include-baseline": true }, { event: "workflow_dispatch" });
  expect(asked.outputs["created-issues"]).toBe("[2]");
});

test("too many new TODOs are no reason to update a baseline", async () => {
  const app = await hosted({ ...OLD, "b.c": "// TODO: support proxies\n" });
  expect((await app.run({ "max-new": 0 })).log).toMatch(/^(?!.*--update-baseline).*max-new: 1/s);
});

test.each([
  [false, []],
  [true, ["b.c", "lib/c.c"]],
])("a pull request, from a fork: %s, that excuses its own TODOs fails on %j", async (fork, paths) => {
  const app = await hosted({ ...OLD, "old/.issue-scan.json": '{ "exclude": ["*.c"] }' });
  const changes = {
    "a.c": "// TODO: retry when bussy\n",
    "b.c": "// TODO: support proxies\n",
    "lib/c.c": "// TODO: hidden by the branch\n",
    "lib/.issue-scan.json": '{ "exclude": ["*.c"] }',
    "old/d.c": "// TODO: left out by the base\n",
    ...baseline("a.c todo 00000000 retry when busy", "b.c todo 00000000 support proxies"),
  };
  const { commands, log } = await app.propose(changes, { fork }).run({ "require-issue": true });
  expect(commands.flatMap((line) => /^::error file=(.*),line/.exec(line)?.[1] ?? [])).toEqual(paths);
  expect(log).toContain(`Passed over ${fork ? "1 old TODO" : "2 old TODOs"} in the baseline.`);
});
