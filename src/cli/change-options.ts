import type { Command } from "commander";
import { type ChangeOptions, isWorkflowFile } from "../reporter/options.js";
import type { Outcome } from "../reporter/outcome.js";
import { addedSince } from "./added-since.js";
import { addCodeOptions, type Code, type CodeOptions, openCode, printWarnings, scanCode } from "./code-options.js";
import type { Invocation } from "./command.js";
import type { Line } from "./connection.js";
import { type Context, EXIT } from "./context.js";
import { addGitHubOptions, type GitHubFlags } from "./github-options.js";
import { Progress } from "./progress.js";
import { printOutcome, type Wording } from "./summary.js";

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

type Change = (options: ChangeOptions, code: Code, line: Line) => Promise<Outcome>;

/** Scans, makes a change with a picker, a progress bar and an orderly Ctrl-C, and prints what came of it. */
export async function runChange(
  paths: readonly string[],
  flags: ChangeFlags,
  { context, exit }: Invocation,
  wording: Wording,
  change: Change,
): Promise<void> {
  const code = await openCode(paths, flags, context);
  const scanned = await scanCode(code, context);
  printWarnings(scanned.warnings, context);

  let progress = new Progress(context, wording.progress);
  const asks = !flags.yes && !flags.dryRun && context.stdin.isTTY === true && context.stderr.isTTY === true;
  const choose: ChangeOptions["choose"] = async (steps) => {
    progress.clear();
    const chosen = await (await import("./picker.js")).pick(wording.question, steps, context);
    // The time spent choosing must not count toward the time left.
    progress = new Progress(context, wording.progress);
    return chosen;
  };
  const options: ChangeOptions = {
    ...code,
    todos: await addedSince(scanned.todos, code, context),
    env: context.env,
    dryRun: flags.dryRun ?? false,
    mayWrite: (path) => !(context.env.GITHUB_ACTIONS && isWorkflowFile(path)),
    choose: asks ? choose : undefined,
    onProgress: (done, total) => progress.update(done, total),
  };
  const clear = (): void => progress.clear();
  const outcome = await interruptibly(context, clear, (signal) => change(options, code, { signal, clear })).finally(
    clear,
  );

  const complete = outcome.complete && scanned.files.unreadable === 0;
  printOutcome({ ...outcome, complete }, scanned.warnings, flags, wording, context);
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
  }
}
