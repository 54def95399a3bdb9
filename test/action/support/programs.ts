import { execFileSync } from "node:child_process";
import { chmodSync } from "node:fs";
import { delimiter } from "node:path";
import { skipOnWindows } from "../../support/windows.js";
import { workspace } from "../../support/workspace.js";

/** A PATH on which a shell script takes the place of a program. */
export function pathWith(name, script) {
  skipOnWindows("shell scripts");
  const folder = workspace({ [name]: `#!/bin/sh\n${script}\n` });
  chmodSync(folder.path(name), 0o755);
  return folder.root + delimiter + process.env.PATH;
}

/**
 * A PATH whose git sees every repository as another user's, and, like git before 2.38, reads `safe.directory` only from
 * files. `ISSUE_SCAN_OLD_GIT` can name a real one.
 */
export function pathWithOldGit() {
  skipOnWindows("shell scripts");
  const real = process.env.ISSUE_SCAN_OLD_GIT;
  const current = execFileSync("sh", ["-c", "command -v git"], { encoding: "utf8" }).trim();
  const forget = `for name in $(env | sed -n 's/^\\(GIT_CONFIG_KEY_[0-9]*\\)=safe.directory$/\\1/p'); do
  export "$name=ignored.directory"
done`;
  return pathWith("git", `${real ? "" : forget}\nGIT_TEST_ASSUME_DIFFERENT_OWNER=1 exec '${real ?? current}' "$@"`);
}
