import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { defineConfig } from "vitest/config";
import { inlineForVite } from "./scripts/build/inline-text.js";
import { watForVite } from "./scripts/build/wat.js";

const root = import.meta.dirname;
const EACH_FILE = { setupFiles: "test/support/setup.ts", testTimeout: 120_000, hookTimeout: 120_000 };

/** What the suite shares with the tests that have a script of their own. */
export const base = {
  plugins: [watForVite, inlineForVite],
  test: { globalSetup: "test/support/build.ts", maxWorkers: "100%", ...EACH_FILE },
};

/** A folder with settings of its own needs something that not every machine has, such as a browser. */
const names = readdirSync(join(root, "test"), { recursive: true }).map((name) => `test/${name.replaceAll("\\", "/")}`);
const apart = names.flatMap((name) => /^(.*\/)vitest\.config\.js$/.exec(name)?.[1] ?? []);
const files = names.filter((name) => name.endsWith(".test.ts") && !apart.some((folder) => name.startsWith(folder)));

/** Files share a process, which spares each the loading of the program. One that changes modules or globals cannot. */
const changesGlobals = (file) =>
  /\bvi\.(?:mock|doMock|stub|spyOn|useFakeTimers|setSystemTime)/.test(readFileSync(join(root, file), "utf8"));
const project = (name, isolate) => ({
  plugins: base.plugins,
  test: {
    ...EACH_FILE,
    name,
    isolate,
    include: files.filter((file) => changesGlobals(file) === isolate),
    experimental: { fsModuleCache: true },
  },
});

export default defineConfig({
  ...base,
  test: { ...base.test, projects: [project("shared", false), project("alone", true)] },
});
