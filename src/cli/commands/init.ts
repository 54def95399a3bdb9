import { lstatSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { InvalidArgumentError } from "commander";
import { CONFIG_FILE } from "../../config/load.js";
import { UserError } from "../../errors.js";
import { findWorkTree, readOptionalText, reasonOf, relativePath } from "../../files/paths.js";
import { type GitContext, tryGit } from "../../git/run.js";
import { commitOf } from "../../history/checkout.js";
import { printableLines } from "../../text/printable.js";
import { command, type DefineCommand } from "../command.js";
import type { Context } from "../context.js";
import { offerBaseline } from "../init/backlog.js";
import { ACTION_PLACEHOLDER, STARTER_CONFIG, starterWorkflow, WORKFLOW_FILE } from "../init/starters.js";

const USES_THE_ACTION = /^[\s-]*uses: *["']?[\w.-]+\/issue-scan@/m;

interface InitFlags {
  action?: string;
  baseline?: boolean;
}

export const define: DefineCommand = ({ context }) =>
  command("init", "Write a starter config and GitHub workflow; overwrites nothing", [
    ["issue-scan init --action acme/issue-scan@main", "Use the copy of issue-scan in that repository"],
    ["issue-scan init", `Leave ${ACTION_PLACEHOLDER} in the workflow, to fill in later`],
    ["issue-scan init --baseline", "Also record today's TODOs, so that only new ones are filed"],
  ])
    .option("--action <owner/name@ref>", "the repository on GitHub that holds issue-scan, and its version", parseAction)
    .option("--baseline", "record today's TODOs as old ones, without asking")
    .option("--no-baseline", "do not, and do not ask")
    .action((flags: InitFlags) => run(flags, context));

function parseAction(text: string): string {
  if (/^\w[\w.-]*(?:\/[\w.-]+)+@[\w./+-]+$/.test(text)) return text;
  throw new InvalidArgumentError("Give owner/name@ref, where ref is a tag, a branch or a commit.");
}

async function run({ action, baseline }: InitFlags, context: Context): Promise<void> {
  const { cwd, env, stdout } = context;
  const workTree = findWorkTree(cwd);
  const root = workTree ?? cwd;
  const say = (text: string): unknown => stdout.write(`${printableLines(text)}\n`);
  const offer = (path: string, content: string): boolean => {
    const name = relativePath(cwd, path);
    const isNew = create(path, name, content);
    say(isNew ? `Wrote ${name}` : `Kept ${name}, which is already there`);
    return isNew;
  };

  const branch = await defaultBranch({ cwd: root, env });
  const workflow = findWorkflow(root) ?? join(root, WORKFLOW_FILE);
  const wrote = [
    offer(join(root, CONFIG_FILE), STARTER_CONFIG),
    offer(workflow, starterWorkflow(action ?? ACTION_PLACEHOLDER, branch)),
  ];
  const aboutBacklog = await offerBaseline(root, baseline, context, say);
  const steps = [
    readOptionalText(workflow)?.includes(ACTION_PLACEHOLDER) &&
      `In ${relativePath(cwd, workflow)}, replace each ${ACTION_PLACEHOLDER} with the repository on GitHub\n` +
        "     that holds your copy of issue-scan, and a tag or commit of it. The workflow cannot run until then.",
    workTree === undefined && "Make this folder the root of a git repository: GitHub looks for workflows only there.",
    aboutBacklog,
    "See what would be filed: issue-scan report --dry-run",
    wrote.includes(true) &&
      `Commit, and push to ${branch}. If that branch is protected, first give the action\n` +
        "     `write-back: pull-request`, and its job the permission `pull-requests: write`.",
  ].filter((step) => typeof step === "string");
  say(`\nNext:\n${steps.map((step, index) => `  ${index + 1}. ${step}`).join("\n")}`);
}

/** False if something is there already, be it only a link that leads nowhere. */
function create(path: string, name: string, content: string): boolean {
  try {
    if (lstatSync(path, { throwIfNoEntry: false })) return false;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content, { flag: "wx" });
    return true;
  } catch (error) {
    throw new UserError(
      `cannot write ${name}: ${reasonOf(error)}.\nCheck that you can write to its folder, and run init again.`,
    );
  }
}

/** One that uses the action under any file name, as a second would race with it. */
function findWorkflow(root: string): string | undefined {
  const folder = join(root, dirname(WORKFLOW_FILE));
  try {
    const paths = readdirSync(folder).map((name) => join(folder, name));
    return paths.find((path) => /\.ya?ml$/.test(path) && USES_THE_ACTION.test(readOptionalText(path) ?? ""));
  } catch {
    return undefined;
  }
}

/** As far as the clone knows. The current branch comes last, as it is often one made for this very change. */
async function defaultBranch(context: GitContext): Promise<string> {
  const ofOrigin = await tryGit(context, ["symbolic-ref", "--quiet", "refs/remotes/origin/HEAD"]);
  if (ofOrigin) return ofOrigin.replace("refs/remotes/origin/", "");
  for (const name of ["main", "master"]) if (await commitOf(context, `refs/heads/${name}`)) return name;
  return (await tryGit(context, ["branch", "--show-current"])) || "main";
}
