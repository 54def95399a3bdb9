import { purge } from "../../reporter/purge.js";
import { addChangeOptions, type ChangeFlags, runChange } from "../change-options.js";
import { command, type DefineCommand } from "../command.js";
import { connectTo } from "../connection.js";

interface PurgeFlags extends ChangeFlags {
  includeUnsure?: boolean;
}

const WORDING = { progress: "Looking up issues", question: "Which TODOs should go?" };

export const define: DefineCommand = (invocation) =>
  addChangeOptions(
    command("purge", "Remove the TODOs whose issue is closed", [
      ["issue-scan purge --dry-run", "See the diff first"],
      ["issue-scan purge src", "Pick from the finished TODOs under src"],
      ["issue-scan purge --include-unsure --dry-run", "Also see those that evidence is lacking for"],
      ["issue-scan purge --yes --format json", "Remove them all, and print what was done for a script"],
    ]),
  )
    .option("--include-unsure", "also remove the TODOs that may not be done, or whose end is not clear")
    .action((paths: string[], flags: PurgeFlags) =>
      runChange(paths, flags, invocation, WORDING, (options, code, controls) =>
        purge({ ...options, includeUnsure: flags.includeUnsure }, () =>
          connectTo(code, flags, invocation.context, controls),
        ),
      ),
    );
