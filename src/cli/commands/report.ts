import { type ChangeOptions, DEFAULT_MAX_NEW, type ReportOptions } from "../../reporter/options.js";
import type { Outcome } from "../../reporter/outcome.js";
import { previewOffline, report } from "../../reporter/report.js";
import type { BaselineFlags } from "../baseline-option.js";
import { addChangeOptions, type ChangeFlags, runChange } from "../change-options.js";
import { type Code, parseCount } from "../code-options.js";
import { command, type DefineCommand, type Invocation } from "../command.js";
import { connectTo, type Controls, inCheckout } from "../connection.js";
import type { Context } from "../context.js";
import { findTarget } from "../github-options.js";
import { narrow } from "../report/narrow.js";
import { splitPlaces } from "../report/places.js";
import { addFilterOptions, type FilterFlags } from "../scan/options.js";

/** A flag that was not given is undefined, so that the config has its say. */
interface ReportFlags extends ChangeFlags, FilterFlags, BaselineFlags {
  maxNew?: number;
  write?: boolean;
  close?: boolean;
  reopen?: boolean;
  branch?: string;
  assignAuthor?: boolean;
  assignCodeOwners?: boolean;
  includeRelated?: boolean;
}

const WORDING = { progress: "Reporting", question: "What should be done?" };

export const define: DefineCommand = (invocation) => {
  const bare = addChangeOptions(
    command("report", "File an issue for each untracked TODO, and keep those issues current", [
      ["issue-scan report --dry-run", "See what would be filed and written; needs no token"],
      ["issue-scan report --repo owner/name src", "File the TODOs under src, and write each number into its comment"],
      ["issue-scan report src/a.c:12", "File the TODO on that line, even if it is in the baseline"],
      ["issue-scan report --since origin/main", "File only those that this branch adds"],
      ["issue-scan report --close --yes", "Also close the issues whose TODO is gone, without asking"],
    ]),
  )
    .option("--max-new <n>", `with more new TODOs than this, file none (default: ${DEFAULT_MAX_NEW})`, parseCount)
    .option("--write", "write each number into its comment (the default)")
    .option("--no-write", "leave files alone; issues are then found by their marker")
    .option("--close", "close our issues whose TODO is gone from the default branch")
    .option("--no-close", "do not, even if the config says so")
    .option("--reopen", "reopen closed issues whose TODO is still there")
    .option("--no-reopen", "do not, even if the config says so")
    .option("--branch <name>", "the branch that --close goes by (default: the repository's default branch)")
    .option("--assign-author", "assign each new issue to the author of its TODO")
    .option("--no-assign-author", "do not, even if the config says so")
    .option("--assign-code-owners", "assign each new issue to the owners of its file in CODEOWNERS")
    .option("--no-assign-code-owners", "do not, even if the config says so")
    .option("--include-baseline", "also file the old TODOs that the baseline holds")
    .option("--include-related", "also file TODOs that name an issue only later in their text")
    .option("--no-include-related", "do not, even if the config says so");
  return addFilterOptions(bare)
    .option("--blame", "let --owner take a TODO that names nobody for its author's")
    .action((args: string[], flags: ReportFlags) => narrowAndRun(args, flags, invocation));
};

function narrowAndRun(args: readonly string[], flags: ReportFlags, invocation: Invocation): Promise<void> {
  const { context } = invocation;
  const named = splitPlaces([...args, ...(flags.path ?? [])], context.cwd);
  const paths = [...named.paths, ...named.places.map(({ path }) => path)];
  return runChange(paths, { ...flags, path: [] }, invocation, WORDING, async (common, code, controls, scan) => {
    const narrowed = await narrow(common.todos, named, flags, { code, scan, context });
    return run(optionsOf({ ...common, ...narrowed }, flags), flags, code, controls, context);
  });
}

function optionsOf(common: ChangeOptions, flags: ReportFlags): ReportOptions {
  const { config } = common;
  const writes = flags.write ?? config.write ?? true;
  return {
    ...common,
    mayWrite: (path) => writes && common.mayWrite(path),
    maxNew: flags.maxNew ?? config.maxNew ?? DEFAULT_MAX_NEW,
    close: flags.close ?? config.close ?? false,
    reopen: flags.reopen ?? config.reopen ?? false,
    branch: flags.branch ?? config.branch,
    assignAuthor: flags.assignAuthor ?? config.assignAuthor ?? false,
    assignCodeOwners: flags.assignCodeOwners ?? config.assignCodeOwners,
    includeRelated: flags.includeRelated ?? config.includeRelated,
  };
}

async function run(
  options: ReportOptions,
  flags: ReportFlags,
  code: Code,
  controls: Controls,
  context: Context,
): Promise<Outcome> {
  const target = await findTarget(inCheckout(context, code), flags, code.config.repo);
  if (!options.dryRun || target?.token) return report(options, await connectTo(code, flags, context, controls, target));
  const outcome = await previewOffline(options, target);
  const cause = target ? "there is no token" : "no repository is named";
  const cure = target ? "To look, run issue-scan auth login." : "To look, pass --repo owner/name.";
  outcome.notes.unshift(`Could not look for existing issues, as ${cause}. Some of these TODOs may have one. ${cure}`);
  return outcome;
}
