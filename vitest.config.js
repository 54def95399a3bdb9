import { defineConfig } from "vitest/config";
import { inlineForVite } from "./.build/inline-text.js";
import { watForVite } from "./.build/wat.js";

export default defineConfig({
  plugins: [watForVite, inlineForVite],
  test: {
    include: ["test/**/*.test.ts"],
    exclude: ["test/browser/**"],
    globalSetup: "test/support/build.ts",
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
