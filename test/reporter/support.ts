import { execFileSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { expect } from "vitest";
import { FileParser } from "../../src/scan/parser.js";
import { settingsOf } from "../../src/scan/settings.js";
import { cli } from "../support/cli.js";
import { fakeGitHub, TOKENS } from "../support/github/index.js";
import { CLEAN_ENV, repository, workspace } from "../support/workspace.js";

const DAY = 86_400_000;

/** Files, a fake GitHub that has them on `main`, and the commands pointed at both. With `git: false`, a plain folder. */
export async function project(files = {}, { git = true, ...settings } = {}) {
  const github = await fakeGitHub(settings);
  const space = git ? repository(files) : workspace(files);
  /** The last argument may be an object: `token`, `env`, and the options of `cli`. */
  const run = (...args) => {
    const { token = TOKENS.writer, env, ...options } = typeof args.at(-1) === "object" ? args.pop() : {};
    return cli(args, { cwd: space.root, env: { ...github.env(token), ...env }, sleep: async () => {}, ...options });
  };
  const self = {
    ...space,
    github,
    repo: github.repo,
    report: (...args) => run("report", ...args),
    purge: (...args) => run("purge", ...args),
    check: (...args) => run("check", ...args),
    /** Writes, commits and pushes, and returns the commit. */
    push(more = {}) {
      space.write(more);
      return (github.repo.branches.main = self.commit());
    },
    /** Lets days go by, for GitHub and for the commits that follow. */
    wait: (days) => github.advanceClock(days * DAY),
    /** Commits at the time on GitHub's clock. */
    commit() {
      const env = { ...CLEAN_ENV, GIT_COMMITTER_DATE: new Date(github.now()).toISOString() };
      space.git("add", "--all");
      execFileSync("git", ["commit", "--quiet", "--allow-empty", "--message", "Change"], { cwd: space.root, env });
      return space.git("rev-parse", "HEAD");
    },
    /** A clone of the last commit alone. */
    shallowClone() {
      const clone = workspace();
      clone.git("clone", "--quiet", "--depth=1", pathToFileURL(space.root).href, ".");
      return clone;
    },
    /** Throws away what has not been committed. */
    discard: () => space.git("checkout", "--", "."),
    /** Each issue as `1 open: title`, less the place that a short title is given. */
    issues: () => github.repo.issues.map(({ number, state, title }) => `${number} ${state}: ${withoutPlace(title)}`),
    /** Runs `report`, and expects it to succeed with no write to GitHub. */
    async expectSettled(...args) {
      github.requests.length = 0;
      const result = await self.report(...args);
      expect([result.status, github.writes]).toEqual([0, []]);
      return result;
    },
  };
  if (git) github.repo.branches.main = space.git("rev-parse", "HEAD");
  return self;
}

/** A project whose TODOs have been filed, with the numbers pushed. */
export async function reported(files, settings) {
  const space = await project(files, settings);
  expect((await space.report()).status).toBe(0);
  space.push();
  space.github.requests.length = 0;
  return space;
}

export const config = (settings) => ({ ".issue-scan.json": JSON.stringify(settings) });

export const withoutPlace = (title) => title.replace(/ \((?:\w+ in )?[^\s()]+\.\w+\)$/, "");

/** What a reader of the issue sees. */
export const visible = (body) => body.replace(/^<!-- issue-scan:.*$/gm, "").trim();

/** Expects that every TODO in the files has a number of its own, and that those are the open issues. */
export function expectOneIssueEach({ read, repo }, paths) {
  const comments = paths.flatMap((path) => [...read(path).matchAll(/TODO(?:\(#(\d+)\))?: (.*)/g)]);
  const inCode = comments.map(([, number, title]) => `${number} ${title}`);
  expect(repo.openIssues.map(({ number, title }) => `${number} ${withoutPlace(title)}`).sort()).toEqual(inCode.sort());
}

export const parsed = (path, source) => new FileParser(settingsOf("/", "/")).parse(path, Buffer.from(source));
