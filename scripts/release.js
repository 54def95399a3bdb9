// npm run release: tags the built action, and packs the npm tarball. It pushes nothing. See docs/releasing.md.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { addAction } from "./release/action.js";
import { bundlePackages } from "./release/dependencies.js";
import { pack, stagePackage } from "./release/package.js";

const git = (args, env) =>
  execFileSync("git", args, { env: { ...process.env, ...env }, encoding: "utf8", stdio: "pipe" }).trim();

/** The commit has no parent, so that a clone of the tag is small and pushing it changes no workflow. */
function tagFolder(folder, tag, index) {
  const env = { GIT_DIR: git(["rev-parse", "--absolute-git-dir"]), GIT_WORK_TREE: folder, GIT_INDEX_FILE: index };
  git(["-C", folder, "-c", "core.autocrlf=false", "add", "--all", "--force"], env);
  const message = `Release ${tag}\n\nBuilt from ${git(["rev-parse", "HEAD"])}.`;
  const commit = git(["commit-tree", git(["write-tree"], env), "-m", message]);
  git(["tag", "--annotate", "--message", message, tag, commit]);
}

const scratch = mkdtempSync(join(tmpdir(), "issue-scan-release-"));
try {
  const tag = `v${JSON.parse(readFileSync("package.json", "utf8")).version}`;
  if (git(["tag", "--list", tag])) throw new Error(`the tag ${tag} exists.\nRaise the version in package.json.`);
  const changes = git(["status", "--porcelain"]);
  if (changes) throw new Error(`a release is made from a commit, and these files differ from it:\n${changes}`);

  const folder = join(scratch, "tree");
  stagePackage(folder);
  const tarball = pack(folder, ".");
  await bundlePackages(folder);
  addAction(folder);
  tagFolder(folder, tag, join(scratch, "index"));
  console.log(`tag=${tag}\ntarball=${tarball}`);
} catch (error) {
  console.error(`error: ${error.message}`);
  process.exitCode = 2;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
