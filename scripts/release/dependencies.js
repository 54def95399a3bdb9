import { build } from "esbuild";
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { licensesOf } from "../build/licenses.js";
import { OUTPUT } from "../build/settings.js";
import { removeFromManifest } from "./package.js";

/** The CommonJS build of jsonc-parser hides its imports from a bundler. */
const BUNDLED_FROM = { "jsonc-parser": "jsonc-parser/lib/esm/main.js" };

/** Makes a staged package stand alone: each of its dependencies becomes one file, where Node will find it. */
export async function bundlePackages(folder) {
  const { dependencies } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const { resolve } = createRequire(import.meta.url);
  const entryPoints = Object.keys(dependencies).map((name) => ({
    in: resolve(BUNDLED_FROM[name] ?? name),
    out: `${name}/index`,
  }));
  const outdir = join(folder, "dist/node_modules");
  const { metafile } = await build({ ...OUTPUT, entryPoints, outdir, bundle: true, metafile: true });
  writeFileSync(join(outdir, "licenses.txt"), licensesOf(metafile));
  removeFromManifest(folder, ["dependencies"]);
}
