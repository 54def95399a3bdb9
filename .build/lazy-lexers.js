// Parsing and setting up every target lexer takes longer than scanning a small file. So the build gives each target a
// file of its own, and hands the language tables stand-ins that load it at the first call. They use `require`, because
// lexing is synchronous.
//
// A table may take two kinds of function from a target: a lexer, `lexName`, and a maker of lexers, `nameLexer`.
// Any other import fails the build.
import { readFileSync } from "node:fs";
import { basename, resolve } from "node:path";

const NAMESPACE = "lazy-lexer";
const LOADER = `
import { createRequire } from "node:module";
const require = createRequire(import.meta.url);
export function lazy(target, pick) {
  let lex;
  return (lexer) => (lex ??= pick(require("./lexers/" + target + ".cjs")))(lexer);
}`;

function standIns(path) {
  const target = JSON.stringify(basename(path, ".ts"));
  const exports = readFileSync(path, "utf8").matchAll(/^export (?:const|function) (?:(lex[A-Z]\w*)|(\w+Lexer)\b)/gm);
  const lines = Array.from(exports, ([, lexer, maker]) =>
    lexer
      ? `export const ${lexer} = lazy(${target}, (module) => module.${lexer});`
      : `export const ${maker} = (...args) => lazy(${target}, (module) => module.${maker}(...args));`,
  );
  return [`import { lazy } from "${NAMESPACE}";`, ...lines].join("\n");
}

/** The plugin, and the paths of the targets that it has stood in for, which remain to be built into `lexers/`. */
export function lazyLexers() {
  const targets = new Set();
  const setup = (bundler) => {
    bundler.onResolve({ filter: new RegExp(`^${NAMESPACE}$`) }, () => ({ path: "loader", namespace: NAMESPACE }));
    bundler.onResolve({ filter: /^\.\/|\/config\/settings\.js$/ }, ({ path, importer, resolveDir }) => {
      if (!/lexer[\\/][\w-]+[\\/]languages\.ts$/.test(importer) || path === "./content-tests.js") return undefined;
      const target = resolve(resolveDir, path.replace(/\.js$/, ".ts"));
      targets.add(target);
      return { path: basename(target), namespace: NAMESPACE, pluginData: target };
    });
    bundler.onLoad({ filter: /./, namespace: NAMESPACE }, ({ pluginData: target }) => ({
      contents: target ? standIns(target) : LOADER,
    }));
  };
  return { plugin: { name: NAMESPACE, setup }, targets };
}
