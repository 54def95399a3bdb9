import { isBuiltin } from "node:module";

/** Fails if the built code would load anything but a dependency's main entry, as that is all that a release bundles. */
export function checkExternals(metafile, dependencies) {
  const imports = Object.values(metafile.outputs).flatMap((output) => output.imports);
  for (const { path, external } of imports) {
    if (!external || path.startsWith(".") || isBuiltin(path) || Object.hasOwn(dependencies, path)) continue;
    throw new Error(`the source imports ${path}, which is neither in "dependencies" nor in scripts/build/packages.js`);
  }
}
