import type { Command } from "commander";
import type { ChangeOptions } from "../reporter/options.js";
import type { Choose, Outcome } from "../reporter/outcome.js";
import type { Scan } from "../scan/scan.js";
import { isWorkflowFile } from "../trackers/github/workflows.js";
import { addedSince } from "./added-since.js";
import { addCodeOptions, type Code, type CodeOptions, openCode, printWarnings, scanCode } from "./code-options.js";
import type { Invocation } from "./command.js";
import type { Controls } from "./connection.js";
import { type Context, EXIT } from "./context.js";
import { addGitHubOptions, type GitHubFlags } from "./github-options.js";
import { Progress } from "./progress.js";
import { printOutcome } from "./summary.js";

/** The flags of `report` and `purge`. */
export interface ChangeFlags extends CodeOptions<"text" | "json">, GitHubFlags {
  dryRun?: boolean;
  yes?: boolean;
}

export function addChangeOptions(command: Command): Command {
  return addGitHubOptions(addCodeOptions(command, ["text", "json"]), { writes: true })
    .option("--dry-run", "print the plan and a diff, and change nothing")
    .option("-y, --yes", "on a terminal, go ahead without asking");
}

/** What differs between `report` and `purge`. */
interface Wording {
  progress: string;
  question: string;
}

type Change = (options: ChangeOptions, code: Code, controls: Controls, scan: Scan) => Promise<Outcome>;

/** Scans, makes a change with a picker, a progress bar and an orderly Ctrl-C, and prints what came of it. */
export async function runChange(
  paths: readonly string[],
  flags: ChangeFlags,
  { context, exit }: Invocation,
  wording: Wording,
  change: Change,
): Promise<void> {
  const opened = await openCode(paths, flags, context);
  const scanned = await scanCode(opened, context);
  const code = { ...opened, settings: scanned.settings };
  printWarnings(scanned.warnings, context);
  const todos = await addedSince(scanned.todos, code, context);

  // The bar starts with the work that it counts, so that time spent choosing does not skew the time left.
  let progress: Progress | undefined;
  const clear = (): void => progress?.clear();
  const asks = !flags.yes && !flags.dryRun && context.stdin.isTTY === true && context.stderr.isTTY === true;
  const outcome = await interruptibly(context, clear, (signal) => {
    const choose: Choose = async (steps) => {
      clear();
      return (await import("./picker/pick.js")).pick(wording.question, steps, context, signal);
    };
    const options: ChangeOptions = {
      ...code,
      todos,
      env: context.env,
      dryRun: flags.dryRun ?? false,
      mayWrite: (path) => !(context.env.GITHUB_ACTIONS && isWorkflowFile(path)),
      choose: asks ? choose : undefined,
      onProgress: (done, total) => (progress ??= new Progress(context, wording.progress)).update(done, total),
    };
    return change(options, code, { signal, clear }, scanned);
  });

  const complete = outcome.complete && scanned.files.unreadable === 0;
  printOutcome({ ...outcome, complete }, scanned.warnings, flags, context);
  if (outcome.error) throw outcome.error;
  if (!complete) exit(EXIT.error);
}

/** The first Ctrl-C lets a write that is under way finish, and its number be saved. A second ends the process. */
async function interruptibly<T>(
  context: Context,
  clear: () => void,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  const release = context.onInterrupt(() => {
    release();
    clear();
    context.stderr.write("Stopping. Press Ctrl-C again to stop at once.\n");
    controller.abort();
  });
  try {
    return await work(controller.signal);
  } finally {
    release();
    clear();
  }
}
