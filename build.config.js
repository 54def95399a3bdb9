// Bundles src/ into dist/. A few large files start faster than a hundred small modules.
import { toJsonSchema } from "@valibot/to-json-schema";
import { build } from "esbuild";
import { existsSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { inlineForEsbuild } from "./inline.config.js";
import { compileWat } from "./wat.config.js";

const wat = {
  name: "wat",
  setup: (bundler) => bundler.onLoad({ filter: /\.wat$/ }, async ({ path }) => ({ contents: await compileWat(path) })),
};
const common = {
  bundle: true,
  packages: "external",
  platform: "node",
  format: "esm",
  target: "node20",
  plugins: [wat, inlineForEsbuild],
};

for (const name of existsSync("dist") ? readdirSync("dist") : []) {
  if (name.endsWith(".js")) rmSync(`dist/${name}`);
}
// Every file sits in one folder, where threads.ts expects worker.js beside itself.
await build({
  ...common,
  entryPoints: { bin: "src/cli/bin.ts", index: "src/index.ts", worker: "src/scan/worker.ts" },
  outdir: "dist",
  splitting: true,
});

await build({ ...common, entryPoints: ["src/config/schema.ts"], outfile: "dist/schema.js" });
const { configSchema } = await import("./dist/schema.js");
writeFileSync("dist/schema.json", `${JSON.stringify(toJsonSchema(configSchema), null, 2)}\n`);
rmSync("dist/schema.js");
