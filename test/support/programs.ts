import { chmodSync } from "node:fs";
import { delimiter } from "node:path";
import { workspace } from "./workspace.js";

/** A PATH on which each named program is the given shell script. By default `gh` and `ssh` know nothing. */
export function pathWith(scripts = {}) {
  const folder = workspace();
  for (const [name, script] of Object.entries({ gh: "exit 1", ssh: "exit 1", ...scripts })) {
    folder.write({ [name]: `#!/bin/sh\n${script}\n` });
    chmodSync(folder.path(name), 0o755);
  }
  return folder.root + delimiter + process.env.PATH;
}
