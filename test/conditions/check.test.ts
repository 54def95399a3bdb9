import { describe, expect, test } from "vitest";
import { hosted } from "../action/support/hosted.js";
import { config, project } from "../reporter/support.js";
import { cli } from "../support/cli.js";
import { repository, workspace } from "../support/workspace.js";

const withReact = (range) => ({ "package.json": JSON.stringify({ dependencies: { react: range } }) });
const SHIM = { "a.js": "// TODO [react@>=19]: drop the shim\n" };
const DUE = "[react@>=19] has come true: package.json asks for react 19.0.0";

const findings = ({ stdout }) => {
  const { problems, warnings } = JSON.parse(stdout);
  return [...problems, ...warnings].map(({ line, rule, message }) => `${line} ${rule}: ${message}`);
};
const checkIn = (space, ...args) => cli(["check", "--format=json", ...args], { cwd: space.root });

test.each(["text", "json", "github", "sarif", "gitlab", "csv", "markdown"])(
  "the format %s has what is due and what cannot be judged, with no token",
  async (format) => {
    const { root } = workspace({ ...withReact("^19"), ...SHIM, "b.py": "# TODO [react>=20]: slip\n" });
    const { status, stdout } = await cli(["check", "--format", format], { cwd: root });
    expect(status).toBe(1);
    expect(stdout).toMatch(/has come true: package\.json asks for react 19\.0\.0[^]*cannot be judged/);
  },
);

test("brackets that are prose are no conditions", async () => {
  const space = workspace({ ...withReact("^19"), "a.js": "// TODO: add the flag [-force] for counts [>1]\n" });
  expect(findings(await checkIn(space))).toEqual([]);
});

test("a bracket that is never closed takes linear time", async () => {
  expect(findings(await checkIn(workspace({ "a.js": `// TODO: a [${">".repeat(300_000)}\n` })))).toEqual([]);
});

test.each([
  [{}, ["1 due-soon: due today", "2 due-soon: due in 14 days, on DAY"]],
  [{ dueSoonDays: 1 }, ["1 due-soon: due today"]],
  [{ dueSoonDays: 0 }, []],
])("with the config %j, near dates give %j", async (settings, expected) => {
  const day = (days) => new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10);
  const source = [0, 14, 15].map((days) => `// TODO [${day(days)}]: do it\n`).join("");
  const result = await checkIn(workspace({ "a.c": source, ...config(settings) }));
  expect([result.status, findings(result)]).toEqual([0, expected.map((line) => line.replace("DAY", day(14)))]);
});

describe("a change that does not touch the TODO", () => {
  const OLD = { "old.js": "// TODO [react@>=18]: was due before\n// TODO [vue@>=3]: was unknown before\n" };

  test("fails check --since if it makes the TODO due, and for nothing else about it", async () => {
    const space = repository({ ...withReact("^18"), ...SHIM, ...OLD });
    expect(findings(await checkIn(space, "--since=main"))).toEqual([]);
    space.write(withReact("^19"));
    const result = await checkIn(space, "--since=main", "--require-issue");
    expect([result.status, findings(result)]).toEqual([1, [`1 condition-met: ${DUE}`]]);
  });

  test("is seen from a subfolder, and when it adds or removes a file", async () => {
    const space = repository({
      "requirements.txt": "attrs\n",
      "requirements-dev.txt": "six\n",
      "src/a.py": "# TODO [-six]: one\n# TODO [attrs@>=24]: two\n",
    });
    space.git("rm", "--quiet", "requirements-dev.txt");
    space.write({ "uv.lock": '[[package]]\nname = "attrs"\nversion = "24.1"\n' });
    expect(findings(await checkIn({ root: space.path("src") }, "--since=main"))).toEqual([
      "1 condition-met: [-six] has come true: six is not a dependency in requirements.txt",
      "2 condition-met: [attrs@>=24] has come true: uv.lock has attrs 24.1",
    ]);
  });

  test("fails the action's review, at the line that the pull request has", async () => {
    const app = await hosted({ ...withReact("^18"), ...SHIM, ...OLD });
    const pull = app.propose(withReact("^19"));
    app.push({ "a.js": `let landedMeanwhile;\n${SHIM["a.js"]}` });
    const { status, commands } = await pull.run({ check: true });
    const annotation = `::error file=a.js,line=1,col=4,title=TODO whose condition has come true::${DUE}`;
    expect([status, commands]).toEqual([1, [annotation]]);
  });
});

describe("an upstream pull request", () => {
  async function upstream(...comments) {
    const space = await project();
    const source = comments.map((comment) => `# ${comment}: drop the patch\n`).join("");
    space.push({ "a.rb": source.replaceAll("WEB", space.github.webUrl) });
    const lib = space.github.addRepository("other/lib");
    for (const number of [1, 2, 3]) lib.addPullRequest({ number });
    lib.merge(2);
    lib.close(3, null);
    lib.addIssue({ state: "closed" });
    lib.addIssue();
    return space;
  }

  test.each(["TODO(other/lib#N)", "TODO(WEB/other/lib/pull/N/files)"])(
    "as in %s fails check once merged, and is never purged",
    async (form) => {
      const space = await upstream(...[1, 2, 3].map((number) => form.replace("N", number)));
      const result = await space.check("--format=json");
      expect([result.status, findings(result)]).toEqual([
        1,
        [
          "2 condition-met: other/lib#2 was merged",
          "3 unmerged-pull-request: other/lib#3 was closed without being merged",
        ],
      ]);
      expect((await space.purge("--include-unsure")).status).toBe(0);
      expect(space.git("status", "--short")).toBe("");
    },
  );

  test("that is named later in the text is only a warning", async () => {
    const result = await (await upstream("TODO: after other/lib#2 is out")).check("--format=json");
    expect([result.status, findings(result)]).toEqual([
      0,
      ["1 related-issue: the related pull request other/lib#2 was merged"],
    ]);
  });

  test("is one of smart_todo's events, as an issue is", async () => {
    const events = [1, 2, 3].map((number) => `pull_request_close('other', 'lib', ${number})`);
    events.push(...[4, 5, 6].map((number) => `issue_close("other", "lib", "${number}")`));
    const space = await upstream(...events.map((event) => `TODO(on: ${event}, to: 'ann@example.com')`));
    expect(findings(await space.check("--format=json"))).toEqual([
      "2 condition-met: other/lib#2 was merged",
      "3 condition-met: other/lib#3 is closed",
      "4 condition-met: other/lib#4 is closed",
      '6 unknown-condition: issue_close("other", "lib", "6") cannot be judged: other/lib#6 does not exist, or the token cannot see it',
    ]);
  });

  test("is a warning if its URL is another server's, or there is no token", async () => {
    const space = await upstream("TODO(https://git.example.com/other/lib/pull/2)");
    const warning = "1 unknown-condition: other/lib#2 cannot be judged: ";
    expect(findings(await space.check("--format=json"))).toEqual([`${warning}git.example.com is another server`]);
    const result = await space.check("--format=json", { token: "" });
    expect([result.status, findings(result)]).toEqual([0, [expect.stringMatching(`^${warning}.*token`)]]);
  });
});
