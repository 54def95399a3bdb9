import { execFileSync } from "node:child_process";

/** Some tests run the built command, so every test run starts from a fresh bundle. */
export default function build() {
  execFileSync(process.execPath, ["scripts/build.js"], { stdio: "inherit" });
}
