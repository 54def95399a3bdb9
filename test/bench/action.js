import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { addAction } from "../../scripts/release/action.js";
import { bundlePackages } from "../../scripts/release/dependencies.js";
import { stagePackage } from "../../scripts/release/package.js";
import { median, millisecondsOf } from "./measure.js";

/** Times the released action on an event that it does not act on: it starts, opens the checkout, and ends. */
export async function actionStartTime(scratch) {
  const [action, workspace] = [join(scratch, "action"), join(scratch, "workspace")];
  stagePackage(action);
  await bundlePackages(action);
  addAction(action);
  execFileSync("git", ["init", "--quiet", workspace]);
  const env = {
    PATH: process.env.PATH,
    INPUT_TOKEN: "token",
    RUNNER_TEMP: scratch,
    GITHUB_WORKSPACE: workspace,
    GITHUB_EVENT_NAME: "issues",
    GITHUB_SHA: "0".repeat(40),
    GITHUB_REPOSITORY: "acme/app",
    GITHUB_SERVER_URL: "http://127.0.0.1:1",
    GITHUB_API_URL: "http://127.0.0.1:1",
  };
  const start = () => execFileSync(process.execPath, [join(action, "action.cjs")], { cwd: workspace, env });
  return median(Array.from({ length: 11 }, () => millisecondsOf(start)));
}
