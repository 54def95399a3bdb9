import { Option } from "commander";
import { updateBaseline } from "../../baseline/baseline.js";
import { colorsFor } from "../../output/colors.js";
import { FINDING_FORMATS, type FindingFormat, formatFindings } from "../../output/findings/formats.js";
import { check, CHECK_RULES, type CheckOutcome, type Problem } from "../../reporter/check.js";
import type { ScanResult } from "../../scan/result.js";
import { today } from "../../text/dates.js";
import { plural } from "../../text/plural.js";
import { printableJson } from "../../text/printable.js";
import { addedSince } from "../added-since.js";
import { type BaselineFlags, describeUpdate, findBaselined } from "../baseline-option.js";
import { checkText } from "../check-text.js";
import { addCodeOptions, type Code, type CodeOptions, openCode, printWarnings, scanCode } from "../code-options.js";
import { command, type DefineCommand, type Invocation } from "../command.js";
import { connectTo } from "../connection.js";
import { type Context, EXIT } from "../context.js";
import { addGitHubOptions, type GitHubFlags } from "../github-options.js";
import { isQuiet } from "../notices.js";
import { addOutputOption, guardOutput, outputFile, writeResult } from "../output-option.js";
import { Progress } from "../progress.js";
import { printNotes } from "../summary.js";

interface CheckFlags extends CodeOptions<"text" | "json" | FindingFormat>, GitHubFlags, BaselineFlags {
  updateBaseline?: boolean;
  requireIssue?: boolean;
  output?: string;
}

export const define: DefineCommand = (invocation) => {
  const bare = command("check", "Fail on TODOs that have come due, or whose issue is closed or missing", [
    ["issue-scan check", "Exit with status 1 if a TODO needs attention"],
    ["issue-scan check --require-issue --since origin/main", "Also fail on new TODOs that have no issue"],
    ["issue-scan check --update-baseline", "Record today's TODOs without an issue, so that only new ones fail"],
    ["issue-scan check -o todos.sarif", "Write the problems for GitHub code scanning"],
  ]);
  return addOutputOption(addGitHubOptions(addCodeOptions(bare, ["text", "json", ...FINDING_FORMATS])))
    .option("--require-issue", "also fail on TODOs that have no issue")
    .option("--no-require-issue", "do not, even if the config says so")
    .option("--include-baseline", "require an issue for the old TODOs in the baseline too")
    .addOption(
      new Option("--update-baseline", "record the TODOs that have no issue as old ones, and check nothing").conflicts([
        "since",
        "output",
      ]),
    )
    .action((paths: string[], flags: CheckFlags) => (flags.updateBaseline ? record : run)(paths, flags, invocation));
};

async function record(paths: string[], flags: CheckFlags, { context }: Invocation): Promise<void> {
  const code = await openCode(paths, flags, context);
  const scan = await scanCode(code, context);
  printWarnings(scan.warnings, context);
  const update = await updateBaseline({ ...code, scan, env: context.env });
  const json = { version: 1, baseline: update, warnings: scan.warnings };
  if (flags.format === "json") writeResult(printableJson(json), flags, context);
  else if (!isQuiet(context)) writeResult(`${describeUpdate(update)}\n`, flags, context);
}

async function run(paths: string[], flags: CheckFlags, { context, exit }: Invocation): Promise<void> {
  const opened = await openCode(paths, flags, context);
  await guardOutput(flags, opened.settings, context);
  const everything = await scanCode(opened, context);
  const code = { ...opened, settings: everything.settings };
  const scanned = { ...everything, todos: await addedSince(everything.todos, code, context) };
  printWarnings(scanned.warnings, context);

  const requireIssue = flags.requireIssue ?? code.config.requireIssue ?? false;
  const baselined = requireIssue
    ? await findBaselined({ asked: scanned.todos }, code, everything, flags, context)
    : undefined;

  const progress = new Progress(context, "Looking up issues");
  const clear = (): void => progress.clear();
  const options = {
    todos: scanned.todos,
    since: code.since === undefined ? undefined : { ref: code.since, todos: everything.todos, env: context.env },
    settings: code.settings,
    config: code.config,
    requireIssue,
    baselined,
    today: today(),
    onProgress: (done: number, total: number) => progress.update(done, total),
  };
  const outcome = await check(options, () => connectTo(code, flags, context, { clear })).finally(clear);

  writeResult(format(outcome, scanned, flags, code, context), flags, context);
  const old = outcome.leftInBaseline;
  if (old > 0)
    outcome.notes.push(`Passed over ${plural(old, "old TODO")} in the baseline. --include-baseline checks those too.`);
  printNotes(outcome.notes, context);
  if (scanned.files.unreadable > 0) exit(EXIT.error);
  else if (outcome.problems.length > 0) exit(EXIT.problems);
}

function format(outcome: CheckOutcome, scanned: ScanResult, flags: CheckFlags, code: Code, context: Context): string {
  const { problems, warnings } = outcome;
  switch (flags.format) {
    case "text":
      return checkText(outcome, scanned.todos, {
        colors: outputFile(flags) === undefined ? colorsFor(context.stdout, context.env) : colorsFor({}, {}),
        verbose: flags.verbose === true,
        quiet: isQuiet(context),
      });
    case "json":
      return printableJson({
        version: 1,
        problems: problems.map(asRecord),
        warnings: [...scanned.warnings, ...warnings.map(asRecord)],
      });
    default:
      return formatFindings(flags.format, [...problems, ...warnings], code.settings, CHECK_RULES);
  }
}

function asRecord({ rule, message, place, issue, link, issueTitle }: Problem): object {
  const { path, line, column, tag, title } = place;
  const about = { issue: issue ?? null, url: link ?? null, issueTitle: issueTitle ?? null };
  return { rule: rule.id, message, path, line, column, tag, title, ...about };
}
