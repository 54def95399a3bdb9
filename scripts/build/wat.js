// Lets the build and the tests import WebAssembly text.
import { readFileSync } from "node:fs";
import loadWabt from "wabt";

/** A JavaScript module whose default export is the compiled binary, in base64. */
async function compileWat(path) {
  const module = (await loadWabt()).parseWat(path, readFileSync(path, "utf8"), { simd: true });
  module.validate();
  return `export default "${Buffer.from(module.toBinary({}).buffer).toString("base64")}";`;
}

export const watForEsbuild = {
  name: "wat",
  setup: (bundler) => bundler.onLoad({ filter: /\.wat$/ }, async ({ path }) => ({ contents: await compileWat(path) })),
};

export const watForVite = {
  name: "wat",
  enforce: "pre",
  load: (path) => (path.endsWith(".wat") ? compileWat(path) : null),
};
