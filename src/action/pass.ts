import { hasBaseline } from "../baseline/file.js";
import type { Warning } from "../comments/todo.js";
import type { Config } from "../config/schema.js";
import { messageOf, UserError } from "../errors.js";
import { DEFAULT_MAX_NEW, type ReportOptions } from "../reporter/options.js";
import { emptyOutcome, type Outcome, type Step } from "../reporter/outcome.js";
import { purge } from "../reporter/purge.js";
import { report } from "../reporter/report.js";
import { scanPaths } from "../scan/scan.js";
import { plural } from "../text/plural.js";
import { isWorkflowFile } from "../trackers/github/workflows.js";
import type { WorkTree } from "./git/work-tree.js";
import type { Inputs, WriteBackMode } from "./inputs.js";
import type { Job } from "./job.js";
import { scanTree } from "./scan-tree.js";

/** The commit that a pass reads, and where it makes its edits. */
export interface PassContext {
  job: Job;
  tree: WorkTree;
  config: Config;
  branch: string;
  tip: string;
}

/** What `report` and `purge` did to one commit. */
export interface Pass {
  mode: WriteBackMode;
  todoCount: number;
  steps: Step[];
  /** The purges that were left out for lack of evidence. */
  unsure: Step[];
  /** Edited in the work tree, and relative to its `cwd`. */
  files: string[];
  warnings: Warning[];
  notes: string[];
  errors: string[];
  /** An error ended it early. The numbers of the issues that were filed by then are in `files`. */
  wasCutShort: boolean;
}

export async function makePass({ job, tree, config, branch, tip }: PassContext): Promise<Pass> {
  const { inputs } = job;
  const mode = modeOf(inputs, config);
  const { scan, findBaselined } = await scanTree(job, tree, config);
  const historyNotes: string[] = [];
  const options: ReportOptions = {
    todos: scan.todos,
    settings: scan.settings,
    baselined: await findBaselined({ asked: scan.todos, needsAll: true }),
    config,
    branch,
    env: tree.env,
    dryRun: inputs.dryRun,
    fetchHistory: historyFetcher(job, tip, historyNotes),
    mayWrite: (path) => mode !== "none" && !isWorkflowFile(path),
    maxNew: inputs.maxNew ?? config.maxNew ?? DEFAULT_MAX_NEW,
    close: inputs.close ?? config.close ?? true,
    reopen: config.reopen ?? false,
    assignAuthor: config.assignAuthor ?? false,
    assignCodeOwners: config.assignCodeOwners,
    includeRelated: inputs.includeRelated ?? config.includeRelated,
  };
  const reported = await report({ ...options, onProgress: job.host.onProgress }, await job.issues(config));
  const purged = inputs.purge && !reported.error ? await purgeAfter(options, job) : emptyOutcome();

  const error = reported.error ?? purged.error;
  const { heldBack } = reported;
  const failsOnLimit = heldBack > 0 && !inputs.dryRun;
  const isComplete = (reported.complete || failsOnLimit) && purged.complete && scan.files.unreadable === 0;
  // The reporter's own notes on the limit and the baseline name flags, where a workflow has inputs.
  const notes = [...historyNotes, ...reported.notes, ...purged.notes].filter(
    (note) => !/--max-new|--include-baseline/.test(note),
  );
  if (reported.leftInBaseline > 0) notes.push(aboutBaseline(reported.leftInBaseline));
  const errors = error ? [error.message] : isComplete ? [] : ["some work was left undone. The warnings say which."];
  if (heldBack > 0) (failsOnLimit ? errors : notes).push(tooMany(heldBack, options));
  return {
    mode,
    todoCount: scan.todos.length,
    steps: [...reported.steps, ...purged.steps],
    unsure: purged.unsure,
    files: [...new Set([...reported.files, ...purged.files])],
    warnings: [...scan.warnings, ...reported.warnings, ...otherWarnings(purged)],
    notes,
    errors,
    wasCutShort: error !== undefined,
  };
}

/** Fetches the history of this one commit, at most once. Without it the reporter is in doubt, and leaves things be. */
function historyFetcher({ clone }: Job, tip: string, notes: string[]): () => Promise<void> {
  let fetching: Promise<void> | undefined;
  return () =>
    (fetching ??= clone.deepen([tip], Infinity).catch((error: unknown) => {
      notes.push(`The run went on without the branch's history: ${messageOf(error)}`);
    }));
}

/** The warning about an unsure TODO names a flag, and we list those TODOs ourselves. */
function otherWarnings({ warnings, unsure }: Outcome): Warning[] {
  const places = new Set(unsure.map(({ path, line }) => JSON.stringify([path, line])));
  return warnings.filter(({ path, line }) => !places.has(JSON.stringify([path, line])));
}

function modeOf(inputs: Inputs, config: Config): WriteBackMode {
  const mode = inputs.writeBack ?? (config.write === false ? "none" : "commit");
  if (inputs.purge && mode === "none") {
    throw new UserError("the input purge edits files, and write-back is none.\nSet it to commit or pull-request.");
  }
  return mode;
}

/** Scans again, as the report has moved the TODOs. It never throws, so that the report's numbers are still pushed. */
async function purgeAfter(options: ReportOptions, job: Job): Promise<Outcome> {
  try {
    const { todos } = await scanPaths([], options.settings, { env: options.env });
    return await purge({ ...options, todos }, () => job.issues(options.config));
  } catch (error) {
    return { ...emptyOutcome(), complete: false, error: error instanceof Error ? error : new Error(String(error)) };
  }
}

function aboutBaseline(count: number): string {
  return `Left ${plural(count, "old TODO")} in the baseline. The input \`include-baseline: true\` files old TODOs too.`;
}

function tooMany(count: number, { maxNew, settings }: ReportOptions): string {
  const advice =
    "\nTo file only the TODOs that come after today, run `issue-scan check --update-baseline` and commit its file.";
  return (
    `${plural(count, "new TODO")} is more than max-new allows (${maxNew}), so none is filed.\n` +
    `To file them all, run once with \`max-new: ${count}\`. To file fewer, list folders under "exclude" in the config.` +
    (hasBaseline(settings.root) ? "" : advice)
  );
}
