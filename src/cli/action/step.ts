import { appendFileSync } from "node:fs";
import { logOf } from "../../action/output/log.js";
import { outputsOf } from "../../action/output/outputs.js";
import { summaryOf } from "../../action/output/summary.js";
import { runAction } from "../../action/run.js";
import { type Context, EXIT, type ExitStatus } from "../context.js";
import { connect } from "../github-options.js";

/** Filing takes a second an issue, and a log that stays silent for minutes looks stuck. */
const STEPS_PER_LINE = 10;

/** The step that action.yml runs: does the work, then writes the log, the outputs and the summary. */
export async function run(context: Context): Promise<ExitStatus> {
  const { env, stdout } = context;
  // A job that is cancelled finishes the write that is under way, and has a few seconds to push the numbers.
  const cancellation = new AbortController();
  const release = context.onInterrupt(() => cancellation.abort());
  const options = { signal: cancellation.signal, projectToken: env.INPUT_PROJECT_TOKEN ?? "" };
  const result = await runAction({
    env,
    openTracker: (destination, token, writeInterval) =>
      connect(context, { ...destination, token }, { ...options, writeInterval }),
    onProgress(done, total) {
      if (done > 0 && done % STEPS_PER_LINE === 0) stdout.write(`Reporting: ${done} of ${total}\n`);
    },
  }).finally(release);

  stdout.write(logOf(result));
  if (env.GITHUB_OUTPUT) appendFileSync(env.GITHUB_OUTPUT, outputsOf(result));
  if (env.GITHUB_STEP_SUMMARY) appendFileSync(env.GITHUB_STEP_SUMMARY, summaryOf(result));
  if (result.errors.length > 0) return EXIT.error;
  return result.review?.problems.length ? EXIT.problems : EXIT.done;
}
