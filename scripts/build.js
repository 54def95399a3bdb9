// Builds dist/, but for the type declarations. docs/performance.md explains the layout.
import { toJsonSchema } from "@valibot/to-json-schema";
import { build, transform } from "esbuild";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { checkExternals } from "./build/externals.js";
import { inlineForEsbuild } from "./build/inline-text.js";
import { licensesOf } from "./build/licenses.js";
import { BUNDLED_PACKAGES } from "./build/packages.js";
import { OUTPUT } from "./build/settings.js";
import { watForEsbuild } from "./build/wat.js";

const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));

const ENTRIES = {
  bin: "src/cli/bin.ts",
  action: "src/cli/action/bin.ts",
  worker: "src/scan/worker.ts",
  index: "src/index.ts",
};

const nameOf = (specifier) => `${specifier.replace("@", "").replace("/", "-")}.package`;

const BUNDLE = {
  ...OUTPUT,
  outdir: "dist",
  outExtension: { ".js": ".cjs" },
  bundle: true,
  alias: Object.fromEntries(BUNDLED_PACKAGES.map((specifier) => [specifier, `./${nameOf(specifier)}.cjs`])),
  external: ["*.package.cjs"],
  metafile: true,
};
const SOURCE = {
  ...BUNDLE,
  packages: "external",
  define: { BUILD_FOLDER: "__dirname" },
  plugins: [watForEsbuild, inlineForEsbuild],
};

/**
 * Splits the program at each `import()` of the source. esbuild can split only ES modules, and Node's loader for those
 * would add a third to a small scan, so each chunk is then turned into CommonJS.
 */
async function buildProgram() {
  const { outputFiles, metafile } = await build({
    ...SOURCE,
    entryPoints: ENTRIES,
    format: "esm",
    splitting: true,
    // What every chunk imports becomes one chunk. Without this, a plain scan would load thirty.
    inject: ["scripts/build/core.js"],
    write: false,
  });
  checkExternals(metafile, dependencies);
  const commonJs = { ...OUTPUT, supported: { "dynamic-import": false }, banner: '"use strict";' };
  for (const { path, text } of outputFiles) {
    const { code } = await transform(text, commonJs);
    writeFileSync(path, code, { mode: code.startsWith("#!") ? 0o755 : 0o644 });
  }
  const { exports } = metafile.outputs["dist/index.cjs"];
  writeFileSync("dist/index.js", `export { ${exports.join(", ")} } from "./index.cjs";\n`);
}

/** One file for each family, which src/lexer/lazy.ts loads. */
async function buildLexers() {
  const entryPoints = readdirSync("src/lexer")
    .map((family) => ({ in: `src/lexer/${family}/lexers.ts`, out: `lexers/${family}` }))
    .filter((entry) => existsSync(entry.in));
  checkExternals((await build({ ...SOURCE, entryPoints })).metafile, dependencies);
}

/** The part of the grammar that src/comments/issue-names.ts loads. */
async function buildGrammar() {
  await build({ ...SOURCE, entryPoints: ["src/comments/issues-in-text.ts"] });
}

async function buildPackages() {
  const { metafile } = await build({
    ...BUNDLE,
    entryPoints: BUNDLED_PACKAGES.map((name) => ({ in: fileURLToPath(import.meta.resolve(name)), out: nameOf(name) })),
    alias: { ...BUNDLE.alias, "node:child_process": "./scripts/build/no-child-process.js" },
  });
  writeFileSync("dist/licenses.txt", licensesOf(metafile));
}

async function buildSchema() {
  const entryPoints = ["src/config/schema.ts"];
  const { outputFiles } = await build({ entryPoints, bundle: true, format: "esm", write: false });
  const { configSchema } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
  writeFileSync("dist/schema.json", `${JSON.stringify(toJsonSchema(configSchema), null, 2)}\n`);
}

mkdirSync("dist", { recursive: true });
for (const name of readdirSync("dist")) if (name !== "types") rmSync(`dist/${name}`, { recursive: true });
await Promise.all([buildProgram(), buildLexers(), buildGrammar(), buildPackages(), buildSchema()]);
