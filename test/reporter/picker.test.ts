import { PassThrough } from "node:stream";
import { expect, test } from "vitest";
import { config, project, reported } from "./support.js";

const THREE = { "a.c": "// TODO: one\n\n// TODO: two\n\n// TODO: three\n" };
const [DOWN, ENTER, CTRL_C] = ["\x1b[B", "\r", "\x03"];

/** A terminal at which these keys are pressed. */
function pressing(...keys) {
  const stdin = Object.assign(new PassThrough(), { isTTY: true, setRawMode: () => {} });
  stdin.write(keys.join(""));
  return { tty: true, stdin };
}

test.each([
  [[" ", ENTER], ["one"]],
  [
    ["j", " ", DOWN, " ", ENTER],
    ["two", "three"],
  ],
  [
    ["a", "j", "j", "k", " ", ENTER],
    ["one", "three"],
  ],
  [
    ["k", " ", "j", " ", ENTER],
    ["one", "three"],
  ],
  [[ENTER], []],
])("%j files %j, whatever --max-new says", async (keys, titles) => {
  const { report, repo } = await project({ ...THREE, ...config({ maxNew: 1 }) });
  expect((await report(pressing(...keys))).status).toBe(0);
  expect(repo.issues.map(({ title }) => title)).toEqual(titles.map((title) => `${title} (a.c)`));
});

test.each([
  [["thr", ENTER, " ", ENTER], [3]],
  [["/TW a.c", DOWN, "a", ENTER], [2]],
  [
    ["/one\t", "\x15", "three\t", ENTER, ENTER],
    [1, 3],
  ],
  [["twx\x7f", ENTER, " ", ENTER], [2]],
  [["a.c:5", ENTER, " ", ENTER], [3]],
  [["none", ENTER, " ", "a", ENTER], []],
  [
    ["\x1b[6~", " ", "\x1b[5~", " ", ENTER],
    [1, 3],
  ],
])("a search or a turn of the page, %j, files the TODOs %j", async (keys, places) => {
  const { report, read } = await project(THREE);
  const { stderr } = await report(pressing(...keys));
  expect(
    read("a.c")
      .split("\n\n")
      .flatMap((text, index) => (text.includes("#") ? [index + 1] : [])),
  ).toEqual(places);
  expect(stderr).toMatch(/Labels: todo\n[^]*```c\n\/\/ TODO: one/);
});

test("Ctrl-C changes nothing", async () => {
  const { report, github } = await project(THREE);
  const result = await report(pressing("a", CTRL_C));
  expect([result.status, github.writes]).toEqual([2, []]);
  expect(result.stderr).toContain("cancelled. Nothing was changed.");
});

test("--yes does not ask", async () => {
  const { report, issues } = await project(THREE);
  await report("-y", pressing(ENTER));
  expect(issues()).toHaveLength(3);
});

test("500 entries are shown a screenful at a time", async () => {
  const { report } = await project({ "a.c": Array.from({ length: 500 }, (_, i) => `// TODO: item ${i}\n`).join("") });
  const { stderr } = await report(pressing("k", ENTER));
  expect([/item 0\b/, /item 250/, /item 499/].map((item) => item.test(stderr))).toEqual([true, false, true]);
});

test("long and wide rows do not push the frame off the screen", async () => {
  const texts = ["word ".repeat(40), "重试请求".repeat(30)];
  const source = Array.from({ length: 40 }, (_, index) => `// TODO: ${texts[index % 2]}\n`).join("\n");
  const { stderr } = await (await project({ "a.c": source })).report(pressing(ENTER));
  expect(stderr.slice(0, stderr.indexOf("esc cancel")).split("\n")).toHaveLength(29);
});

test("purge removes only what is picked", async () => {
  const space = await reported(THREE);
  [1, 2, 3].forEach((number) => space.repo.close(number));
  await space.purge(pressing("j", " ", ENTER));
  expect(space.read("a.c").match(/#\d/g)).toEqual(["#1", "#3"]);
});

test.each([
  [["j", "a", ENTER], "#2"],
  [["j", "i", ENTER], "#2"],
  [["j", "a", "a", ENTER], "#1#2#3"],
  [["j", " ", ENTER], "#1#3"],
])("an unsure TODO is offered unticked, with its lines: %j leaves %s", async (keys, left) => {
  const space = await reported(THREE);
  [1, 2, 3].forEach((number) => space.repo.close(number, "not_planned", number === 2 ? "stale[bot]" : "writer"));
  const { stderr } = await space.purge(pressing(...keys));
  expect(stderr).toMatch(/Unsure: a bot[^]*- \/\/ TODO\(#2\): two/);
  expect(space.read("a.c").match(/#\d/g).join("")).toBe(left);
});
