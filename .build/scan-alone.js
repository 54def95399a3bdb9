// For the copy of the command line that runs only `scan`: see src/cli/bin.cts.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";

const COMMANDS = resolve("src/cli/commands");
const COMMANDER = createRequire(import.meta.url).resolve("commander");
/** The two files that load at start-up and may call `spawn`. A scan of named files never does. */
const SPAWNERS = [join(dirname(COMMANDER), "lib/command.js"), resolve("src/git/run.ts")];
const SPAWN_ON_DEMAND = 'export const spawn = (...args) => require("child_process").spawn(...args);';

export const scanAlone = {
  name: "scan-alone",
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, ({ path, resolveDir }) => {
      const isOtherCommand = dirname(resolve(resolveDir, path)) === COMMANDS && !path.endsWith("/scan.js");
      return isOtherCommand ? { path, external: true } : undefined;
    });

    bundler.onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      SPAWNERS.includes(importer) ? { path, namespace: "on-demand" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "on-demand" }, () => ({ contents: SPAWN_ON_DEMAND }));

    // Commander's seven files load faster as part of this one, which must then carry their licence.
    bundler.onResolve({ filter: /^commander$/ }, () => ({ path: COMMANDER }));
    const licence = readFileSync(join(dirname(COMMANDER), "LICENSE"), "utf8");
    bundler.initialOptions.footer = { js: `/* This file includes commander.\n\n${licence}*/` };
  },
};
