// For the copy of the command line that runs only `scan`: see src/cli/bin.cts.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, relative, resolve, sep } from "node:path";

const COMMANDS = resolve("src/cli/commands");
const COMMANDER = createRequire(import.meta.url).resolve("commander");
/** The two files that load at start-up and may call `spawn`. A scan of named files never does. */
const SPAWNERS = [join(dirname(COMMANDER), "lib/command.js"), resolve("src/git/run.ts")];
const SPAWN_ON_DEMAND = 'export const spawn = (...args) => require("child_process").spawn(...args);';

/** The plugin, and the files that `scan` imports on demand, by the name of the bundle that each is to become. */
export function scanAlone() {
  const parts = {};
  const setup = (bundler) => {
    bundler.onResolve({ filter: /^\./ }, ({ path, resolveDir, kind }) => {
      if (kind !== "dynamic-import") return undefined;
      const file = resolve(resolveDir, path.replace(/\.js$/, ".ts"));
      // This copy never gets as far as another command.
      if (dirname(file) === COMMANDS) return { path, external: true };
      const name = `scan-${relative("src", file).replace(/\.ts$/, "").replaceAll(sep, "-")}`;
      parts[name] = file;
      return { path: `./${name}.cjs`, external: true };
    });

    bundler.onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      SPAWNERS.includes(importer) ? { path, namespace: "on-demand" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "on-demand" }, () => ({ contents: SPAWN_ON_DEMAND }));

    // Commander's seven files load faster as part of this one, which must then carry their licence.
    bundler.onResolve({ filter: /^commander$/ }, () => ({ path: COMMANDER }));
    const licence = readFileSync(join(dirname(COMMANDER), "LICENSE"), "utf8");
    bundler.initialOptions.footer = { js: `/* This file includes commander.\n\n${licence}*/` };
  };
  return { plugin: { name: "scan-alone", setup }, parts };
}
