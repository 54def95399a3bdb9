import { existsSync, symlinkSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { cli } from "../support/cli.js";
import { repository, workspace } from "../support/workspace.js";

const WORKFLOW = ".github/workflows/issue-scan.yml";
const init = (cwd, ...args) => cli(["init", ...args], { cwd });

describe("init", () => {
  it("writes at the repository's root, and says to replace the placeholder", async () => {
    const space = repository({ "src/a.c": "// TODO: one\n" });
    const { status, stdout } = await init(space.path("src"));
    expect(status).toBe(0);
    expect(stdout).toContain(`Wrote ../.issue-scan.json\nWrote ../${WORKFLOW}\n`);
    expect(stdout).toContain("replace each OWNER/issue-scan@REF");
    const scan = await cli(["scan", "--format", "json"], { cwd: space.root });
    expect([scan.status, JSON.parse(scan.stdout).todos.map(({ path }) => path)]).toEqual([0, ["src/a.c"]]);
  });

  it("puts --action in the placeholder's place", async () => {
    const space = repository();
    const { stdout } = await init(space.root, "--action", "acme/issue-scan@v1.2");
    expect(space.read(WORKFLOW).match(/uses: acme\/issue-scan@v1\.2$/gm)).toHaveLength(2);
    expect(stdout + space.read(WORKFLOW)).not.toContain("OWNER");
  });

  it.each(["acme/issue-scan", "issue-scan@v1", "https://github.com/acme/x@v1", "a/b@v1\n      - run: x"])(
    "refuses --action %j, and writes nothing",
    async (action) => {
      const space = repository();
      const { status, stderr } = await init(space.root, "--action", action);
      expect([status, space.git("status", "--porcelain")]).toEqual([2, ""]);
      expect(stderr).toContain("Give owner/name@ref");
    },
  );

  it.each([
    [
      [
        ["branch", "--move", "master"],
        ["switch", "--create", "topic"],
      ],
      "master",
    ],
    [[["branch", "--move", "c++"]], "c\\+\\+"],
    [[["symbolic-ref", "refs/remotes/origin/HEAD", "refs/remotes/origin/1.0"]], "1.0"],
  ])("after git %j runs on pushes to %s", async (commands, pattern) => {
    const space = repository();
    for (const args of commands) space.git(...args);
    await init(space.root);
    expect(parse(space.read(WORKFLOW)).on.push.branches).toEqual([pattern]);
  });

  it.each([
    [{ ".issue-scan.json": "not even JSON", [WORKFLOW]: "" }],
    [{ ".issue-scan.json": "{}", ".github/workflows/mine.yaml": "      - uses: acme/issue-scan@v1\n" }],
  ])("leaves %j alone, and adds nothing", async (files) => {
    const space = repository(files);
    const { status, stdout } = await init(space.root);
    expect([status, space.git("status", "--porcelain"), stdout.match(/^Kept /gm).length]).toEqual([0, "", 2]);
  });

  it("does not write through a link that leads nowhere", async () => {
    const space = repository();
    symlinkSync("elsewhere", space.path(".issue-scan.json"));
    await init(space.root);
    expect([existsSync(space.path("elsewhere")), existsSync(space.path(WORKFLOW))]).toEqual([false, true]);
  });

  it.each([".github", ".github/workflows"])("fails if %s is a file", async (name) => {
    const { status, stderr } = await init(repository({ [name]: "" }).root);
    expect([status, stderr]).toEqual([2, expect.stringContaining(`cannot write ${WORKFLOW}`)]);
  });

  it("works outside git, and says what is missing", async () => {
    expect((await init(workspace().root)).stdout).toContain("the root of a git repository");
  });
});
