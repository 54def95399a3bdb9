import { defineConfig } from "vitest/config";
import { inlineForVite } from "./inline.config.js";
import { compileWat } from "./wat.config.js";

export default defineConfig({
  plugins: [
    { name: "wat", enforce: "pre", load: (path) => (path.endsWith(".wat") ? compileWat(path) : null) },
    inlineForVite,
  ],
  test: {
    include: ["test/**/*.test.ts"],
    exclude: ["test/browser/**"],
    globalSetup: "test/support/build.ts",
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
