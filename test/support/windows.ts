import { TestRunner } from "vitest";
import { IS_WINDOWS } from "../../src/files/paths.js";

/** Skips the rest of the current test on Windows, which has no `feature`. */
export function skipOnWindows(feature) {
  TestRunner.getCurrentTest().context.skip(IS_WINDOWS, `Windows has no ${feature}`);
}
