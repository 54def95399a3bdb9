// What `init` does about the TODOs that a project already has.
import { join } from "node:path";
import { backlogOf, type ScanRun, updateBaseline } from "../../baseline/baseline.js";
import { hasBaseline } from "../../baseline/file.js";
import { BASELINE_FILE } from "../../config/load.js";
import { UserError } from "../../errors.js";
import { relativePath } from "../../files/paths.js";
import { DEFAULT_MAX_NEW } from "../../reporter/options.js";
import { openProject } from "../../scan/settings.js";
import { plural } from "../../text/plural.js";
import { scanCode } from "../code-options.js";
import type { Context } from "../context.js";
import { asStream } from "../prompt-output.js";

/** `wanted` is the flag; without it, a person at a terminal is asked. Returns the step that is left to take, if any. */
export async function offerBaseline(
  root: string,
  wanted: boolean | undefined,
  context: Context,
  say: (text: string) => void,
): Promise<string | undefined> {
  const name = relativePath(context.cwd, join(root, BASELINE_FILE));
  if (hasBaseline(root)) {
    say(`Kept ${name}, which is already there`);
    return undefined;
  }
  const run = await scanAll(root, context).catch((error: unknown) => {
    if (wanted === true || !(error instanceof UserError)) throw error;
    say(`Could not count the TODOs: ${error.message}`);
  });
  const backlog = run ? backlogOf(run) : [];
  if (!run || (backlog.length === 0 && wanted !== true)) return undefined;

  const files = new Set(backlog.map(({ path }) => path)).size;
  say(`\nThis project has ${plural(backlog.length, "TODO")} without an issue, in ${plural(files, "file")}.`);
  if (wanted ?? (await ask(context))) {
    await updateBaseline(run);
    say(`Wrote ${name}. Commit it, and only new TODOs will be filed.`);
    return undefined;
  }
  const maxNew = run.config.maxNew ?? DEFAULT_MAX_NEW;
  const otherwise =
    backlog.length > maxNew ? `a run files nothing, as "maxNew" is ${maxNew}` : "the first run files them";
  return `To leave today's TODOs alone and file only new ones: issue-scan init --baseline\n     Without a baseline, ${otherwise}.`;
}

async function scanAll(root: string, context: Context): Promise<ScanRun> {
  const project = await openProject(root, [], {});
  const scan = await scanCode({ ...project, paths: [], since: undefined }, context);
  return { scan, paths: [], config: project.config, env: context.env };
}

async function ask({ stdin: input, stderr: output }: Context): Promise<boolean> {
  if (input.isTTY !== true || output.isTTY !== true) return false;
  const { confirm } = await import("@clack/prompts");
  return (
    (await confirm({
      message: "Record a baseline, so that only new TODOs are filed?",
      input,
      output: asStream(output),
    })) === true
  );
}
