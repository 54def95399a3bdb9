import { chmodSync, existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { skipOnWindows } from "./windows.js";
import { workspace } from "./workspace.js";

/** A PATH on which each named program is the given shell script. By default `gh` and `ssh` know nothing. */
export function pathWith(scripts = {}) {
  if (Object.keys(scripts).length > 0) skipOnWindows("programs that are shell scripts");
  const folder = workspace();
  for (const [name, script] of Object.entries({ gh: "exit 1", ssh: "exit 1", ...scripts })) {
    folder.write({ [name]: `#!/bin/sh\n${script}\n` });
    chmodSync(folder.path(name), 0o755);
  }
  const others = process.env.PATH.split(delimiter).filter((other) => !existsSync(join(other, "gh.exe")));
  return [folder.root, ...others].join(delimiter);
}
