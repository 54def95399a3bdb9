// Lets the build and the tests import the HTML report's script, style and markup as text: `import text from
// "./main.ts?inline-text"`. So they stay ordinary source files, which are formatted, linted and type-checked.
import { build } from "esbuild";
import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";

const QUERY = /\?inline-text$/;
const PREFIX = "\0inline-text:";

async function moduleFor(path) {
  return `export default ${JSON.stringify(path.endsWith(".html") ? readFileSync(path, "utf8") : await bundle(path))};`;
}

async function bundle(path) {
  const options = { entryPoints: [path], bundle: true, minify: true, write: false, format: "iife", target: "es2022" };
  return (await build(options)).outputFiles[0].text;
}

export const inlineForEsbuild = {
  name: "inline-text",
  setup(bundler) {
    bundler.onResolve({ filter: QUERY }, ({ path, resolveDir }) => ({
      path: path.replace(QUERY, ""),
      namespace: "inline-text",
      pluginData: resolveDir,
    }));
    bundler.onLoad({ filter: /./, namespace: "inline-text" }, async ({ path, pluginData }) => ({
      contents: await moduleFor(resolve(pluginData, path)),
    }));
  },
};

/** The id ends in `.js`, as Vite would take one that ends in `.css` for a style sheet. */
export const inlineForVite = {
  name: "inline-text",
  enforce: "pre",
  // The tests' cache cannot see the files that the text is made of.
  configureVitest: (context) =>
    context.experimental_defineCacheKeyGenerator(({ id }) => !id.includes("inline-text:") && ""),
  resolveId: (source, importer) =>
    QUERY.test(source) ? `${PREFIX}${resolve(dirname(importer), source.replace(QUERY, ""))}.js` : null,
  load: (id) => (id.startsWith(PREFIX) ? moduleFor(id.slice(PREFIX.length, -".js".length)) : null),
};
