import { build } from "esbuild";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { join } from "node:path";
import { licensesOf } from "../build/licenses.js";
import { OUTPUT } from "../build/settings.js";
import { removeFromManifest } from "./package.js";

/** The CommonJS build of jsonc-parser hides its imports from a bundler. */
const BUNDLED_FROM = { "jsonc-parser": "jsonc-parser/lib/esm/main.js" };

/** What the built program loads from node_modules. */
export function packagesRequiredIn(dist) {
  const files = readdirSync(dist, { recursive: true }).filter((name) => name.endsWith(".cjs"));
  // esbuild breaks a long line anywhere, even within a string.
  const codeOf = (name) => readFileSync(join(dist, name), "utf8").replaceAll("\\\n", "");
  const calls = files.flatMap((name) => [...codeOf(name).matchAll(/require\(\s*"([^.][^"]*)"/g)]);
  return [...new Set(calls.map(([, specifier]) => specifier))].filter((name) => !isBuiltin(name));
}

/** Makes a staged package stand alone: each package that it loads becomes one file, where Node will find it. */
export async function bundlePackages(folder) {
  const dist = join(folder, "dist");
  const { resolve } = createRequire(import.meta.url);
  const entryPoints = packagesRequiredIn(dist).map((name) => ({
    in: resolve(BUNDLED_FROM[name] ?? name),
    out: `${name}/index`,
  }));
  const outdir = join(dist, "node_modules");
  const { metafile } = await build({ ...OUTPUT, entryPoints, outdir, bundle: true, metafile: true });
  writeFileSync(join(outdir, "licenses.txt"), licensesOf(metafile));
  removeFromManifest(folder, ["dependencies"]);
}
