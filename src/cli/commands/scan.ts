import type { Command } from "commander";
import { UserError } from "../../errors.js";
import { openCode } from "../code-options.js";
import { command, type DefineCommand, type Invocation } from "../command.js";
import { EXIT } from "../context.js";
import { guardOutput } from "../output-option.js";
import { gather } from "../scan/gather.js";
import { addScanOptions, modeOption, type ScanOptions } from "../scan/options.js";
import { print } from "../scan/print.js";

export const define: DefineCommand = (invocation) => {
  const scan = command("scan", "List TODOs. Needs no network and changes nothing", [
    ["issue-scan scan ./src", "List the TODOs under src"],
    ["issue-scan scan --since origin/main --untracked", "What this branch adds that has no issue yet"],
    ["issue-scan scan --older-than 1y --sort age", "The oldest first, with their authors"],
    ["issue-scan scan --stats --blame", "Count by tag, folder, owner and age"],
    ["issue-scan scan --blame -o todos.html", "Make a page to send to the team"],
    ["git show HEAD:a.py | issue-scan scan - --stdin-name a.py", "Read standard input"],
  ]);
  return (
    addScanOptions(scan)
      // The flags that only purge knows are for purge to judge.
      .on("option:mode", (mode: string) => scan.allowUnknownOption(mode === "purge"))
      .action((paths: string[], options: ScanOptions) =>
        options.mode === "purge" ? handOverToPurge(scan, invocation) : runScan(paths, options, invocation),
      )
  );
};

async function runScan(paths: readonly string[], options: ScanOptions, { context, exit }: Invocation): Promise<void> {
  if (options.stats && options.format !== "text" && options.format !== "json") {
    throw new UserError(`--stats cannot be printed as ${options.format}.\nUse --format text or json, or drop --stats.`);
  }
  const code = await openCode(paths, options, context);
  await guardOutput(options, code.settings, context);
  const listing = await gather(code, options, context);
  await print(listing, code, options, context);
  if (listing.files.unreadable > 0) exit(EXIT.error);
}

/** Has purge read the same command line afresh, so that a flag that only scan knows is an error, not ignored. */
async function handOverToPurge(scan: Command, invocation: Invocation): Promise<void> {
  const purge = (await import("./purge.js")).define(invocation);
  purge.copyInheritedSettings(scan).addOption(modeOption().hideHelp());
  await purge.parseAsync(scan.parent?.args.slice(1), { from: "user" });
}
