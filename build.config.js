// Bundles src/ into dist/. The layout serves start-up time: see docs/performance.md.
import { toJsonSchema } from "@valibot/to-json-schema";
import { build } from "esbuild";
import { existsSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { inlineForEsbuild } from "./.build/inline-text.js";
import { lazyLexers } from "./.build/lazy-lexers.js";
import { watForEsbuild } from "./.build/wat.js";

const lexers = lazyLexers();
// Every bundle sits in one folder, where threads.ts expects worker.js beside itself.
const common = {
  outdir: "dist",
  bundle: true,
  packages: "external",
  platform: "node",
  format: "esm",
  target: "node20",
  plugins: [watForEsbuild, inlineForEsbuild, lexers.plugin],
};

for (const name of existsSync("dist") ? readdirSync("dist") : []) {
  if (name !== "types") rmSync(`dist/${name}`, { recursive: true });
}

// esbuild makes a chunk for each set of entries that reach a file. With `scan` injected everywhere, all that it needs
// is one chunk instead of twenty.
await build({ ...common, entryPoints: ["src/cli/bin.ts"], splitting: true, inject: ["src/cli/commands/scan.ts"] });
await build({ ...common, entryPoints: ["src/index.ts"], splitting: true });
await build({ ...common, entryPoints: { action: "src/cli/action/bin.ts" }, splitting: true });
await build({ ...common, entryPoints: ["src/scan/worker.ts", "src/config/schema.ts"], entryNames: "[name]" });
await build({
  ...common,
  entryPoints: [...lexers.targets],
  outdir: "dist/lexers",
  format: "cjs",
  outExtension: { ".js": ".cjs" },
});

const { configSchema } = await import("./dist/schema.js");
writeFileSync("dist/schema.json", `${JSON.stringify(toJsonSchema(configSchema), null, 2)}\n`);
rmSync("dist/schema.js");
