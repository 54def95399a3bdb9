import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { cutoffFor } from "../../src/text/dates.js";
import { countByFolder } from "../../src/output/listing/stats.js";
import { commitAs } from "../history/commits.js";
import { cli } from "../support/cli.js";
import { repository } from "../support/workspace.js";

beforeEach(() => vi.useFakeTimers({ toFake: ["Date"], now: new Date("2025-06-15T12:00:00Z") }));
afterEach(() => vi.useRealTimers());

function project() {
  const space = repository();
  commitAs(space, "Web", "2018-01-01", { "src/web/z.c": "// TODO(#9, @Ann, 2025-06-14): a\n" });
  commitAs(space, "Api", "2024-06-15", { "src/api/y.c": "// FIXME(ABC-1, bob, ann): b\n// TODO(2025-06-15): c\n" });
  commitAs(space, "Web", "2025-06-01", { "src/x.c": "// TODO(#2): d\n" });
  space.write({ "src/api/new.c": "// TODO: e\n" });
  return (...args) => cli(["scan", ...args], { cwd: space.root });
}

test.each([
  ["", "ebcad"],
  ["--untracked", "ec"],
  ["--tracked", "bad"],
  ["--overdue", "a"],
  ["--owner @ann", "ba"],
  ["--owner web", ""],
  ["--owner web --blame", "d"],
  ["--owner api@example.com --owner bob --blame", "bc"],
  ["--older-than 1y", "a"],
  ["--older-than 1w --tracked", "bad"],
  ["--older-than 2024-06-16", "bca"],
  ["--sort age", "abcde"],
  ["--sort tag", "becad"],
  ["--sort owner", "abecd"],
  ["--sort due", "acebd"],
  ["--sort issue", "daebc"],
])("scan %s", async (flags, titles) => {
  const { stdout } = await project()("--format=json", ...flags.split(" ").filter(Boolean));
  expect(JSON.parse(stdout).todos.map(({ title }) => title)).toEqual([...titles]);
});

test("--blame in text", async () => {
  const { stdout } = await project()("--blame", "src/x.c", "src/api/new.c");
  expect(stdout).toMatch(/^.*: e \[not committed\]\n.*: d \[Web, 2025-06-01, [\da-f]{7}\]\n$/);
});

test("--stats as JSON", async () => {
  const counts = (...pairs) => pairs.map(([name, count]) => ({ name, count }));
  expect(JSON.parse((await project()("--stats", "--blame", "--format=json")).stdout).stats).toEqual({
    total: 5,
    untracked: 2,
    overdue: 1,
    byTag: counts(["TODO", 4], ["FIXME", 1]),
    byFolder: counts(["src/api", 3], ["src", 1], ["src/web", 1]),
    byOwner: counts(["ann", 2], [null, 1], ["Api", 1], ["Web", 1], ["bob", 1]),
    byAge: counts(
      ["under 1 month", 2],
      ["1–6 months", 0],
      ["6–12 months", 2],
      ["1–2 years", 0],
      ["2–5 years", 0],
      ["over 5 years", 1],
    ),
  });
});

test("--stats as text", async () => {
  expect((await project()("--stats", "--untracked")).stdout.replaceAll("■".repeat(24), "bar")).toBe(
    "By tag\n  TODO      2  bar\n\nBy folder\n  src/api   2  bar\n\nBy owner\n  (nobody)  2  bar\n\n" +
      "By age\n  Add --blame to count by age.\n",
  );
});

test.each([
  ["a.c b/c/d.c", ". b"],
  ["a/b/c.c a/b/d.c", "a/b"],
  ["a/b/c.c a/d.c a/e/f/g.c", "a a/b a/e"],
  ["a/d.c a/b/c/d.c", "a a/b"],
])("the folders of %s are %s", (paths, folders) => {
  const counts = countByFolder(paths.split(" ").map((path) => ({ path })));
  expect(counts.map(({ name }) => name).join(" ")).toBe(folders);
});

test.each([
  ["90d", "2024-01-01"],
  ["2w", "2024-03-17"],
  ["1m", "2024-02-29"],
  ["6m", "2023-09-30"],
  ["1y", "2023-03-31"],
  ["2020-02-29", "2020-02-29"],
  ["2021-02-29", undefined],
  ["2021-13-01", undefined],
  ["90", undefined],
  ["-1d", undefined],
])("%s before 2024-03-31 is %s", (age, day) => {
  expect(cutoffFor(age, "2024-03-31")).toBe(day);
});
