import { messageOf } from "../errors.js";
import { readInputs } from "./inputs.js";
import { type Host, Job } from "./job.js";
import { emptyResult, type Result } from "./result.js";
import { review } from "./review.js";
import { sync, SYNC_EVENTS } from "./sync.js";

/** Does what the event calls for. It never throws: a failure is part of the result. */
export async function runAction(host: Host): Promise<Result> {
  const result = emptyResult();
  try {
    const job = await Job.open(host, readInputs(host.env));
    const { reviewTarget, eventName } = job.runner;
    result.dryRun = job.inputs.dryRun;
    if (reviewTarget) await review(job, reviewTarget, result);
    else if (SYNC_EVENTS.includes(eventName)) await sync(job, result);
    else result.runWarning = `Nothing was done: the action does not act on the event ${eventName}.`;
  } catch (error) {
    const showsStack = host.env.RUNNER_DEBUG === "1" && error instanceof Error;
    result.errors.push((showsStack ? error.stack : undefined) ?? messageOf(error));
  }
  return result;
}
