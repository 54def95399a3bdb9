// Before it builds a package from git, npm installs the development dependencies, except under `npm install --global`.
// That is how pre-commit installs its hooks, so `prepare` makes up for it.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";

if (!existsSync("node_modules/esbuild")) {
  execSync("npm ci --no-global --include=dev --ignore-scripts --no-audit --no-fund", { stdio: "inherit" });
}
