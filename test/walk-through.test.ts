// Replays docs/walk-through.md. After a change to what the program prints, `vitest -u` brings the page up to date.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { cli } from "./support/cli.js";
import { fakeGitHub } from "./support/github/index.js";
import { CLEAN_ENV, workspace } from "./support/workspace.js";

const PAGE = "docs/walk-through.md";
/** A fenced block, or the hidden comment that stands for a click on GitHub. */
const STEP = /^(?<fence>`{3,})(?<info>.*)\n(?<text>[^]*?)^\k<fence>$|^<!-- close issue (?<closed>\d+) -->$/gm;
/** Fixed dates give the same commit ids on every run. */
const GIT_ENV = { ...CLEAN_ENV, GIT_AUTHOR_DATE: "2026-01-05T12:00Z", GIT_COMMITTER_DATE: "2026-01-05T12:00Z" };

/** A clone whose `origin` is the fake's repository. The fake serves no git, so pushes go to a folder that it reads. */
async function reader() {
  const [clone, remote] = [workspace(), workspace()];
  remote.git("init", "--bare", "--initial-branch=main");
  const github = await fakeGitHub({ gitDir: remote.root });
  const shell = (script) => execFileSync("sh", ["-ec", script], { cwd: clone.root, env: GIT_ENV, stdio: "pipe" });
  clone.git("init", "--initial-branch=main");
  clone.git("remote", "add", "origin", `${github.webUrl}/acme/app.git`);
  clone.git("remote", "set-url", "--push", "origin", remote.root);
  shell("git commit --allow-empty --message Start && git push --set-upstream origin main");

  let status;
  const outputOf = async (command) => {
    if (command === "echo $?") return `${status}\n`;
    const [program, ...args] = command.split(" ");
    expect(program).toBe("issue-scan");
    const result = await cli(args, { cwd: clone.root, env: github.env(), sleep: async () => {} });
    status = result.status;
    return result.stdout + result.stderr;
  };
  return { clone, github, shell, outputOf };
}

/** Does what a block tells the reader to do, and returns the text that it should hold. */
async function replay({ info, text }, { clone, github, shell, outputOf }) {
  const [, key, value] = / (file|issue)=(\S+)/.exec(info) ?? [];
  if (key === "issue")
    return `${github.repo
      .issue(Number(value))
      .body.replace(/^<!--.*$/gm, "")
      .trim()}\n`;
  if (key === "file") clone.write({ [value]: text });
  if (info === "sh") shell(text);
  if (info !== "console") return text;
  let session = "";
  for (const [, command] of text.matchAll(/^\$ (.*)/gm)) session += `$ ${command}\n${await outputOf(command)}`;
  return session;
}

test("the walk-through shows what the program prints", async () => {
  const world = await reader();
  const page = readFileSync(PAGE, "utf8");
  let [replayed, end] = ["", 0];
  for (const { 0: step, groups, index } of page.matchAll(STEP)) {
    const { fence, info, closed } = groups;
    if (closed) world.github.repo.close(Number(closed));
    replayed += page.slice(end, index) + (closed ? step : `${fence}${info}\n${await replay(groups, world)}${fence}`);
    end = index + step.length;
  }
  replayed += page.slice(end);

  await expect(replayed.replaceAll(world.github.webUrl, "https://github.com")).toMatchFileSnapshot(`../${PAGE}`);
  expect(world.github.repo.issues).toMatchObject([{ title: "retry when the server is busy", state: "closed" }]);
  expect(world.clone.read("client.js")).not.toContain("//");
});
