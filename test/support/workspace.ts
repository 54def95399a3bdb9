import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { skipOnWindows } from "./windows.js";

/** Variables for git and the CLI that take nothing from the machine but its PATH. */
export const CLEAN_ENV = {
  PATH: process.env.PATH,
  GIT_CONFIG_GLOBAL: "/dev/null",
  GIT_CONFIG_NOSYSTEM: "1",
  GIT_AUTHOR_NAME: "Test",
  GIT_AUTHOR_EMAIL: "test@example.com",
  GIT_COMMITTER_NAME: "Test",
  GIT_COMMITTER_EMAIL: "test@example.com",
};

/** A temporary folder of files, removed when the test ends. */
export function workspace(files = {}) {
  const root = realpathSync.native(mkdtempSync(join(tmpdir(), "issue-scan-")));
  onTestFinished(() => rmSync(root, { recursive: true, force: true, maxRetries: 5 }));
  const space = {
    root,
    path: (name) => join(root, name),
    read: (name) => readFileSync(join(root, name), "utf8"),
    readBytes: (name) => readFileSync(join(root, name)),
    write(more) {
      for (const [name, content] of Object.entries(more)) {
        if (/[<>:"|?*\\\p{Cc}]/u.test(name)) skipOnWindows(`file named ${JSON.stringify(name)}`);
        mkdirSync(dirname(join(root, name)), { recursive: true });
        writeFileSync(join(root, name), content);
      }
    },
    git: (...args) => execFileSync("git", args, { cwd: root, env: CLEAN_ENV, encoding: "utf8", stdio: "pipe" }).trim(),
    /** Commits everything and returns the commit's id. */
    commit(message = "Change") {
      space.git("add", "--all");
      space.git("commit", "--quiet", "--allow-empty", "--message", message);
      return space.git("rev-parse", "HEAD");
    },
  };
  space.write(files);
  return space;
}

/** A workspace that is a git repository on `main`, with its files committed. */
export function repository(files = {}) {
  const space = workspace(files);
  space.git("init", "--quiet", "--initial-branch=main");
  space.commit("Start");
  return space;
}
