import { execSync } from "node:child_process";
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** Copies the built package into a folder. It loses its scripts, as it has no source left to build. */
export function stagePackage(folder) {
  const { files } = JSON.parse(readFileSync("package.json", "utf8"));
  for (const name of [...files, "package.json", "README.md", "LICENSE"]) {
    cpSync(name, join(folder, name), { recursive: true });
  }
  removeFromManifest(folder, ["scripts", "devDependencies", "overrides"]);
}

export function removeFromManifest(folder, keys) {
  const path = join(folder, "package.json");
  const entries = Object.entries(JSON.parse(readFileSync(path, "utf8"))).filter(([key]) => !keys.includes(key));
  writeFileSync(path, `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`);
}

/** Makes a staged package's tarball in `destination`, and returns its name. */
export function pack(folder, destination) {
  // Through a shell, as npm is a batch file on Windows.
  const name = execSync("npm pack --loglevel=warn --no-json", { cwd: folder, encoding: "utf8", stdio: "pipe" }).trim();
  cpSync(join(folder, name), join(destination, name));
  rmSync(join(folder, name));
  return name;
}
