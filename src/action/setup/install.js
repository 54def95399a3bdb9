// Builds the action under RUNNER_TEMP, once for a job. It is JavaScript because it runs before there is a compiler.
import { execFileSync, execSync } from "node:child_process";
import { createHash } from "node:crypto";
import { appendFileSync, cpSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { BUILD_TOOLS, BUNDLED_PACKAGES } from "../../../scripts/build/packages.js";

const SOURCE = join(import.meta.dirname, "../../..");
const SOURCE_FILES = ["package.json", "package-lock.json", "tsconfig.json"];
const SOURCE_FOLDERS = ["scripts", "src"];
/** The flags overrule whatever else the machine's own npm settings say. */
const INSTALL = [
  "npm ci --ignore-scripts --include=dev --include=optional --package-lock --install-strategy=hoisted",
  "--no-global --no-dry-run --no-engine-strict --no-bin-links --no-audit --no-fund --no-update-notifier --loglevel=error",
].join(" ");
/** What a job sets for its own project. How to reach a registry stays: the lock file's hashes vouch for what it sends. */
const JOB_SETTING = /^(?:npm_config_(?!registry$|cache$|cafile$|(?:https_|no)?proxy$)|esbuild_|node_(?:env|path)$)/i;

function sourceFiles() {
  const within = (folder) => readdirSync(join(SOURCE, folder), { recursive: true }).map((name) => join(folder, name));
  const names = [...SOURCE_FILES, ...SOURCE_FOLDERS.flatMap(within)];
  return names.filter((name) => statSync(join(SOURCE, name)).isFile()).sort();
}

/** A build is named after its source, so that no other version of the action is taken for it. */
function digestOf(files) {
  const hash = createHash("sha256");
  for (const name of files) hash.update(`${name}\0`).update(readFileSync(join(SOURCE, name)));
  return hash.digest("hex").slice(0, 16);
}

function build(files, folder) {
  for (const name of files) cpSync(join(SOURCE, name), join(folder, name));
  const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  // The other development dependencies are most of the weight.
  const needed = [...BUILD_TOOLS, ...BUNDLED_PACKAGES];
  const devDependencies = Object.fromEntries(needed.map((name) => [name, manifest.devDependencies[name]]));
  writeFileSync(join(folder, "package.json"), JSON.stringify({ ...manifest, scripts: {}, devDependencies }));

  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !JOB_SETTING.test(name)));
  // Through a shell, as npm is a batch file on Windows.
  execSync(INSTALL, { cwd: folder, env, stdio: "inherit" });
  execFileSync(process.execPath, ["scripts/build.js"], { cwd: folder, env, stdio: "inherit" });
}

try {
  const files = sourceFiles();
  const folder = join(process.env.RUNNER_TEMP, `issue-scan-${digestOf(files)}`);
  const stamp = join(folder, "built");
  if (!existsSync(stamp)) {
    build(files, folder);
    writeFileSync(stamp, "");
  }
  appendFileSync(process.env.GITHUB_OUTPUT, `node=${process.execPath}\nentry=${join(folder, "dist/action.cjs")}\n`);
} catch (error) {
  console.error(`error: ${error.message}`);
  process.exitCode = 2;
}
