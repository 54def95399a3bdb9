// Bundles src/ into dist/. The layout serves start-up time: see docs/performance.md.
import { toJsonSchema } from "@valibot/to-json-schema";
import { build } from "esbuild";
import { existsSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { inlineForEsbuild } from "./.build/inline-text.js";
import { lazyLexers } from "./.build/lazy-lexers.js";
import { scanAlone } from "./.build/scan-alone.js";
import { watForEsbuild } from "./.build/wat.js";

const lexers = lazyLexers();
const scan = scanAlone();
const plugins = [watForEsbuild, inlineForEsbuild, lexers.plugin];
// Every bundle sits in one folder, and finds worker.cjs and lexers/ beside itself.
const common = {
  outdir: "dist",
  bundle: true,
  packages: "external",
  platform: "node",
  target: "node20",
  // Inlines the byte constants, which a bundle would otherwise keep in variables.
  minifySyntax: true,
  plugins,
};
const commonJs = { ...common, format: "cjs", outExtension: { ".js": ".cjs" } };
const withoutEsmLoader = {
  ...commonJs,
  supported: { "dynamic-import": false },
  define: { "import.meta.url": "importMetaUrl" },
  inject: [".build/import-meta-url.js"],
};

for (const name of existsSync("dist") ? readdirSync("dist") : []) {
  if (name !== "types") rmSync(`dist/${name}`, { recursive: true });
}

await build({ ...commonJs, entryPoints: ["src/cli/bin.cts"], bundle: false });
await build({
  ...common,
  entryPoints: {
    main: "src/cli/main.ts",
    index: "src/index.ts",
    action: "src/cli/action/bin.ts",
    schema: "src/config/schema.ts",
  },
  format: "esm",
  splitting: true,
});
await build({
  ...withoutEsmLoader,
  entryPoints: { scan: "src/cli/main.ts" },
  plugins: [...plugins, scan.plugin],
  minifyWhitespace: true,
  lineLimit: 120,
});
await build({ ...withoutEsmLoader, entryPoints: { worker: "src/scan/worker.ts", ...scan.parts } });
await build({ ...commonJs, entryPoints: [...lexers.targets], outdir: "dist/lexers", entryNames: "[name]" });

const { configSchema } = await import("./dist/schema.js");
writeFileSync("dist/schema.json", `${JSON.stringify(toJsonSchema(configSchema), null, 2)}\n`);
