import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { cli } from "./support/cli.js";
import { scanJson } from "./support/scan.js";
import { workspace } from "./support/workspace.js";

const read = (path) => readFileSync(path, "utf8");
const PAGES = [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

test("the table in docs/languages.md is what `languages --format markdown` prints", async () => {
  const { stdout } = await cli(["languages", "--format", "markdown"], { cwd: workspace().root });
  expect(/ignore-start -->\n([^]*)<!-- prettier-ignore-end/.exec(read("docs/languages.md"))[1]).toBe(stdout);
});

test.each(PAGES)("every link in %s leads to a file and a heading that exist", (page) => {
  const anchorsOf = (path) =>
    Array.from(read(path).matchAll(/^#+ (.*)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = [...read(page).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]+))?\)/g)].filter(([, file, anchor]) => {
    const target = file === "" ? page : join(dirname(page), file);
    return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("the README shows what the demo prints", async () => {
  const { stdout } = await cli(["scan", "fixtures/demo"], { cwd: process.cwd() });
  expect(read("README.md")).toContain(`\`\`\`text\n${stdout}\`\`\``);
});

test("the README, the package and the action ask for the same Node", () => {
  const floor = JSON.parse(read("package.json")).engines.node.replace(">=", "");
  const text = [...PAGES, "src/action/setup/start.sh"].map(read).join("\n");
  expect(new Set(text.match(/(?<=Node\s)[\d.]+(?=\sor\slater)/g))).toEqual(new Set([floor]));
});

test("the README lists every page", () => {
  expect(PAGES.slice(1).filter((page) => !read("README.md").includes(`](${page})`))).toEqual([]);
});

test("comments that other tools have filed are tracked", async () => {
  const source =
    "// @TODO(#504) a\n\n// TODO(#42): b\n\n// TODO: c\n// Issue URL: https://github.com/o/r/issues/7\n//  labels: x\n\n// TODO: d\n";
  expect((await scanJson(workspace({ "a.c": source }), ["--untracked"])).todos).toMatchObject([{ title: "d" }]);
});

test.each([
  "",
  "scan",
  "report",
  "purge",
  "check",
  "auth",
  "auth login",
  "auth status",
  "auth logout",
  "init",
  "languages",
  "completion",
])("`issue-scan %s --help` has examples, and a mistyped flag gets a suggestion", async (command) => {
  const run = (flag) => cli([...command.split(" ").filter(Boolean), flag], { cwd: workspace().root });
  expect(await run("--help")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/Examples:\n.*\n.*issue-scan/),
  });
  expect(await run("--hlep")).toMatchObject({ status: 2, stderr: expect.stringContaining("Did you mean --help?") });
});
